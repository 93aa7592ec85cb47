package fpco.io.json;

import static fpco.io.json.Version1.PROBLEM;
import static fpco.io.json.Version1.edited;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIOException;

import fpco.api.InvalidInputException;
import fpco.api.Limits;
import fpco.api.Problem;
import fpco.testing.DamagedFiles;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ProblemJsonTest {
    private final Problem problem = ProblemJson.parse(PROBLEM);

    @TempDir
    Path directory;

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "windows-1252"})
    void theEncodingAndTheLineEndsMakeNoDifference(String encoding) throws IOException {
        for (String lineEnd : new String[] {"\n", "\r\n", "\r"}) {
            byte[] bytes = PROBLEM.replace("\n", lineEnd).getBytes(Charset.forName(encoding));

            assertThat(ProblemJson.read(new ByteArrayInputStream(bytes))).isEqualTo(problem);
        }
    }

    @Test
    void aByteOrderMarkIsNoPartOfTheText() {
        assertThat(ProblemJson.parse("\uFEFF" + PROBLEM)).isEqualTo(problem);
    }

    @Test
    void aWholeNumberMayBeSpeltWithAFractionOrAnExponent() {
        String json = edited(PROBLEM, "'version': 1", "'version': 1.0", ": 24", ": 24.000", ": 900", ": 9e2");

        assertThat(ProblemJson.parse(json)).isEqualTo(problem);
    }

    @Test
    void keysMayComeInAnyOrderAndOptionalOnesBeLeftOut() {
        String json = """
            {"products": [{"operations": [{"fixtures": [], "machines": {"M": 3}, "id": "O"}], "id": "P"}],
             "machines": [{"id": "M"}], "version": 1, "format": "fpco-problem"}""";

        assertThat(ProblemJson.parse(json))
                .isEqualTo(Problem.builder()
                        .machines("M")
                        .product("P", p -> p.operation("O", o -> o.on("M", 3)))
                        .build());
    }

    @Test
    void eachLimitAdmitsItsOwnValueAndNoMore() throws IOException {
        Path file = Files.writeString(directory.resolve("problem.json"), PROBLEM);
        long size = Files.size(file);
        Limits exact = Limits.builder()
                .maxFileBytes(size)
                .maxNesting(6)
                .maxOperations(5)
                .build();

        assertThat(ProblemJson.read(file, exact)).isEqualTo(problem);
        assertRefused(file, exact.toBuilder().maxFileBytes(size - 1).build(), "Limits.maxFileBytes");
        assertRefused(file, exact.toBuilder().maxNesting(5).build(), "Limits.maxNesting");
        assertRefused(file, exact.toBuilder().maxOperations(4).build(), "Limits.maxOperations");
    }

    @Test
    void theDefaultLimitsRefuseAHugeQuantityAndEndlessNesting() throws IOException {
        Path file = directory.resolve("problem.json");

        Files.writeString(file, edited(PROBLEM, "'quantity': 2", "'quantity': 2000000000"));
        assertRefused(file, Limits.defaults(), "Limits.maxOperations");
        Files.writeString(file, "{\"name\": " + "[".repeat(100_000));
        assertRefused(file, Limits.defaults(), "line 1, column 73: the nesting is deeper than the limit of 64");
        assertRefused(file, Limits.builder().maxNesting(Integer.MAX_VALUE).build(), "cut off");
    }

    @Test
    void theCallersStreamsStayOpen() throws IOException {
        Path file = directory.resolve("problem.json");
        try (Writer out = Files.newBufferedWriter(file)) {
            ProblemJson.write(problem, out);
            assertThat(Files.readString(file)).isEqualTo(PROBLEM);
            out.write("\n");
        }
        try (InputStream in = Files.newInputStream(file)) {
            assertThat(ProblemJson.read(in)).isEqualTo(problem);
            assertThat(in.read()).isEqualTo(-1);
        }
    }

    @Test
    void aFailureToReadIsNotBadInput() {
        assertThatExceptionOfType(NoSuchFileException.class)
                .isThrownBy(() -> ProblemJson.read(directory.resolve("no")));
        assertThatIOException().isThrownBy(() -> ProblemJson.read(directory)).withMessageContaining("directory");
    }

    @Test
    void aFileIsWrittenAsUtf8() throws IOException {
        Path file = directory.resolve("problem.json");

        ProblemJson.write(problem, file);

        assertThat(file).hasBinaryContent(PROBLEM.getBytes(UTF_8));
    }

    @Test
    void aDamagedFileGivesAProblemOrOurOwnError() {
        DamagedFiles.assertReadOrRefused(PROBLEM, ProblemJson::read);
    }

    private static void assertRefused(Path file, Limits limits, String expected) {
        assertThatExceptionOfType(InvalidInputException.class)
                .isThrownBy(() -> ProblemJson.read(file, limits))
                .withMessageContaining(expected);
    }
}
