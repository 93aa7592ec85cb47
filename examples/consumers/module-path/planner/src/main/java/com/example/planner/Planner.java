package com.example.planner;

import fpco.api.Algorithm;
import fpco.api.SolveResult;
import fpco.api.Solver;
import fpco.api.SolverConfig;
import fpco.io.json.ProblemJson;
import java.io.IOException;
import java.nio.file.Path;

/** Solves a JSON problem with a named operator. Both the engine and the operator are found as services. */
public final class Planner {

    private Planner() {}

    public static void main(String[] args) throws IOException {
        String operator = args[1];
        SolverConfig config = SolverConfig.builder()
                .algorithm(Algorithm.IGA_FCSSVNS)
                .operator(operator)
                .build();
        Solver solver = Solver.create();

        SolveResult result = solver.solve(ProblemJson.read(Path.of(args[0])), config);

        boolean called = result.statistics().operators().stream()
                .anyMatch(use -> use.name().equals(operator) && use.calls() > 0);
        System.out.println("solver from " + solver.getClass().getModule());
        System.out.println(operator + (called ? " was called" : " was not called"));
        System.out.println("makespan " + result.schedule().orElseThrow().makespan());
    }
}
