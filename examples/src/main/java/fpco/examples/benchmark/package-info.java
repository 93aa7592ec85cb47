/** FPCO beside OR-Tools CP-SAT, and how FPCO scales. Each run gets a fresh JVM. */
@NullMarked
package fpco.examples.benchmark;

import org.jspecify.annotations.NullMarked;
