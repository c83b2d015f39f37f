package org.arcbook.solver.fixedorder;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.arcbook.solver.model.Book;
import org.arcbook.solver.model.IntGraph;
import org.arcbook.solver.model.IntLayout;
import org.arcbook.solver.model.IntList;
import org.arcbook.solver.model.Permutations;
import org.arcbook.solver.model.Spans;
import org.arcbook.solver.model.work.Effort;
import org.jspecify.annotations.Nullable;

/**
 * The (k-1)-approximation for stacks in an order of k {@link OrderBlocks blocks}: Theorem 2 of the Dagstuhl report's section on almost
 * separated layouts. The compatibility digraph has an arc from an edge to each edge that nests in it or lies to its right
 * (a necklace). A stack, read from the left, is a path in it, so a minimum path cover is a lower bound. Cut at their
 * necklace arcs, the paths become rainbows, and each gets a stack.
 *
 * <p>The sketch allows a path k-1 necklace arcs, which would give only the factor k. There are at most k-2: each moves
 * the left end to a later block, and no left end is in the last.
 *
 * <p>The cover comes from a Hopcroft-Karp matching. The arcs are searched and never stored, which takes O(m^1.5 log m)
 * time in place of the report's O(m^2.5), and O(m) space.
 */
public final class PathCover {
    private static final int NONE = -1;

    private final int nodes;
    /** Everything else knows an edge by its index here, so that all arcs lead to higher indices. */
    private final int[] edges;

    private final int[] left;
    private final int[] right;
    /** The first edge that lies wholly to the right. */
    private final int[] necklaceFrom;

    private final int[] next;
    private final int[] previous;

    private PathCover(IntGraph graph) {
        nodes = graph.nodeCount();
        Spans spans = new Spans(graph, Permutations.identity(nodes));
        edges = spans.byLeftThenLongest();
        left = Arrays.stream(edges).map(spans::left).toArray();
        right = Arrays.stream(edges).map(spans::right).toArray();
        int[] startingBefore = new int[nodes + 1];
        Arrays.stream(left).forEach(node -> startingBefore[node + 1]++);
        Arrays.parallelPrefix(startingBefore, Integer::sum);
        necklaceFrom = Arrays.stream(right).map(node -> startingBefore[node]).toArray();
        next = new int[edges.length];
        Arrays.fill(next, NONE);
        previous = next.clone();
    }

    /** A minimum cover for a graph whose nodes are numbered by position; null if the effort is over first. */
    public static @Nullable PathCover of(IntGraph graph, Effort effort) {
        PathCover cover = new PathCover(graph);
        while (!effort.isOver()) {
            effort.spend(500L * graph.edgeCount());
            int[] ends = IntStream.range(0, graph.edgeCount())
                    .filter(e -> cover.next[e] == NONE)
                    .toArray();
            List<Heads> layers = cover.layersFrom(ends);
            if (layers.isEmpty()) {
                return cover;
            }
            for (int end : ends) {
                cover.augment(end, layers);
            }
        }
        return null;
    }

    /** The number of paths. No layout has fewer stacks. */
    public int size() {
        return (int) Arrays.stream(next).filter(edge -> edge == NONE).count();
    }

    /** A layout on at most k-1 stacks for each path. */
    public IntLayout layout() {
        int[] page = new int[edges.length];
        int pages = 0;
        for (int e = 0; e < edges.length; e++) {
            boolean nests = previous[e] != NONE && left[e] < right[previous[e]];
            page[edges[e]] = nests ? page[edges[previous[e]]] : pages++;
        }
        return new IntLayout(Book.of(pages, 0), Permutations.identity(nodes), page);
    }

    /** The heads at each step of the shortest augmenting paths; empty if the matching is maximum. */
    private List<Heads> layersFrom(int[] ends) {
        List<Heads> layers = new ArrayList<>();
        Heads unseen = new Heads(Permutations.identity(edges.length));
        int[] tails = ends;
        while (tails.length > 0) {
            IntList reached = new IntList();
            for (int tail : tails) {
                for (int head = unseen.takeAfter(tail); head != NONE; head = unseen.takeAfter(tail)) {
                    reached.add(head);
                }
            }
            int[] heads = reached.toArray();
            Arrays.sort(heads);
            int[] free = Arrays.stream(heads).filter(e -> previous[e] == NONE).toArray();
            layers.add(new Heads(free.length > 0 ? free : heads));
            if (free.length > 0) {
                return layers;
            }
            tails = Arrays.stream(heads).map(e -> previous[e]).toArray();
        }
        return List.of();
    }

    private void augment(int end, List<Heads> layers) {
        IntList path = new IntList();
        while (path.size() < layers.size()) {
            int head = layers.get(path.size()).takeAfter(path.isEmpty() ? end : previous[path.last()]);
            if (head != NONE) {
                path.add(head);
            } else if (path.isEmpty()) {
                return;
            } else {
                path.pop();
            }
        }
        int tail = end;
        for (int head : path.toArray()) {
            int displaced = previous[head];
            previous[head] = tail;
            next[tail] = head;
            tail = displaced;
        }
    }

    /** A set of edges that hands out each once, to a tail that has an arc to it. */
    private final class Heads {
        private static final int GONE = Integer.MAX_VALUE;

        private final int[] members;
        private final int leaves;
        /** A binary tree over the members with the lowest right end under each of its nodes. */
        private final int[] lowest;

        Heads(int[] rising) {
            members = rising;
            leaves = 2 * Integer.highestOneBit(Math.max(1, rising.length));
            lowest = new int[2 * leaves];
            for (int at = lowest.length - 1; at > 0; at--) {
                if (at < leaves) {
                    lowest[at] = Math.min(lowest[2 * at], lowest[2 * at + 1]);
                } else {
                    lowest[at] = at - leaves < rising.length ? right[rising[at - leaves]] : GONE;
                }
            }
        }

        /** Prefers a nested edge, which will not cost a stack. */
        int takeAfter(int tail) {
            int nested = take(tail + 1, right[tail]);
            return nested != NONE ? nested : take(necklaceFrom[tail], GONE - 1);
        }

        private int take(int firstEdge, int lastRightEnd) {
            int found = Arrays.binarySearch(members, firstEdge);
            int at = leaves + (found >= 0 ? found : -found - 1);
            while (lowest[at] > lastRightEnd) {
                // On to the largest subtree that begins just after this one.
                at++;
                at >>= Integer.numberOfTrailingZeros(at);
                if (at == 1) {
                    return NONE;
                }
            }
            while (at < leaves) {
                at = lowest[2 * at] <= lastRightEnd ? 2 * at : 2 * at + 1;
            }
            lowest[at] = GONE;
            for (int parent = at / 2; parent > 0; parent /= 2) {
                lowest[parent] = Math.min(lowest[2 * parent], lowest[2 * parent + 1]);
            }
            return members[at - leaves];
        }
    }
}
