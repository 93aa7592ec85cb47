package fpco.engine.bounds;

import fpco.spi.Chromosome;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Raises a floor under the objective by refuting one target value after another: in the {@link
 * LoadModel} until that is solved or stalls, and then, if the problem is small enough, with sequences.
 */
final class Refutation {
    /** A model has stalled when it has spent this much, and twice as much as before, since the floor last rose. */
    private static final long PATIENCE = 2_000_000_000L;

    private record Sequencing(SequenceModel model, Orders orders) {}

    private final LoadModel loads;
    private final LearningSearch search;
    private final int objective;
    private @Nullable Sequencing sequencing;
    private @Nullable Chromosome suggestion;
    private Targets targets = new Targets();

    /** No schedule is below the floor. The present model has a solution at the ceiling. */
    private long floor;

    private long ceiling;
    private long target = -1;
    private long targetEffortLimit;
    private long effortAtLastProgress;

    /** Some best schedule must end by the horizon, which like the ceiling must fit in a {@link Literal}. */
    Refutation(Routes routes, long horizon, long floor, long ceiling) {
        this.floor = floor;
        this.ceiling = ceiling;
        loads = new LoadModel(routes, horizon);
        search = loads.search;
        if (routes.model.minimisesTardiness) {
            sequencing = sequence(loads);
            objective = sequencing.model.addTardiness(ceiling);
        } else {
            objective = loads.makespan;
        }
    }

    long floor() {
        return floor;
    }

    Optional<Chromosome> takeSuggestion() {
        Optional<Chromosome> taken = Optional.ofNullable(suggestion);
        suggestion = null;
        return taken;
    }

    /** False if it is not worth calling again. */
    boolean advance(long upperBound, long effort, BooleanSupplier stop) {
        long effortLimit = search.trail.effort + Math.min(effort, Long.MAX_VALUE / 2);
        ceiling = Math.min(ceiling, upperBound);
        while ((floor < ceiling && !hasStalled()) || startSequencing(upperBound)) {
            if (sequencing != null && !sequencing.orders.complete(stop)) {
                return true;
            }
            if (target < floor || target >= ceiling) {
                target = targets.next(floor, ceiling);
                targetEffortLimit = search.trail.effort + targets.allowance();
            }
            switch (search.solve(Literal.atMost(objective, target), Math.min(effortLimit, targetEffortLimit), stop)) {
                case REFUTED -> raiseFloor();
                case SATISFIED -> lowerCeiling();
                case PAUSED -> {
                    if (search.trail.effort < targetEffortLimit) {
                        return true;
                    }
                    target = -1;
                    targets.missed();
                }
                case OUT_OF_ROOM -> {
                    return false;
                }
            }
        }
        return false;
    }

    private void raiseFloor() {
        floor = target + 1;
        effortAtLastProgress = search.trail.effort;
        targets.refuted();
    }

    private void lowerCeiling() {
        ceiling = target;
        suggestion = sequencing == null ? Suggestion.of(loads) : Suggestion.of(loads, sequencing.model);
        targets.reached();
    }

    private boolean hasStalled() {
        return search.trail.effort - effortAtLastProgress > Math.max(PATIENCE, 2 * effortAtLastProgress);
    }

    private boolean startSequencing(long upperBound) {
        if (sequencing != null || floor >= upperBound || !SizeLimits.allowSequences(loads.routes)) {
            return false;
        }
        sequencing = sequence(loads);
        ceiling = upperBound;
        targets = new Targets();
        target = -1;
        effortAtLastProgress = search.trail.effort;
        return true;
    }

    private static Sequencing sequence(LoadModel loads) {
        SequenceModel model = new SequenceModel(loads);
        return new Sequencing(model, new Orders(loads, model));
    }
}
