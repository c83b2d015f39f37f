package org.arcbook.solver.bounds;

import java.util.stream.IntStream;
import org.arcbook.solver.model.Book;
import org.arcbook.solver.model.IntGraph;
import org.arcbook.solver.model.Kind;
import org.arcbook.solver.model.Subgraph;
import org.arcbook.solver.structure.Peeling;
import org.jspecify.annotations.Nullable;

/** A subgraph with more edges than the pages can hold. Tries every subgraph that peeling leaves. */
public final class DensityBound implements Bound {
    private final IntGraph graph;
    private final Peeling peeling;
    private final long[] edgesAmongLast;

    public DensityBound(IntGraph graph, Peeling peeling) {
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
        long apart = Kind.STACK.capacity(nodes, book.stacks()) + Kind.QUEUE.capacity(nodes, book.queues());
        long chords = Kind.STACK.chordCapacity(nodes, book.stacks()) + Kind.QUEUE.chordCapacity(nodes, book.queues());
        return Math.min(apart, nodes + chords);
    }

    /** The bound for the whole graph alone, which takes no time. */
    public static Bound ofWhole(IntGraph graph) {
        int nodes = graph.nodeCount();
        return book -> nodes >= 3 && graph.edgeCount() > capacity(nodes, book)
                ? new Refutation(reason(nodes, graph.edgeCount(), book))
                : null;
    }

    private static String reason(int nodes, long edges, Book book) {
        return "The graph has a set of " + nodes + " nodes with " + edges + " edges among them, and at most "
                + capacity(nodes, book) + " of those fit on " + book + ".";
    }

    @Override
    public @Nullable Refutation against(Book book) {
        for (int nodes = 3; nodes < edgesAmongLast.length; nodes++) {
            if (edgesAmongLast[nodes] > capacity(nodes, book)) {
                IntStream last = IntStream.range(graph.nodeCount() - nodes, graph.nodeCount());
                int[] dense = last.map(peeling::nodeAt).toArray();
                return new Refutation(
                        reason(nodes, edgesAmongLast[nodes], book),
                        () -> Subgraph.induced(graph, dense).parentEdges());
            }
        }
        return null;
    }

    /** The most edges by which one of the subgraphs exceeds the book's capacity; 0 if none does. */
    long largestExcess(Book book) {
        return Math.max(
                0,
                IntStream.range(3, edgesAmongLast.length)
                        .mapToLong(nodes -> edgesAmongLast[nodes] - capacity(nodes, book))
                        .max()
                        .orElse(0));
    }
}
