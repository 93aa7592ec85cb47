/** The built-in operators, among them those of Liu et al. (2024). */
@NullMarked
package fpco.engine.operators;

import org.jspecify.annotations.NullMarked;
