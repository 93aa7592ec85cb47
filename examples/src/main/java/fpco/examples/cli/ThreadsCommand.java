package fpco.examples.cli;

import fpco.examples.benchmark.Case;
import fpco.examples.benchmark.ThreadScaling;
import fpco.examples.files.ProblemFiles;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Measures how many more moves several threads make than one.")
final class ThreadsCommand implements Callable<Integer> {
    @Parameters(arity = "1..*", paramLabel = "PROBLEM", description = "Problem files, or directories of them.")
    List<Path> problems = new ArrayList<>();

    @Option(names = "--time-limit", paramLabel = "SECONDS", description = "Of each run. Default: 10.")
    Duration limit = Duration.ofSeconds(10);

    @Option(
            names = "--threads",
            paramLabel = "N",
            converter = Arguments.Count.class,
            description = "What one thread is compared with. Default: ${DEFAULT-VALUE}.")
    int threads = 2;

    @Mixin
    ProblemOptions problemOptions = new ProblemOptions();

    private final Terminal terminal;

    ThreadsCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException, InterruptedException {
        List<Case> cases = ProblemFiles.list(problems).stream()
                .map(file -> Case.of(file, problemOptions.read(file, terminal)))
                .toList();
        return BenchmarkCommand.present(new ThreadScaling(cases, limit, threads).run(terminal::message), terminal);
    }
}
