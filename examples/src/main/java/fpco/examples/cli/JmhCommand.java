package fpco.examples.cli;

import fpco.examples.files.FileFaults;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.openjdk.jmh.runner.NoBenchmarksException;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.CommandLineOptionException;
import org.openjdk.jmh.runner.options.CommandLineOptions;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(description = "Runs the JMH benchmarks of decoding and of a tabu move.")
final class JmhCommand implements Callable<Integer> {
    @Parameters(paramLabel = "ARGUMENT", description = "For JMH, after --. Example: -- decode -p units=60 -prof gc")
    List<String> arguments = new ArrayList<>();

    @Override
    public Integer call() throws RunnerException {
        try {
            CommandLineOptions given = new CommandLineOptions(arguments.toArray(String[]::new));
            new Runner(new OptionsBuilder()
                            .parent(given)
                            .shouldFailOnError(true)
                            .build())
                    .run();
            return ExitCode.OK;
        } catch (CommandLineOptionException e) {
            throw FileFaults.refusal("JMH's arguments", String.valueOf(e.getMessage()));
        } catch (NoBenchmarksException e) {
            throw FileFaults.refusal("JMH's arguments", "they match no benchmark. Name decode or tabuSearch.");
        }
    }
}
