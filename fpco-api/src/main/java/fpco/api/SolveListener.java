package fpco.api;

import java.util.function.Supplier;

/** Hears of each better schedule while a solve runs. */
@FunctionalInterface
public interface SolveListener {

    /**
     * Is called on a thread of the search, which waits for it. What it throws ends the solve and
     * reaches the caller.
     *
     * @param improvement the new figures
     * @param schedule builds the schedule, for a listener that wants it
     */
    void onImprovement(Improvement improvement, Supplier<Schedule> schedule);
}
