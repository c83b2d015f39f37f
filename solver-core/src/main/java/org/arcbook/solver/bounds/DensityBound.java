package org.arcbook.solver.bounds;

import java.util.stream.IntStream;
import org.arcbook.solver.model.Book;
import org.arcbook.solver.model.IntGraph;
import org.arcbook.solver.model.Kind;
import org.arcbook.solver.model.Subgraph;
import org.arcbook.solver.structure.Cycles;
import org.arcbook.solver.structure.Peeling;
import org.jspecify.annotations.Nullable;

/** A subgraph with more edges than the pages can hold. Tries every subgraph that peeling leaves. */
public final class DensityBound implements Bound {
    /** Far more than floating point can be off by. */
    private static final double ROUNDING = 1e-12;

    private final IntGraph graph;
    private final Peeling peeling;
    private final long[] edgesAmongLast;
    private final int girth;

    public DensityBound(IntGraph graph, Peeling peeling) {
        girth = Cycles.girthAtLeast(graph);
        this.graph = graph;
        this.peeling = peeling;
        int n = graph.nodeCount();
        edgesAmongLast = new long[n + 1];
        for (int size = 1; size <= n; size++) {
            edgesAmongLast[size] = edgesAmongLast[size - 1] + peeling.laterDegree(peeling.nodeAt(n - size));
        }
    }

    /** At least as many edges as any simple graph on 3 or more nodes can have in this book. */
    static long capacity(long nodes, Book book) {
        long apart = 0;
        long chords = 0;
        for (Kind kind : Kind.values()) {
            apart += kind.capacity(nodes, book.count(kind));
            chords += kind.chordCapacity(nodes, book.count(kind));
        }
        return Math.min(apart, nodes + chords);
    }

    /**
     * The same without cycles shorter than the girth. Any page, and any two stacks, hold a planar graph, and one stack an
     * outerplanar one; Euler's formula limits those. With the edges between neighbours on the closed spine counted on every
     * stack, three stacks or more hold half as much each as two, and none holds more than n - 3 others.
     */
    static long capacity(long nodes, Book book, int girth) {
        long planar = Math.max(nodes - 1, girth * (nodes - 2) / (girth - 2));
        long outerplanar = Math.max(nodes - 1, ((girth - 1) * nodes - girth) / (girth - 2));
        long stacks = book.stacks();
        long onStacks =
                stacks == 1 ? outerplanar : girth == 4 && stacks > 0 ? stacks * (nodes - 3) + 2 : stacks * planar / 2;
        long onQueues = Math.min(book.queues() * planar, Kind.QUEUE.capacity(nodes, book.queues()));
        return Math.min(capacity(nodes, book), onStacks + onQueues + (book.size() - stacks - book.queues()) * planar);
    }

    /** The bound for the whole graph alone, which takes no time. */
    public static Bound ofWhole(IntGraph graph) {
        int nodes = graph.nodeCount();
        return book -> nodes >= 3 && graph.edgeCount() > capacity(nodes, book)
                ? new Refutation(reason(nodes, graph.edgeCount(), book, 3))
                : null;
    }

    private static String reason(int nodes, long edges, Book book, int girth) {
        long room = capacity(nodes, book, girth);
        String cycles = edges > capacity(nodes, book)
                ? ""
                : girth == 4 ? " and no triangle" : " and no cycle shorter than " + girth;
        return "The graph has a set of " + nodes + " nodes with " + edges + " edges" + cycles
                + " among them, and at most " + (cycles.isEmpty() ? capacity(nodes, book) : room) + " of those fit on "
                + book + ".";
    }

    @Override
    public @Nullable Refutation against(Book book) {
        for (int nodes = 3; nodes < edgesAmongLast.length; nodes++) {
            if (edgesAmongLast[nodes] > capacity(nodes, book, girth)) {
                int[] dense = densest(nodes);
                return new Refutation(
                        reason(nodes, edgesAmongLast[nodes], book, girth),
                        () -> Subgraph.induced(graph, dense).parentEdges());
            }
        }
        return null;
    }

    /** The nodes that peeling leaves last. */
    int[] densest(int nodes) {
        return IntStream.range(graph.nodeCount() - nodes, graph.nodeCount())
                .map(peeling::nodeAt)
                .toArray();
    }

    /**
     * The conflicts that the subgraph on these last nodes has at least. Removing an edge for each conflict leaves a valid
     * layout, so any s of its nodes have as many conflicts as edges beyond the capacity. The mean over all such samples counts
     * each conflict by the chance of its four nodes, and each edge by that of its two: the proof of the crossing lemma.
     */
    long conflictsAmongLast(int nodes, Book book) {
        long edges = edgesAmongLast[nodes];
        long excess = edges - capacity(nodes, book, girth);
        if (excess <= 0) {
            return 0;
        }
        long most = Math.max(0, excess);
        int promising = (int) (1.5 * nodes * (edges - excess) / Math.max(1, edges));
        for (int s = Math.max(4, promising - 3); s <= Math.min(nodes - 1, promising + 3); s++) {
            double ofEdge = (double) s * (s - 1) / nodes / (nodes - 1);
            double ofConflict = ofEdge * (s - 2) * (s - 3) / (nodes - 2) / (nodes - 3);
            double mean = edges * ofEdge * (1 - ROUNDING) - capacity(s, book, girth);
            most = Math.max(most, (long) Math.ceil(mean / ofConflict));
        }
        return most;
    }
}
