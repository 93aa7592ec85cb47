package fpco.engine.plan;

import static fpco.engine.model.Model.NONE;

import java.util.Arrays;

/** A plan in the making: where each free fixture is, which needs that leaves open, and what each fixture is worth. */
final class Coverage {
    /** The mount that each fixture is on, or {@code NONE}. */
    final int[] mountOf;

    final int[] coverCount;
    final long[] weight;

    /** The weight of the needs that only this fixture covers. */
    final long[] loss;

    /** The fixtures on a machine, as a list that ends with {@code NONE}. */
    final int[] firstOn;

    final int[] next;

    private final Mounts mounts;
    private final int[] previous;
    private final int[] load;

    /** The exclusive or of the fixtures that cover a need: the fixture itself when there is only one. */
    private final int[] coveringFixtures;

    private final IntList open = new IntList();
    private final int[] placeInOpen;

    Coverage(Mounts mounts) {
        this.mounts = mounts;
        mountOf = new int[mounts.ofFixture.length];
        loss = new long[mountOf.length];
        next = new int[mountOf.length];
        previous = new int[mountOf.length];
        firstOn = new int[mounts.onMachine.length];
        load = new int[firstOn.length];
        coverCount = new int[mounts.needCount];
        weight = new long[mounts.needCount];
        coveringFixtures = new int[mounts.needCount];
        placeInOpen = new int[mounts.needCount];
        clear();
    }

    /** Takes every fixture off, and gives every need the weight 1. */
    void clear() {
        Arrays.fill(mountOf, NONE);
        Arrays.fill(loss, 0);
        Arrays.fill(firstOn, NONE);
        Arrays.fill(load, 0);
        Arrays.fill(coverCount, 0);
        Arrays.fill(weight, 1);
        Arrays.fill(coveringFixtures, 0);
        open.clear();
        for (int need = 0; need < mounts.needCount; need++) {
            placeInOpen[need] = need;
            open.add(need);
        }
    }

    int openCount() {
        return open.size();
    }

    int openNeed(int index) {
        return open.get(index);
    }

    /** The fixture that covers a need whose count is 1. */
    int soleCover(int need) {
        return coveringFixtures[need];
    }

    boolean hasRoom(int machine) {
        return load[machine] < mounts.freeSlots[machine];
    }

    /** Puts a fixture on a machine that has room, taking it from wherever it is. */
    void mount(int mount) {
        int fixture = mounts.fixture[mount];
        int machine = mounts.machine[mount];
        unmount(fixture);
        mountOf[fixture] = mount;
        load[machine]++;
        previous[fixture] = NONE;
        next[fixture] = firstOn[machine];
        if (next[fixture] != NONE) {
            previous[next[fixture]] = fixture;
        }
        firstOn[machine] = fixture;
        for (int need : mounts.needsOf[mount]) {
            if (coverCount[need] == 0) {
                loss[fixture] += weight[need];
                close(need);
            } else if (coverCount[need] == 1) {
                loss[coveringFixtures[need]] -= weight[need];
            }
            coverCount[need]++;
            coveringFixtures[need] ^= fixture;
        }
    }

    void unmount(int fixture) {
        int mount = mountOf[fixture];
        if (mount == NONE) {
            return;
        }
        int machine = mounts.machine[mount];
        mountOf[fixture] = NONE;
        loss[fixture] = 0;
        load[machine]--;
        if (previous[fixture] == NONE) {
            firstOn[machine] = next[fixture];
        } else {
            next[previous[fixture]] = next[fixture];
        }
        if (next[fixture] != NONE) {
            previous[next[fixture]] = previous[fixture];
        }
        for (int need : mounts.needsOf[mount]) {
            coverCount[need]--;
            coveringFixtures[need] ^= fixture;
            if (coverCount[need] == 0) {
                placeInOpen[need] = open.size();
                open.add(need);
            } else if (coverCount[need] == 1) {
                loss[coveringFixtures[need]] += weight[need];
            }
        }
    }

    private void close(int need) {
        int last = open.removeLast();
        if (last != need) {
            open.set(placeInOpen[need], last);
            placeInOpen[last] = placeInOpen[need];
        }
    }
}
