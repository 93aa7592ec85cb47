package fpco.io.text.report;

import java.math.BigInteger;

/** The time from {@code from} up to {@code to}. */
record Span(long from, long to) {
    /** Exact, although the times of an edited schedule may lie further apart than a {@code long} holds. */
    BigInteger length() {
        return BigInteger.valueOf(to).subtract(BigInteger.valueOf(from));
    }

    boolean overlaps(Span other) {
        return from < other.to && other.from < to;
    }
}
