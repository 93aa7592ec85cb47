package fpco.engine.plan;

import fpco.engine.model.Effort;
import fpco.engine.model.Model;
import fpco.engine.plan.PlanFinder.Verdict;
import java.util.function.BooleanSupplier;
import java.util.random.RandomGenerator;

/** The local and the complete search in ever longer turns. A run does not depend on earlier runs. For one thread. */
final class PlanSearch {
    /** Enough for the local search to solve an ordinary plant in its first turn. */
    private static final int FIRST_TURN_PER_MOUNT = 30;

    /** About a millisecond, spent even after a stop: it is the difference between a schedule and none. */
    private static final int GRACE = 100_000;

    /** The plan, after a run that found one. */
    final Coverage coverage;

    private final Mounts mounts;
    private final MinConflicts localSearch;
    private final boolean plainlyInfeasible;
    private boolean[] blamed;

    PlanSearch(Mounts mounts) {
        this.mounts = mounts;
        coverage = new Coverage(mounts);
        Propagation facts = new Propagation(mounts, new Effort(() -> false));
        localSearch = new MinConflicts(mounts, coverage, facts);
        plainlyInfeasible = mounts.overpinnedMachine() != Model.NONE || !facts.begin();
        facts.blame(facts.conflict);
        blamed = facts.blamed;
    }

    Verdict run(int[] preferred, RandomGenerator random, BooleanSupplier stop) {
        if (plainlyInfeasible) {
            return Verdict.INFEASIBLE;
        }
        Effort effort = new Effort(stop, GRACE);
        long turn = (long) FIRST_TURN_PER_MOUNT * (mounts.count + 100);
        localSearch.start(preferred);
        CompleteSearch completeSearch = null;
        while (!localSearch.run(effort, effort.spent() + turn, random)) {
            if (effort.isStopped()) {
                return Verdict.STOPPED;
            }
            if (completeSearch == null) {
                completeSearch = new CompleteSearch(mounts, coverage, effort);
            }
            Verdict verdict = completeSearch.run(effort.spent() + turn);
            if (verdict != Verdict.STOPPED) {
                adopt(completeSearch, verdict);
                return verdict;
            }
            turn += turn / 2;
        }
        return Verdict.FOUND;
    }

    /** After a run that proved infeasibility, the steps that the proof used, in their given order. */
    int[] blamedSteps() {
        IntList steps = new IntList();
        for (int need = 0; need < blamed.length; need++) {
            if (blamed[need]) {
                steps.add(mounts.stepOfNeed[need]);
            }
        }
        return steps.toArray();
    }

    private void adopt(CompleteSearch search, Verdict verdict) {
        if (verdict == Verdict.INFEASIBLE) {
            blamed = search.blamedNeeds();
            return;
        }
        coverage.clear();
        for (int mount = 0; mount < mounts.count; mount++) {
            if (search.isIn(mount)) {
                coverage.mount(mount);
            }
        }
    }
}
