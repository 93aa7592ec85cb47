package fpco.api;

import java.util.Optional;
import java.util.ServiceLoader;

/**
 * Finds a schedule and a fixture-pallet plan. A solver is stateless, and many threads can use it at
 * once.
 *
 * <pre>{@code
 * SolverConfig config = SolverConfig.builder().timeLimit(Duration.ofSeconds(2)).build();
 * SolveResult result = Solver.create().solve(problem, config);
 * Schedule schedule = result.schedule().orElseThrow();
 * }</pre>
 *
 * <p>An infeasible problem is a result, not an exception. Every schedule in a result has passed
 * {@link ScheduleValidator}.
 */
public interface Solver {

    /**
     * {@return the solver of the engine on the class path or module path}
     *
     * @throws IllegalStateException if there is no engine
     */
    static Solver create() {
        // A container may keep the API in a shared loader, and the engine in the application's.
        Optional<Solver> solver =
                ServiceLoader.load(Solver.class, Solver.class.getClassLoader()).findFirst();
        if (solver.isEmpty()) {
            solver = ServiceLoader.load(Solver.class).findFirst();
        }
        if (solver.isEmpty()) {
            throw new IllegalStateException(
                    "No FPCO engine was found. Add fpco-engine to the class path or module path. In a shaded jar keep its META-INF/services files, or call new fpco.engine.FpcoSolver().");
        }
        return solver.get();
    }

    /**
     * Solves with the default configuration, which stops by itself.
     *
     * @param problem the problem
     * @return the result
     */
    default SolveResult solve(Problem problem) {
        return solve(problem, SolverConfig.defaults());
    }

    /**
     * Solves, and waits for the result. An interrupt ends the search with the best schedule so
     * far, and the thread stays interrupted.
     *
     * @param problem the problem
     * @param config limits, seed, threads and operators
     * @return the result
     * @throws OperatorException if an operator fails, or returns something malformed
     */
    SolveResult solve(Problem problem, SolverConfig config);

    /**
     * Solves in the background.
     *
     * @param problem the problem
     * @param config limits, seed, threads and operators
     * @return a handle with which to watch, await or stop the solve
     */
    SolveHandle start(Problem problem, SolverConfig config);
}
