package fpco.engine.plan;

import fpco.engine.model.Effort;
import fpco.engine.model.Model;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Learnt sets of facts that cannot all be true. A <em>fact</em> says that a mount is in, or that it
 * is out. Only the first two facts of each set are watched (Moskewicz et al. 2001).
 */
final class Nogoods {
    private final List<int[]> nogoods = new ArrayList<>();
    private final @Nullable IntList[] watching;
    private int limit = 4000;

    Nogoods(int mountCount) {
        watching = new IntList[2 * mountCount];
    }

    static int fact(int mount, boolean in) {
        return 2 * mount + (in ? 1 : 0);
    }

    static int mountOf(int fact) {
        return fact >> 1;
    }

    static boolean saysIn(int fact) {
        return (fact & 1) == 1;
    }

    /** Returns the nogood's index. */
    int add(int[] nogood) {
        int index = nogoods.size();
        nogoods.add(nogood);
        if (nogood.length > 1) {
            watch(nogood[0], index);
            watch(nogood[1], index);
        }
        return index;
    }

    void addMounts(int index, int except, IntList mounts) {
        for (int fact : nogoods.get(index)) {
            if (mountOf(fact) != except) {
                mounts.add(mountOf(fact));
            }
        }
    }

    /** Draws the consequences of a fact that has become true; false on a conflict. */
    boolean propagate(int fact, Propagation state, Effort effort) {
        IntList watchers = watching[fact];
        if (watchers == null) {
            return true;
        }
        effort.spend(4L * watchers.size());
        for (int place = watchers.size() - 1; place >= 0; place--) {
            int index = watchers.get(place);
            int[] nogood = nogoods.get(index);
            if (nogood[0] == fact) {
                nogood[0] = nogood[1];
                nogood[1] = fact;
            }
            if (isTrue(nogood[0] ^ 1, state)) {
                continue;
            }
            if (watchAnother(index, state)) {
                watchers.set(place, watchers.get(watchers.size() - 1));
                watchers.removeLast();
            } else if (isTrue(nogood[0], state)) {
                state.conflict.clear();
                addMounts(index, Model.NONE, state.conflict);
                return false;
            } else {
                state.deny(nogood[0], index);
            }
        }
        return true;
    }

    /** Forgets the longer half once there are too many, and renumbers the rest. No decision may be in force. */
    void thinOut() {
        if (nogoods.size() < limit) {
            return;
        }
        limit += limit / 16;
        List<int[]> kept = new ArrayList<>(nogoods);
        kept.removeIf(nogood -> nogood.length < 2);
        kept.sort(Comparator.comparingInt(nogood -> nogood.length));
        nogoods.clear();
        Arrays.fill(watching, null);
        kept.subList(0, kept.size() / 2).forEach(this::add);
    }

    private boolean watchAnother(int index, Propagation state) {
        int[] nogood = nogoods.get(index);
        for (int place = 2; place < nogood.length; place++) {
            int fact = nogood[place];
            if (!isTrue(fact, state)) {
                nogood[place] = nogood[1];
                nogood[1] = fact;
                watch(fact, index);
                return true;
            }
        }
        return false;
    }

    private void watch(int fact, int index) {
        IntList watchers = watching[fact];
        if (watchers == null) {
            watchers = new IntList();
            watching[fact] = watchers;
        }
        watchers.add(index);
    }

    private static boolean isTrue(int fact, Propagation state) {
        return saysIn(fact) ? state.isIn(mountOf(fact)) : state.isOut(mountOf(fact));
    }
}
