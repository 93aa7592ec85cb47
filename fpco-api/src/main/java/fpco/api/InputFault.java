package fpco.api;

import static java.util.Objects.requireNonNull;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One thing that is wrong with an input: where it is, and what to do about it. */
public final class InputFault {
    private final String place;
    private final String message;

    private InputFault(String place, String message) {
        this.place = requireNonNull(place, "place");
        this.message = requireNonNull(message, "message");
    }

    /**
     * {@return a fault}
     *
     * @param place where it is, such as {@code product "P3", operation "20"}
     * @param message the cause and the remedy
     */
    public static InputFault of(String place, String message) {
        return new InputFault(place, message);
    }

    /** {@return where the fault is} */
    public String place() {
        return place;
    }

    /** {@return the cause and the remedy} */
    public String message() {
        return message;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof InputFault that && place.equals(that.place) && message.equals(that.message);
    }

    @Override
    public int hashCode() {
        return Objects.hash(place, message);
    }

    @Override
    public String toString() {
        return place + ": " + message;
    }
}
