package org.arcbook.gephi.workspace.fingerprint;

import java.util.List;
import org.gephi.graph.api.Graph;
import org.gephi.graph.api.GraphModel;

/** A quick test of whether a visible graph may have changed. It takes no lock, so the event thread can poll it. */
public final class GraphStamp {
    private GraphStamp() {}

    /** Equal to an earlier stamp only if no node or edge has come or gone, and the filter is the same. */
    public static Object of(GraphModel model) {
        try {
            // Asking for the visible graph would take the lock, to see whether it is directed.
            Graph visible = model.getUndirectedGraph(model.getVisibleView());
            return List.of(
                    model.getGraph().getVersion(), System.identityHashCode(visible.getView()), visible.getVersion());
        } catch (RuntimeException viewDestroyed) {
            return new Object();
        }
    }
}
