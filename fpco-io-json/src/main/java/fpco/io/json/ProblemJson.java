package fpco.io.json;

import fpco.api.InvalidInputException;
import fpco.api.Limits;
import fpco.api.Problem;
import fpco.internal.AtomicFile;
import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.file.Path;

/**
 * Reads and writes problems in the {@code fpco-problem} format.
 *
 * <pre>{@code
 * Problem problem = ProblemJson.read(Path.of("line-2.json"));
 * ProblemJson.write(problem.toBuilder().start(480).build(), Path.of("late-shift.json"));
 * }</pre>
 *
 * <p>Nothing is ignored or rounded: an unknown or duplicate key, a fractional time and a newer version are faults.
 * What is written reads back as an equal problem.
 */
public final class ProblemJson {
    private ProblemJson() {}

    /**
     * Reads a problem from a file, within the default limits.
     *
     * @param file the file
     * @return the problem
     * @throws IOException if the file cannot be read
     * @throws InvalidInputException with every fault of the content
     */
    public static Problem read(Path file) throws IOException {
        return read(file, Limits.defaults());
    }

    /**
     * Reads a problem from a file, within the given limits.
     *
     * @param file the file
     * @param limits how large the input may be
     * @return the problem
     * @throws IOException if the file cannot be read
     * @throws InvalidInputException with every fault of the content
     */
    public static Problem read(Path file, Limits limits) throws IOException {
        return JsonInput.read(file, limits, ProblemReader::read);
    }

    /**
     * Reads a problem from a stream, within the default limits.
     *
     * @param json the bytes, which are read to their end and left open
     * @return the problem
     * @throws IOException if the stream cannot be read
     * @throws InvalidInputException with every fault of the content
     */
    public static Problem read(InputStream json) throws IOException {
        return read(json, Limits.defaults());
    }

    /**
     * Reads a problem from a stream, within the given limits.
     *
     * @param json the bytes, which are read to their end and left open
     * @param limits how large the input may be
     * @return the problem
     * @throws IOException if the stream cannot be read
     * @throws InvalidInputException with every fault of the content
     */
    public static Problem read(InputStream json, Limits limits) throws IOException {
        return JsonInput.read(json, limits, ProblemReader::read);
    }

    /**
     * Reads a problem from text, within the default limits on nesting and operations.
     *
     * @param json the text
     * @return the problem
     * @throws InvalidInputException with every fault of the content
     */
    public static Problem parse(String json) {
        return JsonInput.read(json, ProblemReader::read);
    }

    /**
     * Writes a problem to a file as UTF-8. If that fails, an older file stays whole.
     *
     * @param problem the problem
     * @param file the file
     * @throws IOException if the file cannot be written
     */
    public static void write(Problem problem, Path file) throws IOException {
        AtomicFile.write(file, ProblemWriter.of(problem));
    }

    /**
     * Writes a problem.
     *
     * @param problem the problem
     * @param out where the text goes; it is flushed and left open
     * @throws IOException if the writer fails
     */
    public static void write(Problem problem, Writer out) throws IOException {
        ProblemWriter.of(problem).writeTo(out);
    }

    /**
     * Gives a problem as text.
     *
     * @param problem the problem
     * @return the JSON
     */
    public static String toJson(Problem problem) {
        return JsonOutput.text(ProblemWriter.of(problem));
    }

    /** {@return the JSON Schema of the format, which the jar holds as {@code fpco/io/json/problem-1.schema.json}} */
    public static String schema() {
        return FileKind.PROBLEM.schema();
    }
}
