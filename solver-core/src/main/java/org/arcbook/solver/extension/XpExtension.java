package org.arcbook.solver.extension;

import java.util.Arrays;
import java.util.BitSet;
import org.arcbook.solver.model.Book;
import org.arcbook.solver.model.Decision;
import org.arcbook.solver.model.IntGraph;
import org.arcbook.solver.model.Permutations;
import org.arcbook.solver.model.work.Effort;
import org.arcbook.solver.model.work.HeapShare;
import org.jspecify.annotations.Nullable;

/**
 * Extends any stack layout: Theorem 5.1 of Depian, Fink, Ganian and Nöllenburg, "The Parameterized Complexity of
 * Extending Stack Layouts" (GD 2024). It branches over the gap of each new node and their order within a gap, and
 * settles each branch by Theorem 3.2. Takes O(|I|^(k+1) · m^m) time for k new nodes, m new edges and an instance of
 * size |I|.
 *
 * <p>Pruning: a node tries only gaps from which it sees its old neighbours; a gap that offers nothing over the one
 * before is dropped; Theorem 3.2 runs after every node; and a failure jumps back to the nodes of the edges that failed.
 */
final class XpExtension implements ExtensionAlgorithm {
    @Override
    public String label() {
        return "extension-xp";
    }

    @Override
    public String description() {
        return "Extends a stack layout by a few nodes and edges, by branching over the nodes' places (exact).";
    }

    @Override
    public Decision extend(OldAndNew partial, Book book, Effort effort) {
        try (HeapShare share =
                HeapShare.reserve(partial.newNodes().length * (partial.graph().nodeCount() / 4.0))) {
            Visibility visibility = share == null ? null : Visibility.of(partial, book, effort);
            return visibility == null ? Decision.UNKNOWN : new Search(partial, visibility, effort).run(book);
        }
    }

    /** Each level places one new node that has edges. */
    private static final class Search extends Backjumping {
        private final OldAndNew partial;
        private final IntGraph graph;
        private final Visibility visibility;
        private final Effort effort;
        private final Insertions placed;
        private final int[] nodes;
        private final BitSet[] viable;
        /** -1 for an old node. */
        private final int[] levelOf;

        private final int[] firstGap;
        private final int[] gap;
        private final int[] offset;
        /** The new edges, by the level that places their last end. */
        private int[] edges = new int[0];
        /** How many of them have both ends before each level. */
        private final int[] ready;

        private @Nullable PageChoice choice;
        private boolean undecided;

        Search(OldAndNew partial, Visibility visibility, Effort effort) {
            this.partial = partial;
            this.visibility = visibility;
            this.effort = effort;
            graph = partial.graph();
            placed = new Insertions(partial);
            nodes = Arrays.stream(partial.newNodes())
                    .filter(v -> graph.degree(v) > 0)
                    .toArray();
            viable = new BitSet[graph.nodeCount()];
            levelOf = new int[graph.nodeCount()];
            Arrays.fill(levelOf, -1);
            firstGap = new int[nodes.length];
            gap = new int[nodes.length];
            offset = new int[nodes.length];
            ready = new int[nodes.length + 1];
        }

        Decision run(Book book) {
            if (!visibility.findViableGaps(nodes, viable, effort)) {
                return failure(effort);
            }
            dropDominatedGaps();
            orderNodes();
            if (effort.isOver()) {
                return Decision.UNKNOWN;
            }
            edges = Permutations.sort(partial.newEdges(), this::lastLevel);
            for (int edge : edges) {
                ready[lastLevel(edge) + 1]++;
            }
            for (int level = 1; level < ready.length; level++) {
                ready[level] += ready[level - 1];
            }
            if (choosePages(ready[0], new BitSet()) && search(nodes.length, effort) && choice != null) {
                return placed.finish(book, edges, choice::pageOf);
            }
            return undecided ? Decision.UNKNOWN : failure(effort);
        }

        private int lastLevel(int edge) {
            return Math.max(levelOf[graph.source(edge)], levelOf[graph.target(edge)]);
        }

        /** Drops a gap if whatever it holds could move, in its order, to the end of the last gap that was kept. */
        private void dropDominatedGaps() {
            BitSet starts = visibility.superIntervalStarts();
            BitSet useful = new BitSet();
            Arrays.stream(nodes).forEach(node -> useful.or(viable[node]));
            int kept = -1;
            for (int at = 0; at < visibility.gapCount() && !effort.isOver(); at++) {
                kept = starts.get(at) ? -1 : kept;
                if (!useful.get(at)) {
                    continue;
                }
                effort.spend(3L * nodes.length);
                boolean dominated = kept >= 0;
                for (int i = 0; dominated && i < nodes.length; i++) {
                    dominated = !viable[nodes[i]].get(at) || canMove(nodes[i], at, kept);
                }
                for (int i = 0; dominated && i < nodes.length; i++) {
                    viable[nodes[i]].clear(at);
                }
                kept = dominated ? kept : at;
            }
        }

