/** The command line behind {@code examples/run}: one class for each command, and what they share. */
@NullMarked
package fpco.examples.cli;

import org.jspecify.annotations.NullMarked;
