package fpco.spi;

import java.util.random.RandomGenerator;

/** One kind of small step away from a good chromosome. */
@FunctionalInterface
public interface Neighbourhood extends Operator {

    /**
     * Draws a neighbour.
     *
     * @param chromosome where to start
     * @param problem the problem
     * @param random the only source of randomness
     * @return a well-formed chromosome, which the search corrects if it is not feasible
     */
    Chromosome neighbour(Chromosome chromosome, ProblemView problem, RandomGenerator random);
}
