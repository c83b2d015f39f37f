package org.arcbook.host;

import java.awt.event.ActionEvent;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.arcbook.formats.reading.GraphFile;
import org.arcbook.formats.reading.GraphsInFile;
import org.arcbook.formats.reading.ProjectArchive;
import org.arcbook.formats.reading.StoredGraph;
import org.arcbook.gephi.files.DoubtfulFiles;
import org.arcbook.gephi.files.FileWorkspace;
import org.gephi.desktop.mrufiles.api.MostRecentFiles;
import org.gephi.project.api.ProjectController;
import org.gephi.project.api.Workspace;
import org.netbeans.api.progress.ProgressHandle;
import org.openide.awt.Actions;
import org.openide.awt.StatusDisplayer;
import org.openide.util.Lookup;
import org.openide.util.Mutex;
import org.openide.util.RequestProcessor;

/** Opens graph files as workspaces and .gephi files as projects, one after another, off the event thread. */
final class Opener {
    private static final int LONGEST_TITLE = 24;
    private static final RequestProcessor QUEUE = new RequestProcessor(Opener.class);
    private static final AtomicInteger WAITING = new AtomicInteger();
    private static final OpeningReport REPORT = new OpeningReport();

    private Opener() {}

    static void open(File file) {
        Path path = file.toPath().toAbsolutePath().normalize();
        String name = file.getName();
        WAITING.incrementAndGet();
        QUEUE.execute(() -> {
            try (ProgressHandle progress = ProgressHandle.createHandle(Messages.text("open.progress", name))) {
                progress.start();
                if (name.toLowerCase(Locale.ROOT).endsWith(".gephi")) {
                    openProject(path);
                } else {
                    openGraphs(path, name);
                }
            } catch (IOException | OutOfMemoryError e) {
                REPORT.fault(name, e);
            } finally {
                if (WAITING.decrementAndGet() == 0) {
                    REPORT.show();
                }
            }
        });
    }

    /** A bad graph does not keep the others from opening. */
    private static void openGraphs(Path path, String file) throws IOException {
        int opened = 0;
        try (GraphsInFile graphs = GraphsInFile.open(path)) {
            for (StoredGraph stored :
                    graphs.holdsSeveral() ? GraphChooser.choose(file, graphs, REPORT) : List.of(graphs.only(""))) {
                String name = workspaceName(file, stored);
                List<Workspace> begun = new ArrayList<>();
                try {
                    Optional<GraphFile> graph = DoubtfulFiles.read(path, stored);
                    if (graph.isPresent()) {
                        openGraph(graph.get(), name, begun::add);
                        opened++;
                    }
                } catch (IOException | OutOfMemoryError e) {
                    // It would hold part of the graph, and the memory.
                    begun.forEach(Saving.projects()::deleteWorkspace);
                    REPORT.fault(name, e);
                }
            }
        }
        if (opened > 0) {
            Lookup.getDefault().lookup(MostRecentFiles.class).addFile(path.toString());
        }
        if (opened > 1) {
            StatusDisplayer.getDefault().setStatusText(Messages.text("open.doneSeveral", file, opened));
        }
    }

    /** As the command line calls the graph, with as much of its title as fits on a tab. */
    private static String workspaceName(String file, StoredGraph graph) {
        String title = Messages.shortened(graph.title(), LONGEST_TITLE);
        return graph.number() == 0 ? file : (file + "#" + graph.number() + " " + title).strip();
    }

    /**
     * The Data Laboratory fails if the current workspace changes off the event thread, or just after its columns have.
     * So the workspace is filled first, and selected on that thread.
     */
    private static void openGraph(GraphFile file, String name, Consumer<Workspace> begun) {
        ProjectController projects = Saving.projects();
        Workspace workspace = FileWorkspace.open(file, () -> {
            Workspace blank = Saving.openProject().map(projects::newWorkspace).orElseGet(projects::openNewWorkspace);
            begun.accept(blank);
            return blank;
        });
        Mutex.EVENT.readAccess(() -> {
            projects.renameWorkspace(workspace, name);
            projects.openWorkspace(workspace);
            return workspace;
        });
        // Gephi's tabs select workspaces in turn forever if the next comes before they have shown this one.
        Mutex.EVENT.readAccess(() -> true);
        StatusDisplayer.getDefault()
                .setStatusText(Messages.text("open.done", name, file.nodeCount(), file.edgeCount()));
        REPORT.warn(name, file.warnings());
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
}
