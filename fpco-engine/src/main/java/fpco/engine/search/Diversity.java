package fpco.engine.search;

import fpco.engine.model.Model;
import fpco.spi.Chromosome;
import fpco.spi.Individual;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;

/** Chooses good individuals that differ: in their machines where plans can differ, and else in their queues. */
final class Diversity {
    // The share of operations in which two members must differ.
    private static final double PLANS = 0.05;
    private static final double QUEUES = 0.2;

    private final Model model;
    private final boolean plansDiffer;
    private final int leastDistance;
    private IdentityHashMap<Individual, int[]> known = new IdentityHashMap<>();

    Diversity(Model model, boolean plansDiffer) {
        this.model = model;
        this.plansDiffer = plansDiffer;
        leastDistance = 1 + (int) (model.operationCount * (plansDiffer ? PLANS : QUEUES));
    }

    /** Up to {@code count} of the candidates, which come best first, none too like a better one. */
    List<Individual> choose(List<Individual> candidates, int count) {
        List<Individual> chosen = new ArrayList<>();
        List<int[]> signatures = new ArrayList<>();
        IdentityHashMap<Individual, int[]> kept = new IdentityHashMap<>();
        for (int index = 0; index < candidates.size() && chosen.size() < count; index++) {
            Individual candidate = candidates.get(index);
            int[] signature = known.get(candidate);
            if (signature == null) {
                signature =
                        plansDiffer ? machinesByStep(candidate.chromosome()) : queueNeighbours(candidate.chromosome());
            }
            if (isNew(signature, signatures)) {
                chosen.add(candidate);
                signatures.add(signature);
                kept.put(candidate, signature);
            }
        }
        known = kept;
        return chosen;
    }

    private boolean isNew(int[] signature, List<int[]> others) {
        for (int[] other : others) {
            int distance = 0;
            for (int index = 0; index < signature.length && distance < leastDistance; index++) {
                distance += signature[index] == other[index] ? 0 : 1;
            }
            if (distance < leastDistance) {
                return false;
            }
        }
        return true;
    }

    /** The machines of each step's operations in ascending order, so that it is all one which unit has which. */
    private int[] machinesByStep(Chromosome chromosome) {
        int[] next = new int[model.stepCount + 1];
        for (int step = 0; step < model.stepCount; step++) {
            next[step + 1] = next[step] + model.stepDemand[step];
        }
        int[] machines = new int[chromosome.length()];
        for (int operation = 0; operation < machines.length; operation++) {
            machines[next[model.stepOf[operation]]++] = chromosome.machineOf(operation);
        }
        for (int step = 0; step < model.stepCount; step++) {
            Arrays.sort(machines, next[step] - model.stepDemand[step], next[step]);
        }
        return machines;
    }

    /** For each operation, the step before it on its machine; a negative number for each machine's first. */
    private int[] queueNeighbours(Chromosome chromosome) {
        int[] next = model.firstOperation.clone();
        int[] last = new int[model.machineCount];
        Arrays.setAll(last, machine -> -1 - machine);
        int[] before = new int[chromosome.length()];
        for (int position = 0; position < before.length; position++) {
            int operation = next[chromosome.unitAt(position)]++;
            before[operation] = last[chromosome.machineOf(operation)];
            last[chromosome.machineOf(operation)] = model.stepOf[operation];
        }
        return before;
    }
}
