package fpco.engine.plan;

import fpco.engine.model.Effort;
import fpco.engine.model.FastRandom;
import fpco.engine.model.Metropolis;
import fpco.engine.model.Model;
import fpco.engine.timing.Timing;
import fpco.spi.Chromosome;
import java.util.Arrays;

/**
 * Improves a plan against machine loads alone. A move costs the same however many units there are,
 * and the plan decides most of the makespan. For one thread.
 */
public final class PlanBalancer {
    private static final double COLD = 0.02;
    private static final double SWAP = 0.3;
    private static final double SHIFT = 0.3;
    private static final int TOURNAMENT = 2;
    private static final int COOLING_STEPS = 32;
    private static final int MOST_OPTIONS_LEVELLED = 64;

    private final Model model;
    private final Effort effort;
    private final FastRandom random;
    private final Loads loads;
    private final Mounting mounting;
    private final int[] bestHost;
    private final int[] bestUnits;

    public PlanBalancer(Timing timing, Effort effort, FastRandom random) {
        this.effort = effort;
        this.random = random;
        model = timing.model;
        loads = new Loads(timing);
        mounting = new Mounting(model, loads, random);
        bestHost = new int[model.fixtureCount];
        bestUnits = new int[loads.units.length];
    }

    /** Starts from a feasible plan, and spreads the work over the machines that it opens. */
    public void load(int[] plan) {
        mounting.reset(plan);
        Arrays.fill(bestUnits, 0);
        for (int step = 0; step < model.stepCount; step++) {
            int fastest = Model.NONE;
            for (int option = loads.firstOption[step]; option < loads.firstOption[step + 1]; option++) {
                if (mounting.isOpen(option)
                        && (fastest == Model.NONE || loads.optionTime[option] < loads.optionTime[fastest])) {
                    fastest = option;
                }
            }
            bestUnits[fastest] = model.stepDemand[step];
        }
        loads.reset(bestUnits);
        for (int pass = 0; pass < 3; pass++) {
            for (int step = 0; step < model.stepCount; step++) {
                level(step);
            }
            loads.measure();
            loads.commit();
        }
        effort.spend(40L * bestUnits.length);
    }

    /** Starts from the plan and the machines of a feasible chromosome. */
    public void load(Chromosome chromosome) {
        mounting.reset(Placements.widestPlan(model, chromosome, random));
        Arrays.fill(bestUnits, 0);
        for (int operation = 0; operation < model.operationCount; operation++) {
            bestUnits[loads.optionOf(model.stepOf[operation], chromosome.machineOf(operation))]++;
        }
        loads.reset(bestUnits);
        effort.spend(10L * (bestUnits.length + model.operationCount));
    }

    /** The present plan. The array changes with it. */
    public int[] plan() {
        return mounting.host;
    }

    /** How many units of a step run on the machine at the given position among its options. */
    public int units(int step, int option) {
        return loads.units[loads.firstOption[step] + option];
    }

    /** About the least makespan that the present loads allow. */
    public long latestFinish() {
        return model.problem.start() + loads.latestFinish();
    }

    /**
     * Anneals within a budget, and ends at the best state that it has seen.
     *
     * @param heat the first temperature, where the busiest machine costs 1
     */
    public void anneal(long budget, double heat) {
        long begin = effort.spent();
        long reference = loads.latestFinish();
        loads.rescale(reference);
        double cost = loads.totalCost();
        double bestCost = cost;
        boolean atUnsavedBest = true;
        for (int stage = 1; stage <= COOLING_STEPS; stage++) {
            double temperature = Metropolis.cooled(heat, Math.min(heat, COLD), stage / (double) COOLING_STEPS);
            if (atUnsavedBest) {
                save();
                atUnsavedBest = false;
            }
            while (effort.allows(begin + budget / COOLING_STEPS * stage)) {
                double rise = propose(drawBusyMachine()) ? loads.measure() : Double.POSITIVE_INFINITY;
                if (rise > Metropolis.allowance(temperature, random)) {
                    rollBack();
                    continue;
                }
                commit();
                cost += rise;
                if (cost < bestCost - 1e-9) {
                    bestCost = cost;
                    // Copying a large state at every gain would cost more than the search.
                    atUnsavedBest = bestUnits.length > 2000;
                    if (!atUnsavedBest) {
                        save();
                    }
                }
            }
            if (loads.latestFinish() < reference) {
                reference = loads.latestFinish();
                double before = loads.totalCost();
                loads.rescale(reference);
                double growth = before > 0 ? loads.totalCost() / before : 1;
                bestCost = loads.totalCost() + Math.min(0, bestCost - cost) * growth;
                cost = loads.totalCost();
            }
        }
        if (!atUnsavedBest) {
            mounting.reset(bestHost);
            loads.reset(bestUnits);
        }
    }

    /**
     * Walks from plan to plan until it meets another whose loads allow a makespan below {@code toBeat}.
     *
     * @param machines the machines to relieve first
     * @return false if the budget ran out before
     */
    public boolean wander(int[] machines, long toBeat, long budget, double temperature) {
        long limit = effort.spent() + budget;
        save();
        loads.rescale(Math.max(loads.latestFinish(), 1));
        boolean left = false;
        while (effort.allows(limit)) {
            int machine = left ? drawBusyMachine() : machines[random.nextInt(machines.length)];
            boolean proposed = left ? propose(machine) : proposeRemount(machine);
            if (!proposed || loads.measure() > Metropolis.allowance(left ? temperature : KICK * temperature, random)) {
                rollBack();
                continue;
            }
            commit();
            left = hasLeftSavedPlan();
            if (left && latestFinish() < toBeat) {
                return true;
            }
        }
        return false;
    }

