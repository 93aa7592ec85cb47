package fpco.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import fpco.api.Algorithm;
import fpco.api.GeneticParameters;
import fpco.api.InvalidInputException;
import fpco.api.OperatorException;
import fpco.api.ScheduleValidator;
import fpco.api.SolveResult;
import fpco.api.SolverConfig;
import fpco.spi.Chromosome;
import fpco.spi.CorrectionStrategy;
import fpco.spi.Crossover;
import fpco.spi.Individual;
import fpco.spi.Initializer;
import fpco.spi.LocalSearch;
import fpco.spi.Mutation;
import fpco.spi.Neighbourhood;
import fpco.spi.NeighbourhoodSelector;
import fpco.spi.Selection;
import fpco.testing.Samples;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** What the solver does with an operator named "mine", in each role and under each algorithm. */
class UserOperatorsTest {
    private static final GeneticParameters SMALL =
            GeneticParameters.builder().populationSize(12).vnsFrom(1).build();

    enum Role {
        INITIALIZER,
        SELECTION,
        CROSSOVER,
        MUTATION,
        CORRECTION,
        NEIGHBOURHOOD,
        SELECTOR,
        LOCAL_SEARCH;

        boolean hasPlaceIn(Algorithm algorithm) {
            return switch (this) {
                case NEIGHBOURHOOD, SELECTOR -> algorithm == Algorithm.DEFAULT || algorithm == Algorithm.IGA_FCSSVNS;
                case CORRECTION, LOCAL_SEARCH -> algorithm != Algorithm.GA_PENALTY;
                default -> true;
            };
        }
    }

    static Stream<Arguments> placed() {
        return pairs(true);
    }

    static Stream<Arguments> misplaced() {
        return pairs(false);
    }

    private static Stream<Arguments> pairs(boolean placed) {
        return Arrays.stream(Algorithm.values())
                .flatMap(algorithm -> Arrays.stream(Role.values())
                        .filter(role -> role.hasPlaceIn(algorithm) == placed)
                        .map(role -> arguments(algorithm, role)));
    }

    @ParameterizedTest
    @MethodSource("placed")
    void itIsCalledAsOftenAsTheStatisticsSay(Algorithm algorithm, Role role) {
        AtomicLong calls = new AtomicLong();

        SolveResult result = solve(mine(algorithm, role, output -> {
                    calls.incrementAndGet();
                    return output;
                })
                .threads(2));

        assertThat(calls).hasPositiveValue();
        assertThat(result.statistics().operators())
                .filteredOn(use -> use.name().equals("mine"))
                .singleElement()
                .matches(use -> use.calls() == calls.get());
        assertThat(ScheduleValidator.validate(
                        Samples.table1(), result.schedule().orElseThrow()))
                .isEmpty();
    }

    @ParameterizedTest
    @MethodSource("misplaced")
    void aPresetWithNoPlaceForItRefusesItByName(Algorithm algorithm, Role role) {
        assertThatExceptionOfType(InvalidInputException.class)
                .isThrownBy(() -> solve(mine(algorithm, role, output -> output)))
                .withMessageContainingAll("\"mine\"", algorithm.id());
    }

