package fpco.examples.cli;

import static fpco.examples.cli.Invocation.ROUTING;
import static fpco.examples.cli.Invocation.SHOP;
import static fpco.examples.cli.Invocation.TABLE_1;
import static fpco.examples.cli.Invocation.run;
import static org.assertj.core.api.Assertions.assertThat;

import fpco.api.Objective;
import fpco.api.Problem;
import fpco.io.json.ProblemJson;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.temporal.ChronoUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The commands that only read and write files: check, export, remaining and generate. */
class FileCommandsTest {
    @TempDir
    Path directory;

    private Path twoStepProblem() throws IOException {
        return Files.writeString(directory.resolve("problem.json"), """
                {"format": "fpco-problem", "version": 1, "origin": "2027-01-04T06:00:00+01:00",
                 "machines": [{"id": "M1"}], "products": [{"id": "P", "operations": [
                   {"id": "10", "machines": {"M1": 5}}, {"id": "20", "machines": {"M1": 5}}]}]}
                """);
    }

    private Path scheduleWithSecondStepAt(int start) throws IOException {
        return Files.writeString(directory.resolve("schedule.json"), """
                {"makespan": 10, "operations": [
                  {"product": "P", "unit": 1, "operation": "10", "machine": "M1", "start": 0, "end": 5},
                  {"product": "P", "unit": 1, "operation": "20", "machine": "M1", "start": START, "end": END}]}
                """.replace("START", "" + start)
                .replace("END", "" + (start + 5)));
    }

    @Test
    void checkListsEveryBrokenRuleAndExitsWith1() throws IOException {
        Invocation check = run("check", twoStepProblem(), scheduleWithSecondStepAt(3));

        assertThat(check.exits(1).out()).contains("breaks 2 rules").hasLineCount(3);
    }

    @Test
    void checkOnlyWarnsOfAStaleMakespan() throws IOException {
        Invocation check = run("check", twoStepProblem(), scheduleWithSecondStepAt(7));

        assertThat(check.exits(0).out()).contains("valid", "12 minutes");
        assertThat(check.err()).contains("warning", "makespan");
    }

    @Test
    void checkRefusesItsArgumentsInTheWrongOrder() throws IOException {
        run("check", scheduleWithSecondStepAt(5), twoStepProblem()).isRefusedWith("schedule.json");
    }

    @Test
    void exportTurnsATableIntoJsonWithWhatTheOptionsSay() throws IOException {
        Path json = directory.resolve("routing.json");

        run("export", ROUTING, "--objective", "tardiness", "--time-unit", "hours", "--output", json)
                .exits(0);

        Problem problem = ProblemJson.read(json);
        assertThat(problem.objective()).isEqualTo(Objective.TARDINESS);
        assertThat(problem.timeUnit()).isEqualTo(ChronoUnit.HOURS);
        assertThat(problem.operationCount()).isEqualTo(36);
    }

    @Test
    void exportWritesBothModelFormats() {
        Path lp = directory.resolve("model.lp");
        Path mps = directory.resolve("model.MPS");

        run("export", TABLE_1, "--output", lp, "--output", mps).exits(0);

        assertThat(lp).content().containsIgnoringCase("subject to");
        assertThat(mps).content().contains("ENDATA");
    }

    @Test
    void aRefusedModelDoesNotLoseTheOtherOutputs() {
        Path lp = directory.resolve("model.lp");
        Path json = directory.resolve("copy.json");

        run("export", SHOP, "--output", lp, "--output", json).isRefusedWith("changeover", "model.lp was not written");

        assertThat(lp).doesNotExist();
        assertThat(json).isNotEmptyFile();
    }

    @Test
    void remainingKeepsWhatStartedStrictlyBeforeTheTime() throws IOException {
        Path rest = directory.resolve("rest.json");

        run("remaining", twoStepProblem(), scheduleWithSecondStepAt(5), "--at", 5, "--output", rest)
                .exits(0);
        assertThat(ProblemJson.read(rest).operationCount()).isEqualTo(1);

        run("remaining", twoStepProblem(), scheduleWithSecondStepAt(5), "--at", "2027-01-04T05:06Z", "--output", rest)
                .exits(0);
        assertThat(ProblemJson.read(rest).operationCount()).isZero();
    }

    @Test
    void remainingRefusesABadTimeAndOverwritesNoInput() throws IOException {
        Path problem = twoStepProblem();
        Path schedule = scheduleWithSecondStepAt(5);

        run("remaining", problem, schedule, "--at", "2.5", "--output", directory.resolve("rest.json"))
                .isRefusedWith("whole number of minutes");
        run("remaining", problem, schedule, "--at", 2, "--output", problem).isRefusedWith("overwrite");
        run("remaining", problem, schedule, "--at", 2, "--output", schedule).isRefusedWith("overwrite");
    }

    @Test
    void thePlantSampleIsWhatItsDocumentedCommandGenerates() throws IOException {
        Invocation generate = run("generate", 60, 25, 61, 15, 1).exits(0);

        assertThat(ProblemJson.parse(generate.out())).isEqualTo(ProblemJson.read(Invocation.PLANT));
    }

    @Test
    void generateRefusesMoreTypesThanUnits() {
        run("generate", 3, 0, 5, 4, 1).isRefusedWith("types", "machines");
    }

    @Test
    void helpListsTheCommandsAndAnUnknownOneIsBadUsage() {
        assertThat(run("--help").exits(0).out()).contains("solve", "check", "export", "remaining", "benchmark");
        assertThat(run("solve", "--help").exits(0).out()).contains("--time-limit", "--objective");
        run("slove").isRefusedWith("slove", "solve");
        run().isRefusedWith("solve");
    }
}
