package org.arcbook.solver.construction;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.arcbook.solver.model.IntGraph;
import org.arcbook.solver.model.IntLayout;
import org.arcbook.solver.model.Kind;
import org.jspecify.annotations.Nullable;

/** Tries the constructions that could save a page. Each takes near-linear time. */
public final class Constructions {
    private final List<IntLayout> layouts = new ArrayList<>();
    private int pagesToBeat;

    private Constructions(int pagesToBeat) {
        this.pagesToBeat = pagesToBeat;
    }

    /**
     * Layouts on fewer than the given number of pages, all of this kind, each on fewer than the one before. The graph
     * has no parallel edges, and its order is free.
     */
    public static List<IntLayout> below(int pages, Kind kind, IntGraph graph) {
        Constructions found = new Constructions(pages);
        found.attempt(1, () -> VertexCover.layout(graph, kind, pages - 1));
        if (kind == Kind.STACK) {
            found.attempt(2, () -> TwoTree.onTwoStacks(graph));
            found.attempt(3, () -> PlanarThreeTree.onThreeStacks(graph));
            found.attempt(4, () -> FourStacks.of(graph).orElse(null));
            found.attempt((graph.nodeCount() + 1) / 2, () -> CompleteGraph.onStacks(graph));

        } else {
            found.attempt(3, () -> TwoTree.onThreeQueues(graph));
        }
        return found.layouts;
    }

    /** Runs the construction only if the pages that it promises would be a gain. */
    private void attempt(int promised, Supplier<@Nullable IntLayout> construction) {
        IntLayout layout = promised < pagesToBeat ? construction.get() : null;
        if (layout != null) {
            layouts.add(layout.compacted());
            pagesToBeat = layouts.get(layouts.size() - 1).book().size();
        }
    }
}
