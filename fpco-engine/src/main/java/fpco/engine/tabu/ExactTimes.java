package fpco.engine.tabu;

import fpco.engine.model.Model;
import fpco.engine.timing.Timing;
import java.util.random.RandomGenerator;

/**
 * The ends of a whole schedule's graph under every shop rule. After a move only the nodes whose
 * times change are visited, and the change can be taken back.
 */
final class ExactTimes {
    /** At a terminal: when the unit or machine comes free. */
    final long[] end;

    /** The nodes that the last {@link #propagate} changed, with their ends before it. */
    final int[] changed;

    final long[] endBefore;
    int changedCount;

    private final Timing timing;
    private final Graph graph;
    private final int[] fixture;

    /** One bit for each rank whose node has to be timed again. */
    private final long[] stale;

    ExactTimes(Timing timing, Graph graph) {
        this.timing = timing;
        this.graph = graph;
        end = new long[graph.nodeCapacity];
        fixture = new int[graph.nodeCapacity];
        changed = new int[graph.capacity];
        endBefore = new long[graph.capacity];
        stale = new long[graph.capacity / Long.SIZE + 1];
    }

    /** Computes everything for a graph that has just been loaded. */
    void recompute() {
        Model model = timing.model;
        for (int machine = 0; machine < model.machineCount; machine++) {
            end[graph.queueTerminal(machine)] = timing.machineReady[machine];
            fixture[graph.queueTerminal(machine)] = timing.previousFixture[machine];
        }
        for (int node = 0; node < graph.size; node++) {
            end[graph.routeTerminal(node)] = model.unitReady[model.unitOf[graph.operation[node]]];
            notePlacement(node);
            invalidate(node);
        }
        propagate();
    }

    /** Takes note that the graph has given a node another placement. */
    void notePlacement(int node) {
        fixture[node] = graph.placements.fixture[graph.placement[node]];
    }

    /** Marks a node to be timed again. The graph must not move between this and {@link #propagate}. */
    void invalidate(int node) {
        if (graph.isOperation(node)) {
            int rank = graph.rank[node];
            stale[rank >>> 6] |= 1L << rank;
        }
    }

    void propagate() {
        int count = 0;
        for (int word = 0; word < stale.length; word++) {
            for (long bits = stale[word]; bits != 0; bits = stale[word]) {
                stale[word] = bits & (bits - 1);
                int node = graph.order[word * Long.SIZE + Long.numberOfTrailingZeros(bits)];
                long newEnd = endOf(node);
                if (newEnd != end[node]) {
                    changed[count] = node;
                    endBefore[count++] = end[node];
                    end[node] = newEnd;
                    invalidate(graph.routeNext[node]);
                    invalidate(graph.queueNext[node]);
                }
            }
        }
        changedCount = count;
    }

    /** Restores the ends from before the last {@link #propagate}. */
    void revert() {
        for (int index = 0; index < changedCount; index++) {
            end[changed[index]] = endBefore[index];
        }
    }

    private long endOf(int node) {
        int previous = graph.queuePrevious[node];
        return timing.earliestEnd(
                graph.machine[node],
                fixture[node],
                graph.duration[node],
                end[graph.routePrevious[node]],
                end[previous],
                fixture[previous]);
    }

    /** Writes the chain of nodes that hold a node up, beginning with itself, and returns their number. */
    int drawCriticalPath(int last, int[] path, RandomGenerator random) {
        int length = 0;
        for (int node = last; graph.isOperation(node); ) {
            path[length++] = node;
            int onRoute = graph.routePrevious[node];
            int inQueue = graph.queuePrevious[node];
            long lead =
                    end[onRoute] - timing.setUpAt(graph.machine[node], end[inQueue], fixture[inQueue], fixture[node]);
            node = lead > 0 || (lead == 0 && random.nextBoolean()) ? onRoute : inQueue;
        }
        return length;
    }
}
