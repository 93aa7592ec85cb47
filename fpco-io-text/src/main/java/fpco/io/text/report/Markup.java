package fpco.io.text.report;

/** Keeps users' text from being read as anything but text. */
final class Markup {
    private static final int CONTROL_PICTURES = 0x2400;
    private static final int DELETE_PICTURE = 0x2421;
    private static final int REPLACEMENT = 0xFFFD;

    private Markup() {}

    /** The text for an element or a quoted attribute, of HTML or XML. */
    static String escaped(String text) {
        return visible(text)
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;")
                .replace("'", "&#39;");
    }

    /** An id for HTML, set apart so that right-to-left script does not reorder what stands around it. */
    static String isolated(String id) {
        return "<bdi>" + escaped(id) + "</bdi>";
    }

    /** A JSON string that cannot end the script element that holds it. */
    static String json(String text) {
        return '"' + visible(text).replace("\\", "\\\\").replace("\"", "\\\"").replace("<", "\\u003c") + '"';
    }

    /** XML cannot hold most control characters, even escaped, so Unicode's pictures of them stand in. */
    static String visible(String text) {
        StringBuilder shown = new StringBuilder(text.length());
        text.codePoints().map(Markup::visible).forEach(shown::appendCodePoint);
        return shown.toString();
    }

    private static int visible(int codePoint) {
        if (codePoint < ' ') {
            return CONTROL_PICTURES + codePoint;
        }
        if (codePoint == 0x7F) {
            return DELETE_PICTURE;
        }
        boolean noCharacter =
                Character.getType(codePoint) == Character.SURROGATE || codePoint == 0xFFFE || codePoint == 0xFFFF;
        return noCharacter || Character.isISOControl(codePoint) ? REPLACEMENT : codePoint;
    }
}
