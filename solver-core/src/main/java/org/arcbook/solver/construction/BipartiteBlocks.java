package org.arcbook.solver.construction;

import java.util.Arrays;
import org.arcbook.solver.model.Book;
import org.arcbook.solver.model.IntGraph;
import org.arcbook.solver.model.IntLayout;
import org.arcbook.solver.model.Permutations;

/** Layouts with few conflicts of a complete bipartite graph, or of most of one, with the two sides taking turns in blocks round a circle. */
final class BipartiteBlocks {
    private BipartiteBlocks() {}

    /** Each stack takes the edges between blocks whose numbers have one sum. On two stacks that is Zarankiewicz's drawing. */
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
