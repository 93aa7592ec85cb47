package fpco.engine.bounds;

import java.util.Arrays;

/**
 * The bounds of all variables, with every change to them and its reason, so that changes can be
 * explained and undone. To deduce something, state each premise with {@link #because} and then
 * call {@link #imply}. Premises that are left without a conclusion describe a failure.
 */
final class Trail {
    static final int NO_CHANGE = -1;

    /** The work done so far by all who use this trail, in units of about a nanosecond. */
    long effort;

    private long[] lower = new long[64];
    private int[] latestChange = new int[64];
    private int variableCount;

    private long[] literal = new long[64];
    private long[] lowerBefore = new long[64];
    private int[] changeBefore = new int[64];
    private int[] levelOf = new int[64];
    private boolean[] shifts = new boolean[64];
    private int size;

    /** The premises of change i lie from reasonStart[i] to reasonStart[i + 1]; those of a failure follow the last. */
    private int[] reasonStart = new int[65];

    private final LongList premises = new LongList();
    private int level;

    int newVariable(long least, long most) {
        if (variableCount == lower.length) {
            lower = Arrays.copyOf(lower, 2 * variableCount);
            latestChange = Arrays.copyOf(latestChange, lower.length);
        }
        int variable = variableCount;
        variableCount += 2;
        lower[variable] = least;
        lower[Literal.negated(variable)] = -most;
        Arrays.fill(latestChange, variable, variableCount, NO_CHANGE);
        return variable;
    }

    long lower(int variable) {
        return lower[variable];
    }

    long upper(int variable) {
        return -lower[Literal.negated(variable)];
    }

    boolean isFixed(int variable) {
        return lower(variable) == upper(variable);
    }

    boolean holds(long statement) {
        return lower[Literal.variable(statement)] >= Literal.bound(statement);
    }

    boolean isFalse(long statement) {
        return upper(Literal.variable(statement)) < Literal.bound(statement);
    }

    void because(long premise) {
        premises.add(premise);
    }

    /** Draws a conclusion from the premises; false if it contradicts what is known. */
    boolean imply(long conclusion) {
        return imply(conclusion, false);
    }

    /** @param shiftsWithFirstPremise whether weakening the first premise weakens the conclusion by no more */
    boolean imply(long conclusion, boolean shiftsWithFirstPremise) {
        if (holds(conclusion)) {
            premises.truncate(reasonStart[size]);
            return true;
        }
        if (isFalse(conclusion)) {
            because(Literal.not(conclusion));
            return false;
        }
        if (size == literal.length) {
            grow();
        }
        int variable = Literal.variable(conclusion);
        literal[size] = conclusion;
        lowerBefore[size] = lower[variable];
        changeBefore[size] = latestChange[variable];
        levelOf[size] = level;
        shifts[size] = shiftsWithFirstPremise;
        lower[variable] = Literal.bound(conclusion);
        latestChange[variable] = size++;
        reasonStart[size] = premises.size();
        effort += 40 + 2L * (reasonStart[size] - reasonStart[size - 1]);
        return true;
    }

    /** Opens a level with a literal that is not false. */
    void decide(long decision) {
        level++;
        imply(decision);
    }

    void backtrackTo(int keptLevel) {
        while (size > 0 && levelOf[size - 1] > keptLevel) {
            int variable = Literal.variable(literal[--size]);
            lower[variable] = lowerBefore[size];
            latestChange[variable] = changeBefore[size];
        }
        premises.truncate(reasonStart[size]);
        level = keptLevel;
    }

    int level() {
        return level;
    }

    int size() {
        return size;
    }

    long literal(int change) {
        return literal[change];
    }

    int levelOf(int change) {
        return change == NO_CHANGE ? 0 : levelOf[change];
    }

    /** The change that first made a true literal true, or {@link #NO_CHANGE}. */
    int causeOf(long statement) {
        int change = latestChange[Literal.variable(statement)];
        while (change != NO_CHANGE && lowerBefore[change] >= Literal.bound(statement)) {
            change = changeBefore[change];
        }
        return change;
    }

    /** The number of premises of a change, or of the failure if the change is {@link #size}. A decision has none. */
    int premiseCount(int change) {
        return (change == size ? premises.size() : reasonStart[change + 1]) - reasonStart[change];
    }

    /** A premise of a change, as weak as it can be if only {@code needed} of the change's literal is. */
    long premise(int change, int index, long needed) {
        long premise = premises.get(reasonStart[change] + index);
        return index == 0 && change < size && shifts[change] ? premise - (literal[change] - needed) : premise;
    }

    /** The number of changes and premises held, as a measure of memory. */
    int footprint() {
        return size + premises.size();
    }

    private void grow() {
        literal = Arrays.copyOf(literal, 2 * size);
        lowerBefore = Arrays.copyOf(lowerBefore, 2 * size);
        changeBefore = Arrays.copyOf(changeBefore, 2 * size);
        levelOf = Arrays.copyOf(levelOf, 2 * size);
        shifts = Arrays.copyOf(shifts, 2 * size);
        reasonStart = Arrays.copyOf(reasonStart, 2 * size + 1);
    }
}
