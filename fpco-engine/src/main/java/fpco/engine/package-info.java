/** The solver, the catalogue of built-in operators, and the contract check for operators of your own. */
@NullMarked
package fpco.engine;

import org.jspecify.annotations.NullMarked;
