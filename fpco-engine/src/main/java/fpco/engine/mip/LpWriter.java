package fpco.engine.mip;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.Writer;
import java.util.List;

/** The CPLEX LP format. */
final class LpWriter {
    /** Keeps lines under 255 characters, the least that readers are known to take. */
    private static final int WRAP_AFTER = 120;

    private final Formulation formulation;
    private final Variables variables;
    private final Writer out;
    private final StringBuilder line = new StringBuilder();

    LpWriter(Formulation formulation, Writer out) {
        this.formulation = formulation;
        this.variables = formulation.variables;
        this.out = new BufferedWriter(out);
    }

    void write(List<String> comments) throws IOException {
        for (String comment : comments) {
            out.write("\\ " + comment + "\n");
        }
        out.write("Minimize\n");
        formulation.readRows(this::writeRow);
        out.write("Bounds\n");
        formulation.readBounds((column, lower, upper) ->
                out.write(" " + lower + " <= " + variables.name(column) + " <= " + upper + "\n"));
        if (variables.firstBinary() < variables.count()) {
            out.write("Binaries\n");
            for (int column = variables.firstBinary(); column < variables.count(); column++) {
                wrap();
                line.append(' ').append(variables.name(column));
            }
            endLine();
        }
        out.write("End\n");
        out.flush();
    }

    private void writeRow(Row row) throws IOException {
        line.append(' ').append(row.name()).append(':');
        if (row.size() == 0) {
            // The format has no empty sum.
            line.append(" 0 ").append(variables.name(Variables.MAKESPAN));
        }
        for (int term = 0; term < row.size(); term++) {
            wrap();
            long coefficient = row.coefficient(term);
            line.append(coefficient < 0 ? " - " : term > 0 ? " + " : " ");
            if (Math.abs(coefficient) != 1) {
                line.append(Math.abs(coefficient)).append(' ');
            }
            line.append(variables.name(row.column(term)));
        }
        if (row.kind() == Row.Kind.OBJECTIVE) {
            line.append("\nSubject To");
        } else {
            line.append(symbol(row.sense())).append(row.rightSide());
        }
        endLine();
    }

    private static String symbol(Row.Sense sense) {
        return switch (sense) {
            case AT_MOST -> " <= ";
            case EQUAL -> " = ";
            case AT_LEAST -> " >= ";
        };
    }

    private void wrap() throws IOException {
        if (line.length() > WRAP_AFTER) {
            endLine();
        }
    }

    private void endLine() throws IOException {
        out.append(line.append('\n'));
        line.setLength(0);
    }
}
