package org.arcbook.formats.reading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.io.RandomAccessFile;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.arcbook.solver.api.Rule;
import org.jgrapht.Graph;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleGraph;
import org.jgrapht.nio.graph6.Graph6Sparse6Exporter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

class GraphsInFileTest {
    @TempDir
    Path folder;

    /** Each graph as its number, its title and its edge count, or as its fault. */
    private static List<String> contents(GraphsInFile graphs) throws IOException {
        List<String> found = new ArrayList<>();
        try (graphs) {
            for (StoredGraph graph = graphs.next(); graph != null; graph = graphs.next()) {
                try {
                    found.add(graph.number() + " " + graph.title() + " "
                            + graph.read().graph().edgeSet().size());
                } catch (IOException e) {
                    found.add(e.getMessage());
                }
            }
        }
        return found;
    }

    private static GraphsInFile stream(byte[] bytes) throws IOException {
        return GraphsInFile.open("in", new ByteArrayInputStream(bytes));
    }

    private static byte[] bytes(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }

    private static byte[] gzip(String text) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            out.write(bytes(text));
        }
        return packed.toByteArray();
    }

    private static byte[] zip(String... namesAndTexts) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (ZipOutputStream out = new ZipOutputStream(packed, StandardCharsets.ISO_8859_1)) {
            for (int i = 0; i < namesAndTexts.length; i += 2) {
                out.putNextEntry(new ZipEntry(namesAndTexts[i]));
                out.write(bytes(namesAndTexts[i + 1]));
            }
        }
        return packed.toByteArray();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '@',
            value = {
                "A_^^Bw@1 A_ 1|2 Bw 3",
                "graph a { 1 -- 2 } digraph b { 1 -> {2 3} }@1 a 1|2 b 2",
                "graph [ node [ id 1 ] ] graph [ node [ id 1 ] edge [ source 1 target 1 ] ]@1  0|2  1",
                "*Network a^*Vertices 1^*Network b^*Vertices 2^*Edges^1 2@1 a 0|2 b 1",
                ">a^GGAAACC^((...))^>b^GG^AC^(.^.)@1 a 8|2 b 4",
                ">s -1.2 3^GAAAC -1.2 3.0^(...) -1.2^..... 0.0@1 s -1.2 3 5|2 s -1.2 3 4",
                "a,b^b,c@0  2",
            })
    void theContentTellsTheFormatAndTheGraphs(String text, String expected) throws IOException {
        String lines = text.replace('^', '\n');
        for (byte[] form :
                List.of(bytes(lines), gzip(lines), lines.replace("\n", "\r\n").getBytes(StandardCharsets.UTF_16))) {
            assertThat(String.join("|", contents(stream(form)))).isEqualTo(expected);
        }
    }

    @Test
    void aBadLineCostsNoOtherGraph() throws IOException {
        assertThat(contents(stream(bytes("A_\nBw\nB\nA?\n"))))
                .containsExactly(
                        "1 A_ 1",
                        "2 Bw 3",
                        "in#3: Line 3: A graph of 3 nodes takes 2 characters, but there are 1.",
                        "4 A? 0");
    }

    @Test
    void aGraphFromAPipeDoesNotWaitForTheNext() throws IOException {
        PipedOutputStream generator = new PipedOutputStream();
        InputStream pipe = new PipedInputStream(generator) {
            @Override
            public synchronized int read(byte[] into, int from, int length) throws IOException {
                assertThat(available())
                        .as("bytes that the generator has written")
                        .isPositive();
                return super.read(into, from, length);
            }
        };
        generator.write(bytes("Bw\n"));
        try (GraphsInFile graphs = GraphsInFile.open("in", pipe)) {
            for (int number = 1; number < 4; number++) {
                assertThat(graphs.next().number()).isEqualTo(number);
                generator.write(bytes("Bw\n"));
            }
        }
    }

    @Test
    void aNumberAfterThePathChoosesAGraphUnlessAFileHasThatName() throws IOException {
        Files.writeString(folder.resolve("g.g6"), "A_\nBw\n");
        assertThat(contents(GraphsInFile.open(folder.resolve("g.g6#2")))).containsExactly("0 Bw 3");
        assertThatThrownBy(() -> GraphFile.read(folder.resolve("g.g6#3")))
                .hasMessageContaining("no graph 3: the file holds 2");
        Files.writeString(folder.resolve("g.g6#2"), "A?");
        assertThat(contents(GraphsInFile.open(folder.resolve("g.g6#2")))).containsExactly("0 A? 0");
    }

    @ParameterizedTest
    @EnumSource(Graph6Sparse6Exporter.Format.class)
    void graph6AndSparse6KeepEveryEdgeWhereTheirEncodingChanges(Graph6Sparse6Exporter.Format format)
            throws IOException {
        Random random = new Random(1);
        for (int n : new int[] {2, 3, 4, 8, 16, 17, 60, 62, 63, 64, 65}) {
            for (int tries : new int[] {0, 1, 3 * n}) {
                Graph<Integer, DefaultEdge> graph = new SimpleGraph<>(DefaultEdge.class);
                IntStream.range(0, n).forEach(graph::addVertex);
                Set<String> edges = new HashSet<>();
                for (int i = 0; i < tries; i++) {
                    int v = 1 + random.nextInt(n - 1);
                    int u = random.nextInt(v);
                    graph.addEdge(u, v);
                    edges.add(u + "-" + v);
                }
                StringWriter text = new StringWriter();
                new Graph6Sparse6Exporter<Integer, DefaultEdge>(format).exportGraph(graph, text);
                GraphFile file = stream(bytes(text.toString())).only("").read();
                Graph<String, String> read = file.graph();
                assertThat(read.vertexSet()).hasSize(n);
                assertThat(read.edgeSet().stream().map(e -> read.getEdgeSource(e) + "-" + read.getEdgeTarget(e)))
                        .containsExactlyInAnyOrderElementsOf(edges);
                assertThat(file.undirectedEdgeCount())
                        .isEqualTo(edges.size())
                        .isEqualTo(file.container().getUnloader().getEdgeCount());
            }
        }
    }

    @Test
    void anRnaKeepsTheOrderOfItsSequence() throws IOException {
        assertThat(stream(bytes(">r\nGAAAC\n(...)")).only("").read().rules())
                .containsExactly(Rule.requireOrder(List.of("1", "2", "3", "4", "5")));
    }

    @Test
    void anArchivesDescriptionIsSkippedAndSaidToBe() throws IOException {
        Path file = Files.write(
                folder.resolve("data.zip"),
                zip("d\u00e9/g.txt", "About the data", "d\u00e9/g.dot", "graph { a -- b }", "__MACOSX/._g.dot", "x"));
        assertThat(GraphFile.read(file).warnings()).containsExactly("Skipped in the archive: d\u00e9/g.txt.");
        assertThat(contents(stream(zip("a.csv", "a,b", "b.gml", "", "c.g6", "Bw"))))
                .containsExactly("1 a.csv 1", "in#2: In b.gml: The file is empty.", "3 c.g6: Bw 3");
    }

    @Test
    void aDamagedArchiveGivesNoPartOfItsGraph() throws IOException {
        String edges =
                IntStream.range(0, 999).mapToObj(i -> i + " " + i * i + "\n").collect(Collectors.joining());
        for (byte[] whole : List.of(gzip(edges), zip("g.txt", edges))) {
            assertThatThrownBy(() -> stream(Arrays.copyOf(whole, whole.length / 2))
                            .only("")
                            .read())
                    .hasMessageContaining("cut short");
            whole[whole.length / 2] ^= 1;
            assertThatThrownBy(() -> stream(whole).only("").read()).hasMessageContaining("damaged");
        }
        assertThatThrownBy(() -> stream(zip("[Content_Types].xml", "<a/>")))
                .hasMessageContaining("Save the edges as CSV");
    }

    private static Stream<String> tooMuch() {
        String nodes =
                IntStream.range(0, 40_000).mapToObj(Integer::toString).collect(Collectors.joining(" ", "{", "}"));
        return Stream.of(
                "graph {" + "{".repeat(1000) + "}".repeat(1001),
                "graph [" + " a [".repeat(1000) + "]".repeat(1001),
                "<graphml><graph>" + "<a>".repeat(1000) + "</a>".repeat(1000) + "</graph></graphml>",
                "*Vertices 1000000001",
                ":~~~~~~~~",
                "graph {" + nodes + "--" + nodes + "}");
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("tooMuch")
    void refusesWhatIsPastALimit(String text) {
        assertThatThrownBy(() -> stream(bytes(text)).only("").read())
                .isInstanceOf(IOException.class)
                .hasMessageContaining("which is the limit");
    }

    @Test
    void readsWhatIsJustWithinTheLimitOnNesting() throws IOException {
        for (String text : List.of(
                "graph {" + "{".repeat(999) + "a" + "}".repeat(1000),
                "graph [ node [ id 1" + " a [".repeat(998) + "]".repeat(1000),
                "<graphml><graph><node id='a'/>" + "<a>".repeat(998) + "</a>".repeat(998) + "</graph></graphml>")) {
            assertThat(stream(bytes(text)).only("").read().graph().vertexSet()).hasSize(1);
        }
    }

    @Test
    void refusesAHugeFileUnread() throws IOException {
        Path file = folder.resolve("huge.gml");
        try (RandomAccessFile sparse = new RandomAccessFile(file.toFile(), "rw")) {
            sparse.setLength((1L << 30) + 1);
        }
        assertThatThrownBy(() -> GraphFile.read(file)).hasMessageContaining("more than 1 GB");
    }

    @Test
    void aProjectLoadsNoDtd() throws IOException {
        Path dtd = Files.writeString(folder.resolve("p.dtd"), "<!ENTITY name 'loaded'>");
        Path project = Files.write(
                folder.resolve("p.gephi"),
                zip(
                        "Project_xml",
                        "<projectFile/>",
                        "Workspace_1_xml",
                        "<!DOC\1TYPE workspace SYSTEM '" + dtd.toUri() + "'><workspace name='&name;'/>"));
        assertThatThrownBy(() -> ProjectArchive.check(project)).hasMessageContaining("Workspace_1_xml has a DOCTYPE");
        assertThatThrownBy(() -> GraphFile.read(project)).hasMessageContaining("The XML is broken");
    }
}
