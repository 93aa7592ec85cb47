package fpco.io.text;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.csv.CSVRecord;

/** The cells of one row as a person sees them, and the line of the file on which the row begins. */
record CsvRow(long line, List<String> cells) {
    static CsvRow of(long line, CSVRecord record) {
        List<String> cells = new ArrayList<>(record.size());
        for (String cell : record.values()) {
            // An accent may be stored with its letter or after it. Both look the same, and must be the same id.
            cells.add(Normalizer.normalize(trim(cell), Normalizer.Form.NFC));
        }
        return new CsvRow(line, cells);
    }

    /** Unlike {@link String#strip}, this takes off no-break and zero-width spaces, and the NULs of fixed-width exports. */
    static String trim(String cell) {
        int from = 0;
        int to = cell.length();
        while (from < to && isInvisible(cell.charAt(from))) {
            from++;
        }
        while (to > from && isInvisible(cell.charAt(to - 1))) {
            to--;
        }
        return cell.substring(from, to);
    }

    private static boolean isInvisible(char c) {
        return Character.isWhitespace(c) || Character.isSpaceChar(c) || "\0\u200B\uFEFF".indexOf(c) >= 0;
    }

    /** A cell, which is blank if the row ends before it. */
    String cell(int index) {
        return index < cells.size() ? cells.get(index) : "";
    }

    /** The index of the first cell with a value, or the row's width if it has none. */
    int firstFilledCell() {
        int index = 0;
        while (index < cells.size() && cells.get(index).isEmpty()) {
            index++;
        }
        return index;
    }

    boolean isBlank() {
        return firstFilledCell() == cells.size();
    }

    String place(int index) {
        return TextFaults.place(line, index + 1L);
    }
}
