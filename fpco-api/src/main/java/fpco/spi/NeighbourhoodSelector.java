package fpco.spi;

import java.util.random.RandomGenerator;

/** Chooses which neighbourhood to try next. */
@FunctionalInterface
public interface NeighbourhoodSelector extends Operator {

    /**
     * Chooses a neighbourhood.
     *
     * @param knowledge how each has fared so far
     * @param random the only source of randomness
     * @return an index from 0 to below {@link Knowledge#size()}
     */
    int select(Knowledge knowledge, RandomGenerator random);
}
