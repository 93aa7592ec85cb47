package fpco.engine.plan;

import static fpco.engine.model.Model.NONE;

import fpco.engine.model.Model;
import java.util.Arrays;

/**
 * The choice of a plan as a covering problem. Immutable.
 *
 * <p>A <em>mount</em> is a free fixture on a machine where it can serve a step. A <em>need</em> is
 * a step that wants a fixture and that no pin serves. A plan picks at most one mount for each
 * fixture, no more on a machine than it has free slots, and at least one of each need's mounts.
 */
final class Mounts {
    final int count;
    final int needCount;
    final int[] fixture;
    final int[] machine;

    /** What the pins leave of each machine's slots; negative if they do not fit. */
    final int[] freeSlots;

    final int[] stepOfNeed;
    final int[][] needsOf;

    /** Ascending, like the next two. */
    final int[][] ofNeed;

    final int[][] ofFixture;
    final int[][] onMachine;

    /** The problem of serving only the given steps. */
    Mounts(Model model, int[] steps) {
        freeSlots = freeSlots(model);
        stepOfNeed = unserved(model, steps);
        needCount = stepOfNeed.length;
        int[][] fixturesOfNeed = new int[needCount][];
        for (int need = 0; need < needCount; need++) {
            fixturesOfNeed[need] = model.stepFixtures[stepOfNeed[need]];
        }
        int[][] needsOfFixture = Model.invert(fixturesOfNeed, model.fixtureCount);

        IntList fixtures = new IntList();
        IntList machines = new IntList();
        IntList servingMounts = new IntList();
        IntList servedNeeds = new IntList();
        int[] latestMountOn = new int[model.machineCount];
        Arrays.fill(latestMountOn, NONE);
        for (int candidate = 0; candidate < model.fixtureCount; candidate++) {
            int firstMount = fixtures.size();
            for (int need : needsOfFixture[candidate]) {
                for (int host : model.stepMachines[stepOfNeed[need]]) {
                    if (model.pinned[candidate] == NONE && freeSlots[host] > 0 && model.canMount(candidate, host)) {
                        if (latestMountOn[host] < firstMount) {
                            latestMountOn[host] = fixtures.size();
                            fixtures.add(candidate);
                            machines.add(host);
                        }
                        servingMounts.add(latestMountOn[host]);
                        servedNeeds.add(need);
                    }
                }
            }
        }
        count = fixtures.size();
        fixture = fixtures.toArray();
        machine = machines.toArray();
        needsOf = group(servingMounts.toArray(), count);
        for (int[] pairs : needsOf) {
            for (int index = 0; index < pairs.length; index++) {
                pairs[index] = servedNeeds.get(pairs[index]);
            }
        }
        ofNeed = Model.invert(needsOf, needCount);
        ofFixture = group(fixture, model.fixtureCount);
        onMachine = group(machine, model.machineCount);
    }

    /** The mount of a fixture on a machine, or {@link Model#NONE} if that would serve no need. */
    int find(int wantedFixture, int wantedMachine) {
        for (int mount : ofFixture[wantedFixture]) {
            if (machine[mount] == wantedMachine) {
                return mount;
            }
        }
        return NONE;
    }

    /** The first machine with more pins than slots, or {@link Model#NONE}. */
    int overpinnedMachine() {
        for (int host = 0; host < freeSlots.length; host++) {
            if (freeSlots[host] < 0) {
                return host;
            }
        }
        return NONE;
    }

    private static int[] freeSlots(Model model) {
        int[] free = model.slots.clone();
        for (int pin : model.pinned) {
            if (pin != NONE) {
                free[pin]--;
            }
        }
        return free;
    }

    private static int[] unserved(Model model, int[] steps) {
        IntList unserved = new IntList();
        for (int step : steps) {
            if (!PlanFit.covers(model, model.pinned, step)) {
                unserved.add(step);
            }
        }
        return unserved.toArray();
    }

    /** For each key, the ascending indexes at which it stands. */
    private static int[][] group(int[] keys, int keyCount) {
        int[] size = new int[keyCount];
        for (int key : keys) {
            size[key]++;
        }
        int[][] groups = new int[keyCount][];
        for (int key = 0; key < keyCount; key++) {
            groups[key] = new int[size[key]];
        }
        for (int index = keys.length - 1; index >= 0; index--) {
            groups[keys[index]][--size[keys[index]]] = index;
        }
        return groups;
    }
}
