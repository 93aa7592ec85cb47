/** Proves that no schedule is better than some value. */
@NullMarked
package fpco.engine.bounds;

import org.jspecify.annotations.NullMarked;
