package fpco.engine.model;

import java.util.random.RandomGenerator;

/** The acceptance rule of simulated annealing (Kirkpatrick, Gelatt and Vecchi 1983). */
public final class Metropolis {
    /** Quantiles of the exponential distribution: a look-up is far cheaper than a logarithm. */
    private static final double[] QUANTILES = new double[512];

    static {
        for (int index = 0; index < QUANTILES.length; index++) {
            QUANTILES[index] = -StrictMath.log((index + 0.5) / QUANTILES.length);
        }
    }

    private Metropolis() {}

    /** Draws how much worse the next move may be. */
    public static double allowance(double temperature, RandomGenerator random) {
        return temperature * QUANTILES[random.nextInt(QUANTILES.length)];
    }

    /** The temperature after the given share of a geometric cooling. */
    public static double cooled(double hot, double cold, double progress) {
        return hot * StrictMath.pow(cold / hot, progress);
    }
}
