package org.arcbook.cli.gephi;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.arcbook.formats.problem.StatedProblem;
import org.arcbook.formats.reading.GraphFile;
import org.arcbook.formats.reading.StoredGraph;
import org.arcbook.gephi.files.FileWorkspace;
import org.arcbook.gephi.workspace.Snapshot;
import org.arcbook.gephi.workspace.project.Workspaces;
import org.arcbook.gephi.workspace.rules.AppliedRules;
import org.arcbook.gephi.workspace.rules.RuleSheet;
import org.arcbook.gephi.workspace.rules.RuleStore;
import org.arcbook.solver.api.Page;
import org.arcbook.solver.api.Rule;
import org.gephi.graph.api.GraphModel;
import org.gephi.project.api.ProjectController;
import org.gephi.project.api.Workspace;
import org.openide.util.Lookup;

/** The pages and rules that a graph file brings: its own, or those that Gephi has saved or exported. */
public final class FileRules {
    public final List<Page> pages;
    public final List<Rule<String, String>> rules;
    /** One sentence for each rule that is switched on and cannot apply. */
    public final List<String> leftOut = new ArrayList<>();

    public FileRules(GraphFile file, StoredGraph stored, StatedProblem stated, Path name) throws IOException {
        if ((file.savedWorkspace().isEmpty()
                        && file.network().nodeAttributes().stream()
                                .noneMatch(column -> column.id().equals(RuleStore.COLUMN)))
                || (stated.has("pages") && stated.has("constraints"))) {
            pages = file.pages();
            rules = file.rules();
            return;
        }
        // The plugin's own code says which rules are in force. A file opens only once, and the outputs need that.
        GraphFile copy = stored.read();
        ProjectController projects = Lookup.getDefault().lookup(ProjectController.class);
        projects.newProject();
        try {
            Workspace workspace = FileWorkspace.open(copy);
            GraphModel model = Workspaces.graphOf(workspace);
            RuleSheet sheet = RuleStore.read(workspace);
            AppliedRules applied = new AppliedRules(sheet, Snapshot.of(model), model);
            pages = sheet.pages();
            rules = applied.activeOnIds();
            for (Rule<String, String> rule : sheet.rules()) {
                if (sheet.isOn(rule) && !stated.has("constraints")) {
                    applied.causeOf(rule)
                            .ifPresent(cause -> leftOut.add("The rule \"" + rule + "\" is left out: " + cause + "."));
                }
            }
        } catch (IllegalArgumentException e) {
            throw new IOException(name + ": " + e.getMessage(), e);
        } finally {
            projects.closeCurrentProject();
        }
    }
}
