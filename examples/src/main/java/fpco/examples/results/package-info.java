/** Tables, logs and plots, in which measurements are written. */
@NullMarked
package fpco.examples.results;

import org.jspecify.annotations.NullMarked;
