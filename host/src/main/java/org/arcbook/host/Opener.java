package org.arcbook.host;

import java.awt.event.ActionEvent;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.arcbook.gephi.reading.GraphFile;
import org.arcbook.gephi.reading.GraphsInFile;
import org.arcbook.gephi.reading.ProjectArchive;
import org.arcbook.gephi.reading.StoredGraph;
import org.gephi.desktop.mrufiles.api.MostRecentFiles;
import org.gephi.graph.api.Graph;
import org.gephi.graph.api.GraphController;
import org.gephi.project.api.ProjectController;
import org.gephi.project.api.Workspace;
import org.netbeans.api.progress.ProgressHandle;
import org.openide.NotifyDescriptor;
import org.openide.awt.Actions;
import org.openide.awt.StatusDisplayer;
import org.openide.util.Lookup;
import org.openide.util.Mutex;
import org.openide.util.RequestProcessor;

/** Opens graph files as workspaces and .gephi files as projects, one after another, off the event thread. */
final class Opener {
    private static final RequestProcessor QUEUE = new RequestProcessor(Opener.class);

    private Opener() {}

    static void open(File file) {
        Path path = file.toPath().toAbsolutePath().normalize();
        inBackground(file.getName(), () -> {
            try {
                if (file.getName().toLowerCase(Locale.ROOT).endsWith(".gephi")) {
                    openProject(path);
                } else {
                    openGraphs(path, file.getName());
                }
            } catch (IOException e) {
                refuse(String.valueOf(e.getMessage()));
            }
        });
    }

    /** Runs a job that makes a graph, with a progress bar. */
    private static void inBackground(String name, Runnable job) {
        QUEUE.execute(() -> {
            try (ProgressHandle progress = ProgressHandle.createHandle(Messages.text("open.progress", name))) {
                progress.start();
                job.run();
            } catch (OutOfMemoryError e) {
                refuse(Messages.text("open.memory", name));
            }
        });
    }

    /** Names a new workspace, and tells its size on the status line. */
    private static void announce(Workspace workspace, String name) {
        Lookup.getDefault().lookup(ProjectController.class).renameWorkspace(workspace, Messages.label(name));
        Graph graph = Lookup.getDefault()
                .lookup(GraphController.class)
                .getGraphModel(workspace)
                .getGraph();
        StatusDisplayer.getDefault()
                .setStatusText(Messages.text("open.done", name, graph.getNodeCount(), graph.getEdgeCount()));
    }

    private static void openGraphs(Path path, String name) throws IOException {
        try (GraphsInFile graphs = GraphsInFile.open(path)) {
            for (StoredGraph graph :
                    graphs.holdsSeveral() ? GraphChooser.choose(name, graphs) : List.of(graphs.only(""))) {
                openGraph(graph.read(), graph.number() == 0 ? name : name + " " + GraphChooser.nameOf(graph));
                Lookup.getDefault().lookup(MostRecentFiles.class).addFile(path.toString());
            }
        }
    }

    private static void openGraph(GraphFile graph, String name) {
        announce(graph.openWorkspace(), name);
        // Gephi's tabs select workspaces in turn forever if the next comes before they have shown this one.
        Mutex.EVENT.readAccess(() -> true);
        if (!graph.warnings().isEmpty()) {
            Messages.show(
                    Messages.text("open.warnings.title"),
                    Messages.text("open.warnings", name, String.join("\n", graph.warnings())),
                    NotifyDescriptor.WARNING_MESSAGE);
        }
    }

    private static void openProject(Path path) throws IOException {
        if (!Files.isRegularFile(path) || !Files.isReadable(path)) {
            throw new IOException(Messages.text("open.missing", path));
        }
        // Gephi closes the open project before it finds out that it cannot read the next one.
        ProjectArchive.check(path);
        if (!Saving.close()) {
            return;
        }
        // This action takes its file as the event's source.
        Actions.forID("File", "org.gephi.desktop.project.actions.OpenFile")
                .actionPerformed(new ActionEvent(path.toFile(), ActionEvent.ACTION_PERFORMED, null));
    }

    private static void refuse(String message) {
        Messages.show(Messages.text("open.failed.title"), message, NotifyDescriptor.ERROR_MESSAGE);
    }
}
