package com.example.planner;

import fpco.api.Problem;
import fpco.api.SolveResult;
import fpco.api.Solver;
import fpco.io.json.ProblemJson;
import fpco.io.text.HtmlReport;
import java.io.IOException;
import java.nio.file.Path;

/** Solves a JSON problem and writes its report. */
public final class Planner {

    private Planner() {}

    public static void main(String[] args) throws IOException {
        Problem problem = ProblemJson.read(Path.of(args[0]));
        Solver solver = Solver.create();

        SolveResult result = solver.solve(problem);

        HtmlReport.write(problem, result, Path.of(args[1]));
        System.out.println("solver from " + solver.getClass().getPackageName());
        System.out.println("makespan " + result.schedule().orElseThrow().makespan());
    }
}
