package fpco.engine;

import static fpco.engine.Solving.brief;
import static fpco.engine.Solving.endless;
import static fpco.engine.Solving.engineThreads;
import static fpco.engine.Solving.validSchedule;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fpco.api.Algorithm;
import fpco.api.Improvement;
import fpco.api.OperatorException;
import fpco.api.Problem;
import fpco.api.Schedule;
import fpco.api.SolveResult;
import fpco.api.Solver;
import fpco.api.SolverConfig;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

@Timeout(120)
class GoodGuestTest {
    private final Solver solver = new FpcoSolver();
    private final Problem shop = Solving.jobShop(10, 1);
    private final PrintStream out = System.out;
    private final PrintStream err = System.err;
    private final ByteArrayOutputStream written = new ByteArrayOutputStream();

    @BeforeEach
    void listenToTheConsole() {
        System.setOut(new PrintStream(written, true, UTF_8));
        System.setErr(new PrintStream(written, true, UTF_8));
    }

    @AfterEach
    void nothingWasWrittenAndNoThreadIsLeft() {
        System.setOut(out);
        System.setErr(err);
        assertThat(written.toString(UTF_8)).isEmpty();
        assertThat(engineThreads()).isEmpty();
    }

    @ParameterizedTest
    @EnumSource
    void aListenerHearsOfEachImprovementInOrderOnTheSolvingThread(Algorithm algorithm) {
        List<Improvement> heard = new ArrayList<>();
        List<Supplier<Schedule>> schedules = new ArrayList<>();
        Set<Thread> threads = ConcurrentHashMap.newKeySet();
        SolverConfig config = brief(algorithm)
                .threads(3)
                .addListener((improvement, schedule) -> heard.add(improvement))
                .addListener((improvement, schedule) -> schedules.add(schedule))
                .addListener((improvement, schedule) -> threads.add(Thread.currentThread()))
                .build();

        SolveResult result = solver.solve(shop, config);

        List<Long> objectives = heard.stream().map(Improvement::objective).toList();
        assertThat(heard).isEqualTo(result.statistics().improvements());
        assertThat(objectives).doesNotHaveDuplicates().isSortedAccordingTo(Comparator.reverseOrder());
        assertThat(schedules).map(schedule -> schedule.get().makespan()).isEqualTo(objectives);
        assertThat(schedules.get(schedules.size() - 1).get()).isEqualTo(validSchedule(shop, result));
        assertThat(threads).containsExactly(Thread.currentThread());
    }

    @ParameterizedTest
    @EnumSource
    void whatAListenerThrowsReachesTheCallerAsItIs(Algorithm algorithm) {
        RuntimeException failure = new IllegalStateException("the display is gone");
        SolverConfig config = brief(algorithm)
                .threads(3)
                .addListener((improvement, schedule) -> {
                    throw failure;
                })
                .build();

        assertThatThrownBy(() -> solver.solve(shop, config)).isSameAs(failure);
    }

    @ParameterizedTest
    @EnumSource
    void anOperatorsExceptionOnAnotherThreadReachesTheCallerWithItsName(Algorithm algorithm) {
        RuntimeException failure = new ArithmeticException();

        assertThatThrownBy(() -> solveFailingOnAnotherThread(algorithm, () -> {
                    throw failure;
                }))
                .isInstanceOf(OperatorException.class)
                .hasMessageContaining("saboteur")
                .cause()
                .isSameAs(failure);
    }

    @Test
    void anOperatorsErrorOnAnotherThreadReachesTheCallerAsItIs() {
        Error failure = new OutOfMemoryError("pretended");

        assertThatThrownBy(() -> solveFailingOnAnotherThread(Algorithm.IGA_FCSSVNS, () -> {
                    throw failure;
                }))
                .isSameAs(failure);
        assertThat(failure.getSuppressed()[0]).hasMessageContaining("saboteur");
    }

    @Test
    void oneThreadMeansTheCallersOwn() {
        List<Thread> started = new ArrayList<>();
        SolverConfig config = brief(Algorithm.DEFAULT)
                .addListener((improvement, schedule) -> started.addAll(engineThreads()))
                .build();

        SolveResult result = solver.solve(shop, config);

        assertThat(result.statistics().improvements()).hasSizeGreaterThan(1);
        assertThat(started).isEmpty();
    }

    /** Runs until one of the solver's own threads has called the mutation. */
    private void solveFailingOnAnotherThread(Algorithm algorithm, Runnable failure) {
        solver.solve(
                Solving.jobShop(15, 1),
                endless(algorithm)
                        .threads(3)
                        .mutation("saboteur", (chromosome, problem, random) -> {
                            if (engineThreads().contains(Thread.currentThread())) {
                                failure.run();
                            }
                            return chromosome;
                        })
                        .build());
    }
}
