package fpco.examples.cli;

import fpco.api.Improvement;
import fpco.api.Objective;
import fpco.api.Problem;
import fpco.api.SolveHandle;
import fpco.api.SolveResult;
import fpco.api.Solver;
import fpco.api.SolverConfig;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/** One solve in the background, while this thread shows its progress and watches for Ctrl-C. */
final class WatchedSolve {
    private static final long REFRESH_MILLIS = 100;

    private final Terminal terminal;
    private final Interruption interruption;
    private volatile @Nullable Improvement latest;

    WatchedSolve(Terminal terminal, Interruption interruption) {
        this.terminal = terminal;
        this.interruption = interruption;
    }

    SolveResult solve(Problem problem, SolverConfig config) throws InterruptedException, ExecutionException {
        SolverConfig watched = config.toBuilder()
                .addListener((improvement, schedule) -> latest = improvement)
                .build();
        long began = System.nanoTime();
        interruption.holdExit();
        SolveHandle handle = Solver.create().start(problem, watched);
        try {
            while (!interruption.isRequested()) {
                try {
                    return handle.result().get(REFRESH_MILLIS, TimeUnit.MILLISECONDS);
                } catch (TimeoutException stillRunning) {
                    terminal.progress(progress(problem, System.nanoTime() - began));
                }
            }
            return handle.stop();
        } finally {
            terminal.progress("");
        }
    }

    private String progress(Problem problem, long nanos) {
        long tenths = nanos / 100_000_000;
        String elapsed = tenths / 10 + "." + tenths % 10 + " s  ";
        Improvement best = latest;
        if (best == null) {
            return elapsed + "looking for a first schedule";
        }
        String objective = problem.objective() == Objective.TARDINESS ? "tardiness " : "makespan ";
        return elapsed + objective + best.objective() + "  bound " + best.lowerBound() + "  (Ctrl-C keeps it)";
    }
}
