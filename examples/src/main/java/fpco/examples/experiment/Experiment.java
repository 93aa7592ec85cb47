package fpco.examples.experiment;

import fpco.examples.results.CsvLog;
import fpco.examples.results.Figures;
import fpco.examples.results.ResultsDirectory;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Consumer;

/** Runs every contender on every problem with the seeds 1 to {@code seeds}, and reports on the comparisons. */
public record Experiment(
        List<Instance> instances, List<Contender> contenders, List<Comparison> comparisons, int seeds, int jobs) {

    /** Writes the log, the report and the plots, and returns the report. */
    public String run(ResultsDirectory results, Consumer<String> progress)
            throws IOException, InterruptedException, ExecutionException {
        Runs runs = runAll(CsvLog.start(results.log(), Run.COLUMNS, List.of()), progress);
        String report = new ExperimentReport(this, runs).toMarkdown();
        results.writeReport(report);
        for (Instance instance : instances) {
            ConvergencePlots plots = new ConvergencePlots(instance, contenders, runs);
            results.writePlot(instance.name() + "-generations", plots.overGenerations());
            results.writePlot(instance.name() + "-time", plots.overTime());
        }
        return report;
    }

    private Runs runAll(CsvLog log, Consumer<String> progress)
            throws IOException, InterruptedException, ExecutionException {
        ExecutorService workers = Executors.newFixedThreadPool(jobs);
        try {
            List<Future<Run>> pending = tasks().stream().map(workers::submit).toList();
            List<Run> runs = new ArrayList<>();
            for (Future<Run> next : pending) {
                Run run = next.get();
                log.append(run.cells());
                runs.add(run);
                progress.accept(runs.size() + "/" + pending.size() + "  " + run.problem() + "  " + run.contender()
                        + "  seed " + run.seed() + ": " + Figures.mean(run.objective()) + " in "
                        + Figures.fixed(run.outcome().seconds(), 2) + " s, "
                        + run.outcome().status());
            }
            return new Runs(runs);
        } finally {
            workers.shutdownNow();
        }
    }

    /** The contenders take turns, so that a JVM that warms up, or a machine that slows down, favours none. */
    private List<Callable<Run>> tasks() {
        List<Callable<Run>> tasks = new ArrayList<>();
        for (Instance instance : instances) {
            for (long seed = 1; seed <= seeds; seed++) {
                for (Contender contender : contenders) {
                    if (seed == 1 || contender.usesSeeds()) {
                        tasks.add(task(instance, contender, seed));
                    }
                }
            }
        }
        return tasks;
    }

    private static Callable<Run> task(Instance instance, Contender contender, long seed) {
        return () -> new Run(instance.name(), contender.name(), seed, contender.solve(instance.problem(), seed));
    }
}
