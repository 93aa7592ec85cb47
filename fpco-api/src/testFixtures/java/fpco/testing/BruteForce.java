package fpco.testing;

import fpco.api.Objective;
import fpco.api.Problem;
import fpco.api.Schedule;
import fpco.api.ScheduledOperation;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Solves a tiny problem by trying every plan, every order, and every machine and fixture.
 *
 * <p>That is exact under all rules: with the choices and each machine's order fixed, an earlier start never
 * makes anything end later, so it is enough to start each operation as early as it can.
 */
public final class BruteForce {
    private final Problem problem;
    private final Floor floor;
    private List<ScheduledOperation> best;
    private long bestTardiness = Long.MAX_VALUE;
    private long bestMakespan = Long.MAX_VALUE;

    private BruteForce(Problem problem) {
        this.problem = problem;
        this.floor = new Floor(problem);
    }

    /** A schedule with the least objective and, among those, the least makespan; empty if there is none. */
    public static Optional<Schedule> solve(Problem problem) {
        BruteForce search = new BruteForce(problem);
        for (Map<String, String> plan : search.floor.feasiblePlans()) {
            search.extend(plan, 0, 0, 0);
        }
        return Optional.ofNullable(search.best).map(rows -> Schedule.of(problem, rows));
    }

    /** Whether any schedule exists. Only the plan decides that, so this also copes with larger problems. */
    public static boolean isFeasible(Problem problem) {
        return !new Floor(problem).feasiblePlans().isEmpty();
    }

    private void extend(Map<String, String> plan, long lastStart, long tardiness, long makespan) {
        if (tardiness > bestTardiness || (tardiness == bestTardiness && makespan >= bestMakespan)) {
            return;
        }
        List<Floor.Unit> unfinished = floor.unfinished();
        if (unfinished.isEmpty()) {
            best = List.copyOf(floor.rows());
            bestTardiness = tardiness;
            bestMakespan = makespan;
        }
        for (Floor.Unit unit : unfinished) {
            for (ScheduledOperation row : floor.choices(unit, plan, 0)) {
                // Every schedule can be listed by rising start, so other listings only repeat it.
                if (row.start() >= lastStart) {
                    floor.append(unit, row);
                    extend(plan, row.start(), tardiness + tardinessOf(unit), Math.max(makespan, row.end()));
                    floor.takeBack(unit);
                }
            }
        }
    }

    private long tardinessOf(Floor.Unit unit) {
        if (problem.objective() != Objective.TARDINESS
                || unit.product.due().isEmpty()
                || !unit.operationsLeft().isEmpty()) {
            return 0;
        }
        return unit.product.weight()
                * Math.max(0, unit.ready() - unit.product.due().getAsLong());
    }
}
