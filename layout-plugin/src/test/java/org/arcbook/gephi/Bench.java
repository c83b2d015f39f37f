package org.arcbook.gephi;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.Graph;
import org.gephi.graph.api.GraphController;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.GraphView;
import org.gephi.graph.api.Node;
import org.gephi.io.exporter.preview.SVGExporter;
import org.gephi.project.api.ProjectController;
import org.gephi.project.api.Workspace;
import org.gephi.utils.progress.ProgressTicket;
import org.openide.util.Lookup;

/** A fresh Gephi project with one workspace, and ways to fill it. Nodes are named by their numbers. */
public final class Bench {
    public final ProjectController projects = Lookup.getDefault().lookup(ProjectController.class);
    public final Workspace workspace;
    public final GraphModel model;
    public final Graph graph;

    public Bench() {
        projects.newProject();
        workspace = projects.getCurrentWorkspace();
        model = currentModel();
        graph = model.getGraph();
    }

    public static GraphModel currentModel() {
        return Lookup.getDefault().lookup(GraphController.class).getGraphModel();
    }

    /** The node with this number, made if need be. */
    public Node node(int number) {
        String id = Integer.toString(number);
        if (graph.getNode(id) == null) {
            Node node = model.factory().newNode(id);
            node.setSize(10);
            node.setPosition(7 * number, 13 * number * number);
            graph.addNode(node);
        }
        return graph.getNode(id);
    }

    public Edge edge(int source, int target, boolean directed) {
        Edge edge = model.factory().newEdge(node(source), node(target), directed);
        graph.addEdge(edge);
        return edge;
    }

    public Bench complete(int size) {
        for (int u = 0; u < size; u++) {
            for (int v = u + 1; v < size; v++) {
                edge(u, v, false);
            }
        }
        return this;
    }

    /** Far too large and dense for any proof. */
    public Bench hard() {
        Random random = new Random(1);
        for (int i = 0; i < 1500; i++) {
            edge(random.nextInt(300), random.nextInt(300), false);
        }
        return this;
    }

    /** Filters one node out. */
    public GraphView hide(int number) {
        GraphView view = model.createView();
        model.getGraph(view).fill();
        model.getGraph(view).removeNode(node(number));
        model.setVisibleView(view);
        return view;
    }

    /** Runs an action once the snapshot is taken and before anything is written back. */
    public static ProgressTicket whenSolving(Runnable action) {
        return (ProgressTicket) Proxy.newProxyInstance(
                Bench.class.getClassLoader(), new Class<?>[] {ProgressTicket.class}, (proxy, method, arguments) -> {
                    if (method.getName().equals("switchToDeterminate")) {
                        action.run();
                    }
                    return null;
                });
    }

    public String previewAsSvg() {
        return previewAsSvg(workspace);
    }

    public static String previewAsSvg(Workspace workspace) {
        SVGExporter exporter = new SVGExporter();
        StringWriter text = new StringWriter();
        exporter.setWorkspace(workspace);
        exporter.setWriter(text);
        exporter.execute();
        return text.toString();
    }

    public File save(Path folder) throws IOException {
        File file = Files.createFile(folder.resolve("saved.gephi")).toFile();
        projects.saveProject(projects.getCurrentProject(), file);
        return file;
    }

    /** Saves the project, closes it and opens it again. */
    public void reopen(Path folder) throws IOException {
        File file = save(folder);
        projects.closeCurrentProject();
        projects.openProject(file);
    }

    /** A copy of a stored file that never changes. */
    public static Path fixture(String name, Path folder) throws IOException {
        try (InputStream in = Bench.class.getResourceAsStream(name)) {
            return Files.write(folder.resolve(name), in.readAllBytes());
        }
    }
}
