package fpco.internal;

import java.io.IOException;

/** Input that is too large, or is no text in a known encoding. Readers report it as bad input. */
public final class UnreadableTextException extends IOException {
    private static final long serialVersionUID = 1L;

    /** Where in the input the fault is. */
    private final String place;

    /** The cause and the remedy. */
    private final String reason;

    UnreadableTextException(String place, String reason) {
        super(place + ": " + reason);
        this.place = place;
        this.reason = reason;
    }

    /** {@return where in the input the fault is} */
    public String place() {
        return place;
    }

    /** {@return the cause and the remedy} */
    public String reason() {
        return reason;
    }
}
