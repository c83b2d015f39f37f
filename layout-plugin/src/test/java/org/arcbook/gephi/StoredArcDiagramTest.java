package org.arcbook.gephi;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.arcbook.drawing.style.Look;
import org.arcbook.gephi.settings.RunSettings;
import org.arcbook.gephi.settings.Setting;
import org.arcbook.gephi.solving.results.KeptResult;
import org.arcbook.gephi.solving.results.Results;
import org.arcbook.gephi.workspace.stored.StoredStyle;
import org.gephi.project.api.Workspace;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Opens a project with a look, settings and results of version 2. The file never changes: see docs/stored-formats.md. */
class StoredArcDiagramTest {
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void opensWithItsChoicesAndItsSmallPrint(boolean savedAgain, @TempDir Path folder) throws IOException {
        Bench bench = new Bench();
        Path file = folder.resolve("arc-diagram.gephi");
        try (InputStream in = getClass().getResourceAsStream("arc-diagram.gephi")) {
            Files.copy(in, file);
        }
        bench.projects.openProject(file.toFile());
        if (savedAgain) {
            // Only what has been read is written anew.
            assertThat(Results.of(bench.projects.getCurrentWorkspace()).hasUnreadable())
                    .isFalse();
            assertThat(RunSettings.of(bench.projects.getCurrentWorkspace()).asksForArcDiagram())
                    .isTrue();
            bench.reopen(folder);
        }
        Workspace workspace = bench.projects.getCurrentWorkspace();

        RunSettings settings = RunSettings.of(workspace);
        assertThat(Stream.of(
                                Setting.GOAL,
                                Setting.GROUP_COLUMN,
                                Setting.DIAGRAM_GROUP,
                                Setting.DIAGRAM_ORDER,
                                Setting.DIAGRAM_SIDES)
                        .map(settings::get))
                .containsExactly("arc-diagram", "side of", "side of", "id", "one");
        assertThat(settings.get(Setting.SEED)).isEqualTo(7);

        Look made = Look.DEFAULT
                .with(Look.Option.ARC_DIAGRAM, true)
                .with(Look.Option.ONE_SIDED, true)
                .with(Look.Role.GROUP, "side of")
                .with(Look.Role.ORDER, "id");
        assertThat(StoredStyle.lookOf(workspace))
                .isEqualTo(made.with(Look.Role.LABEL, "side of")
                        .with(Look.Role.SIZE, Look.NONE)
                        .with(Look.Option.VERTICAL, true)
                        .with(Look.ArcColours.OWN));

        List<KeptResult> results = Results.of(workspace).all();
        assertThat(results)
                .extracting(KeptResult::look)
                .containsExactly(Look.DEFAULT.with(Look.Role.GROUP, "side of"), made);
        assertThat(results)
                .extracting(result -> result.proofFor(result.drawing().structure()))
                .containsExactly(
                        "Only with the groups of \"Side <b>\" together. Proved: fewest stacks",
                        "1 crossing, grouped by Side <b>, ordered by Id: proved the fewest with these choices");
    }
}
