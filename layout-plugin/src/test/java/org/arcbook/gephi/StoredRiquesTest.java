package org.arcbook.gephi;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.arcbook.drawing.diagram.Diagram;
import org.arcbook.formats.reading.GraphFile;
import org.arcbook.gephi.files.FileWorkspace;
import org.arcbook.gephi.settings.RunSettings;
import org.arcbook.gephi.solving.RunRequest;
import org.arcbook.gephi.solving.results.Results;
import org.arcbook.gephi.workspace.project.Workspaces;
import org.arcbook.gephi.workspace.rules.RuleStore;
import org.arcbook.gephi.workspace.stored.StoredDiagram;
import org.arcbook.solver.api.Goal;
import org.arcbook.solver.api.Page;
import org.arcbook.solver.api.PageKind;
import org.arcbook.solver.api.Rule;
import org.gephi.project.api.Workspace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Opens a project and an export with riques, deques and shaped pages. The files never change: see docs/stored-formats.md. */
class StoredRiquesTest {
    private final Bench bench = new Bench();

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void theProjectOpensWithItsLanesAndItsSmallPrint(boolean savedAgain) throws IOException {
        bench.projects.openProject(Bench.fixture("riques.gephi", folder).toFile());
        if (savedAgain) {
            // Only what has been read is written anew.
            assertWhole(bench.projects.getCurrentWorkspace());
            bench.reopen(folder);
        }
        assertWhole(bench.projects.getCurrentWorkspace());
    }

    @Test
    void theExportOpensWithItsLanesAndItsRules() throws IOException {
        assertDrawn(FileWorkspace.open(GraphFile.read(Bench.fixture("riques.gexf", folder))));
    }

    private static void assertWhole(Workspace workspace) {
        assertDrawn(workspace);
        RunRequest asked = RunSettings.of(workspace).request();
        assertThat(asked.goal()).isEqualTo(Goal.FEWEST_RIQUES);
        assertThat(asked.count(PageKind.RIQUE)).isEqualTo(1);
        assertThat(Results.of(workspace).all())
                .extracting(result -> result.proofFor(result.drawing().structure()))
                .containsExactly(
                        "With each page a matching: Proved: fewest stacks",
                        "Proved: fewest deques",
                        "Only under 1 rule. Proved: fewest riques, given 1 rique");
    }

    private static void assertDrawn(Workspace workspace) {
        Diagram drawn = StoredDiagram.read(Workspaces.graphOf(workspace));
        assertThat(drawn.kinds().values()).containsExactly(PageKind.RIQUE, PageKind.RIQUE);
        assertThat(drawn.edges()).hasSize(15).allMatch(arc -> arc.lane().isPresent());
        assertThat(drawn.figures().conflicts()).isZero();
        assertThat(RuleStore.read(workspace).pages()).containsExactly(Page.rique());
        assertThat(RuleStore.read(workspace).rules()).extracting(Rule::type).containsExactly("pages-per-node");
    }
}
