package fpco.io.text;

import fpco.api.InputFault;
import fpco.api.InvalidInputException;
import java.util.ArrayList;
import java.util.List;

/** The faults found so far in one file. */
final class TextFaults {
    /** Reading stops at this many: nobody reads on, and they would fill the heap. */
    static final int MOST_LISTED = 1000;

    private final List<InputFault> faults = new ArrayList<>();

    static InvalidInputException only(String place, String message) {
        return new TextFaults().endingWith(place, message);
    }

    static String place(long line, long column) {
        return "line " + line + ", column " + column;
    }

    void add(String place, String message) {
        if (faults.size() == MOST_LISTED) {
            throw endingWith(place, "there are more faults from here on, which are not listed.");
        }
        faults.add(InputFault.of(place, message));
    }

    /** The faults so far, and a last one past which nothing can be read. */
    InvalidInputException endingWith(String place, String message) {
        faults.add(InputFault.of(place, message));
        return new InvalidInputException(faults);
    }

    void throwIfAny() {
        if (!faults.isEmpty()) {
            throw new InvalidInputException(faults);
        }
    }
}
