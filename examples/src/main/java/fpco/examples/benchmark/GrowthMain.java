package fpco.examples.benchmark;

import fpco.api.Problem;
import fpco.api.ScheduleValidator;
import fpco.api.SolveHandle;
import fpco.api.SolveResult;
import fpco.api.Solver;
import fpco.api.SolverConfig;
import fpco.api.StopReason;
import fpco.examples.results.Figures;
import fpco.examples.results.Trace;
import fpco.io.json.ProblemJson;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryMXBean;
import java.lang.management.MemoryType;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;

/** The fresh JVM for one size. Its arguments are a directory that holds the problem, a time limit, and the threads. */
public final class GrowthMain {
    static final String FIGURES = "figures.txt";
    static final List<String> COLUMNS =
            List.of("Makespan", "Bound", "First schedule (s)", "Overrun (ms)", "Live heap (MB)", "Stop (ms)");

    private static final int HEAP_SAMPLES = 4;

    private GrowthMain() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        Path directory = Path.of(args[0]);
        Problem problem = ProblemJson.read(directory.resolve(TrialMain.PROBLEM));
        Duration limit = Duration.parse(args[1]);
        SolverConfig.Builder config = SolverConfig.builder().threads(Integer.parseInt(args[2]));
        List<String> figures =
                new ArrayList<>(toTheLimit(problem, config.timeLimit(limit).build(), limit));
        // Sampling the heap pauses the search, so it gets a solve of its own, which is stopped well before its limit.
        figures.addAll(
                untilStopped(problem, config.timeLimit(limit.plusHours(1)).build(), limit));
        Files.write(directory.resolve(FIGURES), figures);
    }

    private static List<String> toTheLimit(Problem problem, SolverConfig config, Duration limit) {
        Solver solver = Solver.create();
        long began = System.nanoTime();
        SolveResult result = solver.solve(problem, config);
        long overrun = System.nanoTime() - began - limit.toNanos();
        result.schedule()
                .flatMap(schedule ->
                        ScheduleValidator.validate(problem, schedule).stream().findFirst())
                .ifPresent(violation -> {
                    throw new IllegalStateException("The schedule is invalid: " + violation.message());
                });
        return List.of(
                result.objective().isPresent() ? Figures.cell(result.objective()) : Figures.NONE,
                Long.toString(result.lowerBound()),
                Figures.fixed(Trace.overTime(result.statistics()).start(), 3),
                result.stopReason() == StopReason.TIME ? Figures.fixed(overrun / 1e6, 0) : Figures.NONE);
    }

    private static List<String> untilStopped(Problem problem, SolverConfig config, Duration length)
            throws InterruptedException {
        MemoryMXBean memory = ManagementFactory.getMemoryMXBean();
        long pause = length.toMillis() / (HEAP_SAMPLES + 1);
        SolveHandle handle = Solver.create().start(problem, config);
        double megabytes = Double.NaN;
        for (int sample = 0; sample < HEAP_SAMPLES; sample++) {
            Thread.sleep(pause);
            memory.gc();
            // What the collector left, since the search goes on allocating the moment that it ends.
            double live = ManagementFactory.getMemoryPoolMXBeans().stream()
                            .filter(pool -> pool.getType() == MemoryType.HEAP && pool.getCollectionUsage() != null)
                            .mapToLong(pool -> pool.getCollectionUsage().getUsed())
                            .sum()
                    / 1e6;
            if (!handle.result().isDone()) {
                megabytes = Figures.greatestOf(DoubleStream.of(megabytes, live));
            }
        }
        Thread.sleep(pause);
        long asked = System.nanoTime();
        SolveResult result = handle.stop();
        long latency = System.nanoTime() - asked;
        return List.of(
                Figures.fixed(megabytes, 1),
                result.stopReason() == StopReason.CANCELLED ? Figures.fixed(latency / 1e6, 0) : Figures.NONE);
    }
}
