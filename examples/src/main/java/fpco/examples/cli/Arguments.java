package fpco.examples.cli;

import fpco.api.Algorithm;
import fpco.api.Objective;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Turns the words of a command line into values. */
final class Arguments {
    private static final double MOST_SECONDS = 1e9;

    private Arguments() {}

    static Duration seconds(String text) {
        double seconds;
        try {
            seconds = new BigDecimal(text).doubleValue();
        } catch (NumberFormatException e) {
            throw new TypeConversionException("\"" + text + "\" is no number of seconds. Write it like 10 or 0.5.");
        }
        if (seconds < 0 || seconds > MOST_SECONDS) {
            throw new TypeConversionException(text + " is out of range. Give 0 to 1000000000 seconds.");
        }
        return Duration.ofNanos(Math.round(seconds * 1e9));
    }

    static Algorithm algorithm(String text) {
        return oneOf(text, Arrays.asList(Algorithm.values()), Algorithm::id);
    }

    static Objective objective(String text) {
        return oneOf(
                text, Arrays.asList(Objective.values()), value -> value.name().toLowerCase(Locale.ROOT));
    }

    static ChronoUnit timeUnit(String text) {
        return oneOf(
                text,
                List.of(ChronoUnit.MILLIS, ChronoUnit.SECONDS, ChronoUnit.MINUTES, ChronoUnit.HOURS),
                Arguments::nameOf);
    }

    /** The unit as problem files spell it. */
    static String nameOf(ChronoUnit unit) {
        return unit == ChronoUnit.MILLIS ? "milliseconds" : unit.name().toLowerCase(Locale.ROOT);
    }

    static <T> T oneOf(String text, List<T> values, Function<T, String> name) {
        for (T value : values) {
            if (name.apply(value).equalsIgnoreCase(text)) {
                return value;
            }
        }
        throw new TypeConversionException("\"" + text + "\" is unknown. Choose from "
                + String.join(", ", values.stream().map(name).toList()) + ".");
    }

    /** A whole number of at least 1. */
    static final class Count implements ITypeConverter<Integer> {
        @Override
        public Integer convert(String text) {
            int count;
            try {
                count = Integer.parseInt(text);
            } catch (NumberFormatException e) {
                throw new TypeConversionException("\"" + text + "\" is no whole number up to 2147483647.");
            }
            if (count < 1) {
                throw new TypeConversionException(text + " is too few. Give 1 or more.");
            }
            return count;
        }
    }
}
