package fpco.api;

import java.util.ArrayList;
import java.util.List;

/**
 * Judges a schedule by the rules of the model. It shares no code with the engine, and takes any
 * schedule, however broken.
 *
 * <pre>{@code
 * for (Violation violation : ScheduleValidator.validate(problem, editedSchedule)) {
 *   showPlanner(violation.message(), violation.rows());
 * }
 * }</pre>
 */
public final class ScheduleValidator {
    private ScheduleValidator() {}

    /**
     * Lists every rule that a schedule breaks: those of the plan, then of single rows, of routes,
     * and of the machines' queues.
     *
     * @param problem the problem
     * @param schedule the schedule
     * @return the violations; none if the schedule is valid
     */
    public static List<Violation> validate(Problem problem, Schedule schedule) {
        List<Violation> violations = new ArrayList<>();
        PlanRules.check(problem, schedule.plan(), violations);
        RouteRules routes = new RouteRules(problem, violations);
        RowRules rows = new RowRules(problem, schedule.plan(), violations);
        QueueRules queues = new QueueRules(problem, violations);
        for (ScheduledOperation row : schedule.operations()) {
            Operation operation = routes.enter(row);
            if (operation != null) {
                rows.check(row, operation);
                queues.enter(row);
            }
        }
        routes.check();
        queues.check();
        return List.copyOf(violations);
    }
}
