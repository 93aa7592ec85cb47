package fpco.spi;

import java.util.random.RandomGenerator;

/** Improves one chromosome. */
@FunctionalInterface
public interface LocalSearch extends Operator {

    /**
     * Searches near a chromosome. A long search should end once {@link ProblemView#shouldStop()}
     * says so.
     *
     * @param chromosome a feasible chromosome
     * @param problem the problem
     * @param random the only source of randomness
     * @return a feasible chromosome
     */
    Chromosome improve(Chromosome chromosome, ProblemView problem, RandomGenerator random);
}
