package fpco.spi;

import java.util.List;
import java.util.random.RandomGenerator;

/** Makes the first population. */
@FunctionalInterface
public interface Initializer extends Operator {

    /**
     * Makes chromosomes.
     *
     * @param count how many
     * @param problem the problem
     * @param random the only source of randomness
     * @return that many well-formed chromosomes, which need not be feasible
     */
    List<Chromosome> create(int count, ProblemView problem, RandomGenerator random);
}
