package fpco.spi;

import java.util.random.RandomGenerator;

/** Combines two parents. */
@FunctionalInterface
public interface Crossover extends Operator {

    /**
     * Makes one child. For a second, the search calls again with the parents swapped.
     *
     * @param first one parent
     * @param second the other
     * @param problem the problem
     * @param random the only source of randomness
     * @return a well-formed chromosome, which need not be feasible
     */
    Chromosome cross(Chromosome first, Chromosome second, ProblemView problem, RandomGenerator random);
}
