package org.arcbook.solver.search.pages;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.arcbook.solver.model.Book;
import org.arcbook.solver.model.IntGraph;
import org.arcbook.solver.model.IntLayout;
import org.arcbook.solver.model.IntList;
import org.arcbook.solver.model.Kind;
import org.arcbook.solver.model.Permutations;
import org.arcbook.solver.model.Spans;

/** Grows one tree after another, each by every edge that fits. A sweep would start far more of them. */
final class GrownTrees {
    /** The time is quadratic. */
    static final int MOST_EDGES = 10_000;

    private GrownTrees() {}

    /** Long edges go first, which leaves the short ones to join up the later trees. */
    static IntLayout assign(IntGraph graph, int[] order, Kind kind) {
        Spans spans = new Spans(graph, order);
        int[] longestFirst = Permutations.sortedBy(spans.size(), e -> spans.left(e) - spans.right(e));
        int[] rank = Permutations.inverse(longestFirst);
        int[] page = new int[spans.size()];
        Arrays.fill(page, -1);
        int pages = 0;
        for (int seed : longestFirst) {
            if (page[seed] < 0) {
                grow(graph, spans, kind, rank, page, seed, pages++);
            }
        }
        return new IntLayout(Book.of(kind, pages), order, page);
    }

    private static void grow(IntGraph graph, Spans spans, Kind kind, int[] rank, int[] page, int seed, int number) {
        BitSet reached = new BitSet();
        IntList tree = new IntList();
        PriorityQueue<Integer> open = new PriorityQueue<>(Comparator.comparingInt(e -> rank[e]));
        for (open.add(seed); !open.isEmpty(); ) {
            int edge = open.remove();
            boolean fits = !reached.get(graph.source(edge)) || !reached.get(graph.target(edge));
            for (int i = 0; fits && i < tree.size(); i++) {
                fits = !kind.conflict(
                        spans.left(edge), spans.right(edge), spans.left(tree.get(i)), spans.right(tree.get(i)));
            }
            if (fits) {
                page[edge] = number;
                tree.add(edge);
                IntStream.of(graph.source(edge), graph.target(edge))
                        .filter(node -> !reached.get(node))
                        .forEach(node -> {
                            reached.set(node);
                            IntStream.range(graph.begin(node), graph.end(node))
                                    .map(graph::edgeAt)
                                    .filter(e -> page[e] < 0)
                                    .forEach(open::add);
                        });
            }
        }
    }
}
