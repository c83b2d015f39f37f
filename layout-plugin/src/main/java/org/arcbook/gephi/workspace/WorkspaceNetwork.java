package org.arcbook.gephi.workspace;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.arcbook.network.Network;
import org.arcbook.network.internal.Attribute;
import org.arcbook.network.internal.NetworkEdge;
import org.arcbook.network.internal.NetworkNode;
import org.gephi.graph.api.AttributeUtils;
import org.gephi.graph.api.Column;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.Element;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.GraphView;
import org.gephi.graph.api.Node;
import org.gephi.graph.api.Table;
import org.jspecify.annotations.Nullable;

/** Reads nodes and edges of a workspace with their looks. Values that change over time are those that show now. */
public final class WorkspaceNetwork {
    private static final int MOST_COLUMNS = 1 << 16;

    private WorkspaceNetwork() {}

    /** The caller holds the read lock. */
    public static Network read(GraphModel model, List<Node> nodes, List<Edge> edges) {
        GraphView view = model.getVisibleView();
        Column weights = model.getEdgeTable().getColumn("weight");
        List<NetworkEdge> copies = new ArrayList<>(edges.size());
        for (Edge edge : edges) {
            Object weight = weights == null ? null : value(edge, weights, view);
            copies.add(new NetworkEdge(
                    idOf(edge),
                    idOf(edge.getSource()),
                    idOf(edge.getTarget()),
                    edge.isDirected(),
                    edge.getLabel(),
                    edge.alpha() > 0 ? edge.getRGBA() : 0,
                    weight instanceof Number ? ((Number) weight).doubleValue() : 1));
        }
        return new Network(
                nodes.stream().map(WorkspaceNetwork::node).collect(Collectors.toList()),
                copies,
                attributes(model.getNodeTable(), nodes, view),
                attributes(model.getEdgeTable(), edges, view));
    }

    /** The id by which a network knows a node or an edge. */
    public static String idOf(Element element) {
        return String.valueOf(element.getId());
    }

    static NetworkNode node(Node node) {
        return new NetworkNode(idOf(node), node.getLabel(), node.getRGBA(), node.size());
    }

    /** The user's columns: neither Gephi's built-in ones nor those that hold a layout. Takes no lock. */
    public static List<Column> dataColumns(Table table) {
        return columns(table).stream()
                .filter(column -> !column.isProperty() && !column.getId().startsWith("arcbook_"))
                .collect(Collectors.toList());
    }

    private static List<Attribute> attributes(Table table, List<? extends Element> elements, GraphView view) {
        List<Attribute> attributes = new ArrayList<>();
        for (Column column : dataColumns(table)) {
            List<@Nullable Object> values = new ArrayList<>(elements.size());
            elements.forEach(element -> values.add(value(element, column, view)));
            attributes.add(new Attribute(column.getId(), column.getTitle(), typeOf(column), values));
        }
        return attributes;
    }

    /** Listing a table takes its lock, which deadlocks with a statistic that adds a column. Asking by index takes none. */
    public static List<Column> columns(Table table) {
        List<Column> columns = new ArrayList<>();
        for (int index = 0; index < MOST_COLUMNS && columns.size() < table.countColumns(); index++) {
            try {
                columns.add(table.getColumn(index));
            } catch (IllegalArgumentException expected) {
                // A deleted column leaves a gap.
            }
        }
        return columns;
    }

    private static Class<?> typeOf(Column column) {
        return column.isDynamicAttribute()
                ? AttributeUtils.getStaticType(column.getTypeClass())
                : column.getTypeClass();
    }

    /** The value that shows in this view. */
    public static @Nullable Object value(Element element, Column column, GraphView view) {
        return column.isDynamicAttribute() ? element.getAttribute(column, view) : element.getAttribute(column);
    }
}
