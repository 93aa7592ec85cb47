/** Local search along critical paths. */
@NullMarked
package fpco.engine.tabu;

import org.jspecify.annotations.NullMarked;
