package fpco.examples.benchmark;

import fpco.api.Problem;
import fpco.api.Schedule;
import fpco.api.ScheduleValidator;
import fpco.api.Violation;
import fpco.io.json.ProblemJson;
import fpco.io.json.ScheduleJson;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** Holds a trial in a fresh JVM, and believes neither solver: a result counts only if its schedule bears it out. */
record Referee(Optional<String> fpcoHeap, Consumer<String> messages) {
    Measurement hold(Trial trial, Problem problem) throws IOException, InterruptedException {
        try (FreshJvm jvm = new FreshJvm(messages)) {
            ProblemJson.write(problem, jvm.scratch().resolve(TrialMain.PROBLEM));
            Optional<String> heap = fpcoHeap.filter(size -> trial.side() == Trial.Side.FPCO);
            Measurement measurement = jvm.run(TrialMain.class, heap, trial.cells())
                    ? verified(problem, jvm.scratch())
                    : Measurement.failed(trial);
            messages.accept(measurement.describe());
            return measurement;
        }
    }

    private Measurement verified(Problem problem, Path directory) throws IOException {
        Measurement claim =
                Measurement.readAll(directory.resolve(TrialMain.MEASUREMENT)).get(0);
        if (claim.objective().isEmpty()) {
            return claim;
        }
        Schedule schedule =
                ScheduleJson.read(directory.resolve(TrialMain.SCHEDULE)).schedule();
        Optional<String> objection = objection(problem, claim, schedule);
        objection.ifPresent(messages);
        return objection.isPresent() ? Measurement.failed(claim.trial()) : claim;
    }

    static Optional<String> objection(Problem problem, Measurement claim, Schedule schedule) {
        List<Violation> violations = ScheduleValidator.validate(problem, schedule);
        if (!violations.isEmpty()) {
            return Optional.of("The schedule is invalid: " + violations.get(0).message());
        }
        long objective = schedule.objective(problem);
        if (claim.objective().orElseThrow() != objective
                || claim.bound() > objective
                || (claim.isProved() && claim.bound() != objective)) {
            return Optional.of("The schedule's objective is " + objective + ", yet the claim is " + claim.describe());
        }
        return Optional.empty();
    }
}
