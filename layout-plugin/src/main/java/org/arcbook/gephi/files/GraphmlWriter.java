package org.arcbook.gephi.files;

import java.awt.Color;
import java.io.IOException;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.gephi.graph.api.AttributeUtils;
import org.gephi.graph.api.Column;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.Element;
import org.gephi.graph.api.Node;
import org.gephi.graph.api.types.TimeMap;
import org.jspecify.annotations.Nullable;

/** Writes GraphML, with labels and looks under the names that Gephi knows. */
final class GraphmlWriter {
    private final ExportedGraph exported;
    private final XmlLines xml;
    private final Set<String> ids = new HashSet<>();
    private final Map<String, String> renamed = new LinkedHashMap<>();

    GraphmlWriter(ExportedGraph exported, XmlLines xml) {
        this.exported = exported;
        this.xml = xml;
    }

    /** The new titles of the columns that were called like a key of the looks. */
    Map<String, String> renamed() {
        return renamed;
    }

    void write() throws IOException {
        xml.open("graphml").with("xmlns", "http://graphml.graphdrawing.org/xmlns");
        Keys<Node> nodeKeys = new Keys<>("node");
        nodeKeys.add("label", "string", ExportedGraph::label);
        nodeKeys.addColour(Node::getColor);
        nodeKeys.add("x", "float", Node::x);
        nodeKeys.add("y", "float", Node::y);
        if (exported.hasDepth) {
            nodeKeys.add("z", "float", Node::z);
        }
        nodeKeys.add("size", "float", Node::size);
        Keys<Edge> edgeKeys = new Keys<>("edge");
        edgeKeys.add("label", "string", ExportedGraph::label);
        edgeKeys.add("weight", "double", edge -> edge.getWeight(exported.graph.getView()));
        edgeKeys.addColour(edge -> ExportedGraph.hasOwnColour(edge) ? edge.getColor() : null);
        nodeKeys.addColumns(exported.nodeColumns);
        edgeKeys.addColumns(exported.edgeColumns);

        xml.open("graph").with("edgedefault", exported.anyDirected ? "directed" : "undirected");
        for (Node node : exported.nodes) {
            xml.open("node").withId("id", node.getId());
            nodeKeys.closeWithData(node);
        }
        for (Edge edge : exported.edges) {
            xml.open("edge").withId("id", edge.getId());
            xml.with("source", edge.getSource().getId());
            xml.with("target", edge.getTarget().getId());
            xml.with("directed", exported.anyDirected && !edge.isDirected() ? "false" : null);
            // Where Gephi looks for an edge's kind.
            xml.with("label", edge.getTypeLabel());
            edgeKeys.closeWithData(edge);
        }
        xml.close().close();
    }

    /** The keys of the nodes or of the edges. An id serves only one key in the whole file. */
    private final class Keys<T extends Element> {
        private final String owner;
        private final Set<String> looks = new HashSet<>();
        private final Map<String, Function<T, @Nullable Object>> cells = new LinkedHashMap<>();

        Keys(String owner) {
            this.owner = owner;
        }

        void add(String name, String type, Function<T, @Nullable Object> cell) throws IOException {
            looks.add(name);
            open(name, name, type, cell).close();
        }

        void addColour(Function<T, @Nullable Color> colourOf) throws IOException {
            for (int i = 0; i < 3; i++) {
                int shift = 16 - 8 * i;
                add("rgb".substring(i, i + 1), "int", element -> {
                    Color colour = colourOf.apply(element);
                    return colour == null ? null : (colour.getRGB() >> shift) & 0xff;
                });
            }
        }

        @SuppressWarnings({"unchecked", "rawtypes"}) // Gephi's API has the raw type.
        void addColumns(List<Column> columns) throws IOException {
            for (Column column : columns) {
                String title = column.getTitle();
                if (looks.contains(title.toLowerCase(Locale.ROOT))) {
                    title += " (column)";
                    renamed.put(column.getTitle(), title);
                }
                boolean changes = TimeMap.class.isAssignableFrom(column.getTypeClass());
                String type = ExportedGraph.typeName(
                        changes
                                ? AttributeUtils.getStaticType((Class<? extends TimeMap>) column.getTypeClass())
                                : column.getTypeClass());
                open(
                        column.getId(),
                        title,
                        type.equals("integer") ? "int" : type,
                        element -> changes
                                ? element.getAttribute(column, exported.graph.getView())
                                : element.getAttribute(column));
                Object fallback = changes ? null : column.getDefaultValue();
                if (fallback != null) {
                    xml.open("default").text(ExportedGraph.text(fallback)).close();
                }
                xml.close();
            }
        }

        private XmlLines open(String wanted, String name, String type, Function<T, @Nullable Object> cell)
                throws IOException {
            String id = wanted.replaceAll("[^\\p{L}\\p{N}_.-]", "_");
            while (!ids.add(id)) {
                id = owner + id;
            }
            cells.put(id, cell);
            return xml.open("key")
                    .with("id", id)
                    .with("for", owner)
                    .with("attr.name", name)
                    .with("attr.type", type);
        }

        void closeWithData(T element) throws IOException {
            for (Map.Entry<String, Function<T, @Nullable Object>> cell : cells.entrySet()) {
                Object value = cell.getValue().apply(element);
                if (value != null) {
                    xml.open("data").with("key", cell.getKey());
                    xml.text(ExportedGraph.text(value)).close();
                }
            }
            xml.close();
        }
    }
}
