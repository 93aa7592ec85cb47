package fpco.engine.tabu;

import static fpco.engine.tabu.LongestPaths.later;

import fpco.engine.model.Effort;
import fpco.engine.model.FastRandom;
import fpco.engine.model.Model;
import fpco.engine.plan.Placements;
import java.util.Arrays;

/**
 * Tabu search for the makespan under the core rules. Each step draws one critical path and makes the
 * most promising shift within a block or transfer to another machine (Mastrolilli and Gambardella 2000).
 */
final class TabuSearch {
    private static final int TENURE_MIN = 2;
    private static final double TENURE = 1;
    private static final double BIAS = 1;
    private static final int ENDS = 0;

    private final Graph graph;
    private final LongestPaths paths;
    private final Placements placements;
    private final Effort effort;
    private final FastRandom random;
    private final MoveChoice choice;
    private final BlockShifts forwards;
    private final BlockShifts backwards;
    private final long[] tabuUntil;
    private final int[] path;
    private long now;

    TabuSearch(Graph graph, LongestPaths paths, Effort effort, FastRandom random) {
        this.graph = graph;
        this.paths = paths;
        this.effort = effort;
        this.random = random;
        placements = graph.placements;
        tabuUntil = new long[graph.capacity];
        path = new int[graph.capacity];
        choice = new MoveChoice(random);
        forwards = new BlockShifts(graph, paths, choice, tabuUntil, true);
        backwards = new BlockShifts(graph, paths, choice, tabuUntil, false);
    }

    /**
     * Searches until the effort reaches {@code limit}, {@code patience} steps bring no gain or the
     * makespan is down to {@code floor}, and leaves the best schedule saved in the graph.
     */
    long run(long limit, long patience, long floor) {
        Arrays.fill(tabuUntil, 0, graph.size, 0);
        long best = paths.makespan;
        graph.save();
        for (long idle = 0; idle < patience && best > floor && effort.allows(limit) && step(best); idle++) {
            if (paths.makespan < best) {
                best = paths.makespan;
                graph.save();
                idle = 0;
            }
        }
        return best;
    }

    /** Makes one move, unless the critical path has none. */
    boolean step(long best) {
        now++;
        int length = paths.drawCriticalPath(path, random);
        choice.reset(best);
        offerShifts(length);
        int transfers = 0;
        for (int index = 0; index < length; index++) {
            transfers += offerTransfers(path[index]);
        }
        effort.spendOnMove(150 + graph.size * 3L / 2 + 20L * length + 15L * transfers);
        int node = choice.node;
        if (node == Model.NONE) {
            return false;
        }
        tabuUntil[node] = now + 1 + TENURE_MIN + random.nextInt(1 + (int) (TENURE * length));
        // Among operations of length 0 the tests on heads and tails can miss a cycle; the graph does not.
        if (graph.move(node, choice.placement, choice.after)) {
            paths.update(graph.firstChanged, graph.lastChanged);
        }
        return true;
    }

    private void offerShifts(int length) {
        for (int from = 0, to = 0; from < length; from = ++to) {
            while (to + 1 < length && graph.queueNext[path[to]] == path[to + 1]) {
                to++;
            }
            if (to > from) {
                int first = path[from];
                int last = path[to];
                boolean front = ENDS == 1
                        || paths.end[first] - graph.duration[first]
                                > paths.end[graph.queueTerminal(graph.machine[first])];
                boolean back = ENDS == 1
                        || paths.rest[last] - graph.duration[last]
                                > paths.rest[graph.queueTerminal(graph.machine[last])];
                if (front) {
                    forwards.offerFirstInside(first, last, now);
                    backwards.offerInnerToEnd(last, first, now);
                }
                if (back) {
                    backwards.offerFirstInside(last, first, now);
                    forwards.offerInnerToEnd(first, last, now);
                }
            }
        }
    }

    /** Offers the node's best place on each of its other machines, and returns how many it looked into. */
    private int offerTransfers(int node) {
        long[] end = paths.end;
        long[] rest = paths.rest;
        long head = end[graph.routePrevious[node]];
        long tail = rest[graph.routeNext[node]];
        boolean tabu = tabuUntil[node] > now;
        int examined = 0;
        int step = graph.step[node];
        for (int placement = placements.first[step]; placement < placements.first[step + 1]; placement++) {
            long time = placements.time[placement];
            long bias = (long) (BIAS * (time - graph.duration[node]));
            if (placement == graph.placement[node] || !choice.isOpenTo(head + time + tail, bias, tabu)) {
                continue;
            }
            examined++;
            int machine = placements.machine[placement];
            int[] queue = graph.queue[machine];
            int last = graph.queueLength[machine];
            int position = graph.lastEndedBy(machine, head, end);
            long shortest = Long.MAX_VALUE;
            int after = Model.NONE;
            for (; ; position++) {
                long following = rest[queue[position + 1]];
                long length = later(head, end[queue[position]]) + later(tail, following);
                if (length < shortest) {
                    shortest = length;
                    after = queue[position];
                }
                if (following <= tail || position == last) {
                    break;
                }
            }
            choice.offer(node, placement, after, shortest + time, bias, tabu);
        }
        return examined;
    }
}
