package fpco.internal;

import java.nio.charset.Charset;

/**
 * Tells Windows-1252 from other code pages. Nearly any bytes decode in it, so the test is whether
 * the result looks Western: a few accented letters among plain ones, and common signs. Cyrillic,
 * Greek and East Asian text come out as long runs of accents and rare signs.
 */
final class WesternText {
    static final Charset CHARSET = Charset.forName("windows-1252");

    /** No Western text has more characters than this in a row that are all outside ASCII. */
    static final int LONGEST_RUN = 5;

    private static final int MOST_ACCENTS = 3;

    /** Bytes with no meaning, and the signs that Shift JIS and DOS text turn into. */
    private static final String TELLTALES = "\uFFFDƒˆ˜‰†‡‚¤¦¨¯¸";

    private static final String QUOTES = "„“”«»";
    private static final String NEIGHBOURLY_SIGNS = QUOTES + "‘’–—…°²³€×±\u00A0";

    private WesternText() {}

    /** Judges a whole run of characters outside ASCII, given the ASCII character on each side. */
    static boolean isPlausible(char before, String run, char after) {
        int letters = 0;
        for (int i = 0; i < run.length(); i++) {
            char c = run.charAt(i);
            if (TELLTALES.indexOf(c) >= 0) {
                return false;
            } else if (Character.isLetter(c)) {
                letters++;
            } else if (run.length() > 1 && NEIGHBOURLY_SIGNS.indexOf(c) < 0) {
                return false;
            }
        }
        if (run.length() == 1) {
            boolean insideWord = Character.isLetter(before) && Character.isLetter(after);
            return !(insideWord && QUOTES.contains(run));
        }
        boolean partOfWord = Character.isLetter(before) || Character.isLetter(after);
        return run.length() <= LONGEST_RUN && letters <= (partOfWord ? MOST_ACCENTS : 1);
    }
}
