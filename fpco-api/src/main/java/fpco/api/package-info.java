/**
 * Problems, schedules and the solver's front door.
 *
 * <p>Describe a shop with {@link fpco.api.Problem#builder()}, solve it with {@link
 * fpco.api.Solver#create()}, and read the {@link fpco.api.Schedule} from the result. {@link
 * fpco.api.ScheduleValidator} judges any schedule, and {@link fpco.api.Rescheduling} plans again
 * from the middle of one.
 *
 * <p>Times are whole numbers in the problem's unit, and every interval includes its start and
 * excludes its end. Values are immutable and safe to share between threads; builders are neither.
 */
@NullMarked
package fpco.api;

import org.jspecify.annotations.NullMarked;
