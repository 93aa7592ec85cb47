package fpco.internal;

import java.util.Collection;
import java.util.Locale;
import java.util.Optional;

/** Finds the name that a misspelt one was meant to be. */
public final class Suggestions {
    /** Longer texts are no names that someone typed, and comparing them is quadratic. */
    private static final int LONGEST_NAME = 100;

    private static final int MOST_SLIPS = 3;

    private Suggestions() {}

    /**
     * Puts {@link #closest} into words.
     *
     * @param given the name that was not found
     * @param known the names that there are
     * @return a sentence with a leading space, to append to a message, or the empty string
     */
    public static String didYouMean(String given, Collection<String> known) {
        return closest(given, known)
                .map(name -> " Did you mean " + Quotation.of(name) + "?")
                .orElse("");
    }

    /**
     * Finds the known name that is close to a given one, and closer than any other: among M1 and M2, neither is a
     * better guess at M7. Letter case and surrounding spaces do not count, and two swapped neighbours are one slip.
     *
     * @param given the name that was not found
     * @param known the names that there are
     * @return that name, if there is one
     */
    public static Optional<String> closest(String given, Collection<String> known) {
        String typed = normalised(given);
        if (typed.length() > LONGEST_NAME) {
            return Optional.empty();
        }
        String closest = null;
        boolean tied = false;
        int fewestSlips = Math.min(MOST_SLIPS, (typed.length() + 1) / 3);
        for (String candidate : known) {
            String name = normalised(candidate);
            int slips = Math.abs(name.length() - typed.length()) > fewestSlips ? Integer.MAX_VALUE : slips(typed, name);
            if (slips < fewestSlips || (slips == fewestSlips && closest == null)) {
                fewestSlips = slips;
                closest = candidate;
                tied = false;
            } else if (slips == fewestSlips && !candidate.equals(closest)) {
                tied = true;
            }
        }
        return tied ? Optional.empty() : Optional.ofNullable(closest);
    }

    private static String normalised(String name) {
        return name.strip().toLowerCase(Locale.ROOT);
    }

    /** The optimal string alignment distance. */
    private static int slips(String typed, String name) {
        int[][] distance = new int[typed.length() + 1][name.length() + 1];
        for (int i = 0; i <= typed.length(); i++) {
            for (int j = 0; j <= name.length(); j++) {
                if (i == 0 || j == 0) {
                    distance[i][j] = i + j;
                    continue;
                }
                int replaced = distance[i - 1][j - 1] + (typed.charAt(i - 1) == name.charAt(j - 1) ? 0 : 1);
                int least = Math.min(replaced, Math.min(distance[i - 1][j], distance[i][j - 1]) + 1);
                boolean swapped = i > 1
                        && j > 1
                        && typed.charAt(i - 1) == name.charAt(j - 2)
                        && typed.charAt(i - 2) == name.charAt(j - 1);
                distance[i][j] = swapped ? Math.min(least, distance[i - 2][j - 2] + 1) : least;
            }
        }
        return distance[typed.length()][name.length()];
    }
}
