package fpco.engine.search;

import fpco.api.Objective;
import fpco.engine.bounds.LowerBound;
import fpco.engine.model.Effort;
import fpco.engine.model.Model;
import fpco.engine.timing.Timetable;
import fpco.engine.timing.Timing;
import fpco.spi.Chromosome;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** What is proved about the optimum: the objective's bound and, once tardiness has met that, the makespan's. */
final class Proof {
    private final Model model;
    private final LowerBound objectiveBound;
    private @Nullable LowerBound makespanBound;
    private @Nullable Chromosome suggestion;

    Proof(Timing timing) {
        model = timing.model;
        objectiveBound = new LowerBound(timing);
    }

    long lowerBound() {
        return objectiveBound.value();
    }

    /** Whether nothing is left to gain, not even on the tie-break. */
    boolean settles(Timetable best) {
        return best.objective() <= lowerBound()
                && (!model.minimisesTardiness
                        || best.makespan() <= makespanBound().value());
    }

    /** Works on whichever bound the schedule has not met, unless more work cannot help. */
    void improve(Timetable best, long budget, Effort effort, BooleanSupplier stop) {
        if (budget == 0 || settles(best) || stop.getAsBoolean()) {
            return;
        }
        boolean onObjective = best.objective() > lowerBound();
        LowerBound bound = onObjective ? objectiveBound : makespanBound();
        if (!bound.isExhausted()) {
            bound.improve(onObjective ? best.objective() : best.makespan(), budget, stop);
            effort.spend(budget);
            suggestion = bound.takeSuggestion().orElse(null);
        }
    }

    /** A promising chromosome that the work on the bound has met, if any. */
    @Nullable
    Chromosome takeSuggestion() {
        Chromosome taken = suggestion;
        suggestion = null;
        return taken;
    }

    private LowerBound makespanBound() {
        if (makespanBound == null) {
            makespanBound = new LowerBound(new Timing(new Model(
                    model.problem.toBuilder().objective(Objective.MAKESPAN).build())));
        }
        return makespanBound;
    }
}
