package fpco.examples.operators;

import fpco.spi.Chromosome;
import fpco.spi.Neighbourhood;
import fpco.spi.ProblemView;
import java.util.random.RandomGenerator;

/** Draws a new machine and fixture for one critical operation. The search corrects any conflict that follows. */
public final class CriticalMoveNeighbourhood implements Neighbourhood {
    @Override
    public String name() {
        return "critical-move";
    }

    @Override
    public Chromosome neighbour(Chromosome chromosome, ProblemView problem, RandomGenerator random) {
        int[] critical = problem.evaluate(chromosome).criticalOperations();
        int operation = critical[random.nextInt(critical.length)];
        int[] machines = chromosome.machines();
        int[] fixtures = chromosome.fixtures();
        machines[operation] = problem.machineOption(operation, random.nextInt(problem.machineOptionCount(operation)));
        int choices = problem.fixtureOptionCount(operation);
        if (choices > 0) {
            fixtures[operation] = problem.fixtureOption(operation, random.nextInt(choices));
        }
        return chromosome.withMachines(machines).withFixtures(fixtures);
    }
}
