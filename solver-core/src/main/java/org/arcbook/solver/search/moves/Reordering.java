package org.arcbook.solver.search.moves;

import java.util.Arrays;
import org.arcbook.solver.model.Kind;

/** Moves or mirrors many nodes at once in a {@link ConflictTable}, by comparing the pairs of edges that can change. */
final class Reordering {
    /** More pairs would delay a cancel. */
    private static final long MOST_PAIRS = 4_000_000;

    private final ConflictTable table;
    private final Segment one;
    private final Segment other;
    /** An edge inside a segment crosses the same edges wherever the segment is, so on stacks it can be left out. */
    private final boolean innerEdgesMatter;

    Reordering(ConflictTable table) {
        this.table = table;
        one = new Segment(table);
        other = new Segment(table);
        innerEdgesMatter = Arrays.stream(table.conflicts.nesting).anyMatch(cost -> cost != 0);
    }

    /** Exchanges the positions {@code from .. middle - 1} with {@code middle .. to - 1}, unless that takes too long. */
    boolean exchange(int from, int middle, int to) {
        int[] nodes = new int[to - from];
        Arrays.setAll(nodes, i -> table.order[from + (middle - from + i) % nodes.length]);
        return change(from, nodes, edgesOf(one.at(from, middle)), edgesOf(other.at(middle, to)));
    }

    /** Reverses the positions {@code from .. to - 1}, unless that takes too long. */
    boolean mirror(int from, int to) {
        int[] nodes = new int[to - from];
        Arrays.setAll(nodes, i -> table.order[to - 1 - i]);
        one.at(from, to);
        return change(from, nodes, one.leaving.toArray(), edgesOf(one));
    }

    private int[] edgesOf(Segment segment) {
        int[] edges = Arrays.copyOf(
                segment.leaving.toArray(), segment.leaving.size() + (innerEdgesMatter ? segment.inner.size() : 0));
        for (int i = segment.leaving.size(); i < edges.length; i++) {
            edges[i] = segment.inner.get(i - segment.leaving.size());
        }
        return edges;
    }

    private boolean change(int from, int[] nodes, int[] edges, int[] others) {
        if ((long) edges.length * others.length > MOST_PAIRS) {
            return false;
        }
        int[] before = ends(edges);
        int[] othersBefore = ends(others);
        table.reorder(from, nodes);
        int[] after = ends(edges);
        int[] othersAfter = ends(others);
        boolean[] inBoth = among(edges, others);
        boolean[] otherInBoth = among(others, edges);
        for (int i = 0; i < edges.length; i++) {
            for (int j = 0; j < others.length; j++) {
                if (inBoth[i] && otherInBoth[j] && edges[i] <= others[j]) {
                    continue;
                }
                int crossings = conflict(Kind.STACK, after, i, othersAfter, j)
                        - conflict(Kind.STACK, before, i, othersBefore, j);
                int nestings = innerEdgesMatter
                        ? conflict(Kind.QUEUE, after, i, othersAfter, j)
                                - conflict(Kind.QUEUE, before, i, othersBefore, j)
                        : 0;
                if (crossings != 0 || nestings != 0) {
                    table.changePair(edges[i], others[j], crossings, nestings);
                }
            }
        }
        table.addTicks(12L * edges.length * others.length + 40L * (edges.length + others.length) + 200);
        return true;
    }

    private static boolean[] among(int[] edges, int[] others) {
        int[] sorted = others.clone();
        Arrays.sort(sorted);
        boolean[] among = new boolean[edges.length];
        for (int i = 0; i < edges.length; i++) {
            among[i] = Arrays.binarySearch(sorted, edges[i]) >= 0;
        }
        return among;
    }

    /** The left and the right end of each edge in turn. */
    private int[] ends(int[] edges) {
        int[] ends = new int[2 * edges.length];
        for (int i = 0; i < edges.length; i++) {
            int a = table.position[table.graph.source(edges[i])];
            int b = table.position[table.graph.target(edges[i])];
            ends[2 * i] = Math.min(a, b);
            ends[2 * i + 1] = Math.max(a, b);
        }
        return ends;
    }

    private static int conflict(Kind kind, int[] ends, int i, int[] otherEnds, int j) {
        return kind.conflict(ends[2 * i], ends[2 * i + 1], otherEnds[2 * j], otherEnds[2 * j + 1]) ? 1 : 0;
    }
}
