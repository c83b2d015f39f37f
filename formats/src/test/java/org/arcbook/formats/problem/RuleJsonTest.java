package org.arcbook.formats.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.arcbook.solver.api.Goal;
import org.arcbook.solver.api.Page;
import org.arcbook.solver.api.PageShape;
import org.arcbook.solver.api.Rule;
import org.jgrapht.Graph;
import org.jgrapht.graph.DirectedPseudograph;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class RuleJsonTest {
    private static GraphNames names() {
        Graph<String, String> graph = new DirectedPseudograph<>(String.class);
        List.of("a", "b", "c").forEach(graph::addVertex);
        graph.addEdge("b", "a", "ba");
        graph.addEdge("a", "b", "ab1");
        graph.addEdge("a", "b", "ab2");
        graph.addEdge("b", "c", "bc");
        return new GraphNames(graph, 2);
    }

    private static JsonElement json(String text) {
        return JsonParser.parseString(text);
    }

    static Stream<Rule<String, String>> everyRule() {
        List<String> two = List.of("a", "\"b\"\n");
        List<Integer> pages = List.of(2, 1);
        return Stream.of(
                Rule.before(two, List.of("c")),
                Rule.before(List.of(), List.of()),
                Rule.consecutive("a", "b"),
                Rule.notConsecutive("a", "b"),
                Rule.requireOrder(two),
                Rule.forbidOrder(two),
                Rule.contiguous(List.of()),
                Rule.together(two),
                Rule.together(List.of()),
                Rule.first("a"),
                Rule.last("a"),
                Rule.notFirst("a"),
                Rule.notLast("a"),
                Rule.notEnds("a", "b"),
                Rule.upward(),
                Rule.hamiltonianPath(),
                Rule.hamiltonianCycle(),
                Rule.pagesPerNode(2),
                Rule.samePage(two),
                Rule.differentPages(two),
                Rule.notSamePage(two),
                Rule.onPages(two, pages),
                Rule.onPages(List.of(), List.of()),
                Rule.incidentOnPages(two, pages),
                Rule.incidentOnPages("a", "b", Rule.Side.BETWEEN, pages),
                Rule.incidentOnPages("a", "b", Rule.Side.OUTSIDE, pages),
                Rule.incidentOnPages("b", "a", Rule.Side.BETWEEN_IN_ORDER, pages),
                Rule.incidentSamePage("a"),
                Rule.incidentDifferentPages("a"));
    }

    @ParameterizedTest
    @MethodSource("everyRule")
    void aProblemFileReadsBack(Rule<String, String> rule) {
        List<Page> pages = List.of(Page.queue(), Page.stack().withShape(PageShape.TREE));
        JsonObject file =
                Json.parseObject(ProblemJson.write("g.gml", pages, Goal.FEWEST_QUEUES, List.of(), List.of(rule)));
        assertThat(RuleJson.read(file.getAsJsonArray("constraints").get(0))).isEqualTo(rule);
        assertThat(PageJson.read(file.get("pages"))).isEqualTo(pages);
        assertThat(ProblemJson.goal(file.get("minimize"))).isEqualTo(Goal.FEWEST_QUEUES);
    }

    @Test
    void aRepeatedPairNamesTheNextParallelEdge() {
        assertThat(names().constraints(
                                json("[{type: 'different-pages', edges: [[a, b], [a, b], ab1, [c, b], [c, b]]}]")))
                .containsExactly(Rule.differentPages(List.of("ab2", "ba", "ab1", "bc", "bc")));
        assertThat(names().assigned(json("[{edge: [b, a], page: 2}, {edge: [b, a], page: 1}]")))
                .containsExactly(Map.entry("ba", 2), Map.entry("ab1", 1));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '@',
            quoteCharacter = '`',
            value = {
                "{type: first, nodes: [z]}@no node z",
                "{type: first, nodes: [a, b]}@one node",
                "{type: first}@\"nodes\"",
                "{type: upward, nodes: [a]}@\"nodes\" is unknown",
                "{type: consecutive, nodes: [a, a]}@a twice",
                "{type: 'same-page', edges: [[a, c]]}@between a and c",
                "{type: 'same-page', edges: [zz]}@id zz",
                "{type: 'on-pages', edges: [bc], pages: [3]}@page 3",
                "{type: 'on-pages', edges: [bc], pages: [0]}@page 0",
                "{type: 'incident-on-pages', nodes: [a, b], pages: [1], side: left}@between-in-order",
                "upward@an object"
            })
    void aMistakeIsNamed(String rule, String named) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> names().constraints(json("[{type: upward}, " + rule + "]")))
                .withMessageContainingAll("constraints[1]", named);
    }
}
