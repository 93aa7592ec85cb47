package fpco.examples.experiment;

import fpco.api.Problem;
import fpco.api.SolveResult;
import fpco.api.Solver;
import fpco.api.SolverConfig;
import fpco.examples.results.Figures;
import fpco.examples.results.Trace;
import java.util.ArrayList;
import java.util.List;

/** One of FPCO's algorithms, with or without a researcher's operators. */
public record SearchContender(String name, SolverConfig config) implements Contender {
    @Override
    public String settings() {
        List<String> limits = new ArrayList<>();
        config.timeLimit().ifPresent(limit -> limits.add(Figures.plain(Figures.seconds(limit)) + " s"));
        config.iterationLimit().ifPresent(limit -> limits.add(limit + " generations"));
        return (limits.isEmpty() ? "its own stopping rule" : "at most " + String.join(" or ", limits)) + ", "
                + (config.threads() == 1 ? "1 thread" : config.threads() + " threads");
    }

    @Override
    public boolean usesSeeds() {
        return true;
    }

    @Override
    public Outcome solve(Problem problem, long seed) {
        SolveResult result =
                Solver.create().solve(problem, config.toBuilder().seed(seed).build());
        return new Outcome(
                result.status().name(),
                result.objective(),
                Figures.seconds(result.elapsed()),
                Trace.overTime(result.statistics()),
                Trace.overGenerations(result.statistics()));
    }
}
