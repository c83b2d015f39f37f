package org.arcbook.solver.fixedorder;

import java.util.Arrays;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.arcbook.solver.model.IntGraph;
import org.arcbook.solver.model.IntList;
import org.arcbook.solver.model.work.Effort;
import org.jspecify.annotations.Nullable;

/**
 * A minimum vertex cover, by a search tree of growing depth for each component: a node of highest degree is in the cover,
 * or all its neighbours are. Takes O(2^t (n + m)) time for a cover of t nodes.
 */
public final class MinimumCover {
    private final IntGraph graph;
    private final Effort effort;
    private final IntList cover = new IntList();
    private final boolean[] taken;
    /** Counts the neighbours outside the cover. */
    private final int[] degree;

    private final IntList leaves = new IntList();
    private final boolean[] matched;

    private MinimumCover(IntGraph graph, Effort effort) {
        this.graph = graph;
        this.effort = effort;
        taken = new boolean[graph.nodeCount()];
        matched = new boolean[graph.nodeCount()];
        degree = new int[graph.nodeCount()];
        Arrays.setAll(degree, graph::degree);
    }

    /** The vertex cover number of a simple graph; empty if the effort is over first. */
    public static OptionalInt size(IntGraph graph, Effort effort) {
        int[] cover = find(graph, effort);
        return cover == null ? OptionalInt.empty() : OptionalInt.of(cover.length);
    }

    /** The nodes from left to right; null if the effort is over first. */
    static int @Nullable [] find(IntGraph graph, Effort effort) {
        return new MinimumCover(graph, effort).coverAll();
    }

    private int @Nullable [] coverAll() {
        int n = graph.nodeCount();
        effort.spend(20L * (n + graph.edgeCount()));
        IntStream.range(0, n).filter(node -> degree[node] == 1).forEach(leaves::add);
        coverLeaves();
        boolean[] seen = new boolean[n];
        for (int node = 0; node < n; node++) {
            if (isOpen(node)) {
                int[] component = component(node, seen);
                for (int limit = cover.size() + matching(component); !coverWithin(component, limit); limit++) {
                    if (effort.isOver()) {
                        return null;
                    }
                }
            }
        }
        return IntStream.range(0, n).filter(node -> taken[node]).toArray();
    }

    private int[] component(int start, boolean[] seen) {
        IntList nodes = new IntList();
        nodes.add(start);
        seen[start] = true;
        for (int i = 0; i < nodes.size(); i++) {
            for (int next : graph.neighbours(nodes.get(i))) {
                if (!taken[next] && !seen[next]) {
                    seen[next] = true;
                    nodes.add(next);
                }
            }
        }
        return nodes.toArray();
    }

    /** Covers the component if the whole cover can stay within the limit, and else changes nothing. */
    private boolean coverWithin(int[] component, int limit) {
        int before = cover.size();
        // The nodes whose other branch is still to try, each with the size of the cover before it.
        IntList branches = new IntList();
        while (!effort.isOver()) {
            coverLeaves();
            int busiest = -1;
            long ends = 0;
            for (int node : component) {
                if (isOpen(node)) {
                    ends += degree[node];
                    busiest = busiest < 0 || degree[node] > degree[busiest] ? node : busiest;
                }
            }
            effort.spend(5L * component.length);
            int spare = limit - cover.size();
            if (busiest < 0 && spare >= 0) {
                return true;
            }
            if (busiest >= 0 && ends <= 2L * spare * degree[busiest] && matching(component) <= spare) {
                branches.add(busiest);
                branches.add(cover.size());
                take(busiest);
            } else if (branches.isEmpty()) {
                break;
            } else {
                shrinkTo(branches.pop());
                takeNeighbours(branches.pop());
            }
        }
        shrinkTo(before);
        return false;
    }

    /** The size of a maximal matching of the uncovered edges, each of which needs a node of its own. */
    private int matching(int[] component) {
        for (int node : component) {
            matched[node] = false;
        }
        int size = 0;
        for (int node : component) {
            effort.spend(5L + 2L * graph.degree(node));
            for (int slot = graph.begin(node); isOpen(node) && !matched[node] && slot < graph.end(node); slot++) {
                int next = graph.neighbourAt(slot);
                if (!taken[next] && !matched[next]) {
                    matched[node] = true;
                    matched[next] = true;
                    size++;
                }
            }
        }
        return size;
    }

    private boolean isOpen(int node) {
        return !taken[node] && degree[node] > 0;
    }

    /** Some minimum cover has the neighbour of a leaf. */
    private void coverLeaves() {
        while (!leaves.isEmpty()) {
            int node = leaves.pop();
            if (isOpen(node)) {
                takeNeighbours(node);
            }
        }
    }

    private void takeNeighbours(int node) {
        for (int next : graph.neighbours(node)) {
            if (!taken[next]) {
                take(next);
            }
        }
    }

    private void take(int node) {
        taken[node] = true;
        cover.add(node);
        effort.spend(10L * graph.degree(node));
        for (int next : graph.neighbours(node)) {
            if (--degree[next] == 1) {
                leaves.add(next);
            }
        }
    }

    private void shrinkTo(int size) {
        leaves.clear();
        while (cover.size() > size) {
            int node = cover.pop();
            taken[node] = false;
            for (int next : graph.neighbours(node)) {
                degree[next]++;
            }
        }
    }
}
