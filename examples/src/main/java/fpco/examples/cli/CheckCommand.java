package fpco.examples.cli;

import fpco.api.Problem;
import fpco.api.Schedule;
import fpco.api.ScheduleValidator;
import fpco.api.Violation;
import fpco.examples.files.ScheduleFiles;
import fpco.io.json.ScheduleFile;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(description = "Lists every rule that a schedule breaks.")
final class CheckCommand implements Callable<Integer> {
    @Parameters(index = "0", paramLabel = "PROBLEM", description = ProblemOptions.FILE)
    Path problemFile = Path.of("");

    @Parameters(index = "1", paramLabel = "SCHEDULE", description = "A JSON schedule.")
    Path scheduleFile = Path.of("");

    @Mixin
    ProblemOptions problemOptions = new ProblemOptions();

    private final Terminal terminal;

    CheckCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        Problem problem = problemOptions.read(problemFile, terminal);
        ScheduleFile file = ScheduleFiles.read(scheduleFile);
        Schedule schedule = file.scheduleFor(problem);
        List<Violation> violations = ScheduleValidator.validate(problem, schedule);
        if (!violations.isEmpty()) {
            terminal.result("The schedule breaks " + Summary.count(violations.size(), "rule") + ":");
            violations.forEach(violation -> terminal.result("  " + violation.message()));
            return ExitCode.RULE_BROKEN;
        }
        file.staleFigures(problem).forEach(terminal::warning);
        int unplanned = schedule.pastCalendar(problem).size();
        if (unplanned > 0) {
            terminal.warning("the shift calendars end before " + Summary.count(unplanned, "operation")
                    + ", and a machine counts as always available after that. Extend them.");
        }
        terminal.result(Summary.ofValidSchedule(problem, schedule));
        return ExitCode.OK;
    }
}
