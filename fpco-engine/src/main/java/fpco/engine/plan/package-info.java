/** Which fixture goes where: finding a plan, proving that there is none, and saying why. */
@NullMarked
package fpco.engine.plan;

import org.jspecify.annotations.NullMarked;
