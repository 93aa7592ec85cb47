package fpco.examples.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fpco.api.InvalidInputException;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ProblemFilesTest {
    private static final Map<String, String> ONE_PROBLEM_BY_EXTENSION = Map.of(
            "JSON", """
            {"format": "fpco-problem", "version": 1, "machines": [{"id": "M1"}],
             "products": [{"id": "J1", "operations": [{"id": "O1", "machines": {"M1": 7}}]}]}""",
            "Fjs", "1\t1 1.5\r\n1 1 1 7\r\n",
            "CSV", "2027\nproduct;operation;machine;time\nJ1;O1;M1;7\n");

    @TempDir
    Path directory;

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE"})
    void theContentTellsTheFormatWhereTheExtensionDoesNot(String encoding) throws IOException {
        for (var format : ONE_PROBLEM_BY_EXTENSION.entrySet()) {
            for (String name : List.of("problem." + format.getKey(), "problem.txt", "problem")) {
                for (String start : List.of("", "\uFEFF\n")) {
                    Path file = Files.writeString(
                            directory.resolve(name), start + format.getValue(), Charset.forName(encoding));

                    assertThat(ProblemFiles.read(file, warning -> {}).products())
                            .as("%s as %s", format.getKey(), name)
                            .singleElement()
                            .satisfies(product -> assertThat(
                                            product.operations().get(0).machines())
                                    .isEqualTo(Map.of("M1", 7L)));
                }
            }
        }
    }

    @Test
    void aDirectoryStandsForItsProblemsWithoutTheirReferenceTable() {
        assertThat(ProblemFiles.list(List.of(Path.of("problems", "shop"))))
                .extracting(ProblemFiles::nameOf)
                .containsExactly("changeover-40", "due-30", "due-60", "everything-60", "maintenance-60", "slots-40");
    }

    @Test
    void twoProblemsOfOneNameAreRefused() {
        assertThatThrownBy(() -> ProblemFiles.list(List.of(Path.of("a/mk01.fjs"), Path.of("b/mk01.json"))))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("named mk01");
    }
}
