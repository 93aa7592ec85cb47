package fpco.engine;

import static fpco.engine.Solving.brief;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fpco.api.Algorithm;
import fpco.api.Problem;
import fpco.api.Schedule;
import fpco.api.SolveResult;
import fpco.api.Solver;
import fpco.api.SolverConfig;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ExecutorTest {
    private static final Solver SOLVER = new FpcoSolver();
    private static final Problem SHOP = Solving.jobShop(8, 1);
    private static final SolverConfig CONFIG =
            brief(Algorithm.DEFAULT).threads(3).build();
    private static final Schedule ON_OWN_THREADS =
            SOLVER.solve(SHOP, CONFIG).schedule().orElseThrow();
    private static final Executor FULL = task -> {
        throw new RejectedExecutionException("full");
    };

    private final ExecutorService oneThread = Executors.newSingleThreadExecutor(task -> new Thread(task, "caller's"));

    @AfterEach
    void shutDown() {
        oneThread.shutdownNow();
    }

    @Test
    void aOneThreadExecutorGivesTheSameScheduleAndIsNotShutDown() {
        assertSameSchedule(SOLVER.solve(SHOP, on(oneThread)));
        assertSameSchedule(SOLVER.start(SHOP, on(oneThread)).result().join());
        assertThat(oneThread.isShutdown()).isFalse();
    }

    @Test
    void waitingOnTheExecutorsOnlyThreadIsNoDeadlock() throws Exception {
        assertSameSchedule(
                oneThread.submit(() -> SOLVER.solve(SHOP, on(oneThread))).get());
        assertSameSchedule(oneThread
                .submit(() -> SOLVER.start(SHOP, on(oneThread)).result().get())
                .get());
    }

    @Test
    void aBusyExecutorIsNeitherWaitedForNorFlooded() {
        List<Runnable> waiting = new ArrayList<>();

        assertSameSchedule(SOLVER.solve(SHOP, on(waiting::add)));

        assertThat(waiting).hasSize(CONFIG.threads() - 1);
        waiting.forEach(Runnable::run);
    }

    @Test
    void aSameThreadExecutorSolvesWithinTheCall() {
        assertSameSchedule(SOLVER.start(SHOP, on(Runnable::run)).result().getNow(null));
    }

    @Test
    void aRejectingExecutorSlowsASolveButRefusesAStart() {
        assertSameSchedule(SOLVER.solve(SHOP, on(FULL)));
        assertThatThrownBy(() -> SOLVER.start(SHOP, on(FULL))).isInstanceOf(RejectedExecutionException.class);
    }

    @Test
    void withAnExecutorTheSolverUsesNoThreadOfItsOwn() throws Exception {
        Set<String> threads = ConcurrentHashMap.newKeySet();
        SolverConfig config = on(oneThread).toBuilder()
                .mutation((chromosome, problem, random) -> {
                    threads.add(Thread.currentThread().getName());
                    return chromosome;
                })
                .build();

        // With a timeout, the waiting thread never stands in for the executor.
        SOLVER.start(SHOP, config).result().get(2, TimeUnit.MINUTES);

        assertThat(threads).containsExactly("caller's");
    }

    @Test
    void solvesThatShareASolverAndAPoolEachGetWhatTheyWouldAlone() throws Exception {
        ExecutorService pool = Executors.newFixedThreadPool(4);
        List<Schedule> alone = new ArrayList<>();
        List<Callable<Schedule>> solves = new ArrayList<>();
        for (Algorithm algorithm : Algorithm.values()) {
            SolverConfig.Builder config = brief(algorithm).threads(2);
            Schedule schedule = SOLVER.solve(SHOP, config.build()).schedule().orElseThrow();
            SolverConfig pooled = config.executor(pool).build();
            alone.addAll(Collections.nCopies(3, schedule));
            solves.addAll(Collections.nCopies(
                    3, () -> SOLVER.solve(SHOP, pooled).schedule().orElseThrow()));
        }

        List<Schedule> together = new ArrayList<>();
        for (Future<Schedule> solve : pool.invokeAll(solves)) {
            together.add(solve.get());
        }
        pool.shutdown();

        assertThat(together).isEqualTo(alone);
    }

    private static SolverConfig on(Executor executor) {
        return CONFIG.toBuilder().executor(executor).build();
    }

    private static void assertSameSchedule(SolveResult result) {
        assertThat(result.schedule()).contains(ON_OWN_THREADS);
    }
}
