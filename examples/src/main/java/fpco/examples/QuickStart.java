package fpco.examples;

import fpco.api.Problem;
import fpco.api.Schedule;
import fpco.api.ScheduledOperation;
import fpco.api.SolveResult;
import fpco.api.Solver;
import fpco.api.SolverConfig;
import java.time.Duration;

/** Builds a small problem, solves it, and prints where each fixture goes and what each machine does. */
public final class QuickStart {
    private QuickStart() {}

    public static void main(String[] args) {
        Problem problem = Problem.builder()
                .machines("M1", "M2")
                .fixtures("F1", "F2")
                .product(
                        "housing",
                        p -> p.quantity(3)
                                .operation(
                                        "mill", o -> o.on("M1", 12).on("M2", 10).heldBy("F1", "F2"))
                                .operation("drill", o -> o.on("M2", 5)))
                .build();

        SolverConfig config =
                SolverConfig.builder().timeLimit(Duration.ofSeconds(1)).build();
        SolveResult result = Solver.create().solve(problem, config);

        Schedule schedule = result.schedule().orElseThrow();
        System.out.println(result.status() + ", makespan " + schedule.makespan());
        System.out.println("Fixtures: " + schedule.plan().asMap());
        for (ScheduledOperation row : schedule.operations()) {
            System.out.println(row);
        }
    }
}
