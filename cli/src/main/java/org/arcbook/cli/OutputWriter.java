package org.arcbook.cli;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.arcbook.drawing.export.PictureFormat;
import org.arcbook.drawing.export.WholeFile;
import org.arcbook.drawing.geometry.Placement;
import org.arcbook.drawing.scene.Scene;
import org.arcbook.drawing.scene.SceneBuilder;
import org.arcbook.formats.text.TextFile;
import org.arcbook.gephi.files.FileWorkspace;
import org.arcbook.gephi.workspace.Snapshot;
import org.arcbook.gephi.workspace.SnapshotEdge;
import org.arcbook.gephi.workspace.SnapshotNode;
import org.arcbook.gephi.workspace.WriteBack;
import org.arcbook.solver.api.Layout;
import org.gephi.graph.api.GraphController;
import org.gephi.graph.api.GraphModel;
import org.gephi.project.api.GephiFormatException;
import org.gephi.project.api.ProjectController;
import org.gephi.project.api.Workspace;
import org.openide.util.Lookup;

/** Opens a solved graph in a workspace, and writes it as pictures and graph files, each whole or not at all. */
final class OutputWriter implements AutoCloseable {
    private final ProjectController projects = Lookup.getDefault().lookup(ProjectController.class);
    private final Workspace workspace;
    private final Snapshot snapshot;
    private final Layout<SnapshotNode, SnapshotEdge> layout;
    private final Placement placement;
    private final String caption;
    private final Question question;
    private final Terminal terminal;

    OutputWriter(JobResult answer, Placement placement, Terminal terminal) throws IOException {
        this.terminal = terminal;
        question = answer.question;
        this.placement = placement;
        caption = Summary.caption(answer);
        Layout<String, Edge> solved = answer.result.layout().orElseThrow();
        projects.newProject();
        Workspace blank = projects.getCurrentWorkspace();
        workspace = FileWorkspace.open(answer.question.file);
        // Gephi cannot reopen a project that has a workspace without a graph.
        projects.deleteWorkspace(blank);
        GraphModel model = Lookup.getDefault().lookup(GraphController.class).getGraphModel(workspace);
        snapshot = Snapshot.of(model);
        if (snapshot.graph().edgeSet().size()
                != answer.question.file.graph().edgeSet().size()) {
            close();
            throw new IOException("No file was written, because Gephi would leave out some edges of this graph.");
        }
        List<SnapshotNode> order = new ArrayList<>(snapshot.nodes());
        order.sort(Comparator.comparingInt(node -> solved.positionOf(node.id())));
        layout = Layout.of(
                snapshot.graph(),
                solved.pages(),
                order,
                edge -> solved.pageOf(new Edge(answer.question.file.graph(), edge.id())));
    }

    void write(Path target) throws IOException {
        try {
            Optional<PictureFormat> format = PictureFormat.of(target);
            if (format.isPresent()) {
                format.get().write(picture(), target);
            } else {
                WholeFile.write(target, part -> writeGraph(part, target));
            }
        } catch (GephiFormatException e) {
            // Gephi reports a failed write as whatever then goes wrong in closing the file.
            throw new IOException(target + " could not be written: Gephi failed to save it. The disk may be full.", e);
        } catch (IOException e) {
            throw new IOException(target + " could not be written: " + e.getMessage(), e);
        }
    }

    private Scene picture() {
        SceneBuilder picture = new SceneBuilder(snapshot.diagram(layout))
                .projection(placement.projection())
                .caption(caption);
        Set<String> oldEdges = question.isExtension() ? question.oldEdges() : Set.of();

        if (!oldEdges.isEmpty() && oldEdges.size() < snapshot.graph().edgeSet().size()) {
            Set<String> oldNodes = question.oldNodes();
            picture.caption(caption + ". What was given is pale").pale(oldNodes::contains, oldEdges::contains);
        }
        return picture.build();
    }

    private void writeGraph(Path file, Path target) throws IOException {
        new WriteBack(snapshot, layout)
                .place(placement, WriteBack.DEFAULT_SPACING)
                .colourByPage(true)
                .apply();
        String format = TextFile.extension(target.toString());
        if (format.equals("gephi")) {
            // Gephi deletes what it has saved unless the file existed before.
            Files.createFile(file);
            projects.saveProject(workspace.getProject(), file.toFile());
            return;
        }
        String text =
                GraphExport.text(workspace, format, warning -> terminal.note("warning: " + target + ": " + warning));
        Files.write(file, text.getBytes(StandardCharsets.UTF_8));
    }

    @Override
    public void close() {
        projects.closeCurrentProject();
    }
}
