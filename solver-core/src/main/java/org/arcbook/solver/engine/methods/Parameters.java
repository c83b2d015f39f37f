package org.arcbook.solver.engine.methods;

import java.util.LinkedHashMap;
import java.util.Map;
import org.arcbook.solver.bounds.FixedOrderBound;
import org.arcbook.solver.extension.OldAndNew;
import org.arcbook.solver.fixedorder.Guards;
import org.arcbook.solver.fixedorder.MinimumCover;
import org.arcbook.solver.fixedorder.OrderBlocks;
import org.arcbook.solver.model.IntGraph;
import org.arcbook.solver.model.problem.Instance;
import org.arcbook.solver.model.problem.Objective;
import org.arcbook.solver.model.work.Effort;

/** The figures of an instance that a result reports. */
public final class Parameters {
    /** Finding a minimum vertex cover is NP-hard; it is left out if it takes longer. */
    private static final long COVER_TICKS = 20_000_000;

    private Parameters() {}

    public static Map<String, Long> of(Instance instance) {
        Map<String, Long> figures = new LinkedHashMap<>();
        if (instance.hasLanes()) {
            return figures;
        }
        if (instance.fixedOrder().length > 0) {
            OldAndNew partial = new OldAndNew(instance);
            if (partial.newEdges().length < instance.graph().edgeCount() || partial.newNodes().length > 0) {
                figures.put("newNodes", (long) instance.simpleGraph().nodeCount() - partial.oldOrder().length);
                figures.put("newEdges", (long) partial.newEdges().length);
                figures.put("pageWidth", (long) partial.pageWidth());
                figures.put("pages", (long) instance.given().size());
            }
        }
        if (instance.isPlainInOneOrder()
                && instance.objective() != Objective.QUEUES
                && instance.objective() != Objective.CONFLICTS) {
            IntGraph graph = FixedOrderMethod.inOrder(instance);
            MinimumCover.size(graph, new Effort(COVER_TICKS, () -> false))
                    .ifPresent(size -> figures.put("vertexCover", (long) size));
            figures.put("pathwidth", (long) Guards.pathwidth(graph));
            figures.put("blocks", (long) OrderBlocks.count(graph));
            FixedOrderBound bound = FixedOrderBound.of(instance);
            figures.put(bound.twistIsLargest() ? "largestTwist" : "twistAtLeast", (long) bound.twistSize());
        }
        return figures;
    }
}
