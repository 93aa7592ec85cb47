package fpco.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import fpco.api.Algorithm;
import fpco.api.GeneticParameters;
import fpco.api.Improvement;
import fpco.api.Problem;
import fpco.api.ScheduleValidator;
import fpco.api.SolveResult;
import fpco.api.SolverConfig;
import fpco.api.Statistics;
import fpco.api.StopReason;
import fpco.spi.Chromosome;
import fpco.spi.Individual;
import fpco.testing.Samples;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class PaperPresetsTest {
    private static final GeneticParameters SMALL =
            GeneticParameters.builder().populationSize(20).build();

    /** Table 1 with ten units of each product, which a small population does not solve at once. */
    private static final Problem BATCHES = Samples.table1().toBuilder()
            .editProduct("P1", product -> product.quantity(10))
            .editProduct("P2", product -> product.quantity(10))
            .editProduct("P3", product -> product.quantity(10))
            .build();

    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "DEFAULT")
    void eachRunsAll150GenerationsWithoutLocalSearchAndSolvesTable1(Algorithm algorithm) {
        SolveResult result = solve(Samples.table1(), SolverConfig.builder().algorithm(algorithm));

        assertThat(result.objective()).hasValue(53);
        assertThat(result.stopReason()).isEqualTo(StopReason.ITERATIONS);
        assertThat(result.statistics().moves()).isZero();
        assertThat(result.statistics().correctedAtEnd()).isFalse();
        assertThat(result.statistics().generations())
                .map(Statistics.Generation::number)
                .isEqualTo(LongStream.rangeClosed(0, 150).boxed().toList());
    }

    @Test
    void theControlsLackExactlyTheirParts() {
        List<String> plain = List.of("four-way", "roulette", "three-string-crossover", "three-string-mutation");

        assertThat(operatorNames(Algorithm.GA_PENALTY)).isEqualTo(plain);
        assertThat(operatorNames(Algorithm.GA_FCS))
                .hasSize(5)
                .containsAll(plain)
                .contains("feasibility-correction");
        assertThat(operatorNames(Algorithm.IGA_FCSSVNS))
                .hasSize(9)
                .containsAll(operatorNames(Algorithm.GA_FCS))
                .contains("self-learning", "vns1-fastest-machine", "vns2-reversal", "vns3-shorter-unit-first");
    }

    @Test
    void fromGeneration80EachKnowledgeRowSumsTo30() {
        Statistics statistics =
                solve(BATCHES, small(Algorithm.IGA_FCSSVNS).threads(2)).statistics();

        assertThat(statistics.knowledge())
                .allMatch(row -> sum(row.successes()) + sum(row.failures()) == 30)
                .map(Statistics.KnowledgeRow::generation)
                .isEqualTo(LongStream.rangeClosed(80, 150).boxed().toList());
        for (int index = 0; index < 3; index++) {
            int column = index;
            long successes = sum(statistics.knowledge().stream()
                    .map(row -> row.successes().get(column))
                    .toList());
            long failures = sum(statistics.knowledge().stream()
                    .map(row -> row.failures().get(column))
                    .toList());
            Statistics.OperatorUse use =
                    use(statistics, statistics.neighbourhoods().get(column));
            assertThat(use.successes()).isEqualTo(successes);
            assertThat(use.calls()).isEqualTo(successes + failures);
        }
    }

    @Test
    void anAddedNeighbourhoodJoinsTheDrawAndLearningDropsOneThatNeverSucceeds() {
        SolverConfig.Builder config = small(Algorithm.IGA_FCSSVNS)
                .genetic(SMALL.toBuilder()
                        .populationSize(2)
                        .vnsFrom(1)
                        .learningFrom(5)
                        .build())
                .iterationLimit(10)
                .addNeighbourhood("idle", (chromosome, problem, random) -> chromosome);

        Statistics statistics = solve(BATCHES, config).statistics();

        assertThat(statistics.neighbourhoods()).hasSize(4).endsWith("idle");
        assertThat(use(statistics, "idle").successes()).isZero();
        assertThat(statistics.knowledge())
                .hasSize(10)
                .allMatch(row -> (row.failures().get(3) > 0) == (row.generation() <= 5));
    }

    @Test
    void theStatisticsGiveTheBestAndMeanOfEachPopulationAndElitesSurvive() {
        List<List<Individual>> populations = new ArrayList<>();
        SolverConfig.Builder config = small(Algorithm.GA_FCS).iterationLimit(30).selection((all, count, random) -> {
            populations.add(all.stream().sorted(Individual.bestFirst()).toList());
            return Operators.rouletteSelection().select(all, count, random);
        });

        List<Statistics.Generation> generations =
                solve(BATCHES, config).statistics().generations();

        assertThat(populations).hasSize(30);
        for (int number = 0; number < 30; number++) {
            List<Individual> population = populations.get(number);
            assertThat(population)
                    .hasSize(20)
                    .containsAll(populations.get(Math.max(0, number - 1)).subList(0, 10));
            assertThat(generations.get(number).best())
                    .isEqualTo(population.get(0).objective());
            assertThat(generations.get(number).mean())
                    .isEqualTo(
                            population.stream().mapToLong(Individual::objective).sum() / 20.0);
        }
    }

    @Test
    void improvementsFallToTheResultAndAgreeWithTheGenerations() {
        SolveResult result = solve(BATCHES, small(Algorithm.IGA_FCSSVNS));
        List<Improvement> improvements = result.statistics().improvements();

        assertThat(improvements).hasSizeGreaterThan(1).isSortedAccordingTo(Comparator.comparing(Improvement::elapsed));
        assertThat(improvements)
                .map(Improvement::objective)
                .doesNotHaveDuplicates()
                .isSortedAccordingTo(Comparator.reverseOrder());
        Improvement last = improvements.get(improvements.size() - 1);
        assertThat(result.objective()).hasValue(last.objective());
        List<Statistics.Generation> generations = result.statistics().generations();
        assertThat(generations.get((int) last.generation()).best()).isEqualTo(last.objective());
        assertThat(generations.get((int) last.generation() - 1).best()).isGreaterThan(last.objective());
    }

    @Test
    void eachChangedChildIsCorrectedAndEvaluatedOnce() {
        GeneticParameters always =
                SMALL.toBuilder().crossoverStart(1).crossoverEnd(1).build();

        Statistics statistics = solve(
                        BATCHES, small(Algorithm.GA_FCS).genetic(always).iterationLimit(7))
                .statistics();

        assertThat(use(statistics, "three-string-crossover").calls()).isEqualTo(7 * 10);
        assertThat(use(statistics, "feasibility-correction").calls()).isEqualTo(20 + 7 * 10);
        assertThat(statistics.evaluations()).isEqualTo(20 + 7 * 10);
    }

    @Test
    void theProbabilitiesFallLinearlyFromThePapersFirstToItsLast() {
        List<int[]> calls = new ArrayList<>();
        SolverConfig.Builder config = SolverConfig.builder()
                .algorithm(Algorithm.GA_PENALTY)
                .genetic(GeneticParameters.builder()
                        .populationSize(10_000)
                        .eliteCount(0)
                        .build())
                .iterationLimit(3)
                .selection((all, count, random) -> {
                    calls.add(new int[2]);
                    return Collections.nCopies(count, all.get(0));
                })
                .crossover((first, second, problem, random) -> counted(first, calls, 0))
                .mutation((chromosome, problem, random) -> counted(chromosome, calls, 1));

        solve(Samples.table1(), config);

        assertThat(calls.stream().mapToDouble(row -> row[0] / 1e4).toArray())
                .containsExactly(new double[] {0.7, 0.6, 0.5}, within(0.02));
        assertThat(calls.stream().mapToDouble(row -> row[1] / 1e4).toArray())
                .containsExactly(new double[] {0.35, 0.275, 0.2}, within(0.02));
    }

    @Test
    void thePenaltyGrowsWithTheConflictsAndWithNoFeasibleIndividualTheBestIsCorrected() {
        // On three machines the one fixture has two conflicts and a makespan of 100; on two, one and 200.
        Problem problem = Problem.builder()
                .machines("M1", "M2", "M3")
                .fixtures("F")
                .product(
                        "P",
                        product -> product.quantity(3)
                                .operation(
                                        "10",
                                        step -> step.on("M1", 100)
                                                .on("M2", 100)
                                                .on("M3", 100)
                                                .heldBy("F")))
                .build();
        int[] units = IntStream.range(0, 3).toArray();
        List<Chromosome> split = List.of(
                Chromosome.of(units, new int[] {0, 1, 2}, new int[3]),
                Chromosome.of(units, new int[] {0, 1, 1}, new int[3]));
        SolverConfig.Builder config = small(Algorithm.GA_PENALTY)
                .genetic(SMALL.toBuilder().populationSize(2).build())
                .iterationLimit(0)
                .initializer((count, view, random) -> split);

        SolveResult result = solve(problem, config);

        assertThat(result.statistics().generations())
                .containsExactly(Statistics.Generation.of(0, 100 + 2 * 10, (120 + 200 + 20) / 2.0));
        assertThat(result.statistics().correctedAtEnd()).isTrue();
        assertThat(result.objective()).hasValue(300);
        assertThat(ScheduleValidator.validate(problem, result.schedule().orElseThrow()))
                .isEmpty();
    }

    private static Chromosome counted(Chromosome chromosome, List<int[]> calls, int column) {
        calls.get(calls.size() - 1)[column]++;
        return chromosome;
    }

    private static List<String> operatorNames(Algorithm algorithm) {
        return solve(BATCHES, small(algorithm).iterationLimit(1)).statistics().operators().stream()
                .map(Statistics.OperatorUse::name)
                .toList();
    }

    private static Statistics.OperatorUse use(Statistics statistics, String name) {
        return statistics.operators().stream()
                .filter(use -> use.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    private static long sum(List<Integer> counts) {
        return counts.stream().mapToLong(Integer::longValue).sum();
    }

    private static SolverConfig.Builder small(Algorithm algorithm) {
        return SolverConfig.builder().algorithm(algorithm).genetic(SMALL);
    }

    private static SolveResult solve(Problem problem, SolverConfig.Builder config) {
        return new FpcoSolver().solve(problem, config.build());
    }

    @Test
    void theFirstPopulationIsMadeInOneCallWhateverTheThreads() {
        SolveResult result = new FpcoSolver()
                .solve(
                        Solving.jobShop(4, 1),
                        Solving.brief(Algorithm.GA_FCS).threads(8).build());

        assertThat(result.statistics().operators())
                .filteredOn(use -> use.role().equals("initializer"))
                .singleElement()
                .satisfies(use -> assertThat(use.calls()).isOne());
    }
}
