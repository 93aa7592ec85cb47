/** The generational loop, its presets, termination, threads and statistics. */
@NullMarked
package fpco.engine.search;

import org.jspecify.annotations.NullMarked;
