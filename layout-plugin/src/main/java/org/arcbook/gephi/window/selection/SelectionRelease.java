package org.arcbook.gephi.window.selection;

import static org.arcbook.gephi.Bundles.WINDOW;

import org.arcbook.gephi.notices.Notices;
import org.arcbook.gephi.window.view.Elements;
import org.arcbook.gephi.workspace.project.Workspaces;
import org.arcbook.gephi.workspace.stored.Change;
import org.arcbook.gephi.workspace.stored.Edits;
import org.arcbook.gephi.workspace.stored.History;
import org.gephi.project.api.Workspace;
import org.openide.util.RequestProcessor;

/** Frees nodes and edges to be placed again, as an edit that the Pages window can undo. */
public final class SelectionRelease {
    private static final RequestProcessor THREAD = new RequestProcessor("Arcbook release");

    private SelectionRelease() {}

    /** Releases what is selected in the Data Laboratory if that shows, else in the Pages window, else in Overview. */
    public static void selection(Workspace workspace) {
        start(workspace, SharedSelection.current());
    }

    /** Returns at once, because the graph's lock may be held for long. */
    public static void start(Workspace workspace, Elements chosen) {
        if (chosen.isEmpty()) {
            Notices.desktop().refused(WINDOW.text("release.none"));
            return;
        }
        THREAD.execute(() -> Notices.desktop().attempt(() -> {
            Change change = Edits.release(Workspaces.graphOf(workspace), chosen.nodes(), chosen.edges());
            History.of(workspace).remember(change);
            String size = WINDOW.text(
                    "summary.size", chosen.nodes().size(), chosen.edges().size());
            Notices.desktop().done(WINDOW.text(change.isEmpty() ? "release.free" : "release.done", size), "");
        }));
    }
}
