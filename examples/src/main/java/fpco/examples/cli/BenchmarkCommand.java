package fpco.examples.cli;

import fpco.examples.benchmark.Benchmark;
import fpco.examples.benchmark.Case;
import fpco.examples.benchmark.Findings;
import fpco.examples.files.ProblemFiles;
import fpco.examples.results.ResultsDirectory;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Runs FPCO and OR-Tools CP-SAT on the same files and cores, one after the other.")
final class BenchmarkCommand implements Callable<Integer> {
    @Parameters(arity = "1..*", paramLabel = "PROBLEM", description = "Problem files, or directories of them.")
    List<Path> problems = new ArrayList<>();

    @Option(
            names = "--time-limit",
            paramLabel = "SECONDS",
            split = ",",
            defaultValue = "1,10",
            description = "FPCO runs once for each of these limits and each seed. Default: 1,10.")
    List<Duration> limits = new ArrayList<>();

    @Option(
            names = "--cpsat-time-limit",
            paramLabel = "SECONDS",
            description = "CP-SAT runs once, for this long; 0 skips it. Default: the longest of FPCO's limits.")
    @Nullable
    Duration cpSatLimit;

    @Option(
            names = "--seeds",
            paramLabel = "N",
            converter = Arguments.Count.class,
            description = "FPCO runs with the seeds 1 to N. Default: ${DEFAULT-VALUE}.")
    int seeds = 1;

    @Option(
            names = "--output-dir",
            paramLabel = "DIRECTORY",
            description = "Gets runs.csv, report.md and quality.svg. Default: ${DEFAULT-VALUE}.")
    Path outputDirectory = Path.of("target", "benchmark");

    @Option(names = "--resume", description = "Keeps the runs that runs.csv already has, and makes only the others.")
    boolean resume;

    @Mixin
    ResourceOptions resources = new ResourceOptions();

    @Mixin
    ProblemOptions problemOptions = new ProblemOptions();

    private final Terminal terminal;

    BenchmarkCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException, InterruptedException {
        List<Path> files = ProblemFiles.list(problems);
        List<Case> cases = files.stream()
                .map(file -> Case.of(file, problemOptions.read(file, terminal)))
                .toList();
        Benchmark benchmark = new Benchmark(
                cases,
                limits.stream().distinct().sorted().toList(),
                cpSatLimit != null ? cpSatLimit : Collections.max(limits),
                resources.threads,
                seeds,
                resources.heap());
        Findings findings = benchmark.run(ResultsDirectory.open(outputDirectory, files), resume, terminal::message);
        terminal.message("Wrote runs.csv, report.md and quality.svg to " + outputDirectory);
        return present(findings, terminal);
    }

    static int present(Findings findings, Terminal terminal) {
        terminal.result(findings.report().stripTrailing());
        if (findings.anyRunFailed()) {
            terminal.error("a run failed; the messages above say how.");
            return ExitCode.FAILED;
        }
        return ExitCode.OK;
    }
}
