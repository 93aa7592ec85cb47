package fpco.examples.cli;

import static fpco.examples.cli.Invocation.SHOP;
import static fpco.examples.cli.Invocation.TABLE_1;
import static fpco.examples.cli.Invocation.run;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MeasuringCommandsTest {
    @TempDir
    Path directory;

    @Test
    void anExperimentRunsEachSeedButTheMipOnce() throws IOException {
        Invocation experiment = run(
                "experiment",
                TABLE_1,
                "--algorithm",
                "ga-fcs,ga-penalty,mip:20",
                "--seeds",
                3,
                "--iterations",
                5,
                "--jobs",
                2,
                "--output-dir",
                directory);

        assertThat(experiment.exits(0).out()).containsPattern("ga-fcs +\\| mip:20 +\\| too few pairs");
        assertThat(Files.readAllLines(directory.resolve("runs.csv")))
                .hasSize(8)
                .filteredOn(row -> row.contains("mip"))
                .singleElement()
                .asString()
                .startsWith("table1,mip:20,1,OPTIMAL,53,");
        assertThat(directory.resolve("table1-generations.svg"))
                .content()
                .contains("ga-fcs")
                .doesNotContain("ga-penalty");
        assertThat(directory.resolve("table1-time.svg")).content().contains("mip:20");
    }

    @Test
    void anOperatorIsComparedWithTheSameAlgorithmWithoutIt() throws IOException {
        Path jar = Plugins.jarOffering(Plugins.Idle.class.getName(), directory);

        Invocation experiment = run(
                "experiment",
                SHOP,
                "--plugin",
                jar,
                "--operator",
                "Idle",
                "--seeds",
                2,
                "--iterations",
                2,
                "--output-dir",
                directory);

        assertThat(experiment.exits(0).out()).containsPattern("iga-fcssvns\\+Idle +\\| iga-fcssvns +\\|");
    }

    @Test
    void resultsAreKeptOutOfTheProblemsDirectory() throws IOException {
        Files.copy(TABLE_1, directory.resolve("table1.json"));

        run("experiment", directory, "--output-dir", directory).isRefusedWith("mixed with the problems");
    }

    @Test
    void aBenchmarkMeasuresBothSidesAndResumesWithoutRepeatingARun() throws IOException {
        Path problems = Files.createDirectory(directory.resolve("problems"));
        Files.copy(TABLE_1, problems.resolve("table1.json"));
        Files.writeString(problems.resolve("bounds.csv"), "problem,lower,upper\ntable1,40,50\n");
        Object[] command = {"benchmark", problems, "--time-limit", 20, "--resume", "--output-dir", directory};

        Invocation first = run(command).exits(0);
        Invocation second = run(command).exits(0);

        assertThat(first.out())
                .containsPattern("FPCO 20 s +\\| +53 \\| +50 \\| 1.0600 \\| +53 \\| +1/1")
                .containsPattern("CP-SAT 20 s +\\| +53 \\| +50 \\| 1.0600 \\| +53 \\| +1/1");
        assertThat(second.out()).isEqualTo(first.out());
        assertThat(second.err()).doesNotContain("seed 1");
        assertThat(directory.resolve("quality.svg")).content().contains("on 1 of 1 files");
    }

    @Test
    void growthHasARowForEachSize() {
        Invocation growth = run("growth", "--operations", 400, "--time-limit", "0.2");

        assertThat(growth.exits(0).out()).containsPattern("(?m)^\\| +\\d{3} \\| +20 \\| +80 \\| +\\d+ \\|");
    }
}
