package fpco.engine.bounds;

import fpco.engine.model.IndexSort;
import fpco.engine.model.Model;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;

/** The bounds that need no search: routes, all work, work confined to some machines, work tied to a fixture. */
final class SimpleBounds {
    /** Machine sets are tried until this many steps and units have been looked at, which keeps the time linear. */
    private static final long VISITS = 100_000;

    private static final long VISITS_PER_STEP = 16;

    private final Routes routes;
    private final Model model;
    private final int[] firstUnitOfProduct;

    /** The objective if no unit ever waited for another. */
    private final long alone;

    private long visitsLeft;

    private SimpleBounds(Routes routes) {
        this.routes = routes;
        model = routes.model;
        visitsLeft = VISITS + VISITS_PER_STEP * model.stepCount;
        firstUnitOfProduct = new int[model.problem.products().size() + 1];
        long latest = 0;
        long tardiness = 0;
        for (int unit = 0; unit < model.unitCount; unit++) {
            firstUnitOfProduct[model.stepProduct[model.stepOf[model.firstOperation[unit]]] + 1]++;
            latest = Math.max(latest, routes.finish[unit]);
            tardiness += routes.timing.tardiness(unit, routes.finish[unit]);
        }
        for (int product = 1; product < firstUnitOfProduct.length; product++) {
            firstUnitOfProduct[product] += firstUnitOfProduct[product - 1];
        }
        alone = model.minimisesTardiness ? tardiness : latest;
    }

    /** The best of the bounds on the problem's objective. */
    static long of(Routes routes) {
        SimpleBounds bounds = new SimpleBounds(routes);
        long best = Math.max(bounds.allWork(), bounds.confinedWork());
        for (int fixture = 0; fixture < routes.model.fixtureCount; fixture++) {
            best = Math.max(best, bounds.workTiedTo(fixture));
        }
        return best;
    }

    private long allWork() {
        boolean[] usable = new boolean[model.machineCount];
        int[] machines = new int[model.machineCount];
        int count = 0;
        for (int[] options : routes.machines) {
            for (int machine : options) {
                if (!usable[machine]) {
                    usable[machine] = true;
                    machines[count++] = machine;
                }
            }
        }
        return bound(Arrays.copyOf(machines, count), IndexSort.identity(model.stepCount));
    }

    /** Tries the machine set of each step, small sets first, with all the steps that cannot leave it. */
    private long confinedWork() {
        int[][] lowestMachine = new int[model.stepCount][];
        long[] size = new long[model.stepCount];
        for (int step = 0; step < model.stepCount; step++) {
            lowestMachine[step] = new int[] {routes.machines[step][0]};
            size[step] = routes.machines[step].length;
        }
        int[][] stepsByLowestMachine = Model.invert(lowestMachine, model.machineCount);
        int[] order = IndexSort.identity(model.stepCount);
        IndexSort.sort(order, size);
        // Two sets with one hash cost a bound at worst, never its truth.
        Set<Integer> tried = new HashSet<>();
        int[] confined = new int[model.stepCount];
        long best = alone;
        for (int index = 0; index < order.length && visitsLeft > 0; index++) {
            int[] machines = routes.machines[order[index]];
            if (tried.add(Arrays.hashCode(machines))) {
                best = Math.max(best, bound(machines, stepsConfinedTo(machines, stepsByLowestMachine, confined)));
            }
        }
        return best;
    }

    private int[] stepsConfinedTo(int[] machines, int[][] stepsByLowestMachine, int[] found) {
        int count = 0;
        for (int machine : machines) {
            for (int step : stepsByLowestMachine[machine]) {
                visitsLeft--;
                if (containsAll(machines, routes.machines[step])) {
                    found[count++] = step;
                    visitsLeft -= model.minimisesTardiness ? model.stepDemand[step] : 0;
                }
            }
        }
        int[] steps = Arrays.copyOf(found, count);
        Arrays.sort(steps);
        return steps;
    }

    /** The steps that have no other fixture all run on its host, so the best host gives a bound. */
    private long workTiedTo(int fixture) {
        int[] steps = new int[model.fixtureSteps[fixture].length];
        int count = 0;
        for (int step : model.fixtureSteps[fixture]) {
            if (model.stepFixtures[step].length == 1) {
                steps[count++] = step;
            }
        }
        if (count == 0) {
            return alone;
        }
        steps = Arrays.copyOf(steps, count);
        long least = Long.MAX_VALUE;
        for (int host : routes.machines[steps[0]]) {
            if (runsAll(host, steps)) {
                least = Math.min(least, bound(new int[] {host}, steps));
            }
        }
        return least == Long.MAX_VALUE ? alone : least;
    }

    private long bound(int[] machines, int[] steps) {
        if (steps.length == 0) {
            return alone;
        }
        Bottleneck bottleneck = new Bottleneck(routes, machines, steps);
        return model.minimisesTardiness
                ? alone + bottleneck.addedTardiness(firstUnitOfProduct)
                : Math.max(alone, bottleneck.makespan());
    }

    private boolean runsAll(int machine, int[] steps) {
        for (int step : steps) {
            if (Arrays.binarySearch(routes.machines[step], machine) < 0) {
                return false;
            }
        }
        return true;
    }

    private static boolean containsAll(int[] ascending, int[] values) {
        for (int value : values) {
            if (Arrays.binarySearch(ascending, value) < 0) {
                return false;
            }
        }
        return true;
    }
}
