package org.arcbook.solver.fixedorder;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.arcbook.solver.model.Decision;
import org.arcbook.solver.model.IntGraph;
import org.arcbook.solver.model.IntList;
import org.arcbook.solver.model.Kind;
import org.arcbook.solver.model.work.Effort;

/**
 * The dynamic program over visibility matrices of Bhore, Ganian, Montecchiani and Nöllenburg, "Parameterized Algorithms
 * for Book Embedding Problems" (2019), Theorem 1. With a minimum vertex cover of t nodes it takes 2^O(t^3) n time. On t
 * pages or more, each node of the cover gets a page (their Observation 1).
 *
 * <p>It branches over the pages of the edges inside the cover, then sweeps the other nodes from left to right. A record
 * says which nodes of the cover are visible on which page, from the current node and from the first node after each node
 * of the cover. All branches share one set of records, an entry that no later edge will read is dropped, and the edges of
 * a node are branched on one at a time, with equal records merged in between.
 */
final class CoverProgram implements FixedOrderAlgorithm {
    @Override
    public String label() {
        return "fixed-vertex-cover";
    }

    @Override
    public String description() {
        return "The fewest stacks in a fixed order of a graph with a small vertex cover, by dynamic programming (exact).";
    }

    @Override
    public Kind kind() {
        return Kind.STACK;
    }

    @Override
    public boolean isPromising(IntGraph graph) {
        return MinimumCover.size(graph, new Effort(1_000_000 + 100L * graph.edgeCount(), () -> false))
                        .orElse(Integer.MAX_VALUE)
                <= 8;
    }

    @Override
    public Decision decide(IntGraph graph, int pages, Effort effort) {
        int[] cover = MinimumCover.find(graph, effort);
        if (cover == null) {
            return Decision.UNKNOWN;
        }
        int[] rank = new int[graph.nodeCount()];
        Arrays.fill(rank, -1);
        IntStream.range(0, cover.length).forEach(i -> rank[cover[i]] = i);
        effort.spend(50L * (graph.nodeCount() + graph.edgeCount()));
        if (cover.length <= pages) {
            int[] page = new int[graph.edgeCount()];
            Arrays.setAll(page, e -> Math.max(rank[graph.source(e)], rank[graph.target(e)]));
            return RecordSweep.yes(graph, pages, page);
        }
        Entries entries = new Entries(graph, rank);
        return RecordSweep.decide(
                graph,
                pages,
                effort,
                () -> new Matrices(graph, entries),
                "the smallest vertex cover has " + cover.length + " nodes");
    }

    /**
     * The edges in the order of the sweep, and the entry that each reads. There is one for each edge inside the cover, and
     * one for each node of the cover as seen from each stretch of the spine between two of them.
     */
    private static final class Entries {
        final IntList edges = new IntList();
        final IntList entryOfStep = new IntList();
        final IntList lastStep = new IntList();

        Entries(IntGraph graph, int[] rank) {
            for (int node = 0; node < rank.length; node++) {
                for (int slot = graph.begin(node); rank[node] >= 0 && slot < graph.end(node); slot++) {
                    if (rank[graph.neighbourAt(slot)] > rank[node]) {
                        add(graph.edgeAt(slot), -1);
                    }
                }
            }
            int[] entryOf = new int[rank.length];
            Arrays.fill(entryOf, -1);
            int firstOfStretch = lastStep.size();
            for (int node = 0; node < rank.length; node++) {
                if (rank[node] >= 0) {
                    firstOfStretch = lastStep.size();
                    continue;
                }
                for (int edge : harmlessOrder(graph, node)) {
                    int seen = graph.opposite(edge, node);
                    entryOf[seen] = add(edge, entryOf[seen] >= firstOfStretch ? entryOf[seen] : -1);
                }
            }
        }

        /** Leftwards from the node and on from the right end: what an edge hides from the next node came before it. */
        private static int[] harmlessOrder(IntGraph graph, int node) {
            int[] sorted = Incidences.byNeighbour(graph, node);
            int left = (int) Arrays.stream(sorted)
                    .filter(e -> graph.opposite(e, node) < node)
                    .count();
            int[] order = new int[sorted.length];
            Arrays.setAll(order, i -> sorted[Math.floorMod(left - 1 - i, sorted.length)]);
            return order;
        }

        /** Appends an edge that reads a known entry, or a new one for -1. Returns the entry. */
        private int add(int edge, int known) {
            int entry = known >= 0 ? known : lastStep.size();
            if (known < 0) {
                lastStep.add(0);
            }
            lastStep.set(entry, edges.size());
            entryOfStep.add(entry);
            edges.add(edge);
            return entry;
        }
    }

    /** A bit says that the entry is not visible on the page. */
    private static final class Matrices extends VisibilityStep {
        private final Entries entries;
        private final IntGraph graph;

        Matrices(IntGraph graph, Entries entries) {
            super(entries.lastStep.size());
            this.graph = graph;
            this.entries = entries;
        }

        @Override
        int describe(int step) {
            int edge = entries.edges.get(step);
            int left = Math.min(graph.source(edge), graph.target(edge));
            int right = graph.opposite(edge, left);
            hinderBy(entries.entryOfStep.get(step));
            for (int entry = 0; entry < entries.lastStep.size(); entry++) {
                int last = entries.lastStep.get(entry);
                if (last == step) {
                    drop(entry);
                } else if (last > step && crosses(left, right, entries.edges.get(last))) {
                    // It crosses all later edges of the entry or none, so the last speaks for them.
                    mark(entry);
                }
            }
            return edge;
        }

        private boolean crosses(int left, int right, int edge) {
            int from = Math.min(graph.source(edge), graph.target(edge));
            int to = graph.opposite(edge, from);
            return from < left ? left < to && to < right : left < from && from < right && right < to;
        }
    }
}