    @ParameterizedTest
    @MethodSource("placed")
    void whatItThrowsFailsTheSolveWithItsName(Algorithm algorithm, Role role) {
        RuntimeException thrown = new IllegalStateException("out of ideas");

        assertThatExceptionOfType(OperatorException.class)
                .isThrownBy(() -> solve(mine(algorithm, role, output -> {
                    throw thrown;
                })))
                .withMessageContainingAll("\"mine\"", "out of ideas")
                .withCause(thrown);
    }

    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "SELECTOR")
    void nullFailsTheSolveWithItsName(Role role) {
        assertFails(role, output -> null, "returned null");
    }

    @ParameterizedTest
    @EnumSource(names = {"CROSSOVER", "MUTATION", "CORRECTION", "NEIGHBOURHOOD", "LOCAL_SEARCH"})
    void aMalformedChromosomeFailsTheSolveWithItsDefect(Role role) {
        assertFails(role, output -> ((Chromosome) output).withMachines(new int[10]), "has machine 0 (\"M1\")");
    }

    @ParameterizedTest
    @EnumSource(names = {"CORRECTION", "LOCAL_SEARCH"})
    void anInfeasibleChromosomeFailsTheSolveWhereAFeasibleOneIsDue(Role role) {
        // Operations 2 and 3 can only use fixture F3.
        int[] split = {0, 0, 2, 3, 0, 2, 2, 0, 0, 1};

        assertFails(role, output -> ((Chromosome) output).withMachines(split), "infeasible");
    }

    @Test
    void aWrongListOrIndexFailsTheSolve() {
        Chromosome empty = Chromosome.of(new int[0], new int[0], new int[0]);

        assertFails(Role.INITIALIZER, output -> List.of(), "0 chromosomes");
        assertFails(Role.INITIALIZER, output -> filled(output, empty), "malformed");
        assertFails(Role.INITIALIZER, output -> filled(output, null), "is null");
        assertFails(Role.SELECTION, output -> List.of(), "0 parents");
        assertFails(Role.SELECTION, output -> filled(output, Individual.of(empty, 1, 1)), "not in the population");
        assertFails(Role.SELECTOR, output -> 99, "neighbourhood 99");
        assertFails(Role.SELECTOR, output -> -1, "neighbourhood -1");
    }

    private static List<Object> filled(Object list, Object element) {
        return Collections.nCopies(((List<?>) list).size(), element);
    }

    private static void assertFails(Role role, UnaryOperator<Object> tamper, String words) {
        for (Algorithm algorithm : List.of(Algorithm.DEFAULT, Algorithm.IGA_FCSSVNS)) {
            assertThatExceptionOfType(OperatorException.class)
                    .isThrownBy(() -> solve(mine(algorithm, role, tamper)))
                    .withMessageContainingAll("\"mine\"", words);
        }
    }

    private static SolveResult solve(SolverConfig.Builder config) {
        return new FpcoSolver().solve(Samples.table1(), config.build());
    }

    /** A sound operator in the role, whose every output goes through {@code tamper}. */
    private static SolverConfig.Builder mine(Algorithm algorithm, Role role, UnaryOperator<Object> tamper) {
        SolverConfig.Builder config =
                SolverConfig.builder().algorithm(algorithm).genetic(SMALL).iterationLimit(3);
        Initializer initializer = Operators.fourWayInitializer(SMALL);
        Selection selection = Operators.rouletteSelection();
        Crossover crossover = Operators.threeStringCrossover(SMALL);
        Mutation mutation = Operators.threeStringMutation(SMALL);
        CorrectionStrategy correction = Operators.feasibilityCorrection();
        Neighbourhood neighbourhood = Operators.reversalNeighbourhood();
        NeighbourhoodSelector selector = Operators.selfLearningSelector(1);
        LocalSearch search = neighbourhood::neighbour;
        return switch (role) {
            case INITIALIZER ->
                config.initializer(
                        "mine", (count, shop, random) -> through(tamper, initializer.create(count, shop, random)));
            case SELECTION ->
                config.selection("mine", (all, count, random) -> through(tamper, selection.select(all, count, random)));
            case CROSSOVER ->
                config.crossover(
                        "mine", (one, two, shop, random) -> through(tamper, crossover.cross(one, two, shop, random)));
            case MUTATION ->
                config.mutation("mine", (genes, shop, random) -> through(tamper, mutation.mutate(genes, shop, random)));
            case CORRECTION ->
                config.correction(
                        "mine", (genes, shop, random) -> through(tamper, correction.correct(genes, shop, random)));
            case NEIGHBOURHOOD ->
                config.addNeighbourhood(
                        "mine", (genes, shop, random) -> through(tamper, neighbourhood.neighbour(genes, shop, random)));
            case SELECTOR ->
                config.neighbourhoodSelector(
                        "mine", (knowledge, random) -> through(tamper, selector.select(knowledge, random)));
            case LOCAL_SEARCH ->
                config.localSearch(
                        "mine", (genes, shop, random) -> through(tamper, search.improve(genes, shop, random)));
        };
    }

    @SuppressWarnings("unchecked")
    private static <T> T through(UnaryOperator<Object> tamper, T output) {
        return (T) tamper.apply(output);
    }
}
