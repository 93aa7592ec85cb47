package fpco.io.json;

import fpco.api.InvalidInputException;
import fpco.api.Limits;
import fpco.api.Problem;
import fpco.api.Schedule;
import fpco.api.SolveResult;
import fpco.internal.AtomicFile;
import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.file.Path;

/**
 * Reads and writes schedules in the {@code fpco-schedule} format.
 *
 * <pre>{@code
 * ScheduleJson.write(problem, result, Path.of("plan.json"));
 * Schedule edited = ScheduleJson.read(Path.of("plan.json")).scheduleFor(problem);
 * List<Violation> broken = ScheduleValidator.validate(problem, edited);
 * }</pre>
 *
 * <p>A reader needs only {@code operations}, and ignores keys that it does not know. It does not judge the rules. Only
 * a solver's result is written with a status and a bound: of a bare schedule, neither is known.
 */
public final class ScheduleJson {
    private ScheduleJson() {}

    /**
     * Reads a schedule from a file, within the default limits.
     *
     * @param file the file
     * @return the schedule
     * @throws IOException if the file cannot be read
     * @throws InvalidInputException with every fault of the content
     */
    public static ScheduleFile read(Path file) throws IOException {
        return read(file, Limits.defaults());
    }

    /**
     * Reads a schedule from a file, within the given limits.
     *
     * @param file the file
     * @param limits how large the input may be
     * @return the schedule
     * @throws IOException if the file cannot be read
     * @throws InvalidInputException with every fault of the content
     */
    public static ScheduleFile read(Path file, Limits limits) throws IOException {
        return JsonInput.read(file, limits, ScheduleReader::read);
    }

    /**
     * Reads a schedule from a stream, within the default limits.
     *
     * @param json the bytes, which are read to their end and left open
     * @return the schedule
     * @throws IOException if the stream cannot be read
     * @throws InvalidInputException with every fault of the content
     */
    public static ScheduleFile read(InputStream json) throws IOException {
        return read(json, Limits.defaults());
    }

    /**
     * Reads a schedule from a stream, within the given limits.
     *
     * @param json the bytes, which are read to their end and left open
     * @param limits how large the input may be
     * @return the schedule
     * @throws IOException if the stream cannot be read
     * @throws InvalidInputException with every fault of the content
     */
    public static ScheduleFile read(InputStream json, Limits limits) throws IOException {
        return JsonInput.read(json, limits, ScheduleReader::read);
    }

    /**
     * Reads a schedule from text, within the default limits on nesting and operations.
     *
     * @param json the text
     * @return the schedule
     * @throws InvalidInputException with every fault of the content
     */
    public static ScheduleFile parse(String json) {
        return JsonInput.read(json, ScheduleReader::read);
    }

    /**
     * Writes a result's schedule, status and bound to a file as UTF-8. If that fails, an older file stays whole.
     *
     * @param problem the problem that the schedule is for
     * @param result the solver's result
     * @param file the file
     * @throws IOException if the file cannot be written
     * @throws IllegalArgumentException if the result has no schedule
     */
    public static void write(Problem problem, SolveResult result, Path file) throws IOException {
        AtomicFile.write(file, ScheduleWriter.of(problem, result));
    }

    /**
     * Writes a result's schedule, status and bound.
     *
     * @param problem the problem that the schedule is for
     * @param result the solver's result
     * @param out where the text goes; it is flushed and left open
     * @throws IOException if the writer fails
     * @throws IllegalArgumentException if the result has no schedule
     */
    public static void write(Problem problem, SolveResult result, Writer out) throws IOException {
        ScheduleWriter.of(problem, result).writeTo(out);
    }

    /**
     * Gives a result's schedule, status and bound as text.
     *
     * @param problem the problem that the schedule is for
     * @param result the solver's result
     * @return the JSON
     * @throws IllegalArgumentException if the result has no schedule
     */
    public static String toJson(Problem problem, SolveResult result) {
        return JsonOutput.text(ScheduleWriter.of(problem, result));
    }

    /**
     * Writes a schedule to a file as UTF-8. If that fails, an older file stays whole.
     *
     * @param problem the problem that the schedule is for
     * @param schedule the schedule, valid or not
     * @param file the file
     * @throws IOException if the file cannot be written
     */
    public static void write(Problem problem, Schedule schedule, Path file) throws IOException {
        AtomicFile.write(file, ScheduleWriter.of(problem, schedule));
    }

    /**
     * Writes a schedule.
     *
     * @param problem the problem that the schedule is for
     * @param schedule the schedule, valid or not
     * @param out where the text goes; it is flushed and left open
     * @throws IOException if the writer fails
     */
    public static void write(Problem problem, Schedule schedule, Writer out) throws IOException {
        ScheduleWriter.of(problem, schedule).writeTo(out);
    }

    /**
     * Gives a schedule as text.
     *
     * @param problem the problem that the schedule is for
     * @param schedule the schedule, valid or not
     * @return the JSON
     */
    public static String toJson(Problem problem, Schedule schedule) {
        return JsonOutput.text(ScheduleWriter.of(problem, schedule));
    }

    /** {@return the JSON Schema of the format, which the jar holds as {@code fpco/io/json/schedule-1.schema.json}} */
    public static String schema() {
        return FileKind.SCHEDULE.schema();
    }
}
