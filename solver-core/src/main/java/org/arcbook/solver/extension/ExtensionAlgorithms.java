package org.arcbook.solver.extension;

import java.util.Arrays;
import java.util.List;
import org.arcbook.solver.model.Book;
import org.arcbook.solver.model.problem.Instance;
import org.arcbook.solver.model.problem.Objective;
import org.jspecify.annotations.Nullable;

/** The extension algorithms that a problem can name. */
public final class ExtensionAlgorithms {
    private ExtensionAlgorithms() {}

    public static List<ExtensionAlgorithm> all() {
        return List.of(
                new EdgesExtension(),
                new OneVertexExtension(),
                new XpExtension(),
                new FaceExtension(),
                new IndependentExtension());
    }

    /**
     * All of them, by their measured speed where they apply. The special cases beat the general algorithms. Of those, the
     * dynamic program wins on a few new nodes with many gaps to choose from, and plain branching otherwise.
     */
    public static List<ExtensionAlgorithm> quickestFirst(OldAndNew partial) {
        boolean fewNodesManyGaps = partial.newNodes().length <= 5 && partial.oldOrder().length >= 200;
        return List.of(
                new EdgesExtension(),
                new OneVertexExtension(),
                new IndependentExtension(),
                fewNodesManyGaps ? new FaceExtension() : new XpExtension(),
                fewNodesManyGaps ? new XpExtension() : new FaceExtension());
    }

    /** Why none of them can take the instance, as the end of a sentence; null if some may. */
    public static @Nullable String objection(Instance instance) {
        if (instance.objective() != Objective.DECIDE && instance.objective() != Objective.STACKS) {
            return "it decides, or adds the fewest stacks, and does nothing else";
        }
        if (instance.given().queues() > 0) {
            return "it works on stack pages only";
        }
        if (!OldAndNew.describesAllOf(instance)) {
            return "it takes no rules or page shapes, only an order and assigned pages";
        }
        OldAndNew partial = new OldAndNew(instance);
        if (Arrays.stream(partial.newEdges()).anyMatch(partial.pageLimits()::restricts)) {
            return "only an edge between two nodes of the order can be held to a page, and to one page only";
        }
        return null;
    }

    /** The "no" of any of them, in words. */
    public static String reasonAgainst(Book book) {
        return "An exhaustive search showed that the partial layout cannot be extended on " + book + ".";
    }
}
