package fpco.engine;

import fpco.api.Problem;
import fpco.api.SolveHandle;
import fpco.api.SolveResult;
import fpco.api.Solver;
import fpco.api.SolverConfig;
import fpco.engine.search.BackgroundSolve;
import fpco.engine.search.Solve;

/**
 * The engine's solver. {@link Solver#create()} finds it; constructing it directly suits dependency
 * injection. It has no state, so one instance can serve any number of solves at once.
 */
public final class FpcoSolver implements Solver {
    /** Creates a solver. */
    public FpcoSolver() {}

    @Override
    public SolveResult solve(Problem problem, SolverConfig config) {
        return new Solve(problem, config).run();
    }

    @Override
    public SolveHandle start(Problem problem, SolverConfig config) {
        return BackgroundSolve.start(problem, config);
    }
}
