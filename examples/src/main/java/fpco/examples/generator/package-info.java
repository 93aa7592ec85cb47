/** Synthetic plant-like problems from a seed. */
@NullMarked
package fpco.examples.generator;

import org.jspecify.annotations.NullMarked;
