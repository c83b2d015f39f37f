package org.arcbook.solver.structure;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.stream.IntStream;
import org.arcbook.solver.model.IntGraph;
import org.arcbook.solver.model.IntList;

/**
 * Finds the smallest subdivided K2,3 between two nodes: three disjoint paths of two or more edges each, as a cheapest
 * flow. Node v is split into an entry 2v and an exit 2v + 1, and arc a is undone by arc a ^ 1.
 */
final class Thetas {
    private static final int PATHS = 3;

    private final IntGraph graph;
    private final IntList heads = new IntList();
    private final IntList nextArcs = new IntList();
    private final int[] firstArc;

    /** Each edge has four arcs, which come before those of the nodes. */
    Thetas(IntGraph graph) {
        this.graph = graph;
        firstArc = new int[2 * graph.nodeCount()];
        Arrays.fill(firstArc, -1);
        for (int e = 0; e < graph.edgeCount(); e++) {
            join(2 * graph.source(e) + 1, 2 * graph.target(e));
            join(2 * graph.target(e) + 1, 2 * graph.source(e));
        }
        for (int v = 0; v < graph.nodeCount(); v++) {
            join(2 * v, 2 * v + 1);
        }
    }

    private void join(int tail, int head) {
        addArc(tail, head);
        addArc(head, tail);
    }

    private void addArc(int tail, int head) {
        nextArcs.add(firstArc[tail]);
        firstArc[tail] = heads.size();
        heads.add(head);
    }

    /** The edges, or none if there are no such paths. */
    int[] between(int u, int v) {
        int source = 2 * u + 1;
        int sink = 2 * v;
        boolean[] open = new boolean[heads.size()];
        for (int arc = 0; arc < open.length; arc += 2) {
            open[arc] = heads.get(arc + 1) != source || heads.get(arc) != sink;
        }
        for (int path = 0; path < PATHS; path++) {
            int[] reachedBy = cheapestArcs(source, open);
            if (reachedBy[sink] < 0) {
                return new int[0];
            }
            for (int at = sink; at != source; at = heads.get(reachedBy[at] ^ 1)) {
                open[reachedBy[at]] = false;
                open[reachedBy[at] ^ 1] = true;
            }
        }
        return IntStream.range(0, graph.edgeCount())
                .filter(e -> open[4 * e + 1] || open[4 * e + 3])
                .toArray();
    }

    /** By Bellman and Ford, since undoing an edge has a negative cost. */
    private int[] cheapestArcs(int source, boolean[] open) {
        int[] cost = new int[firstArc.length];
        int[] reachedBy = new int[firstArc.length];
        Arrays.fill(cost, Integer.MAX_VALUE);
        Arrays.fill(reachedBy, -1);
        cost[source] = 0;
        Deque<Integer> pending = new ArrayDeque<>();
        pending.add(source);
        while (!pending.isEmpty()) {
            int at = pending.remove();
            for (int arc = firstArc[at]; arc >= 0; arc = nextArcs.get(arc)) {
                int further = cost[at] + (arc >= 4 * graph.edgeCount() ? 0 : arc % 2 == 0 ? 1 : -1);
                int head = heads.get(arc);
                if (open[arc] && further < cost[head]) {
                    cost[head] = further;
                    reachedBy[head] = arc;
                    pending.add(head);
                }
            }
        }
        return reachedBy;
    }
}
