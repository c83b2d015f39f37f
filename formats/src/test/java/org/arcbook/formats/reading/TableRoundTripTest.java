package org.arcbook.formats.reading;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.arcbook.formats.tables.Doubt;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A random graph comes back from each form, in any encoding and with any line ends, or the form is in doubt. */
class TableRoundTripTest {
    private static final int GRAPHS = 60;

    private static final class Sample {
        final List<String> nodes = new ArrayList<>();
        final List<List<String>> edges = new ArrayList<>();
        final String gap;

        Sample(Random random) {
            String stem = List.of("", "n", "Z\u00fcrich").get(random.nextInt(3));
            IntStream.range(0, 5 + random.nextInt(12)).forEach(i -> nodes.add(stem + (i + 1)));
            for (int j = 1; j < nodes.size(); j++) {
                for (int i = 0; i < j; i++) {
                    if (j == 1 || random.nextInt(3) == 0) {
                        edges.add(List.of(nodes.get(i), nodes.get(j)));
                    }
                }
            }
            Collections.shuffle(edges, random);
            gap = List.of(" ", ",", ";", "\t").get(random.nextInt(4));
        }

        List<String> after(String node) {
            return edges.stream()
                    .filter(edge -> edge.get(0).equals(node))
                    .map(edge -> edge.get(1))
                    .collect(Collectors.toList());
        }

        /** The pattern takes the source, the target, the separator and the row's number. */
        String eachEdge(String pattern) {
            return IntStream.range(0, edges.size())
                    .mapToObj(i -> String.format(
                            pattern, edges.get(i).get(0), edges.get(i).get(1), gap, i + 1))
                    .collect(Collectors.joining());
        }

        String eachNode(BiFunction<String, List<String>, String> row) {
            return nodes.stream()
                    .map(node -> row.apply(node, after(node)) + "\n")
                    .collect(Collectors.joining());
        }
    }

    @SuppressWarnings("ImmutableEnumChecker") // The functions have no state.
    enum Written {
        PLAIN(graph -> graph.eachEdge("%1$s%3$s%2$s\n")),
        HEADED(graph -> "V1" + graph.gap + "V2\n" + graph.eachEdge("%1$s%3$s%2$s\n")),
        ROW_NAMES(graph -> "\"u\"" + graph.gap + "\"v\"\n" + graph.eachEdge("\"%4$d\"%3$s%1$s%3$s%2$s\n")),
        INDEXED(graph -> ",0,1\n" + graph.eachEdge("%4$d,%1$s,%2$s\n")),
        DICTIONARIES(graph -> graph.eachEdge("%1$s%3$s%2$s%3$s{'weight': 2, 'k': 'a, b'}\n")),
        PAIRS(graph -> "[" + graph.eachEdge("('%s', '%s'),\n") + "]"),
        MATHEMATICA(graph -> "Graph[{" + graph.eachEdge("%s <-> %s, ").replaceFirst(", $", "}]")),
        DICTIONARY(graph -> "{" + graph.eachNode((node, others) -> node + ": " + others + ",") + "}"),
        ADJLIST(graph -> "#\n# GMT Mon Jan  1\n"
                + graph.eachNode((node, others) -> node + graph.gap + String.join(graph.gap, others))),
        MULTILINE(graph -> graph.eachNode((node, others) -> node
                + graph.gap
                + others.size()
                + others.stream().map(other -> "\n" + other + graph.gap + "{}").collect(Collectors.joining()))),
        MATRIX(graph -> String.join(graph.gap, graph.nodes) + "\n"
                + graph.eachNode((node, others) -> graph.nodes.stream()
                        .map(other -> others.contains(other) ? "1" : "0")
                        .collect(Collectors.joining(graph.gap)))),
        SHEET(graph -> Workbooks.row("From", "To") + graph.eachEdge(Workbooks.row("%s", "%s")));

        final Function<Sample, String> text;

        Written(Function<Sample, String> text) {
            this.text = text;
        }
    }

    @ParameterizedTest
    @EnumSource(Written.class)
    void comesBackOrIsInDoubt(Written form) throws IOException {
        int doubts = 0;
        for (int seed = 0; seed < GRAPHS; seed++) {
            Random random = new Random(seed);
            Sample graph = new Sample(random);
            String text = form.text
                    .apply(graph)
                    .replace("\n", List.of("\n", "\r\n", "\r").get(random.nextInt(3)));
            byte[] bytes = form == Written.SHEET
                    ? Workbooks.workbook("S", text)
                    : text.getBytes(List.of("UTF-8", "UTF-16", "windows-1252").get(random.nextInt(3)));
            try (GraphsInFile graphs = GraphsInFile.open("in", new ByteArrayInputStream(bytes))) {
                assertThat(graphs.only("").read().network().edges())
                        .as(text)
                        .extracting(edge -> List.of(edge.source(), edge.target()))
                        .containsExactlyInAnyOrderElementsOf(graph.edges);
            } catch (IOException e) {
                assertThat(Doubt.behind(e)).as(e.getMessage() + "\n" + text).isPresent();
                doubts++;
            }
        }
        assertThat(doubts).isLessThan(GRAPHS / 10);
    }
}
