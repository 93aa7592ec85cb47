package fpco.engine.plan;

import static fpco.engine.model.Model.NONE;

import fpco.engine.model.Effort;
import java.util.Arrays;

/**
 * Decisions on mounts and all that follows from them, each consequence with its cause. A cause, like
 * a conflict, is given as a list of decided mounts.
 */
final class Propagation {
    private static final byte OPEN = 0;
    private static final byte IN = 1;
    private static final byte OUT = 2;

    /** Which rule settled a mount; its source says which mount, need or nogood it applied to. */
    private enum Rule {
        /** A decision, or a fact whose cause is already blamed. */
        GIVEN,
        ONE_MACHINE,
        SLOTS,
        NEED,
        NOGOOD
    }

    /** The decided mounts, in order. */
    final IntList trail = new IntList();

    /** After a failure, decided mounts that cannot all stay as they are. */
    final IntList conflict = new IntList();

    /** The needs that a conflict, or a cause that was asked for, has relied on. */
    final boolean[] blamed;

    final int[] levelOf;

    private final Mounts mounts;
    private final Effort effort;
    private final Nogoods nogoods;
    private final byte[] state;
    private final Rule[] rule;
    private final int[] source;
    private final int[] load;
    private final boolean[] traced;
    private final IntList levelStarts = new IntList();

    /** Two mounts of different fixtures for each need: while neither is out, nothing follows from it. */
    private final int[] witnesses;

    private int propagated;

    Propagation(Mounts mounts, Effort effort) {
        this.mounts = mounts;
        this.effort = effort;
        nogoods = new Nogoods(mounts.count);
        state = new byte[mounts.count];
        rule = new Rule[mounts.count];
        source = new int[mounts.count];
        traced = new boolean[mounts.count];
        levelOf = new int[mounts.count];
        load = new int[mounts.onMachine.length];
        blamed = new boolean[mounts.needCount];
        witnesses = new int[2 * mounts.needCount];
        Arrays.fill(witnesses, NONE);
    }

    boolean isOpen(int mount) {
        return state[mount] == OPEN;
    }

    boolean isIn(int mount) {
        return state[mount] == IN;
    }

    boolean isOut(int mount) {
        return state[mount] == OUT;
    }

    int slotsLeft(int machine) {
        return mounts.freeSlots[machine] - load[machine];
    }

    /** The number of decisions in force. */
    int level() {
        return levelStarts.size();
    }

    /** Draws what follows before any decision; false on a conflict. */
    boolean begin() {
        for (int need = 0; need < mounts.needCount; need++) {
            if (!revise(need)) {
                return false;
            }
        }
        return propagate();
    }

    void decide(int mount, boolean in) {
        levelStarts.add(trail.size());
        settle(mount, in, Rule.GIVEN, NONE);
    }

    /** Undoes the decisions above a level, and their consequences. */
    void backtrack(int level) {
        while (level() > level) {
            propagated = levelStarts.removeLast();
            while (trail.size() > propagated) {
                int mount = trail.removeLast();
                load[mounts.machine[mount]] -= isIn(mount) ? 1 : 0;
                state[mount] = OPEN;
            }
        }
    }

    /**
     * Learns that decided mounts cannot all stay as they are, backtracks to the level of the second,
     * and turns the first round. The first must be alone on the highest level, and the second on the next.
     */
    void learn(int[] culprits) {
        int[] nogood = new int[culprits.length];
        for (int index = 0; index < nogood.length; index++) {
            nogood[index] = Nogoods.fact(culprits[index], isIn(culprits[index]));
        }
        backtrack(culprits.length == 1 ? 0 : levelOf[culprits[1]]);
        deny(nogood[0], nogoods.add(nogood));
    }

    /** Undoes every decision, and forgets nogoods if there are too many. */
    void restart() {
        backtrack(0);
        nogoods.thinOut();
    }

    /** Makes the first fact of a nogood false, because all its others are true. */
    void deny(int fact, int nogood) {
        int mount = Nogoods.mountOf(fact);
        if (level() > 0) {
            settle(mount, !Nogoods.saysIn(fact), Rule.NOGOOD, nogood);
            return;
        }
        // What holds for good outlives the nogood, so its cause is blamed now.
        IntList cause = new IntList();
        nogoods.addMounts(nogood, mount, cause);
        blame(cause);
        settle(mount, !Nogoods.saysIn(fact), Rule.GIVEN, NONE);
    }

