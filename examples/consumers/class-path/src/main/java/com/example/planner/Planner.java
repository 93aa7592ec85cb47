package com.example.planner;

import fpco.api.Problem;
import fpco.api.Schedule;
import fpco.api.Solver;

/** Builds a problem in Java and solves it. */
public final class Planner {

    private Planner() {}

    public static void main(String[] args) {
        Problem problem = Problem.builder()
                .machines("M1", "M2")
                .fixtures("F1")
                .product(
                        "P1",
                        p -> p.quantity(2)
                                .operation("10", o -> o.on("M1", 4).on("M2", 5).heldBy("F1"))
                                .operation("20", o -> o.on("M2", 1)))
                .build();

        Schedule schedule = Solver.create().solve(problem).schedule().orElseThrow();

        System.out.println(
                "makespan " + schedule.makespan() + ", plan " + schedule.plan().asMap());
    }
}
