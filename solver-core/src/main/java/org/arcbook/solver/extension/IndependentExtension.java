package org.arcbook.solver.extension;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.arcbook.solver.model.Book;
import org.arcbook.solver.model.Decision;
import org.arcbook.solver.model.IntGraph;
import org.arcbook.solver.model.IntList;
import org.arcbook.solver.model.Kind;
import org.arcbook.solver.model.Permutations;
import org.arcbook.solver.model.work.Effort;
import org.arcbook.solver.model.work.HeapShare;
import org.jspecify.annotations.Nullable;

/**
 * Extends a stack layout by nodes of which no two are adjacent: Theorem 8.1 of Depian, Fink, Ganian and Nöllenburg, "The
 * Parameterized Complexity of Extending Stack Layouts" (GD 2024). It branches over the pages of the new edges, the order
 * of the new nodes and their super intervals, which together fix all crossings among new edges. From left to right,
 * each node then takes the first gap from which it sees its neighbours on the chosen pages. Takes
 * O(ℓ^m · k! · m^k · m · |I|²) time for ℓ pages, k new nodes, m new edges and an instance of size |I|.
 *
 * <p>Pruning: crossings and the greedy placement are checked after every choice; a failure jumps back to the choices
 * that caused it; and only one empty page is tried.
 */
final class IndependentExtension implements ExtensionAlgorithm {
    @Override
    public String label() {
        return "extension-independent";
    }

    @Override
    public String description() {
        return "Extends a stack layout by nodes that are not adjacent to each other, placing them greedily (exact).";
    }

    @Override
    public @Nullable String objection(OldAndNew partial) {
        IntGraph graph = partial.graph();
        boolean adjacent = Arrays.stream(partial.newEdges())
                .anyMatch(edge -> partial.rank(graph.source(edge)) == OldAndNew.NEW
                        && partial.rank(graph.target(edge)) == OldAndNew.NEW);
        return adjacent ? "no edge may join two nodes that are both missing from the order" : null;
    }

    @Override
    public Decision extend(OldAndNew partial, Book book, Effort effort) {
        double edges = partial.newEdges().length;
        double gapSets = edges * (book.size() + 1) * (partial.oldOrder().length / 8.0 + 64);
        try (HeapShare share = HeapShare.reserve(gapSets + edges * edges / 4)) {
            Visibility visibility = share == null ? null : Visibility.of(partial, book, effort);
            return visibility == null ? Decision.UNKNOWN : new Search(partial, visibility, effort).run(book);
        }
    }

    /**
     * A level either gives a node its super interval and its place among the new nodes there, or gives an edge its page.
     * A node's edges follow it directly. Until the end, a node stands in the first gap of its super interval.
     */
    private static final class Search extends Backjumping {
        private static final int NONE = -1;

        private final OldAndNew partial;
        private final IntGraph graph;
        private final Visibility visibility;
        private final Effort effort;
        private final Insertions placed;
        private final BitSet starts;
        private final BitSet[] viable;
        private final int[] levelOf;
        /** Each level's edge, or NONE. */
        private final IntList edgeAt = new IntList();
        /** Each level's node, or its edge's new end, or NONE. */
        private final IntList nodeAt = new IntList();
        /** The page of an edge's level; the place within the super interval of a node's level. */
        private final int[] choice;

        private final int[] interval;
        /** For an edge's level and a page, the viable gaps that see its old end; filled on demand. */
        private final @Nullable BitSet[][] seeing;

        private final IntList[] levelsOnPage;

        Search(OldAndNew partial, Visibility visibility, Effort effort) {
            this.partial = partial;
            this.visibility = visibility;
            this.effort = effort;
            graph = partial.graph();
            placed = new Insertions(partial);
            starts = visibility.superIntervalStarts();
            starts.set(visibility.gapCount());
            viable = new BitSet[graph.nodeCount()];
            levelOf = new int[graph.nodeCount()];
            choice = new int[partial.newNodes().length + partial.newEdges().length];
            interval = new int[choice.length];
            seeing = new BitSet[choice.length][visibility.pageCount()];
            levelsOnPage = new IntList[visibility.pageCount()];
            Arrays.setAll(levelsOnPage, page -> new IntList());
        }

