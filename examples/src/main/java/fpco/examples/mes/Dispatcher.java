package fpco.examples.mes;

import fpco.api.Conflict;
import fpco.api.Problem;
import fpco.api.Rescheduling;
import fpco.api.Schedule;
import fpco.api.ScheduleChanges;
import fpco.api.SolveResult;
import fpco.api.Solver;
import fpco.api.SolverConfig;
import java.time.Instant;
import java.util.function.UnaryOperator;

/** Keeps a shop's current plan, and plans again when something happens. */
final class Dispatcher {
    /** An iteration limit makes the example repeatable. A live system would set a time limit. */
    private static final SolverConfig CONFIG =
            SolverConfig.builder().iterationLimit(3).build();

    private final Solver solver = Solver.create();
    private Problem problem;
    private Schedule schedule;

    Dispatcher(Problem week) {
        problem = week;
        schedule = scheduleOf(solver.solve(week, CONFIG));
    }

    /** What was left to do when the plan was last made. */
    Problem problem() {
        return problem;
    }

    /** The whole week: what is done, and what is planned. */
    Schedule schedule() {
        return schedule;
    }

    /** Plans again from now on, and returns what the shop floor must be told. */
    ScheduleChanges replan(Instant now, UnaryOperator<Rescheduling> news) {
        Rescheduling replan = news.apply(Rescheduling.at(problem, schedule, now));
        Problem remaining = replan.remainingProblem();
        SolveResult result = solver.solve(
                remaining, CONFIG.toBuilder().warmStart(replan.rest()).build());
        schedule = replan.join(scheduleOf(result));
        problem = remaining;
        return result.changes().orElseThrow();
    }

    private static Schedule scheduleOf(SolveResult result) {
        return result.schedule()
                .orElseThrow(() -> new IllegalStateException("No schedule: "
                        + result.conflict()
                                .map(Conflict::explanation)
                                .orElse("the search ended before it found one.")));
    }
}
