package fpco.engine.mip;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.List;

/**
 * The free MPS format. It lists the matrix by column, but the model makes it by row; so the rows are
 * read again for each batch of columns, and only one batch is ever in memory.
 */
final class MpsWriter {
    /** About 16 MB. */
    static final int ENTRIES_IN_MEMORY = 1 << 20;

    private final Formulation formulation;
    private final Variables variables;
    private final Writer out;
    private final int batchSize;

    /** How many entries all the columns before each one have. */
    private final int[] entriesBefore;

    MpsWriter(Formulation formulation, Writer out, int batchSize) {
        this.formulation = formulation;
        this.variables = formulation.variables;
        this.out = new BufferedWriter(out);
        this.batchSize = batchSize;
        entriesBefore = new int[variables.count() + 1];
    }

    void write(List<String> comments) throws IOException {
        for (String comment : comments) {
            out.write("* " + comment + "\n");
        }
        // Without the last word, CBC guesses between the fixed and the free format line by line.
        out.write("NAME fpco FREE\nROWS\n");
        formulation.readRows(this::declare);
        for (int column = 0; column < variables.count(); column++) {
            entriesBefore[column + 1] += entriesBefore[column];
        }
        out.write("COLUMNS\n");
        writeColumns(0, variables.firstBinary());
        if (variables.firstBinary() < variables.count()) {
            out.write(" MARKER 'MARKER' 'INTORG'\n");
            writeColumns(variables.firstBinary(), variables.count());
            out.write(" MARKER 'MARKER' 'INTEND'\n");
        }
        out.write("RHS\n");
        formulation.readRows(row -> {
            if (row.rightSide() != 0) {
                writeEntry("RHS", row.name(), row.rightSide());
            }
        });
        out.write("BOUNDS\n");
        formulation.readBounds((column, lower, upper) -> {
            writeEntry("LO BOUND", variables.name(column), lower);
            writeEntry("UP BOUND", variables.name(column), upper);
        });
        for (int column = variables.firstBinary(); column < variables.count(); column++) {
            writeEntry("UP BOUND", variables.name(column), 1);
        }
        out.write("ENDATA\n");
        out.flush();
    }

    private void declare(Row row) throws IOException {
        String type = switch (row.sense()) {
            case AT_MOST -> " L ";
            case EQUAL -> " E ";
            case AT_LEAST -> " G ";
        };
        out.write((row.kind() == Row.Kind.OBJECTIVE ? " N " : type) + row.name() + "\n");
        for (int term = 0; term < row.size(); term++) {
            entriesBefore[row.column(term) + 1]++;
        }
    }

    private void writeColumns(int from, int to) throws IOException {
        int first = from;
        while (first < to) {
            int end = first + 1;
            while (end < to && entriesBefore[end + 1] - entriesBefore[first] <= batchSize) {
                end++;
            }
            writeBatch(first, end);
            first = end;
        }
    }

    private void writeBatch(int first, int end) throws IOException {
        int offset = entriesBefore[first];
        Row.Kind[] kinds = new Row.Kind[entriesBefore[end] - offset];
        int[] numbers = new int[kinds.length];
        long[] coefficients = new long[kinds.length];
        int[] nextEntry = Arrays.copyOfRange(entriesBefore, first, end);
        formulation.readRows(row -> {
            for (int term = 0; term < row.size(); term++) {
                int column = row.column(term);
                if (column >= first && column < end) {
                    int entry = nextEntry[column - first]++ - offset;
                    kinds[entry] = row.kind();
                    numbers[entry] = row.number();
                    coefficients[entry] = row.coefficient(term);
                }
            }
        });
        for (int column = first; column < end; column++) {
            String name = variables.name(column);
            for (int entry = entriesBefore[column] - offset; entry < entriesBefore[column + 1] - offset; entry++) {
                writeEntry(name, kinds[entry].rowName(numbers[entry]), coefficients[entry]);
            }
        }
    }

    private void writeEntry(String owner, String name, long value) throws IOException {
        out.write(" " + owner + " " + name + " " + value + "\n");
    }
}
