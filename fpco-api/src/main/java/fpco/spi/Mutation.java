package fpco.spi;

import java.util.random.RandomGenerator;

/** Changes a child at random. */
@FunctionalInterface
public interface Mutation extends Operator {

    /**
     * Makes a changed copy.
     *
     * @param chromosome the child
     * @param problem the problem
     * @param random the only source of randomness
     * @return a well-formed chromosome, which need not be feasible
     */
    Chromosome mutate(Chromosome chromosome, ProblemView problem, RandomGenerator random);
}
