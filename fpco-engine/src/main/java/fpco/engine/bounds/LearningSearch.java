package fpco.engine.bounds;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;

/**
 * A complete search over integer variables that learns a clause from each dead end: lazy clause
 * generation (Ohrimenko, Stuckey and Codish 2009). It decides whether its constraints can hold
 * together with one assumption, can pause anywhere, and keeps what it has learnt for the next
 * assumption. It knows nothing of shops.
 */
final class LearningSearch {
    enum Verdict {
        REFUTED,
        SATISFIED,
        PAUSED,
        /** A cycle of precedences is raising its bounds in steps that are tiny beside their range. */
        OUT_OF_ROOM
    }

    private static final int LARGEST_FOOTPRINT = 1 << 20;
    private static final int CONFLICTS_PER_RESTART = 50;
    private static final int CONFLICTS_PER_FORGETTING = 1000;
    private static final long EFFORT_PER_POLL = 20_000;
    private static final Propagator[] NOBODY = {};

    final Trail trail = new Trail();
    private final Clauses clauses = new Clauses(trail);
    private final Choices choices = new Choices(trail);
    private final ConflictAnalysis analysis = new ConflictAnalysis(trail, choices);

    /** For each variable, the propagators that wake when its lower bound rises. */
    private final List<Propagator[]> watchers = new ArrayList<>();

    private final List<ArrayDeque<Propagator>> queues = new ArrayList<>();
    private int changesSeen;
    private boolean isContradictory;
    private long assumption;
    private long conflicts;
    private long restarts;
    private long nextRestart;
    private long nextForgetting = CONFLICTS_PER_FORGETTING;

    LearningSearch() {
        for (int cost = 0; cost <= Propagator.DEAREST; cost++) {
            queues.add(new ArrayDeque<>());
        }
    }

    int newVariable(long least, long most) {
        watchers.add(NOBODY);
        watchers.add(NOBODY);
        isContradictory |= least > most;
        return trail.newVariable(Math.min(least, most), most);
    }

    /** A variable from 0 to {@code most} that the search branches on. */
    int newChoice(long most, long preferred, double importance) {
        int variable = newVariable(0, most);
        choices.add(variable, preferred, importance);
        return variable;
    }

    /** Requires one of some literals, which are on different variables. */
    void requireAny(long... literals) {
        backtrackTo(0);
        long[] open = new long[literals.length];
        int count = 0;
        for (long literal : literals) {
            if (trail.holds(literal)) {
                return;
            }
            if (!trail.isFalse(literal)) {
                open[count++] = literal;
            }
        }
        if (count == 0) {
            isContradictory = true;
        } else if (count == 1) {
            trail.imply(open[0]);
        } else {
            clauses.add(Arrays.copyOf(open, count), Clauses.GIVEN);
        }
    }

    /** Requires that the sum of some variables is at most a limit. */
    void requireSum(long limit, int... variables) {
        long[] ones = new long[variables.length];
        Arrays.fill(ones, 1);
        requireSum(limit, variables, ones);
    }

    void requireExactSum(long total, int[] variables) {
        int[] twins = new int[variables.length];
        for (int term = 0; term < twins.length; term++) {
            twins[term] = Literal.negated(variables[term]);
        }
        requireSum(total, variables);
        requireSum(-total, twins);
    }

    void requireSum(long limit, int[] variables, long[] factors) {
        require(new LinearLimit(variables, factors, limit), variables);
    }

    /** Runs a propagator once, and again whenever the lower bound of one of the variables rises. */
    void require(Propagator propagator, int... variables) {
        backtrackTo(0);
        for (int variable : variables) {
            Propagator[] woken = Arrays.copyOf(watchers.get(variable), watchers.get(variable).length + 1);
            woken[woken.length - 1] = propagator;
            watchers.set(variable, woken);
        }
        enqueue(propagator);
    }

    /** Searches until the trail's effort reaches a limit. After SATISFIED, the trail holds the solution. */
    Verdict solve(long assumed, long effortLimit, BooleanSupplier stop) {
        if (assumed != assumption) {
            backtrackTo(0);
            assumption = assumed;
        }
        for (long nextPoll = trail.effort; !isContradictory; ) {
            if (trail.effort >= nextPoll) {
                if (trail.footprint() > LARGEST_FOOTPRINT) {
                    return Verdict.OUT_OF_ROOM;
                }
                if (trail.effort >= effortLimit || stop.getAsBoolean()) {
                    return Verdict.PAUSED;
                }
                nextPoll = Math.min(effortLimit, trail.effort + EFFORT_PER_POLL);
            }
            if (!isAtFixedPoint()) {
                if (!propagateOnce() && !learn()) {
                    break;
                }
            } else if (trail.level() == 0) {
                if (trail.isFalse(assumption)) {
                    break;
                }
                forgetIfDue();
                trail.decide(assumption);
            } else if (conflicts >= nextRestart) {
                restart();
            } else if (!choices.decide()) {
                return Verdict.SATISFIED;
            }
        }
        requireAny(Literal.not(assumption));
        return Verdict.REFUTED;
    }

    private boolean isAtFixedPoint() {
        return changesSeen == trail.size() && firstQueue() == queues.size();
    }

    private int firstQueue() {
        int cost = 0;
        while (cost < queues.size() && queues.get(cost).isEmpty()) {
            cost++;
        }
        return cost;
    }

    private boolean propagateOnce() {
        if (changesSeen == trail.size()) {
            Propagator propagator = queues.get(firstQueue()).remove();
            propagator.isQueued = false;
            return propagator.propagate(trail);
        }
        int variable = Literal.variable(trail.literal(changesSeen++));
        for (Propagator woken : watchers.get(variable)) {
            trail.effort += 10;
            enqueue(woken);
        }
        return clauses.propagate(variable);
    }

    private void enqueue(Propagator propagator) {
        if (!propagator.isQueued) {
            propagator.isQueued = true;
            queues.get(propagator.cost).add(propagator);
        }
    }

    /** Backjumps from a failure; false if the assumption alone causes it. */
    private boolean learn() {
        conflicts++;
        int level = analysis.levelOfFailure();
        if (level <= 1) {
            isContradictory = level == 0;
            return false;
        }
        ConflictAnalysis.Lesson lesson = analysis.analyse(level, assumption);
        backtrackTo(lesson.level());
        long[] clause = lesson.clause().toArray();
        clauses.add(clause, lesson.glue());
        for (int index = 1; index < clause.length; index++) {
            trail.because(Literal.not(clause[index]));
        }
        return trail.imply(clause[0]);
    }

    private void restart() {
        backtrackTo(conflicts >= nextForgetting ? 0 : 1);
        // The lowest set bit of a counter gives runs of 1, 2, 1, 4, 1, 2, 1, 8 and so on.
        nextRestart = conflicts + CONFLICTS_PER_RESTART * Long.lowestOneBit(++restarts);
    }

    private void forgetIfDue() {
        if (conflicts >= nextForgetting) {
            clauses.forget();
            nextForgetting = conflicts + CONFLICTS_PER_FORGETTING + conflicts / 50;
        }
    }

    private void backtrackTo(int level) {
        if (trail.level() > level) {
            for (int change = trail.size() - 1; change >= 0 && trail.levelOf(change) > level; change--) {
                choices.release(trail.literal(change));
            }
            // Every level that stays had reached its fixed point before the next was opened.
            for (ArrayDeque<Propagator> queue : queues) {
                while (!queue.isEmpty()) {
                    queue.remove().isQueued = false;
                }
            }
        }
        trail.backtrackTo(level);
        changesSeen = Math.min(changesSeen, trail.size());
    }
}
