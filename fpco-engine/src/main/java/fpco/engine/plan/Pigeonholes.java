package fpco.engine.plan;

import static fpco.engine.model.Model.NONE;

import fpco.engine.model.Effort;
import fpco.engine.model.IndexSort;
import java.util.Arrays;

/**
 * Finds the conflicts that take counting, which a search by cases needs exponential time for.
 *
 * <p>Needs that share no mount take a fixture each and a slot each. So they must have a matching
 * into the fixtures, and one into the slots; where one fails, Hall's theorem gives a set of needs
 * that outnumbers its <em>holes</em> (fixtures or slots).
 */
final class Pigeonholes {
    private static final long RESOLUTION = 1 << 20;

    private final Mounts mounts;
    private final Propagation state;
    private final Effort effort;

    /** The need that has each open mount to itself, or {@code NONE}. */
    private final int[] owner;

    private final IntList pigeons = new IntList();

    Pigeonholes(Mounts mounts, Propagation state, Effort effort) {
        this.mounts = mounts;
        this.state = state;
        this.effort = effort;
        owner = new int[mounts.count];
    }

    /**
     * Looks for a conflict, and leaves it with the propagation.
     *
     * @param urgency which needs to count first, where they share mounts; at least 1
     */
    boolean findConflict(long[] urgency) {
        choosePigeons(urgency);
        int[] slots = new int[mounts.onMachine.length];
        Arrays.setAll(slots, state::slotsLeft);
        int[] ones = new int[mounts.ofFixture.length];
        Arrays.fill(ones, 1);
        effort.spend(slots.length + ones.length);
        return new Matching(mounts.fixture, mounts.ofFixture, ones).fails()
                || new Matching(mounts.machine, mounts.onMachine, slots).fails();
    }

    private void choosePigeons(long[] urgency) {
        IntList uncovered = new IntList();
        long[] rank = new long[mounts.needCount];
        for (int need = 0; need < mounts.needCount; need++) {
            int choices = 0;
            boolean covered = false;
            for (int mount : mounts.ofNeed[need]) {
                choices += state.isOpen(mount) ? 1 : 0;
                covered |= state.isIn(mount);
            }
            effort.spend(8 + 2L * mounts.ofNeed[need].length);
            if (!covered) {
                uncovered.add(need);
                rank[need] = RESOLUTION * choices / urgency[need];
            }
        }
        int[] order = uncovered.toArray();
        IndexSort.sort(order, rank);
        Arrays.fill(owner, NONE);
        pigeons.clear();
        for (int need : order) {
            if (sharesNoMount(need)) {
                pigeons.add(need);
                for (int mount : mounts.ofNeed[need]) {
                    owner[mount] = state.isOpen(mount) ? need : NONE;
                }
            }
        }
    }

    private boolean sharesNoMount(int need) {
        for (int mount : mounts.ofNeed[need]) {
            if (owner[mount] != NONE) {
                return false;
            }
        }
        return true;
    }

    /** The pigeons matched to one kind of hole, by augmenting paths. */
    private final class Matching {
        private final int[] holeOf;
        private final int[][] mountsOfHole;
        private final int[] room;
        private final int[] chosen = new int[mounts.needCount];

        /** The pigeon whose search last reached a hole, and the mount by which it did. */
        private final int[] reachedFor;

        private final int[] reachedBy;
        private final IntList reached = new IntList();

        Matching(int[] holeOf, int[][] mountsOfHole, int[] room) {
            this.holeOf = holeOf;
            this.mountsOfHole = mountsOfHole;
            this.room = room;
            reachedFor = new int[room.length];
            reachedBy = new int[room.length];
            Arrays.fill(chosen, NONE);
            Arrays.fill(reachedFor, NONE);
        }

        boolean fails() {
            for (int index = 0; index < pigeons.size() && !effort.isStopped(); index++) {
                if (!place(pigeons.get(index))) {
                    explain(pigeons.get(index));
                    return true;
                }
            }
            return false;
        }

        private boolean place(int pigeon) {
            reached.clear();
            reached.add(pigeon);
            for (int index = 0; index < reached.size(); index++) {
                int[] options = mounts.ofNeed[reached.get(index)];
                effort.spend(options.length);
                for (int mount : options) {
                    if (state.isOpen(mount) && room[holeOf[mount]] > 0) {
                        shiftAlongPath(mount);
                        return true;
                    }
                }
                for (int mount : options) {
                    if (state.isOpen(mount) && reachedFor[holeOf[mount]] != pigeon) {
                        reach(mount, pigeon);
                    }
                }
            }
            return false;
        }

        private void reach(int mount, int pigeon) {
            int hole = holeOf[mount];
            reachedFor[hole] = pigeon;
            reachedBy[hole] = mount;
            effort.spend(mountsOfHole[hole].length);
            for (int rival : mountsOfHole[hole]) {
                if (owner[rival] != NONE && chosen[owner[rival]] == rival) {
                    reached.add(owner[rival]);
                }
            }
        }

        private void shiftAlongPath(int free) {
            room[holeOf[free]]--;
            for (int mount = free; mount != NONE; ) {
                int left = chosen[owner[mount]];
                chosen[owner[mount]] = mount;
                mount = left == NONE ? NONE : reachedBy[holeOf[left]];
            }
        }

        /** Only these could make room: a mount that fills a hole, or one that is out and is shared or leads elsewhere. */
        private void explain(int pigeon) {
            state.conflict.clear();
            boolean[] listed = new boolean[mounts.count];
            for (int index = 0; index < reached.size(); index++) {
                state.blamed[reached.get(index)] = true;
                for (int mount : mounts.ofNeed[reached.get(index)]) {
                    if (state.isOut(mount) && (listed[mount] || reachedFor[holeOf[mount]] != pigeon)) {
                        state.conflict.add(mount);
                    }
                    listed[mount] = true;
                }
            }
            for (int mount = 0; mount < mounts.count; mount++) {
                if (state.isIn(mount) && reachedFor[holeOf[mount]] == pigeon) {
                    state.conflict.add(mount);
                }
            }
        }
    }
}
