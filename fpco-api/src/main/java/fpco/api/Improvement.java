package fpco.api;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The figures of a schedule that was better than all before it. */
public final class Improvement {
    private final Duration elapsed;
    private final long generation;
    private final long objective;
    private final long makespan;
    private final long lowerBound;

    private Improvement(Duration elapsed, long generation, long objective, long makespan, long lowerBound) {
        this.elapsed = requireNonNull(elapsed, "elapsed");
        this.generation = generation;
        this.objective = objective;
        this.makespan = makespan;
        this.lowerBound = lowerBound;
    }

    /**
     * {@return an improvement}
     *
     * @param elapsed the time since the solve began
     * @param generation the generation that found it
     * @param objective the schedule's objective
     * @param makespan the schedule's makespan
     * @param lowerBound the bound that was proved by then
     */
    public static Improvement of(Duration elapsed, long generation, long objective, long makespan, long lowerBound) {
        return new Improvement(elapsed, generation, objective, makespan, lowerBound);
    }

    /** {@return the time since the solve began} */
    public Duration elapsed() {
        return elapsed;
    }

    /** {@return the generation that found the schedule} */
    public long generation() {
        return generation;
    }

    /** {@return the schedule's objective} */
    public long objective() {
        return objective;
    }

    /** {@return the schedule's makespan} */
    public long makespan() {
        return makespan;
    }

    /** {@return the bound on the objective that was proved by then} */
    public long lowerBound() {
        return lowerBound;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Improvement that
                && elapsed.equals(that.elapsed)
                && generation == that.generation
                && objective == that.objective
                && makespan == that.makespan
                && lowerBound == that.lowerBound;
    }

    @Override
    public int hashCode() {
        return Objects.hash(elapsed, generation, objective, makespan, lowerBound);
    }

    @Override
    public String toString() {
        return "Improvement[elapsed=" + elapsed + ", generation=" + generation + ", objective=" + objective
                + ", makespan=" + makespan + ", lowerBound=" + lowerBound + "]";
    }
}
