package fpco.examples.operators;

import fpco.spi.Chromosome;
import fpco.spi.CorrectionStrategy;
import fpco.spi.ProblemView;
import java.util.HashMap;
import java.util.Map;
import java.util.random.RandomGenerator;

/** A fixture stays where its first user is, and later users follow it if they can. The plan search does the rest. */
public final class FirstUserCorrection implements CorrectionStrategy {
    @Override
    public String name() {
        return "first-user";
    }

    @Override
    public Chromosome correct(Chromosome chromosome, ProblemView problem, RandomGenerator random) {
        Map<Integer, Integer> hosts = new HashMap<>();
        int[] machines = chromosome.machines();
        for (int operation = 0; operation < machines.length; operation++) {
            int fixture = chromosome.fixtureOf(operation);
            Integer host = hosts.putIfAbsent(fixture, machines[operation]);
            if (fixture != Chromosome.NO_FIXTURE && host != null && problem.canRun(operation, host)) {
                machines[operation] = host;
            }
        }
        return problem.makeFeasible(chromosome.withMachines(machines), random);
    }
}
