package org.arcbook.solver.search.moves;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.arcbook.solver.model.IntLayout;
import org.arcbook.solver.model.problem.Instance;

/** Sorts out the pages of a graph that is too large for single moves. */
public final class Repaging {
    private Repaging() {}

    /** Moves a random share of the edges to their cheapest pages at once. If all moved, they would only trade places. */
    public static IntLayout of(Instance instance, IntLayout layout, SplittableRandom random) {
        ConflictTable table =
                new ConflictTable(instance.graph(), layout, instance.rules().pageLimits());
        double share = 0.3 * Math.pow(0.1, random.nextDouble());
        int[] pages = layout.pages().clone();
        Arrays.setAll(
                pages,
                e -> table.costOf(e) > 0 && random.nextDouble() < share
                        ? table.cheapestPage(e, random)
                        : layout.page(e));
        return new IntLayout(layout.book(), layout.order(), pages);
    }
}
