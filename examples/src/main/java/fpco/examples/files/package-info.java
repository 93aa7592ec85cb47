/** Reads the files that a command names, whatever their format. */
@NullMarked
package fpco.examples.files;

import org.jspecify.annotations.NullMarked;