        Decision run(Book book) {
            int[] nodes = Arrays.stream(partial.newNodes())
                    .filter(v -> graph.degree(v) > 0)
                    .toArray();
            if (!visibility.findViableGaps(nodes, viable, effort)) {
                return failure(effort);
            }
            listLevels(nodes);
            if (!search(edgeAt.size(), effort)) {
                return failure(effort);
            }
            int[] gaps = new int[nodes.length];
            for (int i = 0; i < gaps.length; i++) {
                int node = placed.nodeAt(i);
                gaps[i] = firstGap(node, Math.max(placed.gapOf(node), i == 0 ? 0 : gaps[i - 1]), edgeAt.size());
            }
            for (int i = 0; i < gaps.length; i++) {
                placed.put(i, placed.nodeAt(i), gaps[i]);
            }
            int[] levels = IntStream.range(0, edgeAt.size())
                    .filter(level -> edgeAt.get(level) != NONE)
                    .toArray();
            return placed.finish(book, Arrays.stream(levels).map(edgeAt::get).toArray(), i -> choice[levels[i]]);
        }

        /** Edges between old nodes, those with the fewest pages first; then the nodes, those with most edges first. */
        private void listLevels(int[] nodes) {
            int[] chords = Arrays.stream(partial.newEdges())
                    .filter(edge -> partial.left(edge) != OldAndNew.NEW)
                    .toArray();
            IntUnaryOperator room = edge -> (int) IntStream.range(0, visibility.pageCount())
                    .filter(page -> chordFits(edge, page))
                    .count();
            for (int edge : Permutations.sort(chords, room)) {
                addLevel(NONE, edge);
            }
            int[] byGaps = Permutations.sort(nodes, v -> viable[v].cardinality());
            for (int node : Permutations.sort(byGaps, v -> -graph.degree(v))) {
                levelOf[node] = edgeAt.size();
                addLevel(node, NONE);
                for (int slot = graph.begin(node); slot < graph.end(node); slot++) {
                    addLevel(node, graph.edgeAt(slot));
                }
            }
        }

        private void addLevel(int node, int edge) {
            nodeAt.add(node);
            edgeAt.add(edge);
        }

        private boolean chordFits(int edge, int page) {
            effort.spend(Visibility.TICKS_PER_LOOK);
            return visibility.sees(
                    page, visibility.spotOfOld(graph.source(edge)), visibility.spotOfOld(graph.target(edge)));
        }

        @Override
        void enter(int level) {
            choice[level] = -1;
            interval[level] = 0;
        }

        @Override
        boolean advance(int level, BitSet culprits) {
            return edgeAt.get(level) == NONE ? advanceNode(level) : advanceEdge(level, culprits);
        }

        private boolean advanceNode(int level) {
            int node = nodeAt.get(level);
            int gap = viable[node].nextSetBit(interval[level]);
            while (gap >= 0) {
                int start = starts.previousSetBit(gap);
                int at = placed.countBefore(start) + ++choice[level];
                effort.spend(50 + level + visibility.gapCount() / 256);
                if (at <= placed.countBefore(start + 1)) {
                    interval[level] = start;
                    placed.insert(at, node, start);
                    return true;
                }
                choice[level] = -1;
                gap = viable[node].nextSetBit(starts.nextSetBit(gap + 1));
            }
            return false;
        }

