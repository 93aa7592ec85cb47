package fpco.examples.cli;

import fpco.api.Objective;
import fpco.api.Problem;
import fpco.api.ProblemBuilder;
import fpco.examples.files.ProblemFiles;
import java.nio.file.Path;
import java.time.temporal.ChronoUnit;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of every command that reads a problem: what a routing table cannot say. */
final class ProblemOptions {
    static final String FILE = "A problem: .json, .fjs, or a routing table as .csv.";

    @Option(
            names = "--objective",
            paramLabel = "NAME",
            description = "makespan or tardiness. Default: the problem's own, or makespan.")
    @Nullable
    Objective objective;

    @Option(
            names = "--time-unit",
            paramLabel = "UNIT",
            description = "What the problem's numbers mean: milliseconds, seconds, minutes or hours."
                    + " Default: the problem's own, or minutes.")
    @Nullable
    ChronoUnit timeUnit;

    Problem read(Path file, Terminal terminal) {
        Problem problem = ProblemFiles.read(file, terminal::warning);
        if (objective == null && timeUnit == null) {
            return problem;
        }
        ProblemBuilder changed = problem.toBuilder();
        if (objective != null) {
            changed.objective(objective);
        }
        if (timeUnit != null) {
            changed.timeUnit(timeUnit);
        }
        if (objective == Objective.TARDINESS && !problem.hasDueDates()) {
            terminal.warning(file + " has no due dates, so nothing can be late.");
        }
        return changed.build();
    }
}
