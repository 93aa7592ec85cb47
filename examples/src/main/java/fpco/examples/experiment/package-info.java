/** The experiment of Liu et al. (2024), for any algorithms, operators, problems and seeds. */
@NullMarked
package fpco.examples.experiment;

import org.jspecify.annotations.NullMarked;
