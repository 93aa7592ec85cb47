package fpco.examples.cli;

import fpco.api.Problem;
import fpco.api.Rescheduling;
import fpco.api.Schedule;
import fpco.examples.files.FileFaults;
import fpco.examples.files.ScheduleFiles;
import fpco.io.json.ProblemJson;
import java.nio.file.Path;
import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Writes the problem that is left of a schedule at a given time.")
final class RemainingCommand implements Callable<Integer> {
    @Parameters(index = "0", paramLabel = "PROBLEM", description = ProblemOptions.FILE)
    Path problemFile = Path.of("");

    @Parameters(index = "1", paramLabel = "SCHEDULE", description = "The JSON schedule that the shop is following.")
    Path scheduleFile = Path.of("");

    @Option(
            names = "--at",
            paramLabel = "TIME",
            required = true,
            description = "What started before this time stays. A whole number in the problem's unit or, if the"
                    + " problem has an origin, a clock time such as 2027-01-04T14:00+01:00.")
    String time = "";

    @Option(names = "--output", paramLabel = "FILE", required = true, description = "The remaining problem (.json).")
    Path outputFile = Path.of("");

    @Mixin
    ProblemOptions problemOptions = new ProblemOptions();

    private final Terminal terminal;

    RemainingCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        Problem problem = problemOptions.read(problemFile, terminal);
        Schedule schedule = ScheduleFiles.read(scheduleFile).scheduleFor(problem);
        Outputs outputs = Outputs.checked(List.of(outputFile), List.of("json"), List.of(problemFile, scheduleFile));
        Problem remaining = rescheduling(problem, schedule).remainingProblem();
        terminal.result("Left to schedule from time " + remaining.start() + ": " + remaining.operationCount() + " of "
                + Summary.count(problem.operationCount(), "operation"));
        return outputs.write(terminal, (file, extension) -> ProblemJson.write(remaining, file));
    }

    private Rescheduling rescheduling(Problem problem, Schedule schedule) {
        try {
            if (time.matches("[-+]?\\d+") || problem.origin().isEmpty()) {
                return Rescheduling.at(problem, schedule, Long.parseLong(time));
            }
            return Rescheduling.at(problem, schedule, OffsetDateTime.parse(time).toInstant());
        } catch (NumberFormatException | DateTimeParseException e) {
            String clockTime = problem.origin()
                    .map(origin -> ", or a clock time with its offset, such as " + origin + ".")
                    .orElse(". A clock time needs a problem with an origin.");
            throw FileFaults.refusal(
                    "--at " + time, "give a whole number of " + Arguments.nameOf(problem.timeUnit()) + clockTime);
        }
    }
}
