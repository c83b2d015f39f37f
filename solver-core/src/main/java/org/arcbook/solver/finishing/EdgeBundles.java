package org.arcbook.solver.finishing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.arcbook.solver.model.IntList;
import org.arcbook.solver.model.Spans;
import org.arcbook.solver.model.work.Effort;

/**
 * Edges in a fixed order, bundled if they cross the same others, as the pairs of a helix do. A bundle can share a page,
 * and its first edge stands for it. Bundles are numbered by their right ends, inner ones first.
 */
final class EdgeBundles {
    private final Spans spans;
    private final Effort effort;
    private final List<int[]> members = new ArrayList<>();
    private final int[] firstEdge;
    private final BitSet[] crossed;
    /** For each bundle, how many end before or where it starts. */
    private final int[] before;

    EdgeBundles(Spans spans, int[] edges, Effort effort) {
        this.spans = spans;
        this.effort = effort;
        effort.spend(ticksFor(edges.length));
        Map<BitSet, IntList> byCrossings = new LinkedHashMap<>();
        for (int edge : edges) {
            byCrossings
                    .computeIfAbsent(crossedBy(edge, edges), unused -> new IntList())
                    .add(edge);
        }
        byCrossings.values().forEach(bundle -> members.add(bundle.toArray()));
        members.sort(Comparator.<int[]>comparingInt(bundle -> spans.right(bundle[0]))
                .thenComparingInt(bundle -> -spans.left(bundle[0])));
        firstEdge = members.stream().mapToInt(bundle -> bundle[0]).toArray();
        crossed = Arrays.stream(firstEdge)
                .mapToObj(edge -> crossedBy(edge, firstEdge))
                .toArray(BitSet[]::new);
        before = new int[size()];
        for (int bundle = 0; bundle < before.length; bundle++) {
            while (spans.right(firstEdge[before[bundle]]) <= left(bundle)) {
                before[bundle]++;
            }
        }
    }

    static long ticksFor(int edges) {
        return 4L * edges * edges;
    }

    private BitSet crossedBy(int edge, int[] others) {
        int from = spans.left(edge);
        int to = spans.right(edge);
        BitSet found = new BitSet();
        for (int i = 0; i < others.length; i++) {
            int left = spans.left(others[i]);
            int right = spans.right(others[i]);
            if ((from < left && left < to && to < right) || (left < from && from < right && right < to)) {
                found.set(i);
            }
        }
        return found;
    }

    int size() {
        return firstEdge.length;
    }

    int[] edgesOf(int bundle) {
        return members.get(bundle);
    }

    /** Not to be changed. */
    BitSet crossing(int bundle) {
        return crossed[bundle];
    }

    private int left(int bundle) {
        return spans.left(firstEdge[bundle]);
    }

    /** Among the allowed bundles, a set without crossings that has the most edges, in quadratic time. */
    BitSet largestNestedSet(BitSet allowed) {
        // The most edges of each bundle together with what lies under it; 0 if it is not allowed.
        int[] worth = new int[size()];
        int[] best = new int[size() + 1];
        allowed.stream().forEach(bundle -> worth[bundle] = edgesOf(bundle).length + sweep(bundle, worth, best));
        BitSet chosen = new BitSet();
        IntList open = new IntList();
        open.add(size());
        while (!open.isEmpty()) {
            int outer = open.pop();
            sweep(outer, worth, best);
            for (int end = outer; best[end] > 0; ) {
                if (best[end] == best[end - 1]) {
                    end--;
                } else {
                    chosen.set(end - 1);
                    open.add(end - 1);
                    end = before[end - 1];
                }
            }
        }
        return chosen;
    }

    /** The most that bundles side by side are worth under one, or anywhere for {@link #size}; {@code best} per prefix. */
    private int sweep(int outer, int[] worth, int[] best) {
        int start = outer == size() ? 0 : before[outer];
        int leftmost = outer == size() ? 0 : left(outer);
        best[start] = 0;
        for (int i = start; i < outer; i++) {
            best[i + 1] = left(i) < leftmost ? best[i] : Math.max(best[i], worth[i] + best[before[i]]);
        }
        effort.spend(20 + 3L * (outer - start));
        return best[outer];
    }
}
