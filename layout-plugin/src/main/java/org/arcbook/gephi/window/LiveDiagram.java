package org.arcbook.gephi.window;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.arcbook.drawing.diagram.Diagram;
import org.arcbook.gephi.workspace.Snapshot;
import org.arcbook.gephi.workspace.SnapshotEdge;
import org.arcbook.gephi.workspace.SnapshotNode;
import org.arcbook.solver.api.Layout;
import org.gephi.project.api.Workspace;

/** The best drawing of a run that is still going. The window shows it in place of the columns, which stay as they are. */
final class LiveDiagram {
    private static final Map<Workspace, LiveDiagram> LATEST = new ConcurrentHashMap<>();

    private final Snapshot snapshot;
    private final Layout<SnapshotNode, SnapshotEdge> layout;

    LiveDiagram(Snapshot snapshot, Layout<SnapshotNode, SnapshotEdge> layout) {
        this.snapshot = snapshot;
        this.layout = layout;
    }

    static Optional<LiveDiagram> of(Workspace workspace) {
        return Optional.ofNullable(LATEST.get(workspace));
    }

    static void drop(Workspace workspace) {
        LATEST.remove(workspace);
    }

    /** Returns whether this is the run's first. */
    boolean post(Workspace workspace) {
        return LATEST.put(workspace, this) == null;
    }

    /** Slow, so only the drafts that the window gets round to are turned into diagrams. */
    Diagram diagram() {
        return snapshot.diagram(layout);
    }
}
