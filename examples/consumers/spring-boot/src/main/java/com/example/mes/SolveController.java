package com.example.mes;

import static org.springframework.http.HttpStatus.BAD_REQUEST;
import static org.springframework.http.HttpStatus.NOT_FOUND;
import static org.springframework.http.HttpStatus.TOO_MANY_REQUESTS;
import static org.springframework.http.MediaType.APPLICATION_JSON_VALUE;

import fpco.api.InputFault;
import fpco.api.InvalidInputException;
import fpco.api.Problem;
import fpco.api.SolverConfig;
import fpco.io.json.ProblemJson;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.time.Duration;
import org.springframework.http.ProblemDetail;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.server.ResponseStatusException;

/** Submit, poll and stop, over HTTP. */
@RestController
@RequestMapping("/solves")
class SolveController {

    private final Solves solves;
    private final Capacity capacity;

    SolveController(Solves solves, Capacity capacity) {
        this.solves = solves;
        this.capacity = capacity;
    }

    @PostMapping(consumes = APPLICATION_JSON_VALUE)
    ResponseEntity<Progress> submit(InputStream body, @RequestParam(defaultValue = "10") int seconds)
            throws IOException {
        long maxSeconds = capacity.maxTimeLimit().toSeconds();
        if (seconds < 1 || seconds > maxSeconds) {
            throw new ResponseStatusException(BAD_REQUEST, "seconds is " + seconds + ". Give 1 to " + maxSeconds + ".");
        }
        Problem problem = ProblemJson.read(body, capacity.problemLimits());
        SolverConfig config =
                SolverConfig.builder().timeLimit(Duration.ofSeconds(seconds)).build();
        Solve solve = solves.start(problem, config)
                .orElseThrow(() -> new ResponseStatusException(
                        TOO_MANY_REQUESTS, "The service is busy. Stop a solve, or try again later."));
        return ResponseEntity.accepted()
                .location(URI.create("/solves/" + solve.id()))
                .body(Progress.of(solve));
    }

    @GetMapping("/{id}")
    Progress poll(@PathVariable String id) {
        return Progress.of(find(id));
    }

    @GetMapping(path = "/{id}/schedule", produces = APPLICATION_JSON_VALUE)
    String schedule(@PathVariable String id) {
        return find(id).scheduleJson()
                .orElseThrow(() ->
                        new ResponseStatusException(NOT_FOUND, "This solve has no schedule. Poll it to see why."));
    }

    @PostMapping("/{id}/stop")
    Progress stop(@PathVariable String id) {
        Solve solve = find(id);
        solve.stop();
        return Progress.of(solve);
    }

    @ExceptionHandler
    ProblemDetail refuse(InvalidInputException invalid) {
        ProblemDetail detail = ProblemDetail.forStatusAndDetail(BAD_REQUEST, "The problem has faults.");
        detail.setProperty(
                "faults", invalid.faults().stream().map(InputFault::toString).toList());
        return detail;
    }

    private Solve find(String id) {
        return solves.find(id)
                .orElseThrow(() -> new ResponseStatusException(
                        NOT_FOUND, "No solve has this id. Only the latest " + capacity.maxKept() + " are kept."));
    }
}
