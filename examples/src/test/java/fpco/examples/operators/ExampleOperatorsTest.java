package fpco.examples.operators;

import static org.assertj.core.api.Assertions.assertThat;

import fpco.api.Algorithm;
import fpco.api.GeneticParameters;
import fpco.api.Problem;
import fpco.api.ScheduleValidator;
import fpco.api.SolveResult;
import fpco.api.Solver;
import fpco.api.SolverConfig;
import fpco.engine.OperatorContract;
import fpco.testing.Problems;
import fpco.testing.Samples;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExampleOperatorsTest {
    @Provide
    Arbitrary<Problem> problems() {
        return Problems.any();
    }

    @Property(tries = 100)
    void eachKeepsTheContract(@ForAll("problems") Problem problem, @ForAll long seed) {
        OperatorContract contract =
                OperatorContract.on(problem, Samples.table1()).withTrials(3).withSeed(seed);

        contract.check(new JobOrderCrossover());
        contract.check(new CriticalMoveNeighbourhood());
        contract.check(new FirstUserCorrection());
    }

    @ParameterizedTest
    @ValueSource(strings = {"job-order", "critical-move", "first-user"})
    void eachIsFoundByNameAndCalled(String name) {
        Problem problem = Samples.table1().toBuilder()
                .editProduct("P1", product -> product.quantity(3))
                .editProduct("P3", product -> product.quantity(9))
                .build();
        SolverConfig config = SolverConfig.builder()
                .algorithm(Algorithm.IGA_FCSSVNS)
                .genetic(
                        GeneticParameters.builder().populationSize(6).vnsFrom(1).build())
                .iterationLimit(5)
                .operator(name)
                .build();

        SolveResult result = Solver.create().solve(problem, config);

        assertThat(ScheduleValidator.validate(problem, result.schedule().orElseThrow()))
                .isEmpty();
        assertThat(result.statistics().operators()).anyMatch(use -> use.name().equals(name) && use.calls() > 0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"JobOrderCrossover", "CriticalMoveNeighbourhood", "FirstUserCorrection"})
    void theManualShowsEachAsItIsCompiled(String name) throws IOException {
        List<String> source = Files.readAllLines(Path.of("src/main/java/fpco/examples/operators", name + ".java"));
        List<String> theClass =
                source.stream().dropWhile(line -> !line.startsWith("/**")).toList();

        assertThat(Files.readAllLines(Path.of("../docs/extending.md"))).containsSequence(theClass);
    }
}
