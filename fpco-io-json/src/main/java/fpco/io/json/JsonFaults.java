package fpco.io.json;

import fpco.api.InputFault;
import fpco.api.InvalidInputException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** The faults found so far in one document, in whatever order they were found. */
final class JsonFaults {
    /** Beyond this many, faults are only counted: nobody reads on, and they would fill the heap. */
    static final int MOST_LISTED = 1000;

    private record Located(int line, int column, InputFault fault) {}

    private final List<Located> listed = new ArrayList<>();
    private long count;

    static String place(int line, int column) {
        return "line " + line + ", column " + column;
    }

    void add(int line, int column, String path, String message) {
        if (++count <= MOST_LISTED) {
            String place = place(line, column) + (path.isEmpty() ? "" : " (" + path + ")");
            listed.add(new Located(line, column, InputFault.of(place, message)));
        }
    }

    long count() {
        return count;
    }

    void clear() {
        listed.clear();
        count = 0;
    }

    void throwIfAny() {
        if (count > 0) {
            throw followedBy(List.of());
        }
    }

    /** These faults in the order of the file, and then some others. */
    InvalidInputException followedBy(List<InputFault> others) {
        List<InputFault> all = new ArrayList<>(inFileOrder());
        all.addAll(others);
        return new InvalidInputException(all);
    }

    List<InputFault> inFileOrder() {
        listed.sort(Comparator.comparingInt(Located::line).thenComparingInt(Located::column));
        List<InputFault> faults = new ArrayList<>();
        for (Located located : listed) {
            faults.add(located.fault());
        }
        if (count > MOST_LISTED) {
            faults.add(InputFault.of("input", (count - MOST_LISTED) + " more faults are not listed."));
        }
        return faults;
    }
}
