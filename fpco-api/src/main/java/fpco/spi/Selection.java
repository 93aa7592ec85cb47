package fpco.spi;

import java.util.List;
import java.util.random.RandomGenerator;

/** Chooses the parents of the next generation. */
@FunctionalInterface
public interface Selection extends Operator {

    /**
     * Chooses parents.
     *
     * @param population the candidates
     * @param count how many to choose
     * @param random the only source of randomness
     * @return that many members of the population, which may repeat
     */
    List<Individual> select(List<Individual> population, int count, RandomGenerator random);
}