    /** Draws all consequences; false on a conflict. */
    boolean propagate() {
        while (propagated < trail.size()) {
            int mount = trail.get(propagated++);
            boolean consistent = isIn(mount) ? clearFixture(mount) && clearMachine(mount) : reviseNeeds(mount);
            if (!consistent || !nogoods.propagate(Nogoods.fact(mount, isIn(mount)), this, effort)) {
                return false;
            }
        }
        return true;
    }

    /** Adds the earlier mounts that settled this one. */
    void addCause(int mount, IntList cause) {
        switch (rule[mount]) {
            case GIVEN -> {}
            case ONE_MACHINE -> cause.add(source[mount]);
            case SLOTS -> addMounted(mounts.machine[mount], cause);
            case NOGOOD -> nogoods.addMounts(source[mount], mount, cause);
            case NEED -> {
                blamed[source[mount]] = true;
                for (int other : mounts.ofNeed[source[mount]]) {
                    if (isIn(mount) ? other != mount : mounts.fixture[other] != mounts.fixture[mount]) {
                        cause.add(other);
                    }
                }
            }
        }
    }

    /** Blames the needs behind some mounts that were settled before any decision, and empties the list. */
    void blame(IntList settled) {
        while (settled.size() > 0) {
            int mount = settled.removeLast();
            if (!traced[mount]) {
                traced[mount] = true;
                addCause(mount, settled);
            }
        }
    }

    void addMounted(int machine, IntList mounted) {
        for (int mount : mounts.onMachine[machine]) {
            if (isIn(mount)) {
                mounted.add(mount);
            }
        }
    }

    private void settle(int mount, boolean in, Rule by, int from) {
        state[mount] = in ? IN : OUT;
        rule[mount] = by;
        source[mount] = from;
        levelOf[mount] = level();
        load[mounts.machine[mount]] += in ? 1 : 0;
        trail.add(mount);
        effort.spend(4 + mounts.needsOf[mount].length);
    }

    private boolean clearFixture(int mount) {
        for (int other : mounts.ofFixture[mounts.fixture[mount]]) {
            if (isOpen(other)) {
                settle(other, false, Rule.ONE_MACHINE, mount);
            } else if (isIn(other) && other != mount) {
                conflict.clear();
                conflict.add(mount);
                conflict.add(other);
                return false;
            }
        }
        return true;
    }

    private boolean clearMachine(int mount) {
        int machine = mounts.machine[mount];
        if (slotsLeft(machine) < 0) {
            conflict.clear();
            addMounted(machine, conflict);
            return false;
        }
        if (slotsLeft(machine) == 0) {
            for (int other : mounts.onMachine[machine]) {
                if (isOpen(other)) {
                    settle(other, false, Rule.SLOTS, NONE);
                }
            }
        }
        return true;
    }

    private boolean reviseNeeds(int mount) {
        for (int need : mounts.needsOf[mount]) {
            int witness = witnesses[2 * need];
            if ((witness == NONE || isOut(witness) || isOut(witnesses[2 * need + 1])) && !revise(need)) {
                return false;
            }
        }
        return true;
    }

    private boolean revise(int need) {
        int[] options = mounts.ofNeed[need];
        effort.spend(options.length);
        int first = NONE;
        int left = 0;
        for (int mount : options) {
            if (isIn(mount)) {
                return true;
            }
            if (isOpen(mount)) {
                first = left++ == 0 ? mount : first;
                if (mounts.fixture[mount] != mounts.fixture[first]) {
                    witnesses[2 * need] = first;
                    witnesses[2 * need + 1] = mount;
                    return true;
                }
            }
        }
        if (left == 0) {
            blamed[need] = true;
            conflict.clear();
            for (int mount : options) {
                conflict.add(mount);
            }
        } else if (left == 1) {
            settle(first, true, Rule.NEED, need);
        } else {
            reserve(mounts.fixture[first], need);
        }
        return left > 0;
    }

    /** The only fixture left to a need cannot go where it would not serve it. */
    private void reserve(int fixture, int need) {
        for (int mount : mounts.ofFixture[fixture]) {
            if (isOpen(mount) && Arrays.binarySearch(mounts.ofNeed[need], mount) < 0) {
                settle(mount, false, Rule.NEED, need);
            }
        }
    }
}
