package org.arcbook.solver.construction;

import java.util.Arrays;
import org.arcbook.solver.model.Book;
import org.arcbook.solver.model.IntGraph;
import org.arcbook.solver.model.IntLayout;
import org.arcbook.solver.model.Permutations;

/** The layout of a complete graph, which serves every graph with as many nodes (Bernhart and Kainen 1979). */
final class CompleteGraph {
    private CompleteGraph() {}

    /** Takes ceil(n/2) stacks. Around a circle, the chords whose ends add up to 2p or 2p + 1 form a zigzag path. */
    static IntLayout onStacks(IntGraph graph) {
        int stacks = (graph.nodeCount() + 1) / 2;
        int[] page = new int[graph.edgeCount()];
        Arrays.setAll(page, e -> (graph.source(e) + graph.target(e)) / 2 % stacks);
        return new IntLayout(Book.of(stacks, 0), Permutations.identity(graph.nodeCount()), page);
    }
}
