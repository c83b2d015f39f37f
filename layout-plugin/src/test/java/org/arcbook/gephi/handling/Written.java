package org.arcbook.gephi.handling;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.arcbook.drawing.style.Palette;
import org.arcbook.gephi.Bench;
import org.arcbook.gephi.workspace.Columns;
import org.arcbook.gephi.workspace.project.SectionsPersistence;
import org.gephi.graph.api.Column;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.Element;
import org.gephi.graph.api.Node;
import org.gephi.graph.api.Table;

/** Judges what is in a workspace's columns, with none of the plugin's own readers. */
final class Written {
    private final Bench bench;
    private final Set<Node> nodes;
    private final Set<Edge> edges;

    /** Notes the visible graph, as a run that starts now will see it. */
    Written(Bench bench) {
        this.bench = bench;
        nodes = Set.of(bench.model.getGraphVisible().getNodes().toArray());
        edges = Set.of(bench.model.getGraphVisible().getEdges().toArray());
    }

    /** All that a run may write: columns, cells, places, colours and its sections but the results and the settings. */
    static List<String> everything(Bench bench) {
        List<String> all = new ArrayList<>();
        for (Element[] rows : List.<Element[]>of(
                bench.graph.getNodes().toArray(), bench.graph.getEdges().toArray())) {
            Table table = rows instanceof Node[] ? bench.model.getNodeTable() : bench.model.getEdgeTable();
            for (Column column : table.toArray()) {
                all.add(column.getId() + " " + column + " " + column.getDefaultValue() + " "
                        + Arrays.deepToString(Arrays.stream(rows)
                                .map(row -> row.getAttribute(column))
                                .toArray()));
            }
            Arrays.stream(rows).forEach(row -> all.add(row.getId() + " " + row.getRGBA()));
        }
        Arrays.stream(bench.graph.getNodes().toArray())
                .forEach(node -> all.add(node.getId() + " " + node.x() + " " + node.y()));
        ByteArrayOutputStream sections = new ByteArrayOutputStream();
        new SectionsPersistence().writeBytes(new DataOutputStream(sections), bench.workspace);
        sections.toString(StandardCharsets.ISO_8859_1)
                .lines()
                .filter(line -> !line.startsWith("results ") && !line.startsWith("settings "))
                .forEach(all::add);
        Collections.sort(all);
        return all;
    }

    int edgeCount() {
        return edges.size();
    }

    boolean isEmpty() {
        return nodes.isEmpty();
    }

    /** What is left of the noted graph is laid out, and nothing else has a value. */
    void assertWhole(WayIn way) {
        Columns columns = way.columns;
        if (columns == null) {
            return;
        }
        List<Node> order = new ArrayList<>();
        for (Node node : bench.graph.getNodes().toArray()) {
            assertThat(node.getAttribute(columns.position()) != null)
                    .as("position of %s", node.getId())
                    .isEqualTo(nodes.contains(node));
            if (nodes.contains(node)) {
                order.add(node);
            }
        }
        ToIntFunction<Node> position = node -> (Integer) node.getAttribute(columns.position());
        order.sort(Comparator.comparingInt(position));
        assertThat(order.stream().mapToInt(position).toArray())
                .isEqualTo(IntStream.rangeClosed(1, order.size()).toArray());
        if (columns == Columns.DRAWING) {
            assertThat(order)
                    .isSortedAccordingTo(Comparator.comparingDouble(Node::x))
                    .allMatch(node -> node.y() == 0);
        }
        Map<List<Object>, List<int[]>> pages = new HashMap<>();
        for (Edge edge : bench.graph.getEdges().toArray()) {
            Object page = edge.getAttribute(columns.page());
            assertThat(page != null).as("page of %s", edge.getId()).isEqualTo(edges.contains(edge));
            if (page != null) {
                int[] ends = {position.applyAsInt(edge.getSource()), position.applyAsInt(edge.getTarget())};
                Arrays.sort(ends);
                pages.computeIfAbsent(List.of(page, edge.getAttribute(columns.pageKind())), key -> new ArrayList<>())
                        .add(ends);
                assertThat(edge.getColor().equals(Palette.ofPage((Integer) page)))
                        .isEqualTo(columns == Columns.DRAWING && way != WayIn.MENU_ARC_DIAGRAM);
            }
        }
        if (way != WayIn.SOLVE_BAR_CONFLICTS && way != WayIn.MENU_ARC_DIAGRAM) {
            pages.forEach(
                    (page, spans) -> assertThat(hasConflict(spans, page.get(1).equals("queue")))
                            .as("conflict on %s", page)
                            .isFalse());
        }
    }

    private static boolean hasConflict(List<int[]> spans, boolean queue) {
        return spans.stream()
                .anyMatch(a -> spans.stream()
                        .anyMatch(
                                b -> b[0] < b[1] && a[0] < b[0] && b[0] < a[1] && (queue ? b[1] < a[1] : a[1] < b[1])));
    }
}