    private static final double KICK = 3;

    /** Whether some work runs where the saved plan did not allow it. */
    private boolean hasLeftSavedPlan() {
        effort.spend(bestHost.length + 2L * model.machineCount);
        for (int fixture = 0; fixture < bestHost.length; fixture++) {
            int machine = mounting.host[fixture];
            if (machine == bestHost[fixture]) {
                continue;
            }
            for (int step : model.fixtureSteps[fixture]) {
                int option = loads.optionOf(step, machine);
                if (option != Model.NONE && loads.units[option] > 0 && bestUnits[option] == 0) {
                    return true;
                }
            }
        }
        return false;
    }

    private void save() {
        System.arraycopy(mounting.host, 0, bestHost, 0, bestHost.length);
        System.arraycopy(loads.units, 0, bestUnits, 0, bestUnits.length);
    }

    private void commit() {
        mounting.commit();
        loads.commit();
    }

    private void rollBack() {
        mounting.rollBack();
        loads.rollBack();
    }

    private int drawBusyMachine() {
        int busiest = random.nextInt(model.machineCount);
        int rivals = random.nextInt(TOURNAMENT + model.machineCount / 8);
        for (int drawn = 0; drawn < rivals; drawn++) {
            int machine = random.nextInt(model.machineCount);
            busiest = loads.finish(machine) > loads.finish(busiest) ? machine : busiest;
        }
        effort.spend(4L * rivals);
        return busiest;
    }

    private boolean propose(int machine) {
        boolean shifts = model.fixtureCount == 0 || random.nextDouble() < SHIFT;
        return shifts ? proposeShift(machine) : proposeRemount(machine);
    }

    /** Sends one unit from the machine to another that is open to it, and lets that one pass work on. */
    private boolean proposeShift(int machine) {
        effort.spend(40);
        int from = drawOptionInUse(machine);
        if (from == Model.NONE) {
            return false;
        }
        int step = loads.optionStep[from];
        int to = loads.firstOption[step] + random.nextInt(loads.firstOption[step + 1] - loads.firstOption[step]);
        if (to == from || !mounting.isOpen(to)) {
            return false;
        }
        loads.transfer(from, to, random.nextInt(4) == 0 ? loads.units[from] : 1);
        levelMachine(loads.optionMachine[to], step);
        return true;
    }

    /** Moves a fixture of a step that the machine runs to another machine of that step. */
    private boolean proposeRemount(int machine) {
        effort.spend(40);
        int option = drawOptionInUse(machine);
        if (option == Model.NONE) {
            return false;
        }
        int[] fixtures = model.stepFixtures[loads.optionStep[option]];
        if (fixtures.length == 0) {
            return false;
        }
        int fixture = fixtures[random.nextInt(fixtures.length)];
        int[] hosts = model.fixtureHosts[fixture];
        int target = hosts.length == 0 ? mounting.host[fixture] : hosts[random.nextInt(hosts.length)];
        if (target == mounting.host[fixture]) {
            return false;
        }
        boolean mended = mounting.remount(fixture, target, random.nextDouble() < SWAP);
        effort.spend(120L * mounting.movedCount);
        if (!mended) {
            return false;
        }
        for (int index = 0; index < mounting.movedCount; index++) {
            for (int step : model.fixtureSteps[mounting.moved[index]]) {
                evacuate(step);
            }
        }
        for (int index = 0; index < mounting.movedCount; index++) {
            int host = mounting.host[mounting.moved[index]];
            if (host != Model.NONE) {
                loads.touch(host);
            }
        }
        for (int index = 0, count = loads.touchedCount; index < count; index++) {
            levelMachine(loads.touched[index], Model.NONE);
        }
        return true;
    }

    private int drawOptionInUse(int machine) {
        int[] options = loads.optionsOn[machine];
        for (int drawn = 0; drawn < 8 && options.length > 0; drawn++) {
            int option = options[random.nextInt(options.length)];
            if (loads.units[option] > 0) {
                return option;
            }
        }
        return Model.NONE;
    }

    /** Takes a step's units off the machines that are no longer open to it. */
    private void evacuate(int step) {
        for (int option = loads.firstOption[step]; option < loads.firstOption[step + 1]; option++) {
            if (loads.units[option] > 0 && !mounting.isOpen(option)) {
                loads.transfer(option, cheapestOpenOption(step), loads.units[option]);
            }
        }
        effort.spend(25);
    }

    private void levelMachine(int machine, int exceptStep) {
        int[] options = loads.optionsOn[machine];
        int count = Math.min(options.length, MOST_OPTIONS_LEVELLED);
        for (int visited = 0, index = random.nextInt(options.length + 1); visited < count; visited++, index++) {
            index = index == options.length ? 0 : index;
            int step = loads.optionStep[options[index]];
            if (mounting.isOpen(options[index]) && step != exceptStep) {
                level(step);
            }
        }
        effort.spend(40 + 12L * count);
    }

    private void level(int step) {
        int cheapest = cheapestOpenOption(step);
        for (int option = loads.firstOption[step]; option < loads.firstOption[step + 1]; option++) {
            if (option != cheapest && loads.units[option] > 0) {
                loads.level(option, cheapest);
            }
        }
    }

    private int cheapestOpenOption(int step) {
        int cheapest = Model.NONE;
        for (int option = loads.firstOption[step]; option < loads.firstOption[step + 1]; option++) {
            if (mounting.isOpen(option) && (cheapest == Model.NONE || loads.price(option) < loads.price(cheapest))) {
                cheapest = option;
            }
        }
        return cheapest;
    }
}
