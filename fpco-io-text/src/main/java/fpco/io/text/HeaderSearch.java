package fpco.io.text;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.StringReader;
import java.nio.CharBuffer;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds the header of a routing table below any title, and with it the separator: the one that makes it a header. */
final class HeaderSearch {
    private static final int CHARACTERS_SEARCHED = 65_536;
    private static final Pattern SEPARATOR_LINE = Pattern.compile("(?i)\\s*\"?sep=([^\"\n])");
    private static final String USUAL_SEPARATORS = ",;\t";
    private static final int REQUIRED_COLUMNS = 4;

    /** A row that may be the header, if the text is split at this separator. */
    record Candidate(char separator, long line, Set<RoutingColumn> columns, List<CsvRow> above) {
        boolean isComplete() {
            return columns.stream().filter(RoutingColumn::isRequired).count() == REQUIRED_COLUMNS;
        }
    }

    private HeaderSearch() {}

    /** Finds the first complete header, or else the row that is most like one, and leaves the text at its start. */
    static Candidate find(BufferedReader text, TextFaults faults) throws IOException {
        String head = peek(text);
        if (head.isBlank()) {
            throw faults.endingWith(TextFaults.place(1, 1), "the input is empty. Save or export it again.");
        }
        Matcher declared = SEPARATOR_LINE.matcher(head);
        String separators = (declared.lookingAt() ? declared.group(1) : "") + USUAL_SEPARATORS;
        Candidate best = null;
        for (int i = 0; i < separators.length() && (best == null || !best.isComplete()); i++) {
            best = search(head, separators.charAt(i), best, faults);
        }
        if (best == null) {
            throw faults.endingWith(
                    TextFaults.place(1, 1),
                    "there is no header. A routing table needs a row that names the columns product, operation,"
                            + " machine and time, separated by commas, semicolons or tabs. If there is such a row,"
                            + " close any quote above it.");
        }
        for (long line = 1; line < best.line(); line++) {
            text.readLine();
        }
        return best;
    }

    private static @Nullable Candidate search(String head, char separator, @Nullable Candidate best, TextFaults faults)
            throws IOException {
        CsvRows rows = CsvRows.lenient(new StringReader(head), separator);
        List<CsvRow> above = new ArrayList<>();
        for (CsvRow row = rows.next(faults); row != null; row = rows.next(faults)) {
            Set<RoutingColumn> columns = EnumSet.noneOf(RoutingColumn.class);
            for (String cell : row.cells()) {
                RoutingColumn.headedBy(cell).ifPresent(columns::add);
            }
            if (!columns.isEmpty()) {
                Candidate candidate = new Candidate(separator, row.line(), columns, above);
                if (candidate.isComplete()) {
                    return candidate;
                }
                if (best == null || columns.size() > best.columns().size()) {
                    best = new Candidate(separator, row.line(), columns, List.copyOf(above));
                }
            }
            above.add(row);
        }
        return best;
    }

    private static String peek(BufferedReader text) throws IOException {
        CharBuffer head = CharBuffer.allocate(CHARACTERS_SEARCHED);
        text.mark(CHARACTERS_SEARCHED + 1);
        int count = 0;
        while (count >= 0 && head.hasRemaining()) {
            count = text.read(head);
        }
        text.reset();
        return head.flip().toString();
    }
}
