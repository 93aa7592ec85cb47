package fpco.internal;

import java.math.BigDecimal;

/** Reads whole numbers exactly, in the same way and with the same advice for every file format. */
public final class WholeNumber {
    private static final int MAX_LENGTH = 100;
    private static final int SHOWN_LENGTH = 24;

    private WholeNumber() {}

    /** Text that is no whole number in the range wanted. */
    public static final class Refusal extends Exception {
        private static final long serialVersionUID = 1L;

        /** The cause and the remedy. */
        private final String reason;

        /**
         * Refuses a number.
         *
         * @param reason the value, what is wrong with it, and the remedy
         */
        public Refusal(String reason) {
            super(reason);
            this.reason = reason;
        }

        /** {@return the value, what is wrong with it, and the remedy} */
        public String reason() {
            return reason;
        }
    }

    /** What a number stands for, which decides its range and the advice on a fraction. */
    public enum Kind {
        /** A time or a duration. */
        TIME(Long.MAX_VALUE, "Use a smaller time unit, such as seconds, so that all times are whole."),
        /** A weight. */
        WEIGHT(Long.MAX_VALUE, "Multiply all weights by the same factor, so that they are whole."),
        /** A number of things. */
        COUNT(Integer.MAX_VALUE, "Correct it: nothing is rounded.");

        private final long max;
        private final String adviceOnFractions;

        Kind(long max, String adviceOnFractions) {
            this.max = max;
            this.adviceOnFractions = adviceOnFractions;
        }
    }

    /**
     * Reads a number, such as {@code 12}, {@code 12.0} or {@code 1.2e1}.
     *
     * @param decimal digits, with an optional sign, fraction and exponent
     * @param kind what it stands for
     * @return its exact value
     * @throws Refusal if it has a fraction or is too large
     */
    public static long parse(String decimal, Kind kind) throws Refusal {
        if (decimal.length() > MAX_LENGTH) {
            throw outOfRange(decimal.substring(0, SHOWN_LENGTH) + "...", kind);
        }
        try {
            BigDecimal number = new BigDecimal(decimal);
            if (number.scale() > 0 && number.stripTrailingZeros().scale() > 0) {
                throw new Refusal(decimal + " is not a whole number. " + kind.adviceOnFractions);
            }
            long value = number.longValueExact();
            if (value > kind.max || value < -kind.max - 1) {
                throw outOfRange(decimal, kind);
            }
            return value;
        } catch (NumberFormatException | ArithmeticException beyondLong) {
            throw outOfRange(decimal, kind);
        }
    }

    private static Refusal outOfRange(String decimal, Kind kind) {
        return new Refusal(decimal + " is out of range. Give a whole number up to " + kind.max + ".");
    }
}
