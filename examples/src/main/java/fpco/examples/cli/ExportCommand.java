package fpco.examples.cli;

import fpco.api.Problem;
import fpco.engine.mip.MipModel;
import fpco.io.json.ProblemJson;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Writes a problem as a mixed-integer program, or as JSON.")
final class ExportCommand implements Callable<Integer> {
    @Parameters(paramLabel = "PROBLEM", description = ProblemOptions.FILE)
    Path problemFile = Path.of("");

    @Option(
            names = "--output",
            paramLabel = "FILE",
            required = true,
            description = "A model (.lp or .mps) or a problem (.json). May be repeated.")
    List<Path> outputFiles = new ArrayList<>();

    @Mixin
    ProblemOptions problemOptions = new ProblemOptions();

    private final Terminal terminal;

    ExportCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        Problem problem = problemOptions.read(problemFile, terminal);
        Outputs outputs = Outputs.checked(outputFiles, List.of("lp", "mps", "json"), List.of(problemFile));
        return outputs.write(terminal, (file, extension) -> {
            switch (extension) {
                case "lp" -> MipModel.of(problem).writeLp(file);
                case "mps" -> MipModel.of(problem).writeMps(file);
                default -> ProblemJson.write(problem, file);
            }
        });
    }
}