        private boolean canMove(int node, int from, int to) {
            int here = Visibility.spotOfGap(from);
            int there = Visibility.spotOfGap(to);
            for (int slot = graph.begin(node); slot < graph.end(node); slot++) {
                int other = graph.neighbourAt(slot);
                effort.spend((long) Visibility.TICKS_PER_LOOK * visibility.pageCount());
                for (int page = 0; page < visibility.pageCount(); page++) {
                    boolean loses = partial.rank(other) == OldAndNew.NEW
                            ? !visibility.isShutIn(page, from) && !visibility.sees(page, here, there)
                            : visibility.sees(page, here, visibility.spotOfOld(other))
                                    && !visibility.sees(page, there, visibility.spotOfOld(other));
                    if (loses) {
                        return false;
                    }
                }
            }
            return true;
        }

        /** Nodes with few gaps and many edges to the nodes before them come first. */
        private void orderNodes() {
            double[] freedom = new double[graph.nodeCount()];
            for (int node : nodes) {
                freedom[node] = Math.log((double) viable[node].cardinality() / graph.degree(node));
            }
            for (int level = 0; level < nodes.length && !effort.isOver(); level++) {
                int best = level;
                for (int i = level + 1; i < nodes.length; i++) {
                    best = freedom[nodes[i]] < freedom[nodes[best]] ? i : best;
                }
                effort.spend(2L * nodes.length);
                int node = nodes[best];
                nodes[best] = nodes[level];
                nodes[level] = node;
                levelOf[node] = level;
                for (int neighbour : graph.neighbours(node)) {
                    freedom[neighbour] -= 2;
                }
            }
        }

        /** Starts at the gap of a new neighbour, which it sees from there on every page. */
        @Override
        void enter(int level) {
            int start = 0;
            for (int neighbour : graph.neighbours(nodes[level])) {
                if (levelOf[neighbour] >= 0 && levelOf[neighbour] < level) {
                    start = placed.gapOf(neighbour);
                }
            }
            firstGap[level] = viableFrom(nodes[level], start);
            gap[level] = firstGap[level];
            // With no old nodes the spine is a circle, and its left end is its right end.
            offset[level] = visibility.gapCount() == 1 && level > 0 ? 1 : 0;
        }

        private int viableFrom(int node, int start) {
            int found = viable[node].nextSetBit(start);
            return found >= 0 ? found : viable[node].nextSetBit(0);
        }

        @Override
        boolean advance(int level, BitSet culprits) {
            int node = nodes[level];
            do {
                int at = gap[level];
                if (seesNewNeighbours(level, at, culprits)) {
                    int first = placed.countBefore(at);
                    while (first + offset[level] <= placed.countBefore(at + 1) && !undecided) {
                        placed.insert(first + offset[level]++, node, at);
                        if (choosePages(ready[level + 1], culprits)) {
                            return true;
                        }
                        placed.remove(node);
                    }
                }
                gap[level] = viableFrom(node, at + 1);
                offset[level] = 0;
            } while (gap[level] != firstGap[level] && !undecided && !effort.isOver());
            if (undecided) {
                culprits.clear();
            }
            return false;
        }

        private boolean seesNewNeighbours(int level, int at, BitSet culprits) {
            for (int slot = graph.begin(nodes[level]); slot < graph.end(nodes[level]); slot++) {
                int other = graph.neighbourAt(slot);
                effort.spend(4);
                if (levelOf[other] >= 0 && levelOf[other] < level) {
                    int spot = Visibility.spotOfGap(placed.gapOf(other));
                    if (visibility.firstPage(Visibility.spotOfGap(at), spot, effort) < 0) {
                        culprits.set(levelOf[other]);
                        return false;
                    }
                }
            }
            return true;
        }

        private boolean choosePages(int edgeCount, BitSet culprits) {
            PageChoice attempt = new PageChoice(partial, visibility, placed, Arrays.copyOf(edges, edgeCount), effort);
            if (attempt.solve()) {
                choice = attempt;
                return true;
            }
            undecided |= !attempt.isRefuted();
            BitSet stuck = attempt.stuckEdges();
            for (int i = stuck.nextSetBit(0); i >= 0; i = stuck.nextSetBit(i + 1)) {
                blame(graph.source(edges[i]), culprits);
                blame(graph.target(edges[i]), culprits);
            }
            return false;
        }

        private void blame(int node, BitSet culprits) {
            if (levelOf[node] >= 0) {
                culprits.set(levelOf[node]);
            }
        }

        @Override
        void undo(int level) {
            placed.remove(nodes[level]);
        }
    }
}
