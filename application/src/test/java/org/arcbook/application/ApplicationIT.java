package org.arcbook.application;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

import java.awt.GraphicsEnvironment;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Starts the assembled application, and works in it through its menus and dialogs. */
class ApplicationIT {
    private static final Path SAMPLE = Path.of("../test-graphs/samples/goldner-harary.gexf");

    @TempDir
    Path folder;

    @Test
    void solvesDrawsSavesAndReopens() throws Exception {
        requireDisplay();
        Path graph = Files.copy(SAMPLE, folder.resolve("a $graph's name.gexf"));
        Files.writeString(folder.resolve("broken.gexf"), "<gexf><graph>");
        Files.writeString(folder.resolve("broken.gephi"), "not a project");
        Files.writeString(folder.resolve("names.txt"), "Ann Bob\nann Cy\n");

        Map<String, String> first = Session.run("solve", folder, graph);
        assertThat(first)
                .containsEntry("menus", "File, Workspace, Arcbook, View, Window, Help")
                .containsEntry("perspectives", "Pages, Data Laboratory")
                .containsEntry("size", "11 nodes, 27 edges")
                // The Goldner-Harary graph is planar, but needs three stacks.
                .containsEntry("pages", "3")
                .containsEntry("crossings", "0")
                .containsEntry("pages drawn before", "0")
                .containsEntry("pages drawn", "3")
                .containsEntry("table rows", "11");
        assertThat(first.get("title")).startsWith("Arcbook");

        Map<String, String> second = Session.run("reopen", folder, folder.resolve("saved.gephi"));
        assertThat(second)
                .containsEntry("layout", first.get("layout"))
                .containsEntry("pages drawn", "3")
                .containsEntry("size after errors", "11 nodes, 27 edges")
                .containsEntry("size after warning", "4 nodes, 2 edges");
        assertThat(second.get("broken.gexf")).contains("broken.gexf", "Line 1");
        assertThat(second.get("broken.gephi")).contains("not a Gephi project");
        assertThat(second.get("names.txt")).contains("Line 2", "looks like");

        assertThat(second).containsEntry("accepts a missing solver", "false");
        assertThat(second.get("solver")).contains("java");

        assertThat(second.get("failed save")).contains("work.gephi", "no such folder");
        assertThat(second)
                .containsEntry("size after backing out", "4 nodes, 2 edges")
                .containsEntry("size of the work", "4 nodes, 2 edges");
    }

    @Test
    void holdsThePluginAndNothingThatCallsHome() throws Exception {
        try (Stream<Path> files = Files.walk(Session.APPLICATION)) {
            assertThat(files.map(file -> file.getFileName().toString()))
                    .contains("org-arcbook-gephi.jar")
                    .noneMatch(name -> name.matches(".*(autoupdate|uihandler|desktop-branding|junit|driver\\.jar).*"));
        }
    }

    @Test
    void holdsOnlyThePartOfColtThatAnyoneMayUse() throws Exception {
        Path[] jars;
        try (Stream<Path> files = Files.walk(Session.APPLICATION)) {
            jars = files.filter(file -> file.getFileName().toString().matches("colt.*\\.jar"))
                    .toArray(Path[]::new);
        }
        assertThat(jars).hasSize(1);
        try (ZipFile colt = new ZipFile(jars[0].toFile())) {
            assertThat(colt.stream().map(ZipEntry::getName)).allMatch(name -> name.matches("(cern|META-INF)/.*"));
        }
    }

    private static void requireDisplay() {
        if (GraphicsEnvironment.isHeadless()) {
            assertThat(System.getenv("CI")).as("There is no display; CI").isNotEqualTo("true");
            String reason = "SKIPPED: The application was not started, as there is no display. Use .ci/run.";
            System.err.println(reason);
            abort(reason);
        }
    }
}
