package org.arcbook.solver.search.lifting;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.arcbook.solver.model.Book;
import org.arcbook.solver.model.IntGraph;
import org.arcbook.solver.model.IntLayout;
import org.arcbook.solver.model.Kind;
import org.arcbook.solver.model.Permutations;
import org.arcbook.solver.search.pages.GreedyPages;

/** A graph that is made of copies of a smaller one, or that has a pair of nodes for each of its nodes. */
final class Lift {
    final IntGraph fine;
    final IntGraph coarse;

    /** How many more pages the fine graph is expected to need. */
    int addedPages;

    final int[] coarseNode;

    /** The edge whose page each edge takes over; -1 if there is none. */
    private final int[] coarseEdge;

    private final Placement placement;

    /** Gives a node its key in the order, from the positions of the coarse nodes that stand for it and the others. */
    interface Placement {
        int key(int node, int[] coarsePosition);
    }

    /** The coarse graph has an edge wherever a fine one joins two of its nodes. */
    Lift(IntGraph fine, int[] coarseNode, Placement placement) {
        this.fine = fine;
        this.coarseNode = coarseNode;
        this.placement = placement;
        int nodes = Arrays.stream(coarseNode).max().orElse(-1) + 1;
        IntGraph.Builder builder = new IntGraph.Builder(nodes);
        Map<Long, Integer> byEnds = new HashMap<>();
        coarseEdge = new int[fine.edgeCount()];
        for (int e = 0; e < coarseEdge.length; e++) {
            int u = coarseNode[fine.source(e)];
            int v = coarseNode[fine.target(e)];
            coarseEdge[e] = u == v
                    ? -1
                    : byEnds.computeIfAbsent(
                            (long) Math.min(u, v) * nodes + Math.max(u, v), unused -> builder.add(u, v));
        }
        coarse = builder.build();
    }

    /** A folding is expected to cost no page, and a factor always does. */
    boolean isFolding() {
        return addedPages == 0;
    }

    /** Nodes with equal keys come in a random order. */
    int[] order(int[] coarseOrder, SplittableRandom random) {
        int[] position = Permutations.inverse(coarseOrder);
        int[] coarsePosition =
                Arrays.stream(coarseNode).map(node -> position[node]).toArray();
        int[] key = new int[coarseNode.length];
        Arrays.setAll(key, node -> placement.key(node, coarsePosition));
        return Permutations.sort(Permutations.random(key.length, random), node -> key[node]);
    }

    /** Edges that the coarse graph lacks get further pages of this kind. The others may conflict. */
    IntLayout layout(IntLayout below, Kind kind, SplittableRandom random) {
        int[] order = order(below.order(), random);
        int[] added = addedEdges();
        IntLayout further = GreedyPages.assign(fine.withOnly(added), order, kind);
        int pages = below.book().size();
        int[] page = new int[coarseEdge.length];
        for (int e = 0, next = 0; e < page.length; e++) {
            page[e] = coarseEdge[e] >= 0 ? below.page(coarseEdge[e]) : pages + further.page(next++);
        }
        return new IntLayout(Book.of(kind, pages + further.book().size()), order, page);
    }

    /** The edges that the coarse graph has nothing for. */
    int[] addedEdges() {
        return IntStream.range(0, coarseEdge.length)
                .filter(e -> coarseEdge[e] < 0)
                .toArray();
    }
}
