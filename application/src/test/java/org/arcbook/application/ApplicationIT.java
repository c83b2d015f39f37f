package org.arcbook.application;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.awt.GraphicsEnvironment;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.OS;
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
        assertThat(first.get("arc diagram")).startsWith("1 crossing.");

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
    void keepsWordsTextAndOpensFilesWithManyGraphs() throws Exception {
        requireDisplay();
        assumeFalse(OS.WINDOWS.isCurrentOs(), "A file's name cannot hold markup there.");
        String picture = "<html><img src='" + folder.resolve("picture.png").toUri() + "'>";
        String gexf = "<gexf xmlns='http://gexf.net/1.3' version='1.3'><graph defaultedgetype='undirected'>"
                + "<attributes class='node'><attribute id='c' title=\"X\" type='string'/></attributes><nodes>"
                + "<node id='=1+1' label='@alice'><attvalues><attvalue for='c' value=\"X\"/></attvalues></node>"
                + "<node id=\"'=2+2\" label='-2+3'/><node id='a;=2' label='-1'/></nodes><edges>"
                + "<edge source='=1+1' target=\"'=2+2\"/><edge source='a;=2' target='=1+1'/>"
                + "</edges></graph></gexf>";
        Path graph =
                Files.writeString(folder.resolve("<html><b>x.gexf"), gexf.replace("X", picture.replace("<", "&lt;")));
        Files.writeString(folder.resolve("earlier.csv"), "earlier");
        Files.writeString(folder.resolve("three.g6"), "Bw\nC~\nD~{\n");
        zip("set.zip", "a.csv", "Ann,Bob\nann,Cy\n", "b.gexf", "<gexf><graph>", "c.csv", "Di,Ed\ndi,Flo\n");
        zip("doctype.gephi", "Project_xml", "<!DOCTYPE projectFile SYSTEM 'other.dtd'><projectFile/>");

        Map<String, String> seen = Session.run("files", folder, graph);
        assertThat(List.of("cell", "header", "tooltip", "recent"))
                .allSatisfy(place -> assertThat(seen).containsEntry(place, "text"));
        assertThat(seen).containsEntry("tab", " <html><b>x.gexf").containsEntry("explanation", "markup");
        assertThat(seen.get("search")).contains("<html><img");

        assertThat(Files.readAllLines(folder.resolve("nodes.csv")))
                .containsExactly("Id,Label,c", "'=1+1,@alice," + picture, "''=2+2,'-2+3,", "a;=2,-1,");
        assertThat(Files.readAllLines(folder.resolve("CSV.csv")))
                .containsExactly(";'=1+1;''=2+2;\"a;=2\"", "'=1+1;0;1;1", "''=2+2;1;0;0", "\"a;=2\";1;0;0");
        assertThat(seen)
                .containsEntry("Spreadsheet.csv", "=1+1 | '=2+2 | a;=2")
                .containsEntry("CSV.csv", "=1+1 | '=2+2 | a;=2");
        assertThat(seen.get("failed export")).contains("not exported", "It broke halfway.");
        assertThat(folder.resolve("earlier.csv")).hasContent("earlier");
        for (String format : List.of("gexf", "graphml")) {
            assertThat(folder.resolve("good." + format)).content().contains("plain", "</" + format + ">");
            assertThat(seen.get(format)).contains("not exported", "XML forbids");
            assertThat(folder.resolve("bad." + format)).doesNotExist();
        }

        assertThat(seen)
                .containsEntry("listed", "[2, C~, 4, 6]")
                .containsEntry("size of the chosen", "4 nodes, 6 edges");
        assertThat(seen.get("report")).containsSubsequence("b.gexf", "Line 1", "a.csv is open", "c.csv is open");
        assertThat(seen.get("doctype")).contains("DOCTYPE");
        assertThat(seen)
                .containsEntry(
                        "workspaces",
                        "<html><b>x.gexf | Spreadsheet.csv | CSV.csv | three.g6#2 C~ | set.zip#1 a.csv | set.zip#3 c.csv");
    }

    private void zip(String name, String... namesAndTexts) throws IOException {
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(folder.resolve(name)))) {
            for (int i = 0; i < namesAndTexts.length; i += 2) {
                zip.putNextEntry(new ZipEntry(namesAndTexts[i]));
                zip.write(namesAndTexts[i + 1].getBytes(StandardCharsets.UTF_8));
            }
        }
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
