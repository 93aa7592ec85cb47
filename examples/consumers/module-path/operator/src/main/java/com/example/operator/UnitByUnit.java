package com.example.operator;

import fpco.spi.Chromosome;
import fpco.spi.Initializer;
import fpco.spi.ProblemView;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;

/** A first population that makes the units one after another, on random machines and fixtures. */
public final class UnitByUnit implements Initializer {

    @Override
    public List<Chromosome> create(int count, ProblemView problem, RandomGenerator random) {
        return Stream.generate(() -> draw(problem, random)).limit(count).toList();
    }

    private static Chromosome draw(ProblemView problem, RandomGenerator random) {
        int length = problem.operationCount();
        int[] sequence = new int[length];
        int[] machines = new int[length];
        int[] fixtures = new int[length];
        for (int operation = 0; operation < length; operation++) {
            sequence[operation] = problem.unitOf(operation);
            machines[operation] =
                    problem.machineOption(operation, random.nextInt(problem.machineOptionCount(operation)));
            int options = problem.fixtureOptionCount(operation);
            fixtures[operation] =
                    options == 0 ? Chromosome.NO_FIXTURE : problem.fixtureOption(operation, random.nextInt(options));
        }
        return Chromosome.of(sequence, machines, fixtures);
    }
}
