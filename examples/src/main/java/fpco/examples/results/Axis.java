package fpco.examples.results;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/** One axis of a plot, which starts and ends at round values. */
public final class Axis {
    private static final int MOST_TICKS = 7;
    private static final List<Integer> ROUND = List.of(1, 2, 5);

    private final String label;
    private final boolean logarithmic;
    private final List<Double> ticks;

    private Axis(String label, boolean logarithmic, List<Double> ticks) {
        this.label = label;
        this.logarithmic = logarithmic;
        this.ticks = ticks;
    }

    /** Covers {@code least} to {@code most}, and at least a span of 1. */
    public static Axis linear(String label, double least, double most) {
        double top = Math.max(most, least + 1);
        BigDecimal step = roundUp((top - least) / MOST_TICKS);
        long first = (long) Math.floor(least / step.doubleValue());
        long last = (long) Math.ceil(top / step.doubleValue());
        List<Double> ticks = new ArrayList<>();
        for (long tick = first; tick <= Math.max(last, first + 1); tick++) {
            ticks.add(step.multiply(BigDecimal.valueOf(tick)).doubleValue());
        }
        return new Axis(label, false, ticks);
    }

    /** Covers {@code least}, which is positive, to {@code most}. */
    public static Axis logarithmic(String label, double least, double most) {
        List<Double> ticks = new ArrayList<>();
        for (int index = roundIndexBelow(least); ticks.size() < 2 || ticks.get(ticks.size() - 1) < most; index++) {
            ticks.add(roundNumber(index).doubleValue());
        }
        return new Axis(label, true, ticks);
    }

    /** The series ..., 0.5, 1, 2, 5, 10, ..., in which 1 has the index 0. */
    private static BigDecimal roundNumber(int index) {
        return BigDecimal.valueOf(ROUND.get(Math.floorMod(index, ROUND.size())))
                .scaleByPowerOfTen(Math.floorDiv(index, ROUND.size()));
    }

    private static int roundIndexBelow(double value) {
        int index = ROUND.size() * ((int) Math.floor(Math.log10(value)) + 1);
        while (roundNumber(index).doubleValue() > value) {
            index--;
        }
        return index;
    }

    private static BigDecimal roundUp(double value) {
        return roundNumber(roundIndexBelow(value) + 1);
    }

    String label() {
        return label;
    }

    List<Double> ticks() {
        return ticks;
    }

    /** How far along the axis a value lies, from 0 to 1. */
    double shareOf(double value) {
        return (scaled(value) - from()) / (to() - from());
    }

    double valueAt(double share) {
        double scaled = from() + share * (to() - from());
        return logarithmic ? Math.exp(scaled) : scaled;
    }

    private double from() {
        return scaled(ticks.get(0));
    }

    private double to() {
        return scaled(ticks.get(ticks.size() - 1));
    }

    private double scaled(double value) {
        return logarithmic ? Math.log(value) : value;
    }
}
