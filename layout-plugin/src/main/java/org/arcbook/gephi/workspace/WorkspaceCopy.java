package org.arcbook.gephi.workspace;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.arcbook.gephi.workspace.project.Workspaces;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.Graph;
import org.gephi.graph.api.GraphController;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.Node;
import org.gephi.graph.api.Table;
import org.gephi.project.api.ProjectController;
import org.gephi.project.api.Workspace;
import org.openide.util.Lookup;

/** Copies the graph of a snapshot, with its attributes and looks, into a new workspace. */
public final class WorkspaceCopy {
    private WorkspaceCopy() {}

    /** Opens the copy once it is edited. Arcbook's columns are left out, because they describe another graph. If the source has been closed, nothing happens. */
    public static void open(Workspace source, Snapshot snapshot, String name, Consumer<Graph> edit) {
        ProjectController projects = Lookup.getDefault().lookup(ProjectController.class);
        if (Workspaces.holding(snapshot.model()).isEmpty()) {
            return;
        }
        Workspace workspace = projects.newWorkspace(source.getProject());
        try {
            GraphModel copy = Lookup.getDefault().lookup(GraphController.class).getGraphModel(workspace);
            fill(copy, snapshot);
            edit.accept(copy.getGraph());
        } catch (RuntimeException | Error failure) {
            projects.deleteWorkspace(workspace);
            throw failure;
        }
        projects.renameWorkspace(workspace, name);
        projects.openWorkspace(workspace);
    }

    /** The copy of a snapshot's node. */
    public static Node nodeIn(Graph copy, SnapshotNode node) {
        return Objects.requireNonNull(copy.getNode(node.origin().getId()), "A node was deleted meanwhile.");
    }

    private static void fill(GraphModel copy, Snapshot snapshot) {
        copy.setConfiguration(snapshot.model().getConfiguration());
        Graph whole = snapshot.model().getGraph();
        whole.readLock();
        try {
            copy.bridge()
                    .copyNodes(snapshot.nodes().stream()
                            .map(SnapshotNode::origin)
                            .filter(whole::contains)
                            .toArray(Node[]::new));
        } finally {
            whole.readUnlock();
        }
        // The bridge also copies edges that a filter hides.
        Set<Object> visible = snapshot.graph().edgeSet().stream()
                .map(edge -> edge.origin().getId())
                .collect(Collectors.toSet());
        for (Edge edge : copy.getGraph().getEdges().toArray()) {
            if (!visible.contains(edge.getId())) {
                copy.getGraph().removeEdge(edge);
            }
        }
        for (Columns columns : Columns.values()) {
            drop(copy.getNodeTable(), List.of(columns.position()));
            drop(copy.getEdgeTable(), List.of(columns.page(), columns.pageKind(), columns.enters(), columns.leaves()));
        }
        drop(copy.getEdgeTable(), List.of(ConflictColumn.ID));
    }

    private static void drop(Table table, List<String> ids) {
        ids.stream().filter(table::hasColumn).forEach(table::removeColumn);
    }
}
