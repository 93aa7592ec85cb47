package fpco.engine.bounds;

import java.util.Arrays;

/**
 * Turns a failure into a clause, by resolving back to the first literal of the last level that
 * alone causes it. Level 1 holds the assumption and its consequences, and the assumption stands in
 * for all of them.
 */
final class ConflictAnalysis {
    /**
     * @param clause the first literal is the only one of the last level; the second is of {@code level}
     * @param level the lowest level at which the clause implies its first literal
     */
    record Lesson(LongList clause, int level, int glue) {}

    private static final int DEEPEST_REDUNDANCY = 8;

    private enum Mark {
        NONE,
        BLAMED,
        REDUNDANT,
        ESSENTIAL
    }

    private final Trail trail;
    private final Choices choices;
    private Mark[] marks = new Mark[0];

    /** For a blamed change, the part of its literal that the conflict needs. */
    private long[] needed = new long[0];

    private final LongList marked = new LongList();

    ConflictAnalysis(Trail trail, Choices choices) {
        this.trail = trail;
        this.choices = choices;
    }

    /** The highest level among the premises of the failure. */
    int levelOfFailure() {
        int level = 0;
        for (int index = trail.premiseCount(trail.size()) - 1; index >= 0; index--) {
            level = Math.max(level, trail.levelOf(trail.causeOf(trail.premise(trail.size(), index, 0))));
        }
        return level;
    }

    /** @param level the level of the failure, above 1 */
    Lesson analyse(int level, long assumption) {
        if (marks.length <= trail.size()) {
            marks = new Mark[2 * trail.size()];
            needed = new long[marks.length];
            Arrays.fill(marks, Mark.NONE);
        }
        int change = trail.size();
        for (int open = blamePremises(change, level); ; open += blamePremises(change, level)) {
            marks[change] = Mark.NONE;
            do {
                change--;
            } while (marks[change] != Mark.BLAMED);
            if (--open == 0) {
                break;
            }
        }
        Lesson lesson = lessonUpTo(change, assumption);
        for (int index = 0; index < marked.size(); index++) {
            marks[(int) marked.get(index)] = Mark.NONE;
        }
        marked.truncate(0);
        choices.age();
        return lesson;
    }

    /** Returns how many changes of the given level were blamed for the first time. */
    private int blamePremises(int change, int level) {
        int opened = 0;
        for (int index = trail.premiseCount(change) - 1; index >= 0; index--) {
            long premise = trail.premise(change, index, needed[change]);
            int cause = trail.causeOf(premise);
            trail.effort += 15;
            if (trail.levelOf(cause) <= 1) {
                continue;
            }
            if (marks[cause] == Mark.BLAMED) {
                needed[cause] = Math.max(needed[cause], premise);
            } else {
                mark(cause, Mark.BLAMED);
                needed[cause] = premise;
                choices.blame(premise);
                opened += trail.levelOf(cause) == level ? 1 : 0;
            }
        }
        return opened;
    }

    private Lesson lessonUpTo(int pivot, long assumption) {
        LongList clause = new LongList();
        clause.add(Literal.not(needed[pivot]));
        int backjump = 1;
        int glue = 1;
        int lastLevel = 0;
        trail.effort += 200 + pivot;
        for (int change = pivot - 1; change >= 0 && trail.levelOf(change) > 1; change--) {
            if (marks[change] == Mark.BLAMED
                    && !isSubsumed(needed[change], clause)
                    && !followsFromBlamed(change, needed[change], 0)) {
                clause.add(Literal.not(needed[change]));
                backjump = Math.max(backjump, trail.levelOf(change));
                glue += trail.levelOf(change) == lastLevel ? 0 : 1;
                lastLevel = trail.levelOf(change);
            }
        }
        clause.add(Literal.not(assumption));
        return new Lesson(clause, backjump, glue);
    }

    /** The clause is built from the latest change down, so a literal already in it is the stronger. */
    private boolean isSubsumed(long literal, LongList clause) {
        int variable = Literal.negated(Literal.variable(literal));
        trail.effort += clause.size();
        for (int index = 0; index < clause.size(); index++) {
            if (Literal.variable(clause.get(index)) == variable) {
                return true;
            }
        }
        return false;
    }

    private boolean followsFromBlamed(int change, long part, int depth) {
        int count = trail.premiseCount(change);
        for (int index = 0; index < count; index++) {
            long premise = trail.premise(change, index, part);
            int cause = trail.causeOf(premise);
            trail.effort += 15;
            if (trail.levelOf(cause) <= 1) {
                continue;
            }
            if (marks[cause] == Mark.NONE && depth < DEEPEST_REDUNDANCY) {
                boolean follows = followsFromBlamed(cause, trail.literal(cause), depth + 1);
                mark(cause, follows ? Mark.REDUNDANT : Mark.ESSENTIAL);
            }
            if (marks[cause] != Mark.REDUNDANT && !(marks[cause] == Mark.BLAMED && needed[cause] >= premise)) {
                return false;
            }
        }
        return count > 0;
    }

    private void mark(int change, Mark mark) {
        marks[change] = mark;
        marked.add(change);
    }
}
