package org.arcbook.solver.structure;

import java.util.Arrays;
import org.arcbook.solver.model.IntGraph;
import org.arcbook.solver.model.IntList;
import org.jspecify.annotations.Nullable;

/** What a graph's cycles are like. It has no parallel edges. */
public final class Cycles {
    private static final long STEPS = 20_000_000;
    /** Longer cycles would change no bound by much. */
    private static final int LONGEST_GIRTH = 16;

    private Cycles() {}

    /** For each node 0 or 1, such that every edge joins a 0 and a 1; null if there is an odd cycle. */
    public static int @Nullable [] sides(IntGraph graph) {
        int[] side = new int[graph.nodeCount()];
        Arrays.fill(side, -1);
        IntList pending = new IntList();
        for (int root = 0; root < side.length; root++) {
            if (side[root] < 0) {
                side[root] = 0;
                pending.add(root);
            }
            while (!pending.isEmpty()) {
                int node = pending.pop();
                for (int slot = graph.begin(node); slot < graph.end(node); slot++) {
                    int other = graph.neighbourAt(slot);
                    if (side[other] == side[node]) {
                        return null;
                    }
                    if (side[other] < 0) {
                        side[other] = 1 - side[node];
                        pending.add(other);
                    }
                }
            }
        }
        return side;
    }

    /** A length, 3 or more, that no cycle is shorter than: that of the shortest, unless it is long or slow to find. */
    public static int girthAtLeast(IntGraph graph) {
        int least = sides(graph) == null ? 3 : 4;
        int girth = LONGEST_GIRTH;
        int[] seenFrom = new int[graph.nodeCount()];
        int[] depth = new int[seenFrom.length];
        int[] wayIn = new int[seenFrom.length];
        Arrays.fill(seenFrom, -1);
        IntList queue = new IntList();
        long steps = 0;
        for (int root = 0; root < depth.length && girth > least; root++) {
            if (steps > STEPS) {
                return least;
            }
            queue.clear();
            queue.add(root);
            seenFrom[root] = root;
            depth[root] = 0;
            wayIn[root] = -1;
            for (int head = 0; head < queue.size() && 2 * depth[queue.get(head)] + 1 < girth; head++) {
                int node = queue.get(head);
                steps += graph.degree(node);
                for (int slot = graph.begin(node); slot < graph.end(node); slot++) {
                    int other = graph.neighbourAt(slot);
                    if (seenFrom[other] != root) {
                        seenFrom[other] = root;
                        depth[other] = depth[node] + 1;
                        wayIn[other] = graph.edgeAt(slot);
                        queue.add(other);
                    } else if (graph.edgeAt(slot) != wayIn[node]) {
                        girth = Math.min(girth, depth[node] + depth[other] + 1);
                    }
                }
            }
        }
        return girth;
    }
}
