package fpco.examples.results;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** A table that is aligned, so that it reads as well on a terminal as rendered. */
public final class MarkdownTable {
    private static final Pattern MARKUP = Pattern.compile("[\\\\|*_`\\[<&~]");

    private final int labelColumns;
    private final List<List<String>> rows = new ArrayList<>();

    /** The first {@code labelColumns} are aligned left, and the figures after them right. */
    public MarkdownTable(int labelColumns, List<String> header) {
        this.labelColumns = labelColumns;
        add(header);
    }

    public void add(List<String> cells) {
        rows.add(cells.stream().map(MarkdownTable::text).toList());
    }

    /** Keeps a name from being read as markup. */
    public static String text(String text) {
        return MARKUP.matcher(text).replaceAll("\\\\$0").replaceAll("\\R", " ");
    }

    @Override
    public String toString() {
        int[] widths = new int[rows.get(0).size()];
        List<String> rule = new ArrayList<>();
        for (int column = 0; column < widths.length; column++) {
            for (List<String> row : rows) {
                widths[column] =
                        Math.max(widths[column], Math.max(3, row.get(column).length()));
            }
            rule.add("-".repeat(widths[column] - 1) + (column < labelColumns ? "-" : ":"));
        }
        StringBuilder table = new StringBuilder(line(rows.get(0), widths)).append(line(rule, widths));
        rows.stream().skip(1).forEach(row -> table.append(line(row, widths)));
        return table.toString();
    }

    private String line(List<String> cells, int[] widths) {
        StringBuilder line = new StringBuilder("|");
        for (int column = 0; column < widths.length; column++) {
            String cell = cells.get(column);
            String padding = " ".repeat(widths[column] - cell.length());
            line.append(' ')
                    .append(column < labelColumns ? cell + padding : padding + cell)
                    .append(" |");
        }
        return line.append('\n').toString();
    }
}
