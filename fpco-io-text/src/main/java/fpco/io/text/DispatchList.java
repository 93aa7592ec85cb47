package fpco.io.text;

import fpco.api.Machine;
import fpco.api.Problem;
import fpco.api.Schedule;
import fpco.api.ScheduledOperation;
import fpco.internal.AtomicFile;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;

/**
 * Writes a schedule as CSV for the shop floor: one row for each operation, by machine and then by start.
 *
 * <p>The columns are {@code machine,product,unit,operation,fixture,start,end}. A problem with an origin also gets
 * {@code start_time,end_time}, as clock times. The text has the byte-order mark and line ends that Excel expects, and
 * an id that a spreadsheet would run as a formula gets an apostrophe in front.
 */
public final class DispatchList {
    private static final List<String> COLUMNS =
            List.of("machine", "product", "unit", "operation", "fixture", "start", "end");
    private static final List<String> CLOCK_COLUMNS = List.of("start_time", "end_time");

    /** Where the list separator is a semicolon, Excel also begins a cell after one, or after a line break, in an id. */
    private static final Pattern FORMULA_START = Pattern.compile("(?:^|(?<=[;\t\r\n]))(?=[\\h\"]*+[=+\\-@＝＋－＠])");

    private DispatchList() {}

    /**
     * Writes a file, with clock times at the offset of the problem's origin. If that fails, an older file stays whole.
     *
     * @param problem the problem that the schedule is for
     * @param schedule the schedule
     * @param file the file
     * @throws IOException if the file cannot be written
     */
    public static void write(Problem problem, Schedule schedule, Path file) throws IOException {
        write(problem, schedule, offsetOf(problem), file);
    }

    /**
     * Writes a file, with the clock times of a zone, which follow daylight saving.
     *
     * @param problem the problem that the schedule is for
     * @param schedule the schedule
     * @param zone the zone of the shop's clocks
     * @param file the file
     * @throws IOException if the file cannot be written
     */
    public static void write(Problem problem, Schedule schedule, ZoneId zone, Path file) throws IOException {
        AtomicFile.write(file, out -> write(problem, schedule, zone, out));
    }

    /**
     * Writes text, with clock times at the offset of the problem's origin.
     *
     * @param problem the problem that the schedule is for
     * @param schedule the schedule
     * @param out where the text goes, which should encode it as UTF-8; it is flushed and left open
     * @throws IOException if the writer fails
     */
    public static void write(Problem problem, Schedule schedule, Writer out) throws IOException {
        write(problem, schedule, offsetOf(problem), out);
    }

    /**
     * Writes text, with the clock times of a zone, which follow daylight saving.
     *
     * @param problem the problem that the schedule is for
     * @param schedule the schedule
     * @param zone the zone of the shop's clocks
     * @param out where the text goes, which should encode it as UTF-8; it is flushed and left open
     * @throws IOException if the writer fails
     */
    public static void write(Problem problem, Schedule schedule, ZoneId zone, Writer out) throws IOException {
        boolean hasClock = problem.origin().isPresent();
        DateTimeFormatter clock = clockOf(problem).withZone(zone);
        List<Object> cells = new ArrayList<>(COLUMNS);
        if (hasClock) {
            cells.addAll(CLOCK_COLUMNS);
        }
        out.write('\uFEFF');
        CSVFormat.RFC4180.printRecord(out, cells.toArray());
        for (String machine : machinesOf(problem, schedule)) {
            for (ScheduledOperation row : schedule.queue(machine)) {
                cells = cellsOf(row);
                if (hasClock) {
                    cells.add(clockTime(problem, row.start(), clock));
                    cells.add(clockTime(problem, row.end(), clock));
                }
                CSVFormat.RFC4180.printRecord(out, cells.toArray());
            }
        }
        out.flush();
    }

    /** The problem's machines in their order, and then any others that an edited schedule names. */
    private static Set<String> machinesOf(Problem problem, Schedule schedule) {
        Set<String> machines = new LinkedHashSet<>();
        for (Machine machine : problem.machines()) {
            machines.add(machine.id());
        }
        for (ScheduledOperation row : schedule.operations()) {
            machines.add(row.machine());
        }
        return machines;
    }

    private static List<Object> cellsOf(ScheduledOperation row) {
        return new ArrayList<>(List.of(
                asText(row.machine()),
                asText(row.product()),
                row.unit(),
                asText(row.operation()),
                asText(row.fixture().orElse("")),
                row.start(),
                row.end()));
    }

    private static String asText(String id) {
        return FORMULA_START.matcher(id).replaceAll("'");
    }

    /** With a T or an offset, a spreadsheet would take the time for text and could not sort or subtract it. */
    private static DateTimeFormatter clockOf(Problem problem) {
        String fraction = problem.timeUnit() == ChronoUnit.MILLIS ? ".SSS" : "";
        return DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss" + fraction, Locale.ROOT);
    }

    private static String clockTime(Problem problem, long time, DateTimeFormatter clock) {
        try {
            return asText(clock.format(problem.instantAt(time)));
        } catch (DateTimeException | ArithmeticException beyondAnyCalendar) {
            return "";
        }
    }

    private static ZoneId offsetOf(Problem problem) {
        return problem.origin().map(OffsetDateTime::getOffset).orElse(ZoneOffset.UTC);
    }
}
