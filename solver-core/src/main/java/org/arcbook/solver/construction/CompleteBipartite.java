package org.arcbook.solver.construction;

import java.util.Arrays;
import org.arcbook.solver.model.Book;
import org.arcbook.solver.model.IntGraph;
import org.arcbook.solver.model.IntLayout;
import org.arcbook.solver.model.Permutations;
import org.arcbook.solver.structure.Cycles;
import org.jspecify.annotations.Nullable;

/** Layouts of a complete bipartite graph, which serve every graph with the same two sides. */
final class CompleteBipartite {
    private CompleteBipartite() {}

    /**
     * Takes n/3 + 1 stacks, rounded down, which for equal sides is the bound of Enomoto, Nakamigawa and Ota (1997); null if the
     * graph is not bipartite or a side has fewer nodes than that. One side has a block of a node for each stack, which
     * faces the whole other side. Stack i joins the i-th of the block to a window of the other side, and the window's
     * ends to the rest of the block. Each further node stands among the other side, and takes the two stacks whose windows
     * end and begin beside it.
     */
    static @Nullable IntLayout onStacks(IntGraph graph) {
        int[] side = Cycles.sides(graph);
        int stacks = graph.nodeCount() / 3 + 1;
        int facing = side == null ? 0 : Arrays.stream(side).sum();
        if (side == null || Math.min(facing, side.length - facing) < stacks) {
            return null;
        }
        int window = facing - stacks;
        int[] seen = new int[2];
        int[] rank = new int[side.length];
        Arrays.setAll(rank, node -> seen[side[node]]++);
        int[] page = new int[graph.edgeCount()];
        for (int e = 0; e < page.length; e++) {
            int faced = side[graph.source(e)] == 1 ? graph.source(e) : graph.target(e);
            int column = rank[faced];
            int row = rank[graph.opposite(e, faced)];
            int further = row - stacks;
            page[e] = further < 0
                    ? Math.min(column, Math.max(row, column - window))
                    : column > window + further ? further : window + further + 1;
        }
        int[] order = Permutations.sortedBy(
                side.length,
                node -> side[node] == 1
                        ? 2 * rank[node]
                        : rank[node] < stacks ? rank[node] - stacks : 2 * (window + rank[node] - stacks) + 1);
        return new IntLayout(Book.of(stacks, 0), order, page);
    }

    /**
     * The sides take turns in blocks round a circle, and each stack takes the edges between blocks whose numbers have
     * one sum. On two stacks that is Zarankiewicz's drawing.
     */
    static IntLayout withFewConflicts(IntGraph graph, int[] side, Book stacks, int blocksPerSide) {
        int[] block = blocks(side, blocksPerSide);
        int[] page = new int[graph.edgeCount()];
        Arrays.setAll(
                page,
                e -> (block[graph.source(e)] + block[graph.target(e)])
                        / 2
                        % blocksPerSide
                        * stacks.size()
                        / blocksPerSide);
        return new IntLayout(stacks, Permutations.sortedBy(block.length, node -> block[node]), page);
    }

    private static int[] blocks(int[] side, int blocksPerSide) {
        int[] seen = new int[2];
        int[] block = new int[side.length];
        for (int node = 0; node < block.length; node++) {
            block[node] = 2 * (seen[side[node]]++ % blocksPerSide) + side[node];
        }
        return block;
    }
}
