package fpco.io.text;

import fpco.api.Problem;
import fpco.api.Schedule;
import fpco.api.SolveResult;
import fpco.internal.AtomicFile;
import fpco.io.text.report.ReportPage;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;

/**
 * Writes a report for planners as one HTML file that needs no network: the headline figures, an interactive Gantt
 * chart, the late orders, each machine's utilisation and the pallet plan.
 *
 * <pre>{@code
 * HtmlReport.write(problem, result, Path.of("plan.html"));
 * }</pre>
 *
 * <p>Any schedule can be shown. If it breaks rules of the problem, the report lists them.
 */
public final class HtmlReport {
    private HtmlReport() {}

    /**
     * Writes the report of a solve to a file, which is replaced as a whole or not at all.
     *
     * @param problem the problem that was solved
     * @param result its result; if that has no schedule, the report says why
     * @param file the file to write
     * @throws IOException if the file cannot be written
     */
    public static void write(Problem problem, SolveResult result, Path file) throws IOException {
        AtomicFile.write(file, ReportPage.of(problem, result)::writeTo);
    }

    /**
     * Writes the report of a solve.
     *
     * @param problem the problem that was solved
     * @param result its result; if that has no schedule, the report says why
     * @param out where the page goes, to be encoded as UTF-8; it is flushed and left open
     * @throws IOException if the writer fails
     */
    public static void write(Problem problem, SolveResult result, Writer out) throws IOException {
        ReportPage.of(problem, result).writeTo(out);
    }

    /**
     * Writes the report of a schedule to a file, which is replaced as a whole or not at all. It has no lower bound,
     * since only a solve proves one.
     *
     * @param problem the problem
     * @param schedule a schedule for it, such as one that a planner edited
     * @param file the file to write
     * @throws IOException if the file cannot be written
     */
    public static void write(Problem problem, Schedule schedule, Path file) throws IOException {
        AtomicFile.write(file, ReportPage.of(problem, schedule)::writeTo);
    }

    /**
     * Writes the report of a schedule. It has no lower bound, since only a solve proves one.
     *
     * @param problem the problem
     * @param schedule a schedule for it, such as one that a planner edited
     * @param out where the page goes, to be encoded as UTF-8; it is flushed and left open
     * @throws IOException if the writer fails
     */
    public static void write(Problem problem, Schedule schedule, Writer out) throws IOException {
        ReportPage.of(problem, schedule).writeTo(out);
    }
}
