package com.example.planner;

import fpco.api.Problem;
import fpco.api.Schedule;
import fpco.api.SolveResult;
import fpco.api.Solver;
import fpco.io.json.ScheduleJson;
import fpco.io.text.DispatchList;
import fpco.io.text.GanttSvg;
import fpco.io.text.HtmlReport;
import fpco.io.text.RoutingTable;
import java.io.IOException;
import java.nio.file.Path;

/** Solves a routing table and writes the schedule into a directory, in every format. */
public final class Planner {

    private Planner() {}

    public static void main(String[] args) throws IOException {
        Problem problem = RoutingTable.read(Path.of(args[0]));
        Path directory = Path.of(args[1]);

        SolveResult result = Solver.create().solve(problem);

        Schedule schedule = result.schedule().orElseThrow();
        ScheduleJson.write(problem, result, directory.resolve("plan.json"));
        HtmlReport.write(problem, result, directory.resolve("plan.html"));
        GanttSvg.write(problem, schedule, directory.resolve("plan.svg"));
        DispatchList.write(problem, schedule, directory.resolve("plan.csv"));
        System.out.println("makespan " + schedule.makespan());
    }
}
