/** When an operation can start and end: decoding, calendars, changeovers and the objective. */
@NullMarked
package fpco.engine.timing;

import org.jspecify.annotations.NullMarked;
