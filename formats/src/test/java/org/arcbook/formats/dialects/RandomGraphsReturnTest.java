package org.arcbook.formats.dialects;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.arcbook.formats.reading.GraphFile;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Seeded graphs with isolated nodes, loops, parallel edges and odd names come back from each format, however saved. */
class RandomGraphsReturnTest {
    private static final List<String> ODD = List.of("", "Zoë", "名", "\"", "<&", "NaN", "{", "\\", "-", ",");

    @TempDir
    Path folder;

    private final List<int[]> edges = new ArrayList<>();
    private Random random;
    private int count;
    private IntFunction<String> name;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "json",
                "places.json",
                "adjacency.json",
                "cyjs",
                "sif",
                "lgl",
                "mtx",
                "metis",
                "gw",
                "gexf",
                "graphml"
            })
    void comesBackEqual(String format) throws IOException {
        for (int seed = 0; seed < 60; seed++) {
            random = new Random(seed);
            count = 1 + random.nextInt(12);
            edges.clear();
            for (int left = random.nextInt(2 * count); left > 0; left--) {
                edges.add(new int[] {random.nextInt(count), random.nextInt(count)});
            }
            int shift = random.nextInt(ODD.size());
            name = node -> node + ODD.get((node + shift) % ODD.size());
            String text =
                    written(format).replace("\n", List.of("\n", "\r\n", "\r").get(seed % 3));
            Charset charset = Charset.forName(
                    List.of("UTF-8", "UTF-16", "UTF-16LE", "UTF-8").get(seed % 4));
            byte[] bytes = ((seed % 4 > 1 ? "\ufeff" : "") + text).getBytes(charset);

            GraphFile file = GraphFile.read(Files.write(folder.resolve("g." + format), bytes));

            assertThat(file.graph().vertexSet())
                    .as(text)
                    .containsExactlyInAnyOrderElementsOf(nodes(name).collect(toList()));
            assertThat(file.network().edges().stream().map(edge -> pair(edge.source(), edge.target())))
                    .as(text)
                    .containsExactlyInAnyOrderElementsOf(edges(ends -> pair(name.apply(ends[0]), name.apply(ends[1])))
                            .collect(toList()));
        }
    }

    private static List<String> pair(String one, String other) {
        return Stream.of(one, other).sorted().collect(toList());
    }

    private Stream<String> nodes(IntFunction<String> form) {
        return IntStream.range(0, count).mapToObj(form);
    }

    private <T> Stream<T> edges(Function<int[], T> form) {
        return edges.stream().map(form);
    }

    /** A loop is listed once. */
    private Stream<Integer> neighbors(int node) {
        return edges.stream().filter(ends -> ends[0] == node || ends[1] == node).map(ends -> ends[0] + ends[1] - node);
    }

    private String written(String format) {
        String gap = random.nextBoolean() ? " " : "\t";
        switch (format) {
            case "sif":
                return lines(edges(ends -> name.apply(ends[0]) + gap + "pp" + gap + name.apply(ends[1])))
                        + lines(nodes(name));
            case "lgl":
                return lines(nodes(node -> "# " + name.apply(node) + "\n"
                        + lines(edges.stream()
                                .filter(ends -> ends[0] == node)
                                .map(ends -> name.apply(ends[1]) + gap + 2))));
            case "mtx":
            case "metis":
            case "gw":
                name = node -> Integer.toString(node + 1);
                return numbered(format, gap);
            case "gexf":
            case "graphml":
                return nested(format);
            default:
                return json(format);
        }
    }

    private String numbered(String format, String gap) {
        Stream<String> pairs = edges(ends -> name.apply(ends[0]) + gap + name.apply(ends[1]) + gap);
        if (format.equals("mtx")) {
            return "%%MatrixMarket matrix coordinate real general\n" + count + gap + count + gap + edges.size() + "\n"
                    + lines(pairs.map(pair -> pair + "1e-3"));
        }
        if (format.equals("gw")) {
            return "LEDA.GRAPH\nvoid\nvoid\n-1\n" + count + "\n" + "|{}|\n".repeat(count) + edges.size() + "\n"
                    + lines(pairs.map(pair -> pair + "0 |{}|"));
        }
        edges.removeIf(ends -> ends[0] == ends[1]);
        return count + gap + edges.size() + "\n"
                + lines(nodes(node -> neighbors(node).map(name::apply).collect(joining(gap))));
    }

    private String json(String format) {
        IntFunction<String> id = node -> new JsonPrimitive(name.apply(node)).toString();
        IntFunction<String> end = format.equals("places.json") ? Integer::toString : id;
        Stream<String> nodes = nodes(node -> "{\"id\":" + id.apply(node) + "}");
        Stream<String> links =
                edges(ends -> "{\"source\":" + end.apply(ends[0]) + ",\"target\":" + end.apply(ends[1]) + "}");
        if (format.equals("cyjs")) {
            Function<String, String> wrapped = item -> "{\"data\":" + item + "}";
            return "{\"elements\":{\"edges\":" + list(links.map(wrapped)) + ",\"nodes\":" + list(nodes.map(wrapped))
                    + "}}";
        }
        return "{\"nodes\":" + list(nodes)
                + (format.equals("adjacency.json")
                        ? ",\"adjacency\":"
                                + list(nodes(
                                        node -> list(neighbors(node).map(other -> "{\"id\":" + id.apply(other) + "}"))))
                        : ",\"links\":" + list(links))
                + "}";
    }

    /** Each node and each edge goes into the graph or into a node that is still open. */
    private String nested(String format) {
        IntFunction<String> id = node -> name.apply(node).replace("&", "&amp;").replace("<", "&lt;");
        String group = format.equals("gexf") ? "nodes" : "graph";
        StringBuilder xml = new StringBuilder("<" + format + "><graph>\n");
        int depth = 0;
        for (int node = 0, edge = 0; node < count || edge < edges.size(); ) {
            if (depth > 0 && random.nextBoolean()) {
                xml.append("</" + group + "></node>\n");
                depth--;
            } else if (edge < edges.size() && (node == count || random.nextBoolean())) {
                int[] ends = edges.get(edge++);
                xml.append("<edge source='" + id.apply(ends[0]) + "' target='" + id.apply(ends[1]) + "'/>\n");
            } else {
                xml.append("<node id='" + id.apply(node++) + "'><" + group + ">\n");
                depth++;
            }
        }
        return xml + ("</" + group + "></node>").repeat(depth) + "</graph></" + format + ">";
    }

    private static String lines(Stream<String> lines) {
        return lines.map(line -> line + "\n").collect(joining());
    }

    private static String list(Stream<String> items) {
        return items.collect(joining(",\n", "[", "]"));
    }
}
