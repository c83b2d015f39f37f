package org.arcbook.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.arcbook.cli.terminal.Interruption;
import org.arcbook.cli.terminal.Terminal;
import org.arcbook.formats.problem.Json;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class InputsTest {
    /** Saved by Gephi, with rules in its first workspace and a partial layout in its second. */
    private static final String PROJECT = "../layout-plugin/src/test/resources/org/arcbook/gephi/version-1.gephi";

    @TempDir
    Path folder;

    private final InputStream stdin = System.in;
    private StringWriter out;
    private StringWriter err;

    @AfterEach
    void restoreStandardInput() {
        System.setIn(stdin);
    }

    private int run(String... args) {
        out = new StringWriter();
        err = new StringWriter();
        return Main.run(
                args, new Terminal(new PrintWriter(out, true), new PrintWriter(err, true), false), new Interruption());
    }

    private static void pipe(String text, Charset charset) {
        System.setIn(new ByteArrayInputStream(text.replace('\'', '"').getBytes(charset)));
    }

    private String file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text.replace('\'', '"')).toString();
    }

    private List<String> fields(String... names) {
        return out.toString()
                .lines()
                .map(Json::parseObject)
                .map(result -> describe(result, names))
                .collect(Collectors.toList());
    }

    private static String describe(JsonObject result, String... names) {
        return Stream.of(names)
                .map(name -> result.has(name) ? result.get(name).getAsString() : "-")
                .collect(Collectors.joining(" "));
    }

    @Test
    void solvesEachGraphOfAGenerator() {
        pipe("Bw\nC~\nC\nD~{\n", StandardCharsets.UTF_8);
        assertThat(run("solve", "-", "--json")).isEqualTo(1);
        assertThat(fields("id", "graphName", "status", "upperBound"))
                .containsExactly(
                        "stdin#1 Bw optimal 1", "stdin#2 C~ optimal 2", "stdin#3 - error -", "stdin#4 D~{ optimal 3");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "windows-1252"})
    void standardInputMayHoldAProblemOrABatch(String charset) throws IOException {
        String problem = "{'id': '\u00e9', 'graph': '" + file("g.g6", "Bw\nC~") + "#2', 'minimize': 'Queues'}\r\n";
        for (String command : List.of("solve - --json", "solve --problem - --json", "batch -")) {
            pipe(problem, Charset.forName(charset));
            assertThat(run(command.split(" "))).isZero();
            assertThat(fields("id", "edgeCount", "upperBound")).containsExactly("\u00e9 6 2");
        }
    }

    @Test
    void aFileTooLargeForTheHeapEndsAsRunningOutOfMemoryDoes() throws IOException {
        assertThat(run("solve", file("g.net", "*Vertices 1000000000"))).isEqualTo(70);
        assertThat(err.toString()).contains("g.net", "does not fit").containsOnlyOnce("ARCBOOK_OPTS");
        assertThat(run("solve", file("h.net", "*Vertices 1000000001"))).isEqualTo(1);
    }

    @Test
    void aGraphOfSixtyNodesIsNoJson() {
        pipe("{}" + "?".repeat(294), StandardCharsets.UTF_8);
        assertThat(run("solve", "-")).isZero();
        assertThat(out.toString()).contains("60 nodes, 5 edges");
        assertThat(run("solve", "-", "-")).isEqualTo(1);
        assertThat(err.toString()).contains("only once");
    }

    @Test
    void eachOfSeveralGraphsNeedsAnOutputOfItsOwn() throws IOException {
        String graphs = file("g.g6", "Bw\nC~");
        assertThat(run("solve", graphs, "-o", folder + "/book.svg")).isEqualTo(1);
        assertThat(err.toString()).contains("g.g6#1", "{name}");
        assertThat(run("solve", graphs, "-o", folder + "/{name}.gexf")).isZero();
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("g.g6", "g-1.gexf", "g-2.gexf");
        assertThat(run("solve", graphs, folder + "/g-2.gexf", "-o", folder + "/{name}.svg"))
                .isEqualTo(1);
        assertThat(err.toString()).contains("g-2.svg would be written twice");
    }

    @Test
    void whatAnswersOnceRefusesSeveralGraphs() throws IOException {
        String graphs = file("g.g6", "Bw\nC~");
        assertThat(run("export-cnf", graphs, "--stacks", "2")).isEqualTo(1);
        assertThat(out.toString()).isEmpty();
        assertThat(run("batch", file("jobs.jsonl", "{'graph': 'g.g6'}"))).isEqualTo(1);
        assertThat(fields("message")).singleElement().asString().contains("several graphs");
        assertThat(run("batch", file("jobs.json", "{\n'graph': 'g.g6'\n}"))).isEqualTo(1);
        assertThat(err.toString()).contains("one whole problem on each line");
    }

    @Test
    void aProjectBringsItsWorkspacesWithTheirRules() {
        assertThat(run("solve", PROJECT)).isZero();
        assertThat(out.toString()).containsSubsequence("#1 (Rules)", " rules", "Order: a,", "#2 (Extension)");
    }

    @Test
    void aProjectThatWasWrittenIsReadAndExtended() throws IOException {
        String project = folder + "/saved.gephi";
        assertThat(run("solve", file("g.txt", "a b\nb c\nc a\na a\nb a"), "--order", "c,a,b", "-o", project))
                .isZero();
        assertThat(run("solve", file("grown.txt", "a b\nb c\nc a\nd a"), "--extend", project, "--json"))
                .isZero();
        assertThat(Json.texts("order", Json.parseObject(out.toString()).get("order")))
                .containsSubsequence("c", "a", "b");
        assertThat(run("solve", project, "-o", folder + "/again.gephi", "-o", folder + "/again.gexf"))
                .isZero();
        assertThat(run("solve", folder + "/again.gephi", folder + "/again.gexf", "--json"))
                .isZero();
        assertThat(fields("nodeCount", "edgeCount")).containsExactly("3 5", "3 5");
        assertThat(run("solve", project + "#1", "-o", project)).isEqualTo(1);
        assertThat(err.toString()).contains("This is an input file");
    }
}
