package org.arcbook.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.arcbook.cli.terminal.Interruption;
import org.arcbook.cli.terminal.StandardOutput;
import org.arcbook.cli.terminal.Terminal;
import org.arcbook.formats.problem.Json;
import org.arcbook.formats.reading.GraphFile;
import org.arcbook.gephi.files.FileWorkspace;
import org.gephi.io.exporter.plugin.ExporterSpreadsheet;
import org.gephi.project.api.ProjectController;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openide.util.Lookup;

/** What the command line writes stays text, is whole, and never replaces an input. */
class OutputsTest {
    @TempDir
    Path folder;

    private final ByteArrayOutputStream printed = new ByteArrayOutputStream();
    private final StringWriter notes = new StringWriter();
    private PrintWriter out = new StandardOutput(Channels.newChannel(printed));

    @BeforeEach
    void writeAGraph() throws IOException {
        write("g.csv", "Source,Target\na,b\nb,c\n");
    }

    @Test
    void aPictureKeepsTheColoursAndSizesOfAFileOrAProject() throws IOException {
        String gml =
                "graph [ node [ id 1 label \"Ann\" graphics [ fill \"#12ab34\" w %d ] ] node [ id 2 graphics [ w 10 ] ]"
                        + " edge [ source 1 target 2 ] ]";
        write("even.gml", String.format(gml, 10));
        write("sized.gml", String.format(gml, 30));
        assertThat(run("solve even.gml --file-order -o even.svg")).isZero();
        assertThat(run("solve sized.gml --file-order -o sized.svg -o p.gephi")).isZero();
        assertThat(run("solve p.gephi --file-order -o p.svg")).isZero();
        assertThat(nodes("sized.svg"))
                .contains("#12ab34")
                .isNotEqualTo(nodes("even.svg"))
                .isEqualTo(nodes("p.svg"));
        assertThat(folder.resolve("p.svg")).content().contains(">Ann<");
    }

    private String nodes(String picture) throws IOException {
        return Files.readString(folder.resolve(picture)).replaceFirst("(?s).*<g id=\"nodes\"(.*?)</g>.*", "$1");
    }

    /** A word with a dot is a path in the folder. */
    private int run(String line) {
        String[] args = Arrays.stream(line.split(" "))
                .map(word -> word.contains(".") ? folder + "/" + word : word)
                .toArray(String[]::new);
        return Main.run(args, new Terminal(out, new PrintWriter(notes, true), false), new Interruption());
    }

    private Path write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    private void writeANodeCalled(String id) throws IOException {
        write("g.csv", "Source,Target\n\"" + id.replace("\"", "\"\"") + "\",b\n");
    }

    static Stream<String> ids() {
        return Stream.of("<b>&amp;]]>", "5% \\x", "=1+1", "profile: x", "q\"'q", "a\nb\tc", "שלום😀", "a\u009b\u202eb");
    }

