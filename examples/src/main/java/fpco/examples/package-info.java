/** Sample code that uses FPCO as any caller would. */
@NullMarked
package fpco.examples;

import org.jspecify.annotations.NullMarked;
