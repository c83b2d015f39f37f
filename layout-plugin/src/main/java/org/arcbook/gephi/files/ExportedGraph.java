package org.arcbook.gephi.files;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.gephi.graph.api.AttributeUtils;
import org.gephi.graph.api.Column;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.Element;
import org.gephi.graph.api.Graph;
import org.gephi.graph.api.Node;
import org.gephi.graph.api.Table;
import org.jspecify.annotations.Nullable;

/** What GEXF and GraphML both hold of a graph. */
final class ExportedGraph {
    /** The types that both formats and all their readers know. Values of any other are written as text. */
    private static final Map<Class<?>, String> TYPES = Map.of(
            Boolean.class, "boolean",
            Byte.class, "integer",
            Short.class, "integer",
            Integer.class, "integer",
            Long.class, "long",
            Float.class, "float",
            Double.class, "double");

    final Graph graph;
    final List<Column> nodeColumns;
    final List<Column> edgeColumns;
    final Node[] nodes;
    final Edge[] edges;
    final boolean anyDirected;
    final boolean anyUndirected;
    final boolean hasDepth;

    ExportedGraph(Graph graph) {
        this.graph = graph;
        nodeColumns = data(graph.getModel().getNodeTable());
        edgeColumns = data(graph.getModel().getEdgeTable());
        graph.readLock();
        try {
            nodes = graph.getNodes().toArray();
            edges = graph.getEdges().toArray();
        } finally {
            graph.readUnlock();
        }
        anyDirected = Arrays.stream(edges).anyMatch(Edge::isDirected);
        anyUndirected = Arrays.stream(edges).anyMatch(edge -> !edge.isDirected());
        hasDepth = Arrays.stream(nodes).anyMatch(node -> node.z() != 0);
    }

    private static List<Column> data(Table table) {
        return Arrays.stream(table.toArray())
                .filter(column -> !column.isProperty())
                .collect(Collectors.toList());
    }

    static String typeName(Class<?> type) {
        return TYPES.getOrDefault(type, "string");
    }

    static String text(Object value) {
        return value instanceof Number ? value.toString().replace("Infinity", "INF") : AttributeUtils.print(value);
    }

    static @Nullable String label(Element element) {
        String label = element.getLabel();
        return label == null || label.isEmpty() ? null : label;
    }

    /** A transparent edge takes the colour of its ends. */
    static boolean hasOwnColour(Edge edge) {
        return edge.alpha() != 0;
    }
}
