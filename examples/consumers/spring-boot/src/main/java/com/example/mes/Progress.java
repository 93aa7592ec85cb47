package com.example.mes;

import com.fasterxml.jackson.annotation.JsonInclude;
import fpco.api.Conflict;
import fpco.api.Schedule;
import fpco.api.SolveResult;
import fpco.api.StopReason;
import java.util.Optional;

/** The answer to a poll. The status is {@code RUNNING} until it is the result's. */
@JsonInclude(JsonInclude.Include.NON_ABSENT)
record Progress(
        String id,
        String status,
        Optional<Long> makespan,
        Optional<Long> lowerBound,
        Optional<StopReason> stopReason,
        Optional<String> conflict) {

    static Progress of(Solve solve) {
        Optional<SolveResult> result = solve.result();
        Optional<Schedule> best = result.flatMap(SolveResult::schedule).or(solve.handle()::bestSoFar);
        return new Progress(
                solve.id(),
                result.map(ended -> ended.status().name()).orElse("RUNNING"),
                best.map(Schedule::makespan),
                result.map(SolveResult::lowerBound),
                result.map(SolveResult::stopReason),
                result.flatMap(SolveResult::conflict).map(Conflict::explanation));
    }
}
