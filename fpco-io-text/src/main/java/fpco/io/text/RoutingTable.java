package fpco.io.text;

import fpco.api.InvalidInputException;
import fpco.api.Limits;
import fpco.api.Problem;
import fpco.internal.TextInput;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Objects;
import java.util.function.Consumer;

/**
 * Reads a problem from a CSV table with one row for each machine that an operation can use.
 *
 * <pre>
 * product,quantity,operation,machine,time,fixtures
 * Housing,2,mill,VMC-1,30,Vice|Chuck
 * Housing,,mill,VMC-2,35,
 * Housing,,wash,Washer,5,
 * </pre>
 *
 * <p>The columns {@code quantity}, {@code fixtures}, {@code release}, {@code due} and {@code weight} are optional.
 * Operations follow the order of their first rows. The encoding, the separator and the header's row are found out. What
 * a table cannot say, such as the objective and the time unit, is set through {@link Problem#toBuilder()}.
 *
 * <p>A warning tells of something that was read but may not be what was meant: a column that is ignored, or two ids
 * that differ only in letter case. Show the warnings to whoever keeps the table.
 */
public final class RoutingTable {
    private RoutingTable() {}

    /**
     * Reads a file within the default limits, and drops any warnings.
     *
     * @param file the file
     * @return the problem
     * @throws IOException if the file cannot be read
     * @throws InvalidInputException with the faults of the content
     */
    public static Problem read(Path file) throws IOException {
        return read(file, Limits.defaults(), warning -> {});
    }

    /**
     * Reads a file.
     *
     * @param file the file
     * @param limits how large the input may be
     * @param warnings takes each warning, with its place
     * @return the problem
     * @throws IOException if the file cannot be read
     * @throws InvalidInputException with the faults of the content
     */
    public static Problem read(Path file, Limits limits, Consumer<String> warnings) throws IOException {
        return format(warnings).fromFile(file, limits);
    }

    /**
     * Reads a stream.
     *
     * @param bytes the stream, which is left open
     * @param limits how large the input may be
     * @param warnings takes each warning, with its place
     * @return the problem
     * @throws IOException if the stream cannot be read
     * @throws InvalidInputException with the faults of the content
     */
    public static Problem read(InputStream bytes, Limits limits, Consumer<String> warnings) throws IOException {
        return format(warnings).fromStream(bytes, limits);
    }

    /**
     * Reads text, within the default limits.
     *
     * @param text the content of a file
     * @param warnings takes each warning, with its place
     * @return the problem
     * @throws InvalidInputException with the faults of the content
     */
    public static Problem parse(String text, Consumer<String> warnings) {
        return format(warnings).fromString(text);
    }

    private static TextFormat format(Consumer<String> warnings) {
        Objects.requireNonNull(warnings, "warnings");
        return (text, limits) -> readTable(text, limits, warnings);
    }

    private static Problem readTable(TextInput input, Limits limits, Consumer<String> warnings) throws IOException {
        TextFaults faults = new TextFaults();
        BufferedReader text = new BufferedReader(input);
        HeaderSearch.Candidate found = HeaderSearch.find(text, faults);
        CsvRows rows = CsvRows.strict(text, found.separator(), found.line());
        RoutingHeader header =
                new RoutingHeader(Objects.requireNonNull(rows.next(faults)), found.separator(), faults, warnings);
        for (CsvRow title : found.above()) {
            if (header.isData(title)) {
                faults.add(
                        title.place(0),
                        "this row of data stands above the header in line " + found.line() + ". Move the header up.");
                break;
            }
        }
        Routings routings = new Routings(header, limits, faults, warnings);
        for (CsvRow row = rows.next(faults); row != null; row = rows.next(faults)) {
            if (!row.isBlank() && header.admits(row)) {
                routings.add(row);
            }
        }
        faults.throwIfAny();
        if (routings.isEmpty()) {
            throw faults.endingWith("line " + found.line(), "there are no rows below the header. Export them again.");
        }
        if (input.isWindows1252()) {
            warnings.accept(
                    "input: it is not UTF-8, and was read as Windows-1252. If ids look wrong, save it as UTF-8.");
        }
        return routings.toProblem();
    }
}
