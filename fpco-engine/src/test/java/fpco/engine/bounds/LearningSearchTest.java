package fpco.engine.bounds;

import static fpco.engine.bounds.Literal.atLeast;
import static fpco.engine.bounds.Literal.atMost;
import static fpco.engine.bounds.Literal.negated;
import static org.assertj.core.api.Assertions.assertThat;

import fpco.engine.bounds.LearningSearch.Verdict;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.LongRange;
import org.junit.jupiter.api.Test;

class LearningSearchTest {
    private static final int VARIABLES = 7;
    private static final int VALUES = 4;

    @Property(tries = 200)
    void verdictsAgreeWithEnumerationUnderOneAssumptionAfterAnother(@ForAll long seed) {
        Random random = new Random(seed);
        LearningSearch search = new LearningSearch();
        int[] variables = IntStream.range(0, VARIABLES)
                .map(unused -> search.newChoice(VALUES - 1, random.nextInt(VALUES), 1))
                .toArray();
        Predicate<int[]> holds = values -> true;
        for (int constraint = 0; constraint < 45; constraint++) {
            holds = holds.and(
                    constraint < 4 ? randomSum(search, variables, random) : randomClause(search, variables, random));
        }
        List<int[]> solutions = solutionsOf(holds);

        for (int round = 0; round < 8; round++) {
            int index = random.nextInt(VARIABLES);
            int most = random.nextInt(VALUES);
            Verdict verdict = search.solve(atMost(variables[index], most), Long.MAX_VALUE, () -> false);

            boolean exists = solutions.stream().anyMatch(values -> values[index] <= most);
            assertThat(verdict).isEqualTo(exists ? Verdict.SATISFIED : Verdict.REFUTED);
            if (exists) {
                assertThat(solutions)
                        .contains(IntStream.of(variables)
                                .map(variable -> (int) search.trail.lower(variable))
                                .toArray());
            }
        }
    }

    @Test
    void aProofOfThousandsOfConflictsSurvivesRestartsAndForgetting() {
        LearningSearch search = new LearningSearch();
        int holesUsed = search.newVariable(0, 9);
        int[][] sits = new int[9][9];
        for (int pigeon = 0; pigeon < sits.length; pigeon++) {
            long[] somewhere = new long[sits.length];
            for (int hole = 0; hole < sits.length; hole++) {
                sits[hole][pigeon] = search.newChoice(1, 0, 1);
                somewhere[hole] = atLeast(sits[hole][pigeon], 1);
                search.requireAny(atMost(sits[hole][pigeon], 0), atLeast(holesUsed, hole + 1L));
            }
            search.requireAny(somewhere);
        }
        for (int[] hole : sits) {
            search.requireSum(1, hole);
        }

        assertThat(search.solve(atMost(holesUsed, 7), Long.MAX_VALUE, () -> false))
                .isEqualTo(Verdict.REFUTED);
        assertThat(search.solve(atMost(holesUsed, 9), Long.MAX_VALUE, () -> false))
                .isEqualTo(Verdict.SATISFIED);
    }

    @Test
    void aCycleThatCreepsThroughAHugeRangeIsGivenUp() {
        LearningSearch search = new LearningSearch();
        int first = search.newVariable(0, Literal.LARGEST_VALUE);
        int second = search.newVariable(0, Literal.LARGEST_VALUE);
        search.requireSum(-1, first, negated(second));
        search.requireSum(-1, second, negated(first));

        assertThat(search.solve(atLeast(first, 1), Long.MAX_VALUE, () -> false)).isEqualTo(Verdict.OUT_OF_ROOM);
    }

    @Property(tries = 300)
    void aLiteralOrItsNegationHoldsWhateverItsBound(
            @ForAll @LongRange(max = Literal.LARGEST_VALUE) long value,
            @ForAll @LongRange(min = -(1L << 60), max = 1L << 60) long bound) {
        Trail trail = new Trail();
        int variable = trail.newVariable(value, value);

        assertThat(trail.holds(atLeast(variable, bound))).isEqualTo(value >= bound);
        assertThat(trail.holds(atMost(variable, bound))).isEqualTo(value <= bound);
        assertThat(trail.holds(Literal.not(atLeast(variable, bound)))).isEqualTo(value < bound);
    }

    private static Predicate<int[]> randomSum(LearningSearch search, int[] variables, Random random) {
        int[] picked = random.ints(0, VARIABLES).distinct().limit(4).toArray();
        long[] factors = random.longs(4, 1, 3).toArray();
        long limit = random.nextInt(5);
        search.requireSum(
                limit,
                IntStream.range(0, 4)
                        .map(term -> term < 2 ? variables[picked[term]] : negated(variables[picked[term]]))
                        .toArray(),
                factors);
        return values -> factors[0] * values[picked[0]] + factors[1] * values[picked[1]]
                <= limit + factors[2] * values[picked[2]] + factors[3] * values[picked[3]];
    }

    private static Predicate<int[]> randomClause(LearningSearch search, int[] variables, Random random) {
        int[] picked = random.ints(0, VARIABLES).distinct().limit(3).toArray();
        long[] literals = new long[picked.length];
        Predicate<int[]> any = values -> false;
        for (int position = 0; position < picked.length; position++) {
            int index = picked[position];
            int bound = 1 + random.nextInt(VALUES - 1);
            boolean above = random.nextBoolean();
            literals[position] = above ? atLeast(variables[index], bound) : atMost(variables[index], bound - 1L);
            any = any.or(values -> (values[index] >= bound) == above);
        }
        search.requireAny(literals);
        return any;
    }

    private static List<int[]> solutionsOf(Predicate<int[]> holds) {
        List<int[]> solutions = new ArrayList<>();
        for (int code = 0; code < Math.pow(VALUES, VARIABLES); code++) {
            int[] values = new int[VARIABLES];
            for (int index = 0, rest = code; index < VARIABLES; index++, rest /= VALUES) {
                values[index] = rest % VALUES;
            }
            if (holds.test(values)) {
                solutions.add(values);
            }
        }
        return solutions;
    }
}
