package fpco.spi;

import java.util.random.RandomGenerator;

/** Mends a chromosome whose genes ask for a fixture plan that cannot be mounted. */
@FunctionalInterface
public interface CorrectionStrategy extends Operator {

    /**
     * Mends a chromosome. {@link ProblemView#makeFeasible} is there for the cases that a heuristic
     * cannot mend.
     *
     * @param chromosome a well-formed chromosome
     * @param problem the problem
     * @param random the only source of randomness
     * @return a feasible chromosome; an equal one if the given one was feasible
     */
    Chromosome correct(Chromosome chromosome, ProblemView problem, RandomGenerator random);
}
