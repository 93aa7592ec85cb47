package fpco.engine;

import static fpco.engine.Solving.brief;
import static fpco.engine.Solving.endless;
import static fpco.engine.Solving.validSchedule;
import static org.assertj.core.api.Assertions.assertThat;

import fpco.api.Algorithm;
import fpco.api.Improvement;
import fpco.api.Problem;
import fpco.api.SolveResult;
import fpco.api.Solver;
import fpco.api.SolverConfig;
import fpco.api.Statistics;
import fpco.api.Status;
import fpco.api.StopReason;
import fpco.testing.Samples;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

@Timeout(120)
class StoppingTest {
    private final Solver solver = Solver.create();
    private final Problem shop = Solving.jobShop(12, 1);

    @Test
    void withNoLimitTable1EndsWithTheProofOf53() {
        SolveResult result = solver.solve(Samples.table1());

        assertThat(validSchedule(Samples.table1(), result).makespan()).isEqualTo(53);
        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(result.stopReason()).isEqualTo(StopReason.PROVED);
    }

    @ParameterizedTest
    @EnumSource
    void anIterationIsAGenerationAfterTheFirstPopulation(Algorithm algorithm) {
        SolveResult result = solver.solve(
                shop,
                brief(algorithm)
                        .iterationLimit(2)
                        .timeLimit(ChronoUnit.FOREVER.getDuration())
                        .build());

        assertThat(result.stopReason()).isEqualTo(StopReason.ITERATIONS);
        assertThat(result.status()).isEqualTo(Status.FEASIBLE);
        assertThat(result.statistics().generations())
                .extracting(Statistics.Generation::number)
                .containsExactly(0L, 1L, 2L);
    }

    @ParameterizedTest
    @EnumSource
    void stagnationCountsFromTheLastImprovement(Algorithm algorithm) {
        SolveResult result =
                solver.solve(shop, endless(algorithm).stagnationLimit(2).build());

        List<Improvement> improvements = result.statistics().improvements();
        List<Statistics.Generation> generations = result.statistics().generations();
        long lastGain = result.statistics().correctedAtEnd()
                ? 0
                : improvements.get(improvements.size() - 1).generation();
        assertThat(result.stopReason()).isEqualTo(StopReason.STAGNATION);
        assertThat(generations.get(generations.size() - 1).number()).isEqualTo(lastGain + 2);
    }

    @ParameterizedTest
    @EnumSource
    void evenATimeLimitOfZeroGivesASchedule(Algorithm algorithm) {
        SolveResult result = solver.solve(
                shop, endless(algorithm).timeLimit(Duration.ZERO).threads(2).build());

        validSchedule(shop, result);
        assertThat(result.stopReason()).isEqualTo(StopReason.TIME);
    }

    @ParameterizedTest
    @EnumSource
    void anInterruptEndsTheSolveWithItsBestAndStaysSet(Algorithm algorithm) {
        Thread caller = Thread.currentThread();
        SolverConfig config = endless(algorithm)
                .threads(2)
                .mutation((chromosome, problem, random) -> {
                    caller.interrupt();
                    return chromosome;
                })
                .build();

        SolveResult result = solver.solve(shop, config);

        assertThat(Thread.interrupted()).isTrue();
        assertThat(result.stopReason()).isEqualTo(StopReason.CANCELLED);
        validSchedule(shop, result);
    }

    @Test
    void aThreadThatIsAlreadyInterruptedStillGetsASchedule() {
        Thread.currentThread().interrupt();

        SolveResult result = solver.solve(shop, endless(Algorithm.DEFAULT).build());

        assertThat(Thread.interrupted()).isTrue();
        assertThat(result.stopReason()).isEqualTo(StopReason.CANCELLED);
        validSchedule(shop, result);
    }
}
