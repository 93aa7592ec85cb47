package fpco.engine.plan;

import static fpco.engine.model.Model.NONE;

import fpco.engine.model.Effort;
import java.util.ArrayDeque;
import java.util.Deque;

/**
 * Model rotation (Belov and Marques-Silva 2011). A plan that misses exactly one need of a conflict
 * shows that need to be essential, and one move often leads to a plan that misses another. So a
 * conflict among thousands of needs does not take thousands of searches.
 */
final class Rotation {
    /** Mounting a fixture, after taking another off its machine or {@code NONE}. */
    private record Move(int mount, int evictedMount, int formerMount, boolean isUndo) {}

    private final Mounts mounts;
    private final Coverage coverage;
    private final boolean[] essential;
    private final Deque<Move> agenda = new ArrayDeque<>();

    private Rotation(Mounts mounts, boolean[] essential) {
        this.mounts = mounts;
        this.essential = essential;
        coverage = new Coverage(mounts);
    }

    /**
     * Marks essential steps.
     *
     * @param conflict needs that have no plan
     * @param host a plan of their mounts that misses just one, which is not marked yet
     */
    static void markEssential(Mounts conflict, int[] host, boolean[] essential, Effort effort) {
        new Rotation(conflict, essential).explore(host, effort);
    }

    private void explore(int[] host, Effort effort) {
        for (int fixture = 0; fixture < host.length; fixture++) {
            if (host[fixture] != NONE) {
                coverage.mount(mounts.find(fixture, host[fixture]));
            }
        }
        visit();
        while (!agenda.isEmpty() && !effort.isStopped()) {
            Move move = agenda.pop();
            effort.spend(8 + mounts.needsOf[move.mount].length);
            if (move.isUndo) {
                undo(move);
            } else {
                make(move);
                visit();
            }
        }
    }

    private void visit() {
        if (coverage.openCount() != 1 || essential[mounts.stepOfNeed[coverage.openNeed(0)]]) {
            return;
        }
        int need = coverage.openNeed(0);
        essential[mounts.stepOfNeed[need]] = true;
        for (int mount : mounts.ofNeed[need]) {
            int former = coverage.mountOf[mounts.fixture[mount]];
            if (coverage.hasRoom(mounts.machine[mount])) {
                agenda.push(new Move(mount, NONE, former, false));
                continue;
            }
            for (int other = coverage.firstOn[mounts.machine[mount]]; other != NONE; other = coverage.next[other]) {
                agenda.push(new Move(mount, coverage.mountOf[other], former, false));
            }
        }
    }

    private void make(Move move) {
        if (move.evictedMount != NONE) {
            coverage.unmount(mounts.fixture[move.evictedMount]);
        }
        coverage.mount(move.mount);
        agenda.push(new Move(move.mount, move.evictedMount, move.formerMount, true));
    }

    private void undo(Move move) {
        coverage.unmount(mounts.fixture[move.mount]);
        if (move.formerMount != NONE) {
            coverage.mount(move.formerMount);
        }
        if (move.evictedMount != NONE) {
            coverage.mount(move.evictedMount);
        }
    }
}
