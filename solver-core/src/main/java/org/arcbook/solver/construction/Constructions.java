package org.arcbook.solver.construction;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.arcbook.solver.model.Book;
import org.arcbook.solver.model.IntGraph;
import org.arcbook.solver.model.IntLayout;
import org.arcbook.solver.model.Kind;
import org.arcbook.solver.structure.CartesianFactors;
import org.arcbook.solver.structure.Cycles;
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

            found.attempt(graph.nodeCount() / 3 + 1, () -> CompleteBipartite.onStacks(graph));
            found.attempt((graph.nodeCount() + 1) / 2, () -> CompleteGraph.onStacks(graph));

        } else {
            found.attempt(2, () -> LexicographicLevels.onTwoQueues(graph));
            found.attempt(3, () -> TwoTree.onThreeQueues(graph));
        }
        CartesianFactors product = found.pagesToBeat > 2 ? CartesianFactors.of(graph) : null;
        if (product != null) {
            found.attempt(
                    1,
                    () -> kind == Kind.STACK
                            ? CartesianProduct.onStacks(graph, product, false)
                            : CartesianProduct.onQueues(graph, product));
        }
        return found.layouts;
    }

    /** The same for stacks and queues together. */
    public static List<IntLayout> mixedBelow(int pages, IntGraph graph) {
        Constructions found = new Constructions(pages);
        int nodes = graph.nodeCount();
        for (int stacks = Math.max(1, nodes / 7); stacks <= nodes / 7 + 1 && 4 * stacks <= nodes; stacks++) {
            int count = stacks;
            found.attempt(3 * nodes / 7, () -> CompleteGraph.onBoth(graph, count));
        }
        return found.layouts;
    }

    /** A layout on stacks that are matchings, if the graph is a suitable product. */
    public static @Nullable IntLayout onMatchings(IntGraph graph) {
        CartesianFactors product = CartesianFactors.of(graph);
        return product == null ? null : CartesianProduct.onStacks(graph, product, true);
    }

    /** Layouts with few conflicts in the book for a graph that is nearly complete, or nearly complete bipartite. */
    public static List<IntLayout> withFewConflicts(IntGraph graph, Book book) {
        double pairs = Math.pow(graph.nodeCount(), 2);
        List<IntLayout> layouts = new ArrayList<>();
        if (book.queues() > 0 || graph.edgeCount() == 0) {
            return layouts;
        }
        if (graph.edgeCount() > pairs / 4) {
            layouts.add(CompleteGraph.withFewConflicts(graph, book));
        }
        int[] side = Cycles.sides(graph);
        double ones = side == null ? 0 : Arrays.stream(side).sum();
        if (side != null && graph.edgeCount() > ones * (side.length - ones) / 2) {
            IntStream.rangeClosed(1, 3)
                    .forEach(times ->
                            layouts.add(CompleteBipartite.withFewConflicts(graph, side, book, times * book.size())));
        }
        return layouts;
    }

    /** Runs the construction only if the pages that it promises would be a gain. */
    private void attempt(int promised, Supplier<@Nullable IntLayout> construction) {
        IntLayout layout = promised < pagesToBeat ? construction.get() : null;
        if (layout != null && layout.compacted().book().size() < pagesToBeat) {
            layouts.add(layout.compacted());
            pagesToBeat = layouts.get(layouts.size() - 1).book().size();
        }
    }
}