        private boolean advanceEdge(int level, BitSet culprits) {
            int tried = choice[level];
            int node = nodeAt.get(level);
            if (node != NONE) {
                culprits.set(levelOf[node]);
            }
            boolean triedEmpty = false;
            for (int page = 0; page < visibility.pageCount() && !effort.isOver(); page++) {
                boolean empty = levelsOnPage[page].isEmpty() && visibility.isBlank(page);
                if (page > tried && !(empty && triedEmpty)) {
                    choice[level] = page;
                    boolean fits = node == NONE
                            ? chordFits(edgeAt.get(level), page) && crossesNothing(level, culprits)
                            : isSeenFromInterval(level) && crossesNothing(level, culprits) && hasGaps(level, culprits);
                    if (fits) {
                        levelsOnPage[page].add(level);
                        return true;
                    }
                }
                triedEmpty |= empty;
            }
            return false;
        }

        private boolean isSeenFromInterval(int level) {
            int start = placed.gapOf(nodeAt.get(level));
            int gap = seeing(level).nextSetBit(start);
            effort.spend(20 + visibility.gapCount() / 256);
            return gap >= 0 && gap < starts.nextSetBit(start + 1);
        }

        private boolean crossesNothing(int level, BitSet culprits) {
            int source = placed.position(graph.source(edgeAt.get(level)));
            int target = placed.position(graph.target(edgeAt.get(level)));
            IntList others = levelsOnPage[choice[level]];
            for (int i = 0; i < others.size(); i++) {
                int other = others.get(i);
                int edge = edgeAt.get(other);
                effort.spend(20);
                if (Kind.STACK.conflictOfEnds(
                        source, target, placed.position(graph.source(edge)), placed.position(graph.target(edge)))) {
                    culprits.set(other);
                    if (nodeAt.get(other) != NONE) {
                        culprits.set(levelOf[nodeAt.get(other)]);
                    }
                    return false;
                }
            }
            return true;
        }

        /** Whether the greedy placement keeps the nodes of this level's super interval inside it. */
        private boolean hasGaps(int level, BitSet culprits) {
            int node = nodeAt.get(level);
            int start = placed.gapOf(node);
            int end = starts.nextSetBit(start + 1);
            if (firstGap(node, start, level + 1) >= end) {
                culprits.set(levelOf[node], level);
                return false;
            }
            int first = placed.countBefore(start);
            int last = placed.countBefore(end);
            for (int i = first, gap = start; i < last; i++) {
                gap = firstGap(placed.nodeAt(i), gap, level + 1);
                if (gap >= end) {
                    for (int j = first; j <= i; j++) {
                        int blamed = placed.nodeAt(j);
                        culprits.set(levelOf[blamed], levelOf[blamed] + graph.degree(blamed) + 1);
                    }
                    return false;
                }
            }
            return true;
        }

        /** The first gap from this one on that suits the pages chosen at the given number of levels; else past the end. */
        private int firstGap(int node, int from, int levels) {
            int edges = Math.min(graph.degree(node), levels - levelOf[node] - 1);
            int gap = from;
            for (int i = 0, agreeing = 0; agreeing < edges; i = (i + 1) % edges) {
                int next = seeing(levelOf[node] + 1 + i).nextSetBit(gap);
                if (next < 0) {
                    return visibility.gapCount();
                }
                effort.spend(10 + (next - gap) / 128);
                agreeing = next == gap ? agreeing + 1 : 1;
                gap = next;
            }
            return gap;
        }

        private BitSet seeing(int level) {
            int page = choice[level];
            BitSet gaps = seeing[level][page];
            if (gaps == null) {
                BitSet all = viable[nodeAt.get(level)];
                int end = visibility.spotOfOld(graph.opposite(edgeAt.get(level), nodeAt.get(level)));
                gaps = new BitSet();
                for (int gap = all.nextSetBit(0); gap >= 0; gap = all.nextSetBit(gap + 1)) {
                    effort.spend(Visibility.TICKS_PER_LOOK);
                    if (visibility.sees(page, Visibility.spotOfGap(gap), end)) {
                        gaps.set(gap);
                    }
                }
                seeing[level][page] = gaps;
            }
            return gaps;
        }

        @Override
        void undo(int level) {
            if (edgeAt.get(level) == NONE) {
                placed.remove(nodeAt.get(level));
            } else {
                levelsOnPage[choice[level]].pop();
            }
        }
    }
}
