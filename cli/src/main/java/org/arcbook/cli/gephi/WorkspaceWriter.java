package org.arcbook.cli.gephi;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.arcbook.drawing.geometry.Placement;
import org.arcbook.drawing.style.Look;
import org.arcbook.formats.problem.FileEdge;
import org.arcbook.formats.reading.GraphFile;
import org.arcbook.formats.text.Phrases;
import org.arcbook.gephi.files.FileWorkspace;
import org.arcbook.gephi.files.XmlExport;
import org.arcbook.gephi.workspace.PageKinds;
import org.arcbook.gephi.workspace.Snapshot;
import org.arcbook.gephi.workspace.SnapshotEdge;
import org.arcbook.gephi.workspace.SnapshotNode;
import org.arcbook.gephi.workspace.WriteBack;
import org.arcbook.gephi.workspace.project.Workspaces;
import org.arcbook.gephi.workspace.rules.RuleStore;
import org.arcbook.gephi.workspace.stored.StoredStyle;
import org.arcbook.network.internal.Attribute;
import org.arcbook.network.internal.NetworkNode;
import org.arcbook.solver.api.Layout;
import org.gephi.graph.api.Column;
import org.gephi.graph.api.GraphModel;
import org.gephi.project.api.GephiFormatException;
import org.gephi.project.api.ProjectController;
import org.gephi.project.api.Workspace;
import org.jgrapht.Graph;
import org.openide.util.Lookup;

/** Opens a solved graph in a workspace, to write it as GEXF, GraphML or a project. */
public final class WorkspaceWriter implements AutoCloseable {
    private final ProjectController projects = Lookup.getDefault().lookup(ProjectController.class);
    private final Graph<String, String> graph;
    private final Layout<String, FileEdge> solved;
    private final Placement placement;
    private final Look look;
    private final Workspace workspace;

    public WorkspaceWriter(GraphFile file, Layout<String, FileEdge> solved, Placement placement, Look look) {
        graph = file.graph();
        this.solved = solved;
        this.placement = placement;
        this.look = look;
        projects.newProject();
        Workspace blank = projects.getCurrentWorkspace();
        workspace = FileWorkspace.open(file);
        // Gephi cannot reopen a project that has a workspace without a graph.
        projects.deleteWorkspace(blank);
    }

    /** Sets a node column that the file lacks, in the place of any with its id. */
    public void addColumn(Attribute added, List<NetworkNode> nodes) {
        GraphModel model = Workspaces.graphOf(workspace);
        if (model.getNodeTable().hasColumn(added.id())) {
            model.getNodeTable().removeColumn(added.id());
        }
        Column column = model.getNodeTable().addColumn(added.id(), added.title(), added.type(), null);
        for (int i = 0; i < nodes.size(); i++) {
            model.getGraph().getNode(nodes.get(i).id()).setAttribute(column, added.valueAt(i));
        }
    }

    /** The format is a file extension. */
    public void write(Path file, String format, Consumer<String> warn) throws IOException {
        Snapshot snapshot = Snapshot.of(Workspaces.graphOf(workspace));
        if (snapshot.graph().edgeSet().size() != graph.edgeSet().size()) {
            throw new IOException("Gephi would leave out some edges of this graph.");
        }
        List<SnapshotNode> order = new ArrayList<>(snapshot.nodes());
        order.sort(Comparator.comparingInt(node -> solved.positionOf(node.id())));
        Layout<SnapshotNode, SnapshotEdge> layout = Layout.of(
                snapshot.graph(),
                solved.pages(),
                order,
                edge -> solved.pageOf(new FileEdge(graph, edge.id())),
                edge -> Optional.of(solved.laneOf(new FileEdge(graph, edge.id()))));
        new WriteBack(snapshot, layout)
                .place(placement, WriteBack.DEFAULT_SPACING)
                .colourByPage(look.arcColours() == Look.ArcColours.PAGE)
                .apply();
        // The rules' cell depends on the kinds of page that are drawn.
        if (PageKinds.haveLanes(layout.pages())) {
            RuleStore.read(workspace);
        }
        if (!format.equals("gephi")) {
            XmlExport export = new XmlExport(workspace, false, format, file);
            export.warnings().forEach(warn);
            if (export.blankedValues() > 0) {
                warn.accept("XML forbids some characters of " + Phrases.count(export.blankedValues(), "value")
                        + ". They are written as spaces.");
            }
            return;
        }
        if (!look.equals(Look.DEFAULT)) {
            StoredStyle.change(workspace, stored -> look);
        }
        // Gephi deletes what it has saved unless the file existed before.
        Files.createFile(file);
        try {
            projects.saveProject(workspace.getProject(), file.toFile());
        } catch (GephiFormatException e) {
            // Gephi reports a failed write as whatever then goes wrong in closing the file.
            throw new IOException("Gephi failed to save it. The disk may be full.", e);
        }
    }

    @Override
    public void close() {
        projects.closeCurrentProject();
    }
}
