package fpco.io.text;

import fpco.api.Problem;
import fpco.api.Schedule;
import fpco.internal.AtomicFile;
import fpco.io.text.report.SvgChart;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;

/**
 * Writes a schedule's Gantt chart, by machine, as a static SVG picture. It has no script and no style sheet, and brings
 * its own background, so it can go into documents and onto light or dark pages.
 *
 * <pre>{@code
 * GanttSvg.write(problem, schedule, Path.of("plan.svg"));
 * }</pre>
 *
 * @see HtmlReport
 */
public final class GanttSvg {
    private GanttSvg() {}

    /**
     * Writes the chart to a file, which is replaced as a whole or not at all.
     *
     * @param problem the problem
     * @param schedule a schedule for it, which is drawn as it is, valid or not
     * @param file the file to write
     * @throws IOException if the file cannot be written
     */
    public static void write(Problem problem, Schedule schedule, Path file) throws IOException {
        AtomicFile.write(file, new SvgChart(problem, schedule)::writeTo);
    }

    /**
     * Writes the chart.
     *
     * @param problem the problem
     * @param schedule a schedule for it, which is drawn as it is, valid or not
     * @param out where the picture goes, to be encoded as UTF-8; it is flushed and left open
     * @throws IOException if the writer fails
     */
    public static void write(Problem problem, Schedule schedule, Writer out) throws IOException {
        new SvgChart(problem, schedule).writeTo(out);
    }
}
