package fpco.internal;

import java.util.HexFormat;

/** Shows a piece of a file in a message, which must stay one readable line whatever the file holds. */
public final class Quotation {
    private static final int LONGEST = 60;

    private Quotation() {}

    /**
     * Quotes text.
     *
     * @param text any text
     * @return it in double quotes, with control characters escaped, and cut short if it is long
     */
    public static String of(String text) {
        StringBuilder quoted = new StringBuilder("\"");
        int at = 0;
        while (at < Math.min(text.length(), LONGEST)) {
            int c = text.codePointAt(at);
            if (c == '\n') {
                quoted.append("\\n");
            } else if (Character.isISOControl(c)) {
                quoted.append("\\u").append(HexFormat.of().toHexDigits((char) c));
            } else {
                quoted.appendCodePoint(c);
            }
            at += Character.charCount(c);
        }
        return quoted.append(at < text.length() ? "...\"" : "\"").toString();
    }
}
