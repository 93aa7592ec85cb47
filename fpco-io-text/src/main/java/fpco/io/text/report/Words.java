package fpco.io.text.report;

import java.math.BigInteger;
import java.util.Locale;

/** Numbers as English text, whatever the default locale. */
final class Words {
    private Words() {}

    static String grouped(long number) {
        return grouped(BigInteger.valueOf(number));
    }

    static String grouped(BigInteger number) {
        return String.format(Locale.US, "%,d", number);
    }

    static String count(long number, String noun) {
        return grouped(number) + " " + noun + (number == 1 ? "" : "s");
    }

    /** Never rounds something to nothing, or less than all to all. */
    static String percent(double share) {
        if (share > 0 && share < 0.0005) {
            return "<0.1%";
        }
        return String.format(Locale.US, "%.1f%%", 100 * (share < 1 ? Math.min(share, 0.999) : share));
    }
}
