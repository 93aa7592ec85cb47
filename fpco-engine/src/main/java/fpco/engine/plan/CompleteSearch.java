package fpco.engine.plan;

import static fpco.engine.model.Model.NONE;

import fpco.engine.model.Effort;
import fpco.engine.plan.PlanFinder.Verdict;
import java.util.Arrays;

/**
 * Finds a plan or proves that there is none, by conflict-driven learning with restarts
 * (Marques-Silva and Sakallah 1999). It branches where the conflicts are, so the rest of a large
 * plant does not multiply the work of a small proof.
 */
final class CompleteSearch {
    private static final int CONFLICTS_PER_RESTART = 64;

    /** The search works this many times as long as a count that found nothing before it counts again. */
    private static final int COUNTING_PAUSE = 3;

    private final Effort effort;
    private final Propagation state;
    private final Pigeonholes pigeonholes;
    private final Activities activities;

    /** The weights of the local search, which are highest where it fails. */
    private final long[] trouble;

    private final long[] evenWeights;
    private final boolean[] wasIn;
    private final boolean[] seen;
    private final IntList cause = new IntList();
    private final IntList settledForGood = new IntList();
    private boolean consistent;
    private int restarts;
    private long conflictsUntilRestart = CONFLICTS_PER_RESTART;
    private int fruitlessCounts;
    private long nextCount;

    /** Starts where a local search stands. */
    CompleteSearch(Mounts mounts, Coverage start, Effort effort) {
        this.effort = effort;
        state = new Propagation(mounts, effort);
        pigeonholes = new Pigeonholes(mounts, state, effort);
        trouble = start.weight;
        evenWeights = new long[mounts.needCount];
        Arrays.fill(evenWeights, 1);
        seen = new boolean[mounts.count];
        wasIn = new boolean[mounts.count];
        double[] activity = new double[mounts.count];
        for (int mount = 0; mount < mounts.count; mount++) {
            wasIn[mount] = start.mountOf[mounts.fixture[mount]] == mount;
            for (int need : mounts.needsOf[mount]) {
                activity[mount] = Math.max(activity[mount], 1 - 1.0 / trouble[need]);
            }
        }
        activities = new Activities(activity);
        consistent = state.begin();
    }

    /** Goes on until it knows, or until the effort reaches the limit. */
    Verdict run(long limit) {
        while (effort.allows(limit)) {
            if (!consistent || countingFails()) {
                if (!learnFromConflict()) {
                    return Verdict.INFEASIBLE;
                }
            } else if (conflictsUntilRestart <= 0) {
                restart();
            } else if (!branch()) {
                return Verdict.FOUND;
            }
            consistent = state.propagate();
        }
        return Verdict.STOPPED;
    }

    /** Once a plan is found, whether it has the mount. */
    boolean isIn(int mount) {
        return state.isIn(mount);
    }

    /** Once infeasibility is proved, the needs that the proof used. */
    boolean[] blamedNeeds() {
        return state.blamed;
    }

    private boolean countingFails() {
        long before = effort.spent();
        if (before < nextCount) {
            return false;
        }
        if (pigeonholes.findConflict(fruitlessCounts % 2 == 0 ? evenWeights : trouble)) {
            return true;
        }
        // The first two counts, one in each order, come before any decision.
        nextCount = ++fruitlessCounts == 1 ? 0 : effort.spent() + COUNTING_PAUSE * (effort.spent() - before);
        return fruitlessCounts == 1 && countingFails();
    }

    private boolean branch() {
        for (int mount = activities.poll(); mount != NONE; mount = activities.poll()) {
            effort.spend(8);
            if (state.isOpen(mount)) {
                state.decide(mount, wasIn[mount]);
                return true;
            }
        }
        return false;
    }

    /** Restarts at intervals of 1, 2, 1, 4, 1, 2, 1, 8 and so on: mostly soon, yet without a bound. */
    private void restart() {
        rememberAbove(0);
        state.restart();
        conflictsUntilRestart = (long) CONFLICTS_PER_RESTART * Integer.lowestOneBit(++restarts);
    }

    /** Learns the nogood of the first unique implication point; false if no decision is to blame. */
    private boolean learnFromConflict() {
        int level = 0;
        for (int index = 0; index < state.conflict.size(); index++) {
            level = Math.max(level, state.levelOf[state.conflict.get(index)]);
        }
        if (level == 0) {
            state.blame(state.conflict);
            return false;
        }
        IntList culprits = new IntList();
        culprits.add(NONE);
        int pending = take(state.conflict, level, culprits);
        for (int place = state.trail.size() - 1; pending > 0; place--) {
            int mount = state.trail.get(place);
            if (seen[mount]) {
                seen[mount] = false;
                culprits.set(0, mount);
                if (--pending > 0) {
                    cause.clear();
                    state.addCause(mount, cause);
                    pending += take(cause, level, culprits);
                }
            }
        }
        state.blame(settledForGood);
        int[] nogood = withLatestSecond(culprits);
        rememberAbove(nogood.length == 1 ? 0 : state.levelOf[nogood[1]]);
        state.learn(nogood);
        activities.age();
        conflictsUntilRestart--;
        return true;
    }

    /** Adds the new mounts of lower levels to the culprits, and returns how many are new on this level. */
    private int take(IntList involved, int level, IntList culprits) {
        effort.spend(4L * involved.size());
        int onLevel = 0;
        for (int index = 0; index < involved.size(); index++) {
            int mount = involved.get(index);
            if (state.levelOf[mount] == 0) {
                settledForGood.add(mount);
            } else if (!seen[mount]) {
                seen[mount] = true;
                activities.bump(mount);
                if (state.levelOf[mount] == level) {
                    onLevel++;
                } else {
                    culprits.add(mount);
                }
            }
        }
        return onLevel;
    }

    private int[] withLatestSecond(IntList culprits) {
        int[] nogood = culprits.toArray();
        for (int index = 1; index < nogood.length; index++) {
            int mount = nogood[index];
            seen[mount] = false;
            if (state.levelOf[mount] > state.levelOf[nogood[1]]) {
                nogood[index] = nogood[1];
                nogood[1] = mount;
            }
        }
        return nogood;
    }

    /** Notes the mounts that backtracking will reopen, so that the parts without a conflict come back as they were. */
    private void rememberAbove(int level) {
        for (int place = state.trail.size() - 1; place >= 0 && state.levelOf[state.trail.get(place)] > level; place--) {
            int mount = state.trail.get(place);
            wasIn[mount] = state.isIn(mount);
            activities.offer(mount);
        }
    }
}
