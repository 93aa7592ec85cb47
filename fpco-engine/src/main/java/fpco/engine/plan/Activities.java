package fpco.engine.plan;

import static fpco.engine.model.Model.NONE;

import java.util.Arrays;

/** A heap of mounts with the one most active in recent conflicts on top. */
final class Activities {
    private static final double GROWTH = 1.05;
    private static final double CEILING = 1e100;

    private final double[] activity;
    private final int[] heap;
    private final int[] place;
    private int size;
    private double increment = 1;

    /** Takes first activities between 0 and 1. */
    Activities(double[] activity) {
        this.activity = activity;
        heap = new int[activity.length];
        place = new int[activity.length];
        Arrays.fill(place, NONE);
        for (int mount = 0; mount < activity.length; mount++) {
            offer(mount);
        }
    }

    void offer(int mount) {
        if (place[mount] == NONE) {
            rise(mount, size++);
        }
    }

    /** Removes the top mount; {@code NONE} if there is none. */
    int poll() {
        if (size == 0) {
            return NONE;
        }
        int top = heap[0];
        sink(heap[--size]);
        place[top] = NONE;
        return top;
    }

    void bump(int mount) {
        activity[mount] += increment;
        if (place[mount] != NONE) {
            rise(mount, place[mount]);
        }
    }

    /** Makes all earlier bumps count less than the next. */
    void age() {
        increment *= GROWTH;
        if (increment > CEILING) {
            increment /= CEILING;
            for (int mount = 0; mount < activity.length; mount++) {
                activity[mount] /= CEILING;
            }
        }
    }

    private void rise(int mount, int from) {
        int at = from;
        while (at > 0 && activity[heap[(at - 1) / 2]] < activity[mount]) {
            put(heap[(at - 1) / 2], at);
            at = (at - 1) / 2;
        }
        put(mount, at);
    }

    private void sink(int mount) {
        int at = 0;
        for (int child = 1; child < size; child = 2 * at + 1) {
            int larger = child + 1 < size && activity[heap[child + 1]] > activity[heap[child]] ? child + 1 : child;
            if (activity[heap[larger]] <= activity[mount]) {
                break;
            }
            put(heap[larger], at);
            at = larger;
        }
        put(mount, at);
    }

    private void put(int mount, int at) {
        heap[at] = mount;
        place[mount] = at;
    }
}
