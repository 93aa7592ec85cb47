package fpco.io.text;

import fpco.internal.Quotation;
import fpco.internal.Suggestions;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** Which cell of a row holds which column, and whether a row fits that. */
final class RoutingHeader {
    private final CsvRow header;
    private final char separator;
    private final TextFaults faults;
    private final Consumer<String> warnings;
    private final Map<RoutingColumn, Integer> indexes = new EnumMap<>(RoutingColumn.class);

    /** The columns with no heading in which no value has been seen yet. */
    private final BitSet emptyColumns = new BitSet();

    /** Refuses a header under which no row can be read. */
    RoutingHeader(CsvRow header, char separator, TextFaults faults, Consumer<String> warnings) {
        this.header = header;
        this.separator = separator;
        this.faults = faults;
        this.warnings = warnings;
        List<Integer> unknown = new ArrayList<>();
        for (int index = 0; index < header.cells().size(); index++) {
            Optional<RoutingColumn> column = RoutingColumn.headedBy(header.cell(index));
            if (column.isPresent()) {
                add(column.get(), index);
            } else if (header.cell(index).isEmpty()) {
                emptyColumns.set(index);
            } else {
                unknown.add(index);
            }
        }
        judgeUnknownAndMissing(unknown);
        faults.throwIfAny();
    }

    /** A row's value in a column, which is blank if the table has no such column. */
    String cell(CsvRow row, RoutingColumn column) {
        Integer index = indexes.get(column);
        return index == null ? "" : row.cell(index);
    }

    String place(CsvRow row, RoutingColumn column) {
        return row.place(indexes.getOrDefault(column, 0)) + " (" + column.heading() + ")";
    }

    /** Whether a row has what only a row of data has. */
    boolean isData(CsvRow row) {
        return !cell(row, RoutingColumn.MACHINE).isEmpty()
                && !cell(row, RoutingColumn.OPERATION).isEmpty()
                && TypedNumber.isNumber(cell(row, RoutingColumn.TIME));
    }

    /** Whether a row's cells stand under their headings. If not, that is recorded as a fault. */
    boolean admits(CsvRow row) {
        int width = header.cells().size();
        for (int index = width; index < row.cells().size(); index++) {
            if (!row.cell(index).isEmpty() || mayHaveDecimalComma(row)) {
                faults.add(
                        row.place(index),
                        "this row has " + row.cells().size() + " cells, but the header has " + width
                                + ". Put quotes around a cell that holds the separator"
                                + (separator == ',' ? ", such as a number with a decimal comma." : "."));
                return false;
            }
        }
        for (int index = emptyColumns.nextSetBit(0);
                index >= 0 && index < row.cells().size();
                index = emptyColumns.nextSetBit(index + 1)) {
            if (!row.cell(index).isEmpty()) {
                emptyColumns.clear(index);
                warnings.accept(row.place(index) + ": this column has no heading, and is ignored.");
            }
        }
        return true;
    }

    /** A time of 12,5 with no quotes is two cells, and may push only a blank one past the header's end. */
    private boolean mayHaveDecimalComma(CsvRow row) {
        return separator == ',' && TypedNumber.isNumber(row.cell(indexes.getOrDefault(RoutingColumn.TIME, 0) + 1));
    }

    private void add(RoutingColumn column, int index) {
        Integer first = indexes.putIfAbsent(column, index);
        if (first != null) {
            faults.add(
                    header.place(index),
                    "column " + (first + 1) + " is headed \"" + column.heading() + "\" too. Keep one of them.");
        }
    }

    /** To ignore a misspelt "quantity" would give the schedule of another shop, so that is a fault, not a warning. */
    private void judgeUnknownAndMissing(List<Integer> unknown) {
        List<String> absent = new ArrayList<>();
        for (RoutingColumn column : RoutingColumn.values()) {
            if (!indexes.containsKey(column)) {
                absent.add(column.heading());
            }
        }
        for (int index : unknown) {
            String quoted = Quotation.of(header.cell(index));
            String heading = header.cell(index).toLowerCase(Locale.ROOT);
            Optional<String> meant = Suggestions.closest(heading, absent);
            if (meant.isPresent()) {
                faults.add(
                        header.place(index),
                        "unknown column " + quoted + "." + Suggestions.didYouMean(heading, absent)
                                + " Correct it, or give it a less similar heading to have it ignored.");
                absent.remove(meant.get());
            } else {
                warnings.accept(
                        header.place(index) + ": the column " + quoted + " is ignored." + hint(heading, absent));
            }
        }
        for (RoutingColumn column : RoutingColumn.values()) {
            if (column.isRequired() && absent.contains(column.heading())) {
                faults.add(
                        "line " + header.line(),
                        "the header has no column \"" + column.heading() + "\". Add it,"
                                + " or give that heading to the column that holds it.");
            }
        }
    }

    /** For headings such as "due date" or "weight (kg)", which may or may not be ours. */
    private static String hint(String heading, List<String> absent) {
        for (String name : absent) {
            if (heading.contains(name) || (heading.contains("qty") && name.equals(RoutingColumn.QUANTITY.heading()))) {
                return " Did you mean \"" + name + "\"?";
            }
        }
        return "";
    }
}
