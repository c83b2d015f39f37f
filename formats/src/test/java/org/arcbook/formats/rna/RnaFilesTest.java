package org.arcbook.formats.rna;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.arcbook.formats.reading.GraphFile;
import org.arcbook.formats.reading.GraphsInFile;
import org.arcbook.formats.reading.StoredGraph;
import org.arcbook.network.internal.NetworkNode;
import org.arcbook.solver.api.Goal;
import org.arcbook.solver.api.Layout;
import org.arcbook.solver.api.Page;
import org.arcbook.solver.api.Problem;
import org.arcbook.solver.api.Solver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RnaFilesTest {
    @TempDir
    Path folder;

    private final List<String> warnings = new ArrayList<>();

    private Path write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text.replace('/', '\n'));
    }

    private static List<String> edges(GraphFile file) {
        return file.network().edges().stream()
                .map(edge -> edge.source() + "-" + edge.target())
                .collect(Collectors.toList());
    }

    private String written(GraphFile file) throws IOException {
        Problem.Builder<String, String> problem =
                Problem.of(file.graph()).goal(Goal.FEWEST_STACKS).threads(1);
        file.rules().forEach(problem::rule);
        return written(file, Solver.solve(problem.build()).layout().orElseThrow());
    }

    private String written(GraphFile file, Layout<String, String> layout) throws IOException {
        return DotBracketWriter.text("t", file.network(), layout, id -> id, warnings::add);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '@',
            value = {
                "g.dbn@>x/GGGAC/(++.)@1-2 2-3 3-4 4-5 1-5",
                "g.dbn@(++.)@1-2 2-3 3-4 4-5 1-5",
                "g.dbn@GG+CC/((+))@1-2 2-3 3-4 1-4",
                "g.dbn@((+))@1-2 2-3 3-4 1-4",
                "g.dbn@>a/GG/((/>b/CC/))@1-2 2-3 3-4 1-4",
                "g.dbn@>strand_A/GC/()/>strand_B/AA/..@1-2 1-2 3-4",
                "g.dbn@GAC/A.a@1-2 2-3 1-3",
                "g.bpseq@Filename: x/Organism: y/1 G 3/2 A 0/3 C 1@1-2 2-3 1-3",
                "g.txt@1 G 5/2 A 0/3 A 0/4 A 0/5 C 1@1-2 2-3 3-4 4-5 1-5",
                "g.ct@3 dG = -1.5 x/1 G 0 2 3 1 0 0/2 A 1 3 0 2 0 0/3 C 2 4 1 3 0 0@1-2 2-3 1-3",
                "g.ct@4/1 G 0 2 4 1/2 A 1 0 0 2/3 A 0 2 0 1/4 C 1 0 1 2@1-2 3-4 1-4",
                "g.ct@3 ring/1 G 3 2 0 1/2 A 1 3 0 2/3 C 2 1 0 3@1-2 2-3 3-1",
            })
    void reads(String name, String text, String expected) throws IOException {
        assertThat(String.join(" ", edges(GraphFile.read(write(name, text))))).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '@',
            value = {
                "g.dbn@GG&CC/((.))@Line 2: The sequence and the structure disagree",
                "g.dbn#1@>a/GG/((/>b/AA/../>c/CC/))@Line 3: The bracket at base 2 is never closed",
                "g.dbn#2@>a/GG/((/>b/CC/).@Line 6: The ) at base 1 closes nothing",
                "g.bpseq@1 G 3/2 A 0/3 C 0@Line 1: Base 1 is paired with 3, whose row",
                "g.bpseq@1 G 999999999/2 A 0@the last base is 2",
                "g.bpseq@1 G 1@itself",
                "g.bpseq@1 G 0/3 A 0@Line 2: Base 2 should come here",
                "g.bpseq@0 G 0/1 A 0@Line 1: The bases must count from 1",
                "g.bpseq@1 G 0/2 A@Line 2: \"2 A\" is no base",
                "g.bpseq@1 G 2 3/2 C 1/3 C 0@more than three fields",
                "g.bpseq@a b/b c@No row for base 1",
                "g.ct@999999999 x/1 G 0 0 0 1@only 1 follow",
                "g.ct@1 x/1 G 0 2 0 1/2 A 1 0 0 2@more follow",
                "g.ct@1 G 0 2 0 1/2 A 1 0 0 2@Line 1: The number of bases",
                "g.ct@3/1 G 0 3 0 1/2 A 3 0 0 2/3 C 1 2 0 3@Base 3 cannot follow base 1",
                "g.ct@3/1 G 3 2 0 1/2 A 1 3 0 2/3 C 2 0 0 3@Base 1 follows base 3, whose row",
            })
    void refuses(String name, String text, String cause) throws IOException {
        write(name.replaceFirst("#.", ""), text);
        assertThatThrownBy(() -> GraphFile.read(folder.resolve(name))).hasMessageContaining(cause);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '@',
            value = {
                "g.dbn@>strand_A/G/(/>strand_B/C/)/>strand_A/GA/(./>strand_B/C/)@strand_A, strand_B 2;strand_A, strand_B 3",
                "g.dbn@>a/GC/()/>b/AAA/...@a 2;b 3",
                "g.bpseq@Filename: a/1 G 0/2 A 0/Filename: b/1 C 0@a 2;b 1",
                "g.ct@2 ENERGY = -1.0  a/1 G 0 2 0 1/2 A 1 0 0 2/1 b/1 C 0 0 0 1@a 2;b 1",
            })
    void findsEachStructure(String name, String text, String expected) throws IOException {
        List<String> found = new ArrayList<>();
        try (GraphsInFile graphs = GraphsInFile.open(write(name, text))) {
            for (StoredGraph graph = graphs.next(); graph != null; graph = graphs.next()) {
                found.add(graph.title() + " " + graph.read().nodeCount());
            }
        }
        assertThat(String.join(";", found)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '@',
            value = {
                "g.dbn@GAAACCCU/(.[[.)]]@GAAACCCU/[.((.]))",
                "g.dbn@GGGAC/(++.)@GGGAC/(++.)",
                "g.dbn@>a/GG/((/>b/CC/))@GG&CC/((&))",
                "g.dbn@(.)@NNN/(.)",
            })
    void writes(String name, String text, String expected) throws IOException {
        assertThat(written(GraphFile.read(write(name, text)))).isEqualTo((">t/" + expected + "/").replace('/', '\n'));
        assertThat(warnings).isEmpty();
    }

    @Test
    void saysWhatBracketsCannotHold() throws IOException {
        written(GraphFile.read(write("ring.ct", "3/1 G 3 2 0 1/2 A 1 3 0 2/3 C 2 1 0 3")));
        assertThat(warnings).singleElement().asString().contains("ring");

        GraphFile knot = GraphFile.read(write("g.dbn", "([)]"));
        List<String> order = List.of("1", "2", "3", "4");
        List<String> mirrored = List.of("4", "3", "2", "1");
        List<Page> stack = List.of(Page.stack());
        assertThatThrownBy(() -> written(knot, Layout.of(knot.graph(), stack, order, edge -> 1)))
                .hasMessageContaining("without crossings");
        assertThatThrownBy(() -> written(knot, Layout.of(knot.graph(), List.of(Page.queue()), order, edge -> 1)))
                .hasMessageContaining("need stacks");
        GraphFile loop = GraphFile.read(write("loop.dbn", "(..)"));
        assertThatThrownBy(() -> written(loop, Layout.of(loop.graph(), stack, mirrored, edge -> 1)))
                .hasMessageContaining("order of the sequence");
        GraphFile star = GraphFile.read(write("g.dot", "graph { 1 -- {2 3 4} }"));
        assertThatThrownBy(() -> written(star, Layout.of(star.graph(), stack, order, edge -> 1)))
                .hasMessageContaining("\"1\" has more");
    }

    @Test
    void randomStructuresComeBackFromEachFormat() throws IOException {
        Random random = new Random(17);
        for (int round = 0; round < 150; round++) {
            boolean connect = round % 2 == 0;
            int n = 2 + random.nextInt(24);
            List<Integer> bases = IntStream.rangeClosed(1, n).boxed().collect(Collectors.toList());
            Collections.shuffle(bases, random);
            int[] partner = new int[n + 1];
            List<String> expected = new ArrayList<>();
            for (int i = 2 * random.nextInt(n / 2 + 1) - 1; i > 0; i -= 2) {
                int u = Math.min(bases.get(i), bases.get(i - 1));
                int v = Math.max(bases.get(i), bases.get(i - 1));
                partner[u] = v;
                partner[v] = u;
                expected.add(u + "-" + v);
            }
            StringBuilder sequence = new StringBuilder();
            StringBuilder text = new StringBuilder(connect ? n + " é\n" : "# é\n");
            boolean starts = true;
            for (int base = 1; base <= n; base++) {
                boolean ends = base == n || (connect && random.nextInt(8) == 0);
                char letter = "ACGU".charAt(random.nextInt(4));
                sequence.append(letter);
                text.append(base + " " + letter + " ")
                        .append(connect ? (starts ? 0 : base - 1) + " " + (ends ? 0 : base + 1) + " " : "")
                        .append(partner[base] + (connect ? " " + base : "") + "\n");
                if (!ends) {
                    expected.add(base + "-" + (base + 1));
                }
                starts = ends;
            }
            GraphFile table = readAsSaved(connect ? "r.ct" : "r.bpseq", text.toString(), random);
            GraphFile brackets = readAsSaved("r.dbn", written(table), random);
            for (GraphFile file : List.of(table, brackets)) {
                assertThat(edges(file)).as("%s", text).containsExactlyInAnyOrderElementsOf(expected);
                assertThat(file.network().nodes().stream()
                                .map(NetworkNode::label)
                                .collect(Collectors.joining()))
                        .isEqualTo(sequence.toString());
            }
        }
    }

    private GraphFile readAsSaved(String name, String text, Random random) throws IOException {
        String saved = text.replace(" ", oneOf(random, " ", "\t", "   ", ",", ";"))
                .replace("\n", oneOf(random, "\n", "\r\n", "\r", " \n\n"));
        Charset charset = Charset.forName(oneOf(random, "UTF-8", "UTF-16", "windows-1252"));
        return GraphFile.read(Files.write(folder.resolve(name), saved.getBytes(charset)));
    }

    private static String oneOf(Random random, String... choices) {
        return choices[random.nextInt(choices.length)];
    }
}
