package org.arcbook.solver.bounds;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.stream.Collectors;
import org.arcbook.solver.model.Book;
import org.arcbook.solver.model.IntGraph;
import org.arcbook.solver.model.Subgraph;
import org.arcbook.solver.model.Words;
import org.arcbook.solver.model.work.Effort;
import org.arcbook.solver.structure.Blocks;
import org.arcbook.solver.structure.Peeling;
import org.arcbook.solver.structure.Planarity;

/**
 * A lower bound on conflicts: the sum over pieces that share no edge. The densest piece of each block is counted and
 * taken out, again and again. Where the pages hold only planar graphs, each Kuratowski subgraph of the rest adds one.
 */
public final class ConflictBound {
    private static final long TICKS_PER_COUNTED_EDGE = 300;
    private static final long TICKS_PER_TESTED_EDGE = 5000;

    private final Book book;
    private long conflicts;
    private int densePieces;
    private int nonPlanarPieces;

    /** The blocks themselves are always counted; what is left of them, as far as the effort goes. */
    public ConflictBound(IntGraph simple, Book book, Effort effort) {
        this.book = book;
        Deque<IntGraph> dense = new ArrayDeque<>(blocksOf(simple));
        Deque<IntGraph> sparse = new ArrayDeque<>();
        for (int blocks = dense.size(); !dense.isEmpty() && (blocks > 0 || !effort.isOver()); blocks--) {
            IntGraph piece = dense.remove();
            effort.spend(TICKS_PER_COUNTED_EDGE * piece.edgeCount());
            int[] counted = countDensest(piece);
            if (counted.length == 0) {
                sparse.add(piece);
            } else if (!effort.isOver()) {
                dense.addAll(blocksOf(without(piece, counted)));
            }
        }
        while (book.holdsOnlyPlanarGraphs() && !sparse.isEmpty() && !effort.isStopped()) {
            IntGraph piece = sparse.remove();
            if (conflicts == 0 || TICKS_PER_TESTED_EDGE * piece.edgeCount() < effort.ticksLeft()) {
                effort.spend(TICKS_PER_TESTED_EDGE * piece.edgeCount());
                int[] kuratowski = Planarity.kuratowskiEdges(piece);
                if (kuratowski.length > 0) {
                    conflicts++;
                    nonPlanarPieces++;
                    sparse.addAll(blocksOf(without(piece, kuratowski)));
                }
            }
        }
    }

    private static List<IntGraph> blocksOf(IntGraph graph) {
        List<int[]> blocks =
                Blocks.of(graph).stream().filter(edges -> edges.length > 3).collect(Collectors.toList());
        return Subgraph.ofEdges(graph, blocks).stream().map(Subgraph::graph).collect(Collectors.toList());
    }

    private static IntGraph without(IntGraph graph, int[] edges) {
        BitSet kept = new BitSet();
        kept.set(0, graph.edgeCount());
        Arrays.stream(edges).forEach(kept::clear);
        return graph.withOnly(kept.stream().toArray());
    }

    /** Adds the conflicts of the piece's worst subgraph, and returns that subgraph's edges. */
    private int[] countDensest(IntGraph piece) {
        DensityBound density = new DensityBound(piece, new Peeling(piece));
        int worst = 0;
        long most = 0;
        for (int nodes = 4; nodes <= piece.nodeCount(); nodes++) {
            long count = density.conflictsAmongLast(nodes, book);
            if (count > most) {
                most = count;
                worst = nodes;
            }
        }
        conflicts += most;
        densePieces += most > 0 ? 1 : 0;
        return Subgraph.induced(piece, density.densest(worst)).parentEdges();
    }

    public long conflicts() {
        return conflicts;
    }

    public String reason() {
        String dense = Words.count(densePieces, "part") + " with more edges than the pages can hold";
        String nonPlanar = Words.count(nonPlanarPieces, "part") + " that cannot be drawn in the plane";
        String parts = nonPlanarPieces == 0 ? dense : densePieces == 0 ? nonPlanar : dense + " and " + nonPlanar;
        return "The graph has " + parts + (densePieces + nonPlanarPieces > 1 ? ", no two with an edge in common" : "")
                + ". That forces at least " + Words.count(conflicts, "conflict") + ".";
    }
}
