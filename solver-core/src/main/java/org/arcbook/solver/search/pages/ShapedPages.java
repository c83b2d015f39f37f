package org.arcbook.solver.search.pages;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.arcbook.solver.model.Book;
import org.arcbook.solver.model.IntGraph;
import org.arcbook.solver.model.IntLayout;
import org.arcbook.solver.model.IntList;
import org.arcbook.solver.model.Kind;
import org.arcbook.solver.model.Permutations;
import org.arcbook.solver.model.Spans;
import org.arcbook.solver.model.problem.RuleType;
import org.arcbook.solver.structure.Peeling;

/** Gives the edges pages of one shape for a given order, without conflicts. Each takes the first page that it fits. */
public final class ShapedPages {
    private final Kind kind;
    private final RuleType shape;
    private final BitSet[] pagesAt;

    /** For each page, right ends: the last is the innermost open edge of a stack, or the farthest of a queue. */
    private final List<IntList> ends = new ArrayList<>();

    /** For each page of a forest, a union-find structure on its nodes. */
    private final List<Map<Integer, Integer>> parents = new ArrayList<>();

    private ShapedPages(int nodes, Kind kind, RuleType shape) {
        this.kind = kind;
        this.shape = shape;
        pagesAt = new BitSet[nodes];
        Arrays.setAll(pagesAt, position -> new BitSet());
    }

    /** On stacks or on queues. */
    public static IntLayout assign(IntGraph graph, int[] order, Kind kind, RuleType shape) {
        Spans spans = new Spans(graph, order);
        if (shape == RuleType.TREE && spans.size() <= GrownTrees.MOST_EDGES) {
            return GrownTrees.assign(graph, order, kind);
        }
        ShapedPages pages = new ShapedPages(order.length, kind, shape);
        int[] page = new int[spans.size()];
        for (int edge : kind == Kind.STACK ? spans.byLeftThenLongest() : spans.byLeftThenShortest()) {
            page[edge] = pages.place(spans.left(edge), spans.right(edge));
        }
        if (shape == RuleType.MATCHING && kind == Kind.STACK && pages.ends.size() > order.length) {
            // The parallel chords of a regular polygon.
            Arrays.setAll(page, edge -> (spans.left(edge) + spans.right(edge)) % order.length);
            return new IntLayout(Book.of(kind, pages.ends.size()), order, page).compacted();
        }
        return new IntLayout(Book.of(kind, pages.ends.size()), order, page);
    }

    /** A star for each node, of its edges to those peeled earlier. No node is on more pages than the degeneracy plus one. */
    public static IntLayout stars(IntGraph graph, int[] order, Kind kind) {
        Peeling peeling = new Peeling(graph);
        int[] rank = Permutations.inverse(
                IntStream.range(0, graph.nodeCount()).map(peeling::nodeAt).toArray());
        int[] page = new int[graph.edgeCount()];
        Arrays.setAll(page, edge -> Math.max(rank[graph.source(edge)], rank[graph.target(edge)]));
        return new IntLayout(Book.of(kind, graph.nodeCount()), order, page).compacted();
    }

    private int place(int left, int right) {
        int page = candidate(0, left, right);
        while (page < ends.size() && !(hasRoom(page, left, right) && keepsShape(page, left, right))) {
            page = candidate(page + 1, left, right);
        }
        if (page == ends.size()) {
            ends.add(new IntList());
            parents.add(new HashMap<>());
        }
        ends.get(page).add(right);
        pagesAt[left].set(page);
        pagesAt[right].set(page);
        if (shape == RuleType.FOREST) {
            parents.get(page).put(root(page, right), root(page, left));
        }
        return page;
    }

    /** Skips pages that the shape rules out, so that thousands of them cost little. */
    private int candidate(int from, int left, int right) {
        if (shape != RuleType.TREE) {
            return shape == RuleType.MATCHING ? pagesAt[left].nextClearBit(from) : from;
        }
        int atLeft = pagesAt[left].nextSetBit(from);
        int atRight = pagesAt[right].nextSetBit(from);
        return Math.min(atLeft < 0 ? ends.size() : atLeft, atRight < 0 ? ends.size() : atRight);
    }

    private boolean hasRoom(int page, int left, int right) {
        IntList open = ends.get(page);
        while (!open.isEmpty() && open.last() <= left) {
            open.pop();
        }
        return open.isEmpty() || (kind == Kind.STACK ? open.last() >= right : open.last() <= right);
    }

    private boolean keepsShape(int page, int left, int right) {
        if (shape == RuleType.FOREST) {
            return root(page, left) != root(page, right);
        }
        return shape == RuleType.TREE ? pagesAt[left].get(page) != pagesAt[right].get(page) : !pagesAt[right].get(page);
    }

    private int root(int page, int start) {
        Map<Integer, Integer> parent = parents.get(page);
        int node = start;
        for (Integer next = parent.get(node); next != null; next = parent.get(node)) {
            int above = parent.getOrDefault(next, next);
            parent.put(node, above);
            node = above;
        }
        return node;
    }
}
