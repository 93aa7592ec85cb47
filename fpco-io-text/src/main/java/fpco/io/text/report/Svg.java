package fpco.io.text.report;

/** SVG elements as text. They carry presentation attributes, which more programs understand than style sheets. */
final class Svg {
    private static final String NARROW = " .,:;·'|!()[]iljtfrI-";
    private static final String BROAD = "mwMW@%";
    private static final int FIRST_FULL_WIDTH = 0x1100;

    private Svg() {}

    static String rect(double x, double y, double width, double height, String attributes) {
        return "<rect x=\"" + number(x) + "\" y=\"" + number(y) + "\" width=\"" + number(width) + "\" height=\""
                + number(height) + "\" " + attributes + "/>";
    }

    /** A shape whose {@code steps} are relative path commands that begin at the point. */
    static String shape(double x, double y, String steps, String attributes) {
        return "<path d=\"M" + number(x) + " " + number(y) + steps + "\" " + attributes + "/>";
    }

    static String text(double x, double y, String text, String attributes) {
        return "<text x=\"" + number(x) + "\" y=\"" + number(y) + "\" " + attributes + " xml:space=\"preserve\">"
                + Markup.escaped(text) + "</text>";
    }

    /** A group whose title a browser shows on hover. */
    static String titled(String className, String title, String content) {
        return "<g class=\"" + className + "\"><title>" + Markup.escaped(title) + "</title>" + content + "</g>\n";
    }

    static String fill(String colour) {
        return "fill=\"" + colour + "\"";
    }

    /** An estimate that errs on the wide side, since the font is the reader's. */
    static double width(String text, double fontSize) {
        return fontSize
                * Markup.visible(text).codePoints().mapToDouble(Svg::width).sum();
    }

    /** The text, cut short with an ellipsis if it needs more room. */
    static String shortened(String text, double fontSize, double room) {
        if (width(text, fontSize) <= room) {
            return text;
        }
        int end = 0;
        for (double used = fontSize; end < text.length(); end = text.offsetByCodePoints(end, 1)) {
            used += width(Character.toString(text.codePointAt(end)), fontSize);
            if (used > room) {
                break;
            }
        }
        return text.substring(0, end) + "…";
    }

    private static double width(int codePoint) {
        if (NARROW.indexOf(codePoint) >= 0) {
            return 0.36;
        }
        if (codePoint >= FIRST_FULL_WIDTH || BROAD.indexOf(codePoint) >= 0) {
            return 1;
        }
        return Character.isUpperCase(codePoint) ? 0.73 : 0.61;
    }

    private static String number(double value) {
        long tenths = Math.round(value * 10);
        return tenths % 10 == 0 ? Long.toString(tenths / 10) : Double.toString((double) tenths / 10);
    }
}
