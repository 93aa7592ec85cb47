package fpco.engine;

import static fpco.engine.Solving.validSchedule;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fpco.api.Algorithm;
import fpco.api.Problem;
import fpco.api.SolveHandle;
import fpco.api.SolveResult;
import fpco.api.Solver;
import fpco.api.SolverConfig;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(300)
class SoakTest {
    private final Solver solver = new FpcoSolver();
    private final List<Algorithm> algorithms = List.of(Algorithm.values());
    private final ExecutorService callers = Executors.newFixedThreadPool(16);
    private final ExecutorService shared = Executors.newFixedThreadPool(3);

    @AfterEach
    void shutDown() {
        callers.shutdownNow();
        shared.shutdownNow();
    }

    /** Everything that a solve builds refers to its problem, so a collected problem means that nothing was kept. */
    @Test
    void aThousandDisturbedSolvesLeaveNoThreadAndNothingOnTheHeap() throws Exception {
        List<Callable<WeakReference<Problem>>> solves = new ArrayList<>();
        for (int number = 0; number < 1000; number++) {
            long seed = number;
            solves.add(() -> disturbedSolve(seed));
        }

        List<WeakReference<Problem>> problems = new ArrayList<>();
        for (Future<WeakReference<Problem>> solve : callers.invokeAll(solves)) {
            problems.add(solve.get());
        }

        Solving.assertEngineThreadsEnd();
        // The callers' threads stay alive, so that anything left in a thread-local would show.
        shared.shutdown();
        assertThat(shared.awaitTermination(1, TimeUnit.MINUTES)).isTrue();
        for (int attempt = 0; attempt < 10 && !problems.isEmpty(); attempt++) {
            System.gc();
            problems.removeIf(problem -> problem.refersTo(null));
        }
        assertThat(problems).isEmpty();
    }

    private WeakReference<Problem> disturbedSolve(long seed) throws InterruptedException {
        SplittableRandom random = new SplittableRandom(seed);
        Problem problem = Solving.jobShop(3 + random.nextInt(3), seed);
        SolverConfig.Builder config = Solving.brief(algorithms.get(random.nextInt(algorithms.size())))
                .seed(seed)
                .threads(1 + random.nextInt(3));
        if (random.nextBoolean()) {
            config.executor(shared);
        }
        switch (random.nextInt(6)) {
            case 0 -> validSchedule(problem, solver.solve(problem, config.build()));
            case 1 ->
                validSchedule(problem, solver.start(problem, config.build()).stop());
            case 2 ->
                validSchedule(problem, startAndAwaitSchedule(problem, config).stop());
            case 3 -> {
                SolveHandle handle = startAndAwaitSchedule(problem, config);
                handle.result().cancel(true);
                assertThat(handle.bestSoFar()).isPresent();
            }
            case 4 -> interruptAtCall(1 + random.nextInt(8), problem, config);
            default -> failInListener(problem, config);
        }
        return new WeakReference<>(problem);
    }

    private SolveHandle startAndAwaitSchedule(Problem problem, SolverConfig.Builder config)
            throws InterruptedException {
        CountDownLatch improved = new CountDownLatch(1);
        SolveHandle handle = solver.start(
                problem,
                config.addListener((improvement, schedule) -> improved.countDown())
                        .build());
        improved.await();
        return handle;
    }

    private void interruptAtCall(int call, Problem problem, SolverConfig.Builder config) {
        Thread caller = Thread.currentThread();
        AtomicInteger calls = new AtomicInteger();
        config.mutation((chromosome, view, random) -> {
            if (calls.incrementAndGet() == call) {
                caller.interrupt();
            }
            return chromosome;
        });

        SolveResult result = solver.solve(problem, config.build());

        assertThat(Thread.interrupted()).isEqualTo(calls.get() >= call);
        validSchedule(problem, result);
    }

    private void failInListener(Problem problem, SolverConfig.Builder config) {
        Error failure = new LinkageError("from a listener");
        config.addListener((improvement, schedule) -> {
            throw failure;
        });

        assertThatThrownBy(() -> solver.solve(problem, config.build())).isSameAs(failure);
    }
}
