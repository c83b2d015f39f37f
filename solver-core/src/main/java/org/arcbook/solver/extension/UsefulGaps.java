package org.arcbook.solver.extension;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.arcbook.solver.model.Book;
import org.arcbook.solver.model.IntGraph;
import org.arcbook.solver.model.IntList;
import org.arcbook.solver.model.Kind;

/**
 * The gaps of the old order that new nodes need at all.
 *
 * <p>To a new node whose neighbours are all old, two gaps are alike if each of its edges meets no old edge on the same
 * pages from both. Such a node can slide left to the first like gap that keeps it behind the old end of a new edge, or
 * the new node, before it; no pair of new edges changes. So a few steps of "next like gap" from those ends reach every
 * gap that is needed. A node with a new neighbour keeps all its gaps.
 */
public final class UsefulGaps {
    private final OldAndNew partial;
    private final Book book;
    private final int gapCount;
    private final int[][] oldEdges;
    private final Map<Integer, BitSet[]> visibility = new HashMap<>();

    /** The book is the listed pages. */
    public UsefulGaps(OldAndNew partial, Book book) {
        this.partial = partial;
        this.book = book;
        gapCount = partial.oldOrder().length + 1;
        oldEdges = partial.oldEdgesByPage();
    }

    /** About the work of one {@link #select}. */
    public static double ticks(OldAndNew partial, Book book) {
        return 4.0
                * partial.newEdges().length
                * (partial.graph().edgeCount() + (double) book.size() * partial.oldOrder().length);
    }

    /** Some gaps, and whether a layout that uses others can always be changed to use only these. */
    public static final class Selection {
        final BitSet gaps = new BitSet();
        boolean exact = true;

        public boolean isExact() {
            return exact;
        }
    }

    /**
     * Selects gaps for these new edges. With {@code morePages}, an edge that fits no listed page does not rule a gap out.
     * Unless {@code thorough}, a node with a new neighbour is treated like the others, which may lose layouts.
     */
    public Selection select(BitSet newEdges, boolean morePages, boolean thorough) {
        IntGraph graph = partial.graph();
        Selection selection = new Selection();
        selection.gaps.set(0);
        newEdges.stream()
                .flatMap(e -> IntStream.of(partial.rank(graph.source(e)), partial.rank(graph.target(e))))
                .filter(rank -> rank != OldAndNew.NEW)
                .forEach(rank -> selection.gaps.set(rank, rank + 2));
        List<int[]> likeGaps = new ArrayList<>();
        for (int node : partial.newNodes()) {
            List<BitSet> sights = new ArrayList<>();
            BitSet possible = possibleGaps(node, newEdges, morePages, sights);
            if (possible.isEmpty()) {
                return new Selection();
            }
            boolean linked = IntStream.range(graph.begin(node), graph.end(node))
                    .anyMatch(slot ->
                            newEdges.get(graph.edgeAt(slot)) && partial.rank(graph.neighbourAt(slot)) == OldAndNew.NEW);
            if (linked && thorough) {
                selection.gaps.or(possible);
            } else {
                selection.exact &= !linked;
                likeGaps.addAll(runStartsByLook(possible, sights));
            }
        }
        addNextLikeGaps(selection.gaps, likeGaps);
        return selection;
    }

    private BitSet possibleGaps(int node, BitSet newEdges, boolean morePages, List<BitSet> sights) {
        IntGraph graph = partial.graph();
        BitSet possible = new BitSet();
        possible.set(0, gapCount);
        for (int slot = graph.begin(node); slot < graph.end(node); slot++) {
            int edge = graph.edgeAt(slot);
            int rank = partial.rank(graph.neighbourAt(slot));
            if (newEdges.get(edge) && rank != OldAndNew.NEW) {
                BitSet onSomePage = new BitSet();
                BitSet[] byPage = visibility.computeIfAbsent(rank, this::gapsSeenFrom);
                IntStream.range(0, byPage.length)
                        .filter(page -> partial.pageLimits().allows(edge, page))
                        .forEach(page -> {
                            sights.add(byPage[page]);
                            onSomePage.or(byPage[page]);
                        });
                if (!morePages) {
                    possible.and(onSomePage);
                }
            }
        }
        return possible;
    }

    /** For each page, the gaps from which an edge to this old node conflicts with no old edge. */
    private BitSet[] gapsSeenFrom(int rank) {
        BitSet[] seen = new BitSet[book.size()];
        int[] change = new int[gapCount + 1];
        for (int page = 0; page < seen.length; page++) {
            Kind kind = book.kind(page);
            Arrays.fill(change, 0);
            for (int edge : oldEdges[page]) {
                // In doubled positions a gap lies at an odd one. All gaps left of, under, or right of an edge are alike
                // to it.
                int left = partial.left(edge);
                int right = partial.right(edge);
                int before = kind.conflictOfEnds(2 * left, 2 * right, 2 * rank, 2 * left - 1) ? 1 : 0;
                int under = kind.conflictOfEnds(2 * left, 2 * right, 2 * rank, 2 * left + 1) ? 1 : 0;
                int after = kind.conflictOfEnds(2 * left, 2 * right, 2 * rank, 2 * right + 1) ? 1 : 0;
                change[0] += before;
                change[left + 1] += under - before;
                change[right + 1] += after - under;
            }
            seen[page] = new BitSet(gapCount);
            for (int gap = 0, blockers = 0; gap < gapCount; gap++) {
                blockers += change[gap];
                if (blockers == 0) {
                    seen[page].set(gap);
                }
            }
        }
        return seen;
    }

    /** For each look that a possible gap can have, the gaps at which a run of that look starts. */
    private static List<int[]> runStartsByLook(BitSet possible, List<BitSet> sights) {
        Map<BitSet, IntList> starts = new LinkedHashMap<>();
        BitSet look = new BitSet();
        BitSet previous = new BitSet();
        for (int gap = possible.nextSetBit(0), last = -2; gap >= 0; last = gap, gap = possible.nextSetBit(gap + 1)) {
            for (int i = 0; i < sights.size(); i++) {
                look.set(i, sights.get(i).get(gap));
            }
            if (last != gap - 1 || !look.equals(previous)) {
                previous = (BitSet) look.clone();
                starts.computeIfAbsent(previous, unused -> new IntList()).add(gap);
            }
        }
        return starts.values().stream().map(IntList::toArray).collect(Collectors.toList());
    }

    private void addNextLikeGaps(BitSet gaps, List<int[]> likeGaps) {
        BitSet frontier = (BitSet) gaps.clone();
        for (int step = 0; step < partial.newNodes().length && !frontier.isEmpty(); step++) {
            BitSet next = new BitSet();
            for (int[] starts : likeGaps) {
                for (int gap = frontier.nextSetBit(0); gap >= 0; ) {
                    int found = Arrays.binarySearch(starts, gap);
                    int index = found >= 0 ? found : -found - 1;
                    if (index == starts.length) {
                        break;
                    }
                    next.set(starts[index]);
                    gap = frontier.nextSetBit(starts[index] + 1);
                }
            }
            next.andNot(gaps);
            gaps.or(next);
            frontier = next;
        }
    }
}
