/** Operators of one's own. Each is listed in {@code META-INF/services}, so that {@code --operator} finds it. */
@NullMarked
package fpco.examples.operators;

import org.jspecify.annotations.NullMarked;
