package com.example.mes;

import fpco.api.Problem;
import fpco.api.Solver;
import fpco.api.SolverConfig;
import jakarta.annotation.PreDestroy;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.springframework.stereotype.Component;

/** The running solves and the latest finished ones. */
@Component
class Solves {

    private final Solver solver;
    private final Capacity capacity;
    private final Map<String, Solve> oldestFirst = new LinkedHashMap<>();

    Solves(Solver solver, Capacity capacity) {
        this.solver = solver;
        this.capacity = capacity;
    }

    /** Starts a solve in the background, unless as many as allowed are running. */
    synchronized Optional<Solve> start(Problem problem, SolverConfig config) {
        if (oldestFirst.values().stream().filter(Solve::isRunning).count() >= capacity.maxRunning()) {
            return Optional.empty();
        }
        if (oldestFirst.size() >= capacity.maxKept()) {
            forgetOldestFinished();
        }
        Solve solve = new Solve(UUID.randomUUID().toString(), problem, solver.start(problem, config));
        oldestFirst.put(solve.id(), solve);
        return Optional.of(solve);
    }

    synchronized Optional<Solve> find(String id) {
        return Optional.ofNullable(oldestFirst.get(id));
    }

    @PreDestroy
    synchronized void stopAll() {
        oldestFirst.values().forEach(Solve::stop);
    }

    private void forgetOldestFinished() {
        oldestFirst.values().stream()
                .filter(solve -> !solve.isRunning())
                .findFirst()
                .map(Solve::id)
                .ifPresent(oldestFirst::remove);
    }
}
