/** What a manufacturing execution system does with FPCO in a week: plan, react, and plan again. */
@NullMarked
package fpco.examples.mes;

import org.jspecify.annotations.NullMarked;
