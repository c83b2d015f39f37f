package org.arcbook.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.arcbook.cli.terminal.Interruption;
import org.arcbook.cli.terminal.Terminal;
import org.arcbook.graphs.ExtensionInstance;
import org.arcbook.graphs.Families;
import org.arcbook.graphs.Gadgets;
import org.arcbook.graphs.Reductions;
import org.jgrapht.Graph;
import org.jgrapht.graph.DefaultEdge;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ExamplesTest {
    private static final Path EXAMPLES = Path.of("../examples").toAbsolutePath();

    private static List<String> files(Path folder, String extension) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.map(file -> file.getFileName().toString())
                    .filter(name -> name.endsWith(extension))
                    .sorted()
                    .collect(Collectors.toList());
        }
    }

    static List<String> problems() throws IOException {
        return files(EXAMPLES, ".json");
    }

    private static String edgeTable(Graph<String, DefaultEdge> graph) {
        return graph.edgeSet().stream()
                .map(edge -> graph.getEdgeSource(edge) + "," + graph.getEdgeTarget(edge) + ",Undirected\n")
                .collect(Collectors.joining("", "Source,Target,Type\n", ""));
    }

    private static ExtensionInstance formula() {
        return Reductions.threeSat(3, List.of(List.of(1, -2, 3), List.of(-1, 2, 3)));
    }

    private static ExtensionInstance clique() {
        Graph<Integer, DefaultEdge> graph = Families.cycle(6);
        graph.addEdge(1, 3);
        return Reductions.multicolouredClique(graph, List.of(List.of(0, 3), List.of(1, 4), List.of(2, 5)));
    }

    @Test
    void thePartialLayoutsAreWhatTheReductionsGive() throws IOException {
        assertPartialLayout("three-sat.json", formula());
        assertPartialLayout("multicoloured-clique.json", clique());
    }

    private static void assertPartialLayout(String name, ExtensionInstance instance) throws IOException {
        JsonObject problem =
                JsonParser.parseString(Files.readString(EXAMPLES.resolve(name))).getAsJsonObject();
        Graph<String, DefaultEdge> graph = instance.graph();
        List<Map<String, Object>> assigned = instance.oldEdgePages().entrySet().stream()
                .map(old -> Map.<String, Object>of(
                        "edge", List.of(graph.getEdgeSource(old.getKey()), graph.getEdgeTarget(old.getKey())),
                        "page", old.getValue()))
                .collect(Collectors.toList());
        Gson gson = new Gson();
        assertThat(problem.getAsJsonArray("pages")).hasSize(instance.pages());
        assertThat(problem.get("order")).isEqualTo(gson.toJsonTree(instance.oldOrder()));
        assertThat(problem.get("assigned")).isEqualTo(gson.toJsonTree(assigned));
    }

    @Test
    void theGraphsAreWhatTheGeneratorsGive() throws IOException {
        Map<String, Graph<String, DefaultEdge>> graphs = Map.of(
                "skeleton.csv",
                Gadgets.skeleton(100),
                "stellated-skeleton.csv",
                Gadgets.stellatedSkeleton(25),
                "quadrangle.csv",
                Gadgets.triangulatedQuadrangle(125, 1),
                "k8.csv",
                Gadgets.k8(),
                "two-k8.csv",
                Gadgets.twoK8(),
                "glued-k8.csv",
                Gadgets.gluedK8(),
                "double-k8.csv",
                Gadgets.doubleK8(),
                "three-sat.csv",
                formula().graph(),
                "multicoloured-clique.csv",
                clique().graph());
        Path folder = EXAMPLES.resolve("graphs");
        assertThat(files(folder, ".csv")).hasSameElementsAs(graphs.keySet());
        graphs.forEach((name, graph) -> assertThat(folder.resolve(name)).hasContent(edgeTable(graph)));
    }

    @ParameterizedTest
    @MethodSource("problems")
    void eachProblemHasTheAnswerThatTheManualStates(String name) throws IOException {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        Main.run(
                new String[] {"solve", "--problem", EXAMPLES.resolve(name).toString(), "--json", "-t", "120"},
                new Terminal(new PrintWriter(out, true), new PrintWriter(err, true), false),
                new Interruption());
        String status = JsonParser.parseString(out.toString())
                .getAsJsonObject()
                .get("status")
                .getAsString();
        assertThat(Files.readAllLines(Path.of("../docs/examples.md")))
                .as("%s is %s %s", name, status, err)
                .anyMatch(Pattern.compile("\\| `" + Pattern.quote(name) + "` \\|.*\\| " + status + " \\|")
                        .asMatchPredicate());
    }
}
