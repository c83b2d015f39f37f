package org.arcbook.gephi.menu;

import static org.arcbook.gephi.Bundles.MENU;

import java.awt.BorderLayout;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.swing.BorderFactory;
import javax.swing.JComboBox;
import javax.swing.JFileChooser;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.filechooser.FileNameExtensionFilter;
import org.arcbook.formats.reading.GraphFile;
import org.arcbook.formats.reading.GraphsInFile;
import org.arcbook.gephi.files.DoubtfulFiles;
import org.arcbook.gephi.files.FileWorkspace;
import org.arcbook.gephi.notices.Notices;
import org.arcbook.gephi.window.PagesTopComponent;
import org.arcbook.gephi.workspace.Snapshot;
import org.arcbook.gephi.workspace.project.Workspaces;
import org.arcbook.gephi.workspace.rules.AppliedRules;
import org.arcbook.gephi.workspace.rules.ProblemFile;
import org.arcbook.gephi.workspace.rules.RuleSheet;
import org.arcbook.gephi.workspace.rules.RuleStore;
import org.arcbook.solver.api.Goal;
import org.gephi.graph.api.GraphModel;
import org.gephi.project.api.ProjectController;
import org.gephi.project.api.Workspace;
import org.jspecify.annotations.Nullable;
import org.openide.util.Lookup;
import org.openide.windows.WindowManager;

/** The menu's two ways between rules and files. */
final class RuleFiles {
    private static @Nullable File folder;

    private RuleFiles() {}

    /** Gephi's own importer skips the pages and rules in the files of Bekos et al.'s system. */
    static void open() {
        JFileChooser chooser = chooser("openRules", "graphml", "xml", "json");
        if (chooser.showOpenDialog(WindowManager.getDefault().getMainWindow()) == JFileChooser.APPROVE_OPTION) {
            folder = chooser.getCurrentDirectory();
            File file = chooser.getSelectedFile();
            MenuTasks.start(MENU.text("menu"), null, () -> open(file));
        }
    }

    private static void open(File file) {
        Path path = file.toPath().toAbsolutePath();
        try (GraphsInFile graphs = GraphsInFile.open(path)) {
            GraphFile graph = DoubtfulFiles.read(path, graphs.only("")).orElse(null);
            if (graph == null) {
                return;
            }
            Workspace workspace = FileWorkspace.open(graph);
            Lookup.getDefault()
                    .lookup(ProjectController.class)
                    .renameWorkspace(workspace, file.getName().replace('<', '_'));
            RuleSheet sheet = RuleStore.read(workspace);
            Notices.desktop()
                    .done(
                            MENU.text(
                                    "openRules.done",
                                    sheet.rules().size(),
                                    sheet.pages().size()),
                            "");
            PagesTopComponent.showPages();
            if (!graph.warnings().isEmpty()) {
                Notices.desktop().refused(String.join("\n", graph.warnings()));
            }
        } catch (IOException e) {
            Notices.desktop().refused(String.valueOf(e.getMessage()));
        }
    }

    static void export(Workspace workspace) {
        List<Goal> goals = new ArrayList<>(List.of(
                Goal.FEWEST_STACKS, Goal.FEWEST_QUEUES, Goal.FEWEST_PAGES, Goal.FEWEST_RIQUES, Goal.FEWEST_DEQUES));
        if (!RuleStore.peek(workspace).pages().isEmpty()) {
            goals.add(0, Goal.DECIDE);
        }
        JComboBox<String> goal = new JComboBox<>(
                goals.stream().map(each -> MENU.text("exportProblem." + each)).toArray(String[]::new));
        JPanel choice = new JPanel(new BorderLayout());
        choice.setBorder(BorderFactory.createEmptyBorder(0, 8, 0, 0));
        choice.add(goal, BorderLayout.NORTH);
        JFileChooser chooser = chooser("exportProblem", "json");
        chooser.setAccessory(choice);
        chooser.setSelectedFile(new File("problem.json"));
        if (chooser.showSaveDialog(WindowManager.getDefault().getMainWindow()) != JFileChooser.APPROVE_OPTION) {
            return;
        }
        folder = chooser.getCurrentDirectory();
        Path problem = Path.of(chooser.getSelectedFile().getAbsolutePath().replaceFirst("(?i)\\.json$", "") + ".json");
        Goal chosen = goals.get(goal.getSelectedIndex());
        if (mayWrite(problem) && mayWrite(ProblemFile.graphBeside(problem))) {
            MenuTasks.start(MENU.text("menu"), null, () -> export(workspace, problem, chosen));
        }
    }

    private static void export(Workspace workspace, Path problem, Goal goal) {
        GraphModel model = Workspaces.graphOf(workspace);
        AppliedRules rules = new AppliedRules(RuleStore.read(workspace), Snapshot.of(model), model);
        try {
            ProblemFile.write(problem, rules, goal);
            Notices.desktop()
                    .done(
                            MENU.text(
                                    "exportProblem.done",
                                    problem.getFileName(),
                                    ProblemFile.graphBeside(problem).getFileName()),
                            rules.leftOut());
        } catch (IOException e) {
            Notices.desktop().refused(MENU.text("exportProblem.failed", problem, String.valueOf(e.getMessage())));
        }
    }

    private static boolean mayWrite(Path file) {
        return !Files.exists(file)
                || Dialogs.confirm(
                        MENU.text("exportProblem.title"),
                        new JLabel(MENU.text("exportProblem.replace", file.getFileName())));
    }

    private static JFileChooser chooser(String id, String... extensions) {
        JFileChooser chooser = new JFileChooser(folder);
        chooser.setDialogTitle(MENU.text(id + ".title"));
        chooser.setFileFilter(new FileNameExtensionFilter(MENU.text(id + ".filter"), extensions));
        return chooser;
    }
}
