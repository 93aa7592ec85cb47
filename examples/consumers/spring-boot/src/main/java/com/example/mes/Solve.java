package com.example.mes;

import fpco.api.Problem;
import fpco.api.SolveHandle;
import fpco.api.SolveResult;
import fpco.io.json.ScheduleJson;
import java.util.Optional;

/** A submitted problem, running or finished. */
record Solve(String id, Problem problem, SolveHandle handle) {

    boolean isRunning() {
        return !handle.result().isDone();
    }

    /** Empty while it runs. If the solve failed, this throws its failure. */
    Optional<SolveResult> result() {
        return Optional.ofNullable(handle.result().getNow(null));
    }

    /** The best schedule so far; once the solve has ended, with its status and bound. */
    Optional<String> scheduleJson() {
        return result().filter(result -> result.schedule().isPresent())
                .map(result -> ScheduleJson.toJson(problem, result))
                .or(() -> handle.bestSoFar().map(schedule -> ScheduleJson.toJson(problem, schedule)));
    }

    void stop() {
        if (isRunning()) {
            handle.stop();
        }
    }
}