    static Stream<String> idsWithControls() {
        return Stream.concat(ids(), Stream.of("a\u001b[31mb"));
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("ids")
    void graphFilesKeepIds(String id) throws IOException {
        writeANodeCalled(id);
        assertThat(run("solve g.csv -o o.gexf -o o.graphml")).isZero();
        for (String name : new String[] {"o.gexf", "o.graphml"}) {
            assertThat(GraphFile.read(folder.resolve(name)).graph().vertexSet()).containsExactly(id, "b");
        }
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("ids")
    void gephisCsvReadsBackWithItsIds(String id) throws IOException {
        writeANodeCalled(id);
        ProjectController projects = Lookup.getDefault().lookup(ProjectController.class);
        projects.newProject();
        StringWriter text = new StringWriter();
        ExporterSpreadsheet exporter = new ExporterSpreadsheet();
        exporter.setWorkspace(FileWorkspace.open(GraphFile.read(folder.resolve("g.csv"))));
        exporter.setWriter(text);
        exporter.execute();
        projects.closeCurrentProject();
        assertThat(GraphFile.read(write("o.csv", text.toString())).graph().vertexSet())
                .containsExactly(id, "b");
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("idsWithControls")
    void nothingPrintedSteersTheTerminal(String id) throws IOException {
        writeANodeCalled(id);
        assertThat(run("solve g.csv")).isZero();
        assertThat(run("list g.csv --stacks 1")).isZero();
        assertThat(run("solve g.csv --json")).isZero();
        assertThat(printed.toString(StandardCharsets.UTF_8).lines())
                .noneMatch(line -> line.startsWith("b") || line.matches("(?s).*[\\p{Cc}\\x{202E}].*"));
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("idsWithControls")
    void jsonKeepsIds(String id) throws IOException {
        writeANodeCalled(id);
        write("jobs.jsonl", "{\"id\": \"half \\ud800\", \"graph\": \"g.csv\"}");
        assertThat(run("batch jobs.jsonl")).isZero();
        JsonObject result = Json.parseObject(printed.toString(StandardCharsets.UTF_8));
        assertThat(Json.texts("order", result.get("order"))).containsExactlyInAnyOrder(id, "b");
        assertThat(result.get("id").getAsString()).isEqualTo("half \ud800");
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("idsWithControls")
    void aFormulaHoldsNoUsersText(String id) throws IOException {
        writeANodeCalled(id);
        assertThat(run("export-cnf g.csv --stacks 1")).isZero();
        assertThat(printed.toString(StandardCharsets.UTF_8).lines())
                .isNotEmpty()
                .allMatch(line -> line.matches("[cp] [ -~]*|[-0-9 ]*") && !line.contains(id));
    }

    @Test
    void whatXmlForbidsIsBlankedInALabelAndRefusedInAnId() throws IOException {
        write("g.gml", "graph [ node [ id 1 label \"a\u0007b\" ] node [ id 2 ] edge [ source 1 target 2 ] ]");
        assertThat(run("solve g.gml -o label.gexf")).isZero();
        assertThat(folder.resolve("label.gexf")).content().contains("label=\"a b\"");
        writeANodeCalled("a\u0007b");
        assertThat(run("solve g.csv -o id.gexf -o id.svg")).isEqualTo(1);
        assertThat(notes.toString()).contains("written as spaces", "The id \"a b\" holds the character U+0007");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("g.csv", "g.gml", "label.gexf", "id.svg");
    }

    @ParameterizedTest
    @ValueSource(strings = {"gexf", "graphml"})
    void aDirectedAndAnUndirectedEdgeMayShareTheirEnds(String format) throws IOException {
        Path input = write("g.csv", "Source,Target,Type\na,b,Directed\na,b,Undirected\nb,c,Undirected\nc,b,Directed\n");
        assertThat(run("solve g.csv -o o." + format)).isZero();
        GraphFile written = GraphFile.read(folder.resolve("o." + format));
        assertThat(written.graph()).hasToString(GraphFile.read(input).graph().toString());
        assertThat(written.undirectedEdgeCount()).isEqualTo(2);
    }

    @ParameterizedTest
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "It makes links.")
    @CsvSource({
        "g.csv -o soft.svg, input file",
        "g.csv -o hard.svg, input file",
        "--problem p.json -o problem.svg, input file",
        "p.json -o problem.svg, input file",
        "g.csv --extend old.gexf -o sub.svg/../old.gexf, input file",
        "g.csv --stacks 1 --model old.gexf -o old.gexf, input file",
        "g.csv -o x.svg -o here/x.svg, written twice",
        "g.csv -o none/x.svg, does not exist",
        "g.csv -o sub.svg, is a folder"
    })
    void aBadTargetIsRefusedBeforeSolving(String arguments, String cause) throws IOException {
        Files.createSymbolicLink(folder.resolve("soft.svg"), folder.resolve("g.csv"));
        Files.createLink(folder.resolve("hard.svg"), folder.resolve("g.csv"));
        Files.createSymbolicLink(folder.resolve("problem.svg"), write("p.json", "{\"graph\": \"g.csv\"}"));
        Files.createSymbolicLink(folder.resolve("here"), Path.of("."));
        Files.createDirectory(folder.resolve("sub.svg"));
        write("old.gexf", "<gexf/>");
        assertThat(run("solve " + arguments)).isEqualTo(1);
        assertThat(notes.toString()).contains(cause);
        assertThat(printed.size()).isZero();
    }

    @Test
    void aPictureOfAnExtensionPalesWhatWasGiven() throws IOException {
        assertThat(run("solve g.csv -o old.gexf -o old.svg")).isZero();
        write("g.csv", "Source,Target\na,b\nb,c\nc,d\n");
        assertThat(run("solve g.csv --extend old.gexf -o new.svg")).isZero();
        assertThat(folder.resolve("old.svg")).content().doesNotContain("pale", "#b3d5e8");
        assertThat(folder.resolve("new.svg")).content().contains("pale", "#b3d5e8", "#0072b2");
    }

    @ParameterizedTest
    @ValueSource(strings = {"solve g.csv g.csv", "export-cnf g.csv --stacks 1", "algorithms"})
    void aClosedPipeIsReportedOnce(String command) throws IOException {
        Pipe pipe = Pipe.open();
        pipe.source().close();
        try (Pipe.SinkChannel sink = pipe.sink()) {
            out = new StandardOutput(sink);
            assertThat(run(command)).isEqualTo(1);
        }
        assertThat(notes.toString()).containsOnlyOnce("Standard output cannot be written: ");
    }

    @Test
    void aFullPipeThatDoesNotBlockIsWaitedFor() throws IOException {
        Pipe pipe = Pipe.open();
        pipe.sink().configureBlocking(false);
        ByteBuffer read = ByteBuffer.allocate(1 << 20);
        try (PrintWriter writer = new StandardOutput(pipe.sink());
                Pipe.SourceChannel source = pipe.source()) {
            CompletableFuture<Boolean> failed = CompletableFuture.supplyAsync(
                    () -> writer.append("x".repeat(read.capacity())).checkError());
            while (read.hasRemaining()) {
                source.read(read);
            }
            assertThat(failed.join()).isFalse();
        }
    }
}
