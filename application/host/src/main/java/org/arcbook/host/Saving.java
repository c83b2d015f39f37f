package org.arcbook.host;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.prefs.Preferences;
import javax.swing.JFileChooser;
import javax.swing.filechooser.FileNameExtensionFilter;
import org.gephi.graph.api.GraphController;
import org.gephi.project.api.GephiFormatException;
import org.gephi.project.api.Project;
import org.gephi.project.api.ProjectController;
import org.netbeans.api.progress.BaseProgressUtils;
import org.openide.NotifyDescriptor;
import org.openide.util.Lookup;
import org.openide.util.Mutex;
import org.openide.util.NbPreferences;
import org.openide.windows.WindowManager;

/**
 * Saves and closes the open project. Gephi's own way drops the work when its question is dismissed, the file chooser is
 * cancelled or the save fails, and waits for itself forever when it saves one project to open the next.
 */
final class Saving {
    private static final String FOLDER = "folder";

    private Saving() {}

    static ProjectController projects() {
        return Lookup.getDefault().lookup(ProjectController.class);
    }

    /** Unlike the controller's own getter, this does not wait for a project that is being read. */
    static Optional<Project> openProject() {
        return projects().getAllProjects().stream().filter(Project::isOpen).findFirst();
    }

    /** Closes the open project once it is saved or the user has given it up. False if it stays open. Any thread. */
    static boolean close() {
        return Mutex.EVENT.readAccess(() -> {
            if (!openProject().map(Saving::mayClose).orElse(true)) {
                return false;
            }
            projects().closeCurrentProject();
            return true;
        });
    }

    private static boolean mayClose(Project project) {
        String save = Messages.text("close.save");
        String discard = Messages.text("close.discard");
        String name = project.hasFile() ? project.getFileName() : project.getName();
        Object answer =
                Messages.ask(Messages.text("close.title"), Messages.text("close.question", name), save, discard);
        return discard.equals(answer) || (save.equals(answer) && save(project));
    }

    /** Whether the project is now in its file. */
    static boolean save(Project project) {
        return project.hasFile() ? write(project, project.getFile()) : saveAs(project);
    }

    static boolean saveAs(Project project) {
        Preferences preferences = NbPreferences.forModule(Saving.class);
        JFileChooser chooser = new JFileChooser(preferences.get(FOLDER, System.getProperty("user.dir")));
        chooser.setFileFilter(new FileNameExtensionFilter(Messages.text("save.filter"), "gephi"));
        if (project.hasFile()) {
            chooser.setSelectedFile(project.getFile());
        }
        while (chooser.showSaveDialog(WindowManager.getDefault().getMainWindow()) == JFileChooser.APPROVE_OPTION) {
            String name = chooser.getSelectedFile().getAbsolutePath();
            File file = new File(name.toLowerCase(Locale.ROOT).endsWith(".gephi") ? name : name + ".gephi");
            if (!file.exists() || mayReplace(file)) {
                preferences.put(FOLDER, file.getParent());
                return write(project, file);
            }
        }
        return false;
    }

    private static boolean mayReplace(File file) {
        String replace = Messages.text("save.replace");
        return replace.equals(Messages.ask(Messages.text("save.title"), Messages.text("save.exists", file), replace));
    }

    private static boolean write(Project project, File file) {
        Optional<String> fault = BaseProgressUtils.showProgressDialogAndRun(
                progress -> attempt(project, file), Messages.text("save.progress"), false);
        fault.ifPresent(cause -> Messages.show(
                Messages.text("save.title"),
                Messages.text("save.failed", file, cause),
                NotifyDescriptor.ERROR_MESSAGE));
        return fault.isEmpty();
    }

    /** The cause, if the save fails. */
    private static Optional<String> attempt(Project project, File file) {
        try {
            Path path = file.toPath();
            Path folder = path.getParent();
            if (folder == null || !Files.isDirectory(folder)) {
                return Optional.of(Messages.text("save.noFolder"));
            }
            if (!Files.isWritable(folder) || (file.exists() && !(file.isFile() && Files.isWritable(path)))) {
                return Optional.of(Messages.text("save.readOnly"));
            }
            // Gephi deletes what it has saved unless the file was there before.
            file.createNewFile();
            // It cannot read back a workspace that never had a graph.
            project.getWorkspaces().forEach(Lookup.getDefault().lookup(GraphController.class)::getGraphModel);
            projects().saveProject(project, path.toRealPath().toFile());
            return Optional.empty();
        } catch (IOException | RuntimeException | OutOfMemoryError e) {
            FailedWrites.cleanUp(file, project.getWorkspaces());
            // Gephi swallows the disk's own error, and has shown the one that follows from it.
            return Optional.of(e instanceof GephiFormatException ? Messages.text("save.broken") : Messages.cause(e));
        }
    }
}
