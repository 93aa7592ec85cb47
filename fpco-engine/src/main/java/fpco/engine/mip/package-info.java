/** A problem as a mixed-integer program for other solvers, and their solutions as schedules. */
@NullMarked
package fpco.engine.mip;

import org.jspecify.annotations.NullMarked;
