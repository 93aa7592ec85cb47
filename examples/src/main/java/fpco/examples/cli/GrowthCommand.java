package fpco.examples.cli;

import fpco.examples.benchmark.Growth;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "Measures the first schedule, the heap and punctuality on ever larger synthetic plants.")
final class GrowthCommand implements Callable<Integer> {
    @Option(
            names = "--operations",
            paramLabel = "N",
            split = ",",
            defaultValue = "4000,40000,400000",
            converter = Arguments.Count.class,
            description = "The sizes, roughly. Default: 4000,40000,400000.")
    List<Integer> sizes = new ArrayList<>();

    @Option(names = "--time-limit", paramLabel = "SECONDS", description = "Of each size's two solves. Default: 5.")
    Duration limit = Duration.ofSeconds(5);

    @Mixin
    ResourceOptions resources = new ResourceOptions();

    private final Terminal terminal;

    GrowthCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException, InterruptedException {
        Growth growth = new Growth(sizes, limit, resources.threads, resources.heap());
        return BenchmarkCommand.present(growth.run(terminal::message), terminal);
    }
}
