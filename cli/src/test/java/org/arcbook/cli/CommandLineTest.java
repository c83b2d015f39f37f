package org.arcbook.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.stream.Collectors;
import org.arcbook.cli.terminal.Interruption;
import org.arcbook.cli.terminal.Terminal;
import org.arcbook.formats.problem.Json;
import org.arcbook.formats.reading.GraphFile;
import org.arcbook.gephi.workspace.Columns;
import org.arcbook.solver.api.Solver;
import org.gephi.graph.api.GraphController;
import org.gephi.graph.api.GraphModel;
import org.gephi.project.api.ProjectController;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openide.util.Lookup;

class CommandLineTest {
    private static final String K6 =
            Path.of("../test-graphs/samples/k6.gml").toAbsolutePath().toString();

    @TempDir
    Path folder;

    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    private int run(String... args) {
        return Main.run(
                args, new Terminal(new PrintWriter(out, true), new PrintWriter(err, true), false), new Interruption());
    }

    private String file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text.replace('\'', '"')).toString();
    }

    private List<JsonObject> results() {
        return out.toString().lines().map(Json::parseObject).collect(Collectors.toList());
    }

    @Test
    void minimisesStacksByDefault() throws IOException {
        assertThat(run("solve", file("path.txt", "a b\nb c"))).isZero();
        assertThat(out.toString())
                .contains("3 nodes, 2 edges", "Book thickness: 1 (proved)", "Page 1 (stack): 2 edges");
        assertThat(err.toString()).isEmpty();
    }

    @Test
    void flagsReplaceTheFieldsOfAProblemFile() throws IOException {
        file("g.txt", "a b\nb a\nb b");
        String problem = file("p.json", "{'id': 'p', 'graph': 'g.txt', 'minimize': 'stacks', 'order': ['b', 'a']}");
        assertThat(run("solve", "--problem", problem, "--minimize", "queues", "--json"))
                .isZero();
        assertThat(out.toString().replace('"', '\''))
                .contains(
                        "'id':'p','status':'optimal','lowerBound':1,'upperBound':1",
                        "'pages':[{'kind':'queue'}]",
                        "'order':['b','a']",
                        "{'id':'1','source':'b','target':'a','page':1}",
                        "'edgeCount':3");
    }

    @Test
    void aNoNamesTheRulesThatClash() throws IOException {
        file("g.txt", "a b\nb c\nc a");
        String problem = file(
                "p.json",
                "{'graph': 'g.txt', 'pages': [{'kind': 'stack'}, {'kind': 'stack'}], 'constraints': ["
                        + "{'type': 'same-page', 'edges': [['a', 'b'], ['c', 'b']]}, {'type': 'first', 'nodes': ['a']},"
                        + "{'type': 'different-pages', 'edges': ['0', '1']}]}");
        assertThat(run("solve", problem, "--json")).isEqualTo(3);
        assertThat(out.toString()).contains("\"clashingRules\":[0,2],\"clashMinimal\":true", "(a, b), (b, c)");
        assertThat(run("solve", problem)).isEqualTo(3);
        assertThat(out.toString()).contains("on 2 stacks under 3 rules", "from 0: 0, 2 (proved minimal)");
        assertThat(run("solve", problem, "--no-rules")).isZero();
        assertThat(run("solve", problem, "--no-rules", "--upward")).isEqualTo(3);
    }

    @Test
    void shapesComeFromFlagsAndAreRepeatedInTheResult() throws IOException {
        String triangle = file("g.txt", "a b\nb c\nc a");
        assertThat(run("solve", triangle, "--stacks", "2", "--shape", "matching,tree", "--json"))
                .isZero();
        assertThat(results().get(0).get("pages").toString()).contains("matching", "tree");
        assertThat(run("solve", triangle, "--stacks", "2", "--shape", "matching"))
                .isEqualTo(3);
        assertThat(run("solve", triangle, "--stacks", "1", "--shape", "matching,tree"))
                .isEqualTo(1);
    }

    @Test
    void oneMoreShapeIsForTheAddedPages() throws IOException {
        String triangle = file("g.txt", "a b\nb c\nc a");
        assertThat(run(
                        "solve",
                        triangle,
                        "--stacks",
                        "1",
                        "--shape",
                        "matching,tree",
                        "--minimize",
                        "queues",
                        "--json"))
                .isZero();
        assertThat(results().get(0).get("pages").toString())
                .isEqualTo("[{\"kind\":\"stack\",\"shape\":\"matching\"},{\"kind\":\"queue\",\"shape\":\"tree\"}]");
        assertThat(run("solve", triangle, "--shape", "matching", "--pages-per-node", "2"))
                .isZero();
        assertThat(run("solve", triangle, "--shape", "matching", "--pages-per-node", "1"))
                .isEqualTo(3);
        assertThat(run("solve", triangle, "--pages-per-node", "0")).isEqualTo(1);
    }

    @Test
    void aListSaysWhetherItIsComplete() throws IOException {
        // Around a circle, a path of three edges without a crossing is a U or a Z.
        String path = file("g.txt", "a b\nb c\nc d");
        assertThat(run("list", path, "--stacks", "1", "--json")).isZero();
        assertThat(run("list", path, "--stacks", "1", "--json", "--max", "1")).isZero();
        assertThat(run("list", K6, "--stacks", "1", "--json")).isEqualTo(3);
        assertThat(results())
                .extracting(list -> list.getAsJsonArray("layouts").size() + " " + list.get("complete"))
                .containsExactly("2 true", "1 false", "0 true");
        assertThat(run("list", path, "--stacks", "1")).isZero();
        assertThat(out.toString()).contains("Layout 2: ", "(a, b) (b, c) (c, d)", "The list is complete");
        assertThat(run("list", path)).isEqualTo(1);
    }

    @Test
    void aGraphFileBringsItsPagesAndRules() throws IOException {
        String graph = "<graphml><graph><node id='a'/><node id='b'/><edge source='a' target='b'/></graph></graphml>";
        String request = file(
                "request.json",
                "{'graph': '" + Base64.getEncoder().encodeToString(graph.getBytes(StandardCharsets.UTF_8))
                        + "', 'pages': [{'id': 'P1', 'type': 'QUEUE'}], 'constraints': [{'type': 'NODES_SET_FIRST', 'arguments': ['b']}]}");
        assertThat(run("solve", request)).isZero();
        assertThat(out.toString()).contains("Fits on 1 queue under 1 rule", "Order: b, a");
        assertThat(run("solve", "--problem", request, "--upward")).isEqualTo(3);
    }

    @ParameterizedTest
    @ValueSource(strings = {"gexf", "graphml"})
    void rulesExportedFromGephiApply(String format) throws IOException {
        String sheet = "{'version':1,'pages':[{'kind':'queue'}],'constraints':[{'type':'first','nodes':['b']},"
                + "{'type':'last','nodes':['b']},{'type':'first','nodes':['gone']},{'type':'on-pages','edges':['old'],'pages':[1]}],"
                + "'off':[1],'labels':{},'ends':{'old':['a','b']}}";
        String source = file(
                "g.graphml",
                "<graphml><key id='arcbook_rules' for='node' attr.name='Arcbook rules' attr.type='string'/>"
                        + "<graph edgedefault='directed'><node id='a'><data key='arcbook_rules'>" + sheet
                        + "</data></node><node id='b'/>"
                        + "<edge source='a' target='b'/></graph></graphml>");
        String exported = folder.resolve("exported." + format).toString();
        assertThat(run("solve", source, "-o", exported)).isZero();
        out.getBuffer().setLength(0);
        assertThat(run("solve", exported)).isZero();
        assertThat(out.toString()).contains("Fits on 1 queue under 2 rules", "Order: b, a");
        assertThat(err.toString()).contains("is left out: node gone");
        assertThat(run("solve", exported, "--upward")).isEqualTo(3);
        assertThat(run("solve", exported, "--upward", "--no-rules")).isZero();
    }

    @ParameterizedTest
    @ValueSource(strings = {"gexf", "graphml", "json"})
    void extendsAnEarlierLayout(String format) throws IOException {
        file("old.txt", "a b\nb c\na c\nc gone");
        String first = file(
                "first.json",
                "{'graph': 'old.txt', 'pages': [{'kind': 'queue'}, {'kind': 'stack'}], 'order': ['c', 'gone', 'a', 'b'],"
                        + "'assigned': [{'edge': '0', 'page': 2}, {'edge': '1', 'page': 2}, {'edge': '2', 'page': 1}]}");
        String earlier = folder.resolve("earlier." + format).toString();
        if (format.equals("json")) {
            assertThat(run("solve", first, "--json")).isZero();
            file("earlier.json", out.toString());
        } else {
            assertThat(run("solve", first, "-o", earlier)).isZero();
        }
        out.getBuffer().setLength(0);
        String grown = file("grown.txt", "c a\nb a\nb c\nnew a");
        assertThat(run("solve", grown, "--extend", earlier, "--stacks", "2", "--json"))
                .isZero();
        assertThat(Json.texts("order", results().get(0).get("order"))).containsSubsequence("c", "a", "b");
        assertThat(out.toString().replace('"', '\''))
                .contains(
                        "'pages':[{'kind':'queue'},{'kind':'stack'},{'kind':'stack'}]",
                        "'source':'c','target':'a','page':1",
                        "'source':'b','target':'a','page':2",
                        "'source':'b','target':'c','page':2",
                        "'newNodes':1,'newEdges':1");
        assertThat(err.toString()).contains("Dropped 1 node", "Dropped 1 edge", "(c, gone)");
        assertThat(run("solve", grown, "--extend", earlier, "--queues", "0")).isEqualTo(1);
        assertThat(run("solve", K6, "--extend", earlier)).isEqualTo(1);
        assertThat(run("solve", grown, "--extend", grown)).isEqualTo(1);
        assertThat(err.toString()).contains("--queues must be 1 or more", "matched by id", "no layout in this file");
    }

    @Test
    void anExtensionThatDoesNotFitOffersPagesOrConflicts() throws IOException {
        file("g.txt", "a c\nb d");
        file(
                "old.json",
                "{'pages': [{'kind': 'stack'}], 'order': ['a', 'b', 'c', 'd'],"
                        + " 'edges': [{'source': 'a', 'target': 'c', 'page': 1}]}");
        String problem = file("p.json", "{'graph': 'g.txt', 'extend': 'old.json'}");
        assertThat(run("solve", problem, "--json")).isEqualTo(3);
        assertThat(out.toString().replace('"', '\'')).contains("'obstruction':[{'id':'1','source':'b','target':'d'}]");
        assertThat(run("solve", problem)).isEqualTo(3);
        assertThat(out.toString()).contains("Obstruction, 1 edge: (b, d)", "--minimize pages", "--minimize conflicts");
        assertThat(run("solve", problem, "--minimize", "stacks")).isZero();
        Path picture = folder.resolve("conflicts.svg");
        assertThat(run("solve", problem, "--minimize", "conflicts", "-o", picture.toString()))
                .isEqualTo(5);
        assertThat(out.toString()).contains("1 (proved). This layout has 1 conflict and is not valid");
        assertThat(picture).content(StandardCharsets.UTF_8).contains("valid");
        assertThat(run("solve", problem, "--minimize", "conflicts", "--stacks", "2"))
                .isZero();
    }

    @ParameterizedTest
    @CsvSource({"directed,false", "undirected,true"})
    void upwardWarnsOfUndirectedEdges(String direction, boolean warns) throws IOException {
        String graph = file(
                "g.graphml",
                "<graphml><graph edgedefault='" + direction + "'><node id='a'/><node id='b'/>"
                        + "<edge source='b' target='a'/></graph></graphml>");
        assertThat(run("solve", graph, "--upward")).isZero();
        assertThat(out.toString()).contains("Order: b, a");
        assertThat(err.toString().contains("calls 1 edge undirected")).isEqualTo(warns);
    }

    @Test
    void theExtensionBenchmarkGetsItsPlantedAnswers() {
        assertThat(run("bench", "extension", "--nodes", "1000", "--runs", "1")).isZero();
        assertThat(out.toString().lines().filter(row -> row.contains("| 1 of 1 |")))
                .hasSize(8);
    }

    @Test
    void aNoWhileMinimisingIsAboutEveryNumberOfPages() throws IOException {
        assertThat(run("solve", file("cycle.txt", "a -> b\nb -> c\nc -> a"), "--upward", "--minimize", "queues"))
                .isEqualTo(3);
        assertThat(out.toString()).contains("Does not fit under 1 rule, however many queues are added (proved)");
    }

    @Test
    void withoutALayoutNoFileIsWritten() {
        Path picture = folder.resolve("none.svg");
        assertThat(run("solve", K6, "--stacks", "0", "-o", picture.toString())).isEqualTo(3);
        assertThat(out.toString()).contains("Does not fit");
        assertThat(picture).doesNotExist();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '@',
            quoteCharacter = '`',
            value = {
                "'colour': 1@colour",
                "'order': ['nobody']@nobody",
                "'algorithm': 'magic'@magic",
                "'timeLimit': '5'@timeLimit",
                "'timeLimit': 0@time limit",
                "'seed': 1.5@seed",
                "'pages': [{'kind': 'heap'}]@heap",
                "'pages': [{'kind': 'stack', 'size': 2}]@size",
                "'pages': [{'kind': 'stack', 'shape': 'ring'}]@ring",
                "'minimize': 'conflicts'@at least one page",
                "'constraints': [{'type': 'sideways'}]@sideways",
                "'assigned': [{'edge': '0', 'page': 1}]@no page 1",
            })
    void aBadProblemIsNamedAndTheBatchGoesOn(String field, String named) throws IOException {
        file("g.txt", "a b");
        assertThat(run(
                        "batch",
                        file("jobs.jsonl", "{'id': 'bad', 'graph': 'g.txt', " + field + "}\n\n{'graph': 'g.txt'}")))
                .isEqualTo(1);
        assertThat(results())
                .extracting(result -> result.get("status").getAsString())
                .containsExactly("error", "optimal");
        assertThat(results().get(0).get("id").getAsString()).isEqualTo("bad");
        assertThat(results().get(0).get("message").getAsString()).contains(named);
    }

    @ParameterizedTest
    @ValueSource(strings = {"{graph: 1}", "[]", "{'seed': 1, 'seed': 2}", "{} {}", "{}", "{'graph': 'absent.gml'}"})
    void aBrokenLineGetsOneResultAndOneNote(String line) throws IOException {
        assertThat(run("batch", file("jobs.jsonl", line))).isEqualTo(1);
        assertThat(results()).singleElement().matches(result -> result.has("message"));
        assertThat(err.toString()).hasLineCount(1).contains("line 1");
    }

    @ParameterizedTest
    @CsvSource({
        "--stacks=2000000000, from 0 to 100000",
        "--queues=-1, from 0 to 100000",
        "--threads=0, 1 or more",
        "--time-limit=NaN, number of seconds",
        "--time-limit=Infinity, number of seconds",
        "--time-limit=-1e300, more than 0"
    })
    void aNumberOutOfRangeIsRefused(String flag, String range) {
        assertThat(run("solve", K6, flag)).isEqualTo(1);
        assertThat(err.toString()).contains(range).hasLineCount(1);
    }

    @Test
    void badFlagsGetOneLine() {
        assertThat(run("solve", K6, "--stacks", "many")).isEqualTo(2);
        assertThat(err.toString()).hasLineCount(1).contains("--stacks");
    }

    @Test
    void neverWritesOverAnInputOrTwiceToOneFile() throws IOException {
        String input = file("g.graphml", "<graphml/>");
        assertThat(run("solve", input, "-o", folder.resolve("./{name}.graphml").toString()))
                .isEqualTo(1);
        assertThat(run("solve", input, K6, "-o", folder.resolve("one.svg").toString()))
                .isEqualTo(1);
        assertThat(Path.of(input)).hasContent("<graphml/>");
        assertThat(err.toString()).contains("input file", "{name}");
    }

    @ParameterizedTest
    @ValueSource(strings = {"gexf", "graphml"})
    void aWrittenGraphReadsBackWithItsLayoutColumns(String format) throws IOException {
        String input = file("g.csv", "Source,Target\n<b>,Zoë\nZoë,<b>\n<b>,Zoë\nZoë,Zoë");
        Path output = folder.resolve("out." + format);
        assertThat(run("solve", input, "-o", output.toString())).isZero();
        assertThat(GraphFile.read(output).graph())
                .hasToString(GraphFile.read(Path.of(input)).graph().toString());
        assertThat(Files.readString(output)).contains("position", "page_kind");
        assertThat(folder.toFile().list()).hasSize(2);
    }

    @Test
    void aSavedProjectReopensOnItsLayout() {
        Path output = folder.resolve("k6.gephi");
        assertThat(run("solve", K6, "-o", output.toString())).isZero();
        ProjectController projects = Lookup.getDefault().lookup(ProjectController.class);
        assertThat(projects.openProject(output.toFile()).getWorkspaces()).hasSize(1);
        GraphModel model = Lookup.getDefault().lookup(GraphController.class).getGraphModel();
        assertThat(model.getGraph().getEdges().toArray())
                .hasSize(15)
                .extracting(edge -> edge.getAttribute(Columns.DRAWING.page()))
                .containsOnly(1, 2, 3);
    }

    @Test
    void listsEveryAlgorithm() {
        assertThat(run("algorithms")).isZero();
        assertThat(out.toString())
                .startsWith("auto ")
                .hasLineCount(Solver.algorithms().size());
    }

    @Test
    void shrinksTheObstructionUnlessTheTimeIsBad() throws IOException {
        String graph = file("k4.txt", "a b\na c\na d\nb c\nb d\nc d\nd e\ne a");
        assertThat(run("solve", graph, "--stacks", "0", "--shrink", "-1")).isEqualTo(1);
        assertThat(run("solve", graph, "--stacks", "1", "--shrink", "5", "--json"))
                .isEqualTo(3);
        assertThat(results().get(0).getAsJsonArray("obstruction").size()).isBetween(6, 7);
    }
}
