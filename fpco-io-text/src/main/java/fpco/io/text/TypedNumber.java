package fpco.io.text;

import fpco.internal.Quotation;
import fpco.internal.WholeNumber;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A number as a person or a spreadsheet writes it, in any locale. What two locales would read differently is refused. */
final class TypedNumber {
    private static final int ANY_SCRIPT = Pattern.UNICODE_CHARACTER_CLASS;
    private static final Pattern DECIMAL = Pattern.compile("[+-]?(\\d+[.,]?|\\d*[.,]\\d+)([eE][+-]?\\d+)?", ANY_SCRIPT);
    private static final Pattern AMBIGUOUS = Pattern.compile("[+-]?(?!0)\\d{1,3}[.,]\\d{3}", ANY_SCRIPT);
    private static final Pattern GROUPED =
            Pattern.compile("[+-]?(?!0)\\d{1,3}([.,'’\\h])\\d{3}(\\1\\d{3}){0,6}((?!\\1)[.,]\\d+)?", ANY_SCRIPT);
    private static final int LONGEST = 100;

    private TypedNumber() {}

    static boolean isNumber(String text) {
        return text.length() <= LONGEST
                && (DECIMAL.matcher(text).matches() || GROUPED.matcher(text).matches());
    }

    /** Reads a whole number of 0 or more. */
    static long parse(String text, WholeNumber.Kind kind) throws WholeNumber.Refusal {
        long value = WholeNumber.parse(isPlain(text) ? text : withoutLocale(text), kind);
        if (value < 0) {
            throw new WholeNumber.Refusal(text + " is negative. Give 0 or more.");
        }
        return value;
    }

    /** Nearly all numbers are, and they are spared the patterns. */
    private static boolean isPlain(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) < '0' || text.charAt(i) > '9') {
                return false;
            }
        }
        return !text.isEmpty();
    }

    private static String withoutLocale(String text) throws WholeNumber.Refusal {
        if (!isNumber(text)) {
            throw new WholeNumber.Refusal(
                    Quotation.of(text) + " is not a number. Give a whole number in digits, with no unit.");
        }
        if (AMBIGUOUS.matcher(text).matches()) {
            throw new WholeNumber.Refusal(text + " is ambiguous: its separator may mark thousands or decimals."
                    + " Write a whole number with no separator, in a smaller unit if need be.");
        }
        Matcher grouped = GROUPED.matcher(text);
        return (grouped.matches() ? text.replace(grouped.group(1), "") : text).replace(',', '.');
    }
}
