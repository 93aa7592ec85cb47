package fpco.examples.results;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.Locale;
import java.util.OptionalLong;
import java.util.stream.DoubleStream;

/** Numbers as tables show them, in every locale alike. A figure that does not exist is NaN, and shows as a dash. */
public final class Figures {
    public static final String NONE = "-";

    private Figures() {}

    public static String fixed(double value, int decimals) {
        return Double.isNaN(value) ? NONE : String.format(Locale.ROOT, "%." + decimals + "f", value);
    }

    /** Without an exponent or trailing zeros. */
    public static String plain(double value) {
        return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }

    /** A mean of whole numbers: with a decimal only if it needs one. */
    public static String mean(double value) {
        return fixed(value, value == Math.rint(value) ? 0 : 1);
    }

    public static String signedPercent(double share) {
        return Double.isNaN(share) ? NONE : String.format(Locale.ROOT, "%+.2f%%", 100 * share);
    }

    /** Empty if there is none, as a cell of a CSV file. */
    public static String cell(OptionalLong value) {
        return value.isPresent() ? Long.toString(value.getAsLong()) : "";
    }

    public static double seconds(Duration duration) {
        return duration.toNanos() / 1e9;
    }

    /** Two equal values have the ratio 1, also when both are 0. Any other ratio to 0 does not exist. */
    public static double ratio(double value, double base) {
        if (value == base) {
            return 1;
        }
        return base == 0 ? Double.NaN : value / base;
    }

    /** The mean of the values that exist. */
    public static double meanOf(DoubleStream values) {
        return values.filter(value -> !Double.isNaN(value)).average().orElse(Double.NaN);
    }

    /** The greatest of the values that exist. */
    public static double greatestOf(DoubleStream values) {
        return values.filter(value -> !Double.isNaN(value)).max().orElse(Double.NaN);
    }
}
