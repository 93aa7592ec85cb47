/**
 * Problems and schedules as JSON: {@link fpco.io.json.ProblemJson} and {@link fpco.io.json.ScheduleJson}.
 *
 * <p>A failure to read or write is an {@link java.io.IOException}. Bad content is an
 * {@link fpco.api.InvalidInputException} that lists every fault with its place. A stream or writer that the caller
 * passes in is never closed, and a file is replaced as a whole or not at all.
 */
@NullMarked
package fpco.io.json;

import org.jspecify.annotations.NullMarked;
