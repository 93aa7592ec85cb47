package fpco.io.text;

import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.Iterator;
import org.apache.commons.csv.CSVException;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;

/** The rows of CSV text, one by one, with their line numbers. */
final class CsvRows {
    private final CSVParser parser;
    private final Iterator<CSVRecord> records;
    private final long firstLine;

    private CsvRows(Reader text, CSVFormat.Builder format, long firstLine) throws IOException {
        this.parser = format.setIgnoreSurroundingSpaces(true).get().parse(text);
        this.records = parser.iterator();
        this.firstLine = firstLine;
    }

    /** For data, where a stray quote is a fault. */
    static CsvRows strict(Reader text, char separator, long firstLine) throws IOException {
        return new CsvRows(text, CSVFormat.RFC4180.builder().setDelimiter(separator), firstLine);
    }

    /** For text that may be a title, be cut off, or have another separator. */
    static CsvRows lenient(Reader text, char separator) throws IOException {
        CSVFormat.Builder format = CSVFormat.RFC4180.builder().setDelimiter(separator);
        return new CsvRows(text, format.setTrailingData(true).setLenientEof(true), 1);
    }

    /** The next row, or null at the end. */
    @Nullable
    CsvRow next(TextFaults faults) throws IOException {
        long line = firstLine + parser.getCurrentLineNumber();
        try {
            return records.hasNext() ? CsvRow.of(line, records.next()) : null;
        } catch (UncheckedIOException wrapped) {
            if (wrapped.getCause() instanceof CSVException) {
                throw faults.endingWith(
                        "line " + line,
                        "a cell that opens with a quote (\") does not end with one. Close it, and write each quote"
                                + " inside a cell twice.");
            }
            throw wrapped.getCause();
        }
    }
}
