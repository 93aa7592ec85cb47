package fpco.examples.results;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.xml.sax.InputSource;

class ResultsTest {
    @Test
    void aNameIsNoFormulaInTheLogAndReadsBackAsItWas(@TempDir Path directory) throws IOException {
        Path file = directory.resolve("runs.csv");
        CsvLog log = CsvLog.start(file, List.of("problem"), List.of(List.of("=1+1")));
        log.append(List.of("'=a,\"b\""));

        assertThat(file).content().contains("\n'=1+1\n");
        assertThat(CsvLog.read(file)).extracting(row -> row.get("problem")).containsExactly("=1+1", "'=a,\"b\"");
    }

    @Test
    void aNameIsNoMarkupInATable() {
        MarkdownTable table = new MarkdownTable(1, List.of("Name", "N"));
        table.add(List.of("a|<b>", "7"));

        assertThat(table).hasToString("""
                | Name    |   N |
                | ------- | --: |
                | a\\|\\<b> |   7 |
                """);
    }

    @Test
    void aPlotIsWellFormedWithFlatEmptyAndOddlyNamedLines() throws Exception {
        LinePlot plot = new LinePlot("</svg>&", Axis.logarithmic("Seconds", 1, 1), "Makespan");
        plot.add("flat", x -> 53, 1);
        plot.add("<none>", x -> Double.NaN, 1);

        String text = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new InputSource(new StringReader(plot.toSvg())))
                .getDocumentElement()
                .getTextContent();

        assertThat(text).contains("</svg>&", "<none> (nothing to show)", "53");
        assertThat(plot.toSvg()).doesNotContain("NaN", "Infinity");
    }

    @Test
    void anAxisCoversItsValuesWithRoundTicks() {
        assertThat(Axis.linear("", -0.3, 9.1).ticks()).containsExactly(-2.0, 0.0, 2.0, 4.0, 6.0, 8.0, 10.0);
        assertThat(Axis.logarithmic("", 0.07, 1).ticks()).containsExactly(0.05, 0.1, 0.2, 0.5, 1.0);
    }
}
