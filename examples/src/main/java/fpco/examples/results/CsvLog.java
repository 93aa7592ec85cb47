package fpco.examples.results;

import static java.nio.charset.StandardCharsets.UTF_8;

import fpco.internal.AtomicFile;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** A CSV file that grows by a row after each run, so that a measurement which is cut short keeps what it has. */
public final class CsvLog {
    private static final CSVFormat FORMAT = CSVFormat.DEFAULT
            .builder()
            .setHeader()
            .setSkipHeaderRecord(true)
            .setTrim(true)
            .get();
    private static final Pattern FORMULA = Pattern.compile("^(?='*[=+\\-@])");
    private static final Pattern GUARD = Pattern.compile("^'(?='*[=+\\-@])");

    private final Path file;

    private CsvLog(Path file) {
        this.file = file;
    }

    /** Replaces the file by one with these rows. */
    public static CsvLog start(Path file, List<String> header, List<List<String>> rows) throws IOException {
        AtomicFile.write(file, out -> {
            out.write(line(header));
            for (List<String> row : rows) {
                out.write(line(row));
            }
        });
        return new CsvLog(file);
    }

    public synchronized void append(List<String> row) throws IOException {
        Files.writeString(file, line(row), UTF_8, StandardOpenOption.APPEND);
    }

    /** Reads any CSV file with a header, as a map from column to cell for each row. */
    public static List<Map<String, String>> read(Path file) throws IOException {
        String text = Files.readString(file, UTF_8).replaceFirst("^\uFEFF", "");
        try (CSVParser parser = CSVParser.parse(text, FORMAT)) {
            List<Map<String, String>> rows = new ArrayList<>();
            for (CSVRecord record : parser) {
                Map<String, String> row = record.toMap();
                row.replaceAll((column, cell) -> GUARD.matcher(cell).replaceFirst(""));
                rows.add(row);
            }
            return rows;
        } catch (UncheckedIOException | IllegalArgumentException e) {
            throw new IOException("this is no CSV table with a header: " + e.getMessage(), e);
        }
    }

    /** No figure of ours is negative, so a cell that starts like a formula is a name, and is marked as text. */
    private static String line(List<String> cells) {
        return FORMAT.format(cells.stream()
                        .map(cell -> FORMULA.matcher(cell).replaceFirst("'"))
                        .toArray())
                + "\n";
    }
}
