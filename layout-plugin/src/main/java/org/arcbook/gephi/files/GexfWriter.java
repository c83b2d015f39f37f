package org.arcbook.gephi.files;

import java.awt.Color;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.gephi.graph.api.AttributeUtils;
import org.gephi.graph.api.Column;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.Element;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.Interval;
import org.gephi.graph.api.Node;
import org.gephi.graph.api.TimeFormat;
import org.gephi.graph.api.TimeRepresentation;
import org.gephi.graph.api.types.TimeMap;
import org.gephi.graph.api.types.TimeSet;
import org.gephi.project.api.WorkspaceMetaData;

/** Writes GEXF 1.2, since NetworkX 2.8 cannot open 1.3. */
final class GexfWriter {
    private final ExportedGraph exported;
    private final GraphModel model;
    private final XmlLines xml;
    private final boolean dynamic;
    private final List<Column> edgeColumns;

    GexfWriter(ExportedGraph exported, XmlLines xml) {
        this.exported = exported;
        this.xml = xml;
        model = exported.graph.getModel();
        dynamic = model.isDynamic();
        edgeColumns = new ArrayList<>(exported.edgeColumns);
        Column weight = model.getEdgeTable().getColumn("weight");
        if (weight != null && weight.isDynamic()) {
            edgeColumns.add(weight);
        }
    }

    /** Timestamps came with version 1.3, and NetworkX reads no times of day in any. */
    boolean needsNewerVersion() {
        return dynamic
                && (model.getConfiguration().getTimeRepresentation() == TimeRepresentation.TIMESTAMP
                        || model.getTimeFormat() == TimeFormat.DATETIME);
    }

    void write(WorkspaceMetaData about) throws IOException {
        String namespace = needsNewerVersion() ? "http://gexf.net/1.3" : "http://www.gexf.net/1.2draft";
        xml.open("gexf").with("xmlns", namespace).with("xmlns:viz", namespace + "/viz");
        xml.with("version", needsNewerVersion() ? "1.3" : "1.2");
        xml.open("meta").open("creator").text("Arcbook").close();
        optional("title", about.getTitle());
        optional("description", about.getDescription());
        xml.close().open("graph").with("mode", dynamic ? "dynamic" : "static");
        if (!isMixed()) {
            xml.with("defaultedgetype", exported.anyDirected ? "directed" : "undirected");
        }
        if (dynamic) {
            xml.with("timeformat", lowerCase(model.getTimeFormat()));
            xml.with("timezone", model.getTimeZone().getID());
            xml.with("timerepresentation", lowerCase(model.getConfiguration().getTimeRepresentation()));
        }
        for (boolean changing : new boolean[] {false, true}) {
            declare("node", exported.nodeColumns, changing);
            declare("edge", edgeColumns, changing);
        }
        xml.open("nodes");
        for (Node node : exported.nodes) {
            node(node);
        }
        xml.close().open("edges");
        for (Edge edge : exported.edges) {
            edge(edge);
        }
        xml.close().close().close();
    }

    private void optional(String name, String text) throws IOException {
        if (text != null && !text.isEmpty()) {
            xml.open(name).text(text).close();
        }
    }

    private static String lowerCase(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }

    private boolean isMixed() {
        return exported.anyDirected && exported.anyUndirected;
    }

    @SuppressWarnings({"unchecked", "rawtypes"}) // Gephi's API has the raw type.
    private void declare(String owner, List<Column> all, boolean changing) throws IOException {
        List<Column> columns =
                all.stream().filter(column -> changes(column) == changing).collect(Collectors.toList());
        if (columns.isEmpty()) {
            return;
        }
        xml.open("attributes").with("class", owner).with("mode", changing ? "dynamic" : "static");
        for (Column column : columns) {
            Class<?> type = changing
                    ? AttributeUtils.getStaticType((Class<? extends TimeMap>) column.getTypeClass())
                    : column.getTypeClass();
            xml.open("attribute").with("id", column.getId()).with("title", column.getTitle());
            xml.with("type", type.isArray() ? "liststring" : ExportedGraph.typeName(type));
            if (!changing && column.getDefaultValue() != null) {
                optional("default", ExportedGraph.text(column.getDefaultValue()));
            }
            xml.close();
        }
        xml.close();
    }

    private static boolean changes(Column column) {
        return TimeMap.class.isAssignableFrom(column.getTypeClass());
    }

    private void node(Node node) throws IOException {
        xml.open("node").withId("id", node.getId()).with("label", ExportedGraph.label(node));
        data(node, exported.nodeColumns);
        xml.open("viz:size").with("value", node.size()).close();
        xml.open("viz:position").with("x", node.x()).with("y", node.y());
        xml.with("z", node.z()).close();
        // Opaque black is what a node without a colour has.
        if (!node.getColor().equals(Color.BLACK)) {
            colour(node.getColor());
        }
        xml.close();
    }

    private void edge(Edge edge) throws IOException {
        xml.open("edge").withId("id", edge.getId());
        xml.with("source", edge.getSource().getId());
        xml.with("target", edge.getTarget().getId());
        if (isMixed()) {
            // NetworkX has no mixed graphs. It refuses "directed" here, and takes this spelling for undirected.
            xml.with("type", edge.isDirected() ? "Directed" : "undirected");
        }
        xml.with("label", ExportedGraph.label(edge)).with("kind", edge.getTypeLabel());
        if (!edge.hasDynamicWeight() && edge.getWeight() != 1) {
            xml.with("weight", edge.getWeight());
        }
        data(edge, edgeColumns);
        if (ExportedGraph.hasOwnColour(edge)) {
            colour(edge.getColor());
        }
        xml.close();
    }

    private void colour(Color colour) throws IOException {
        xml.open("viz:color").with("r", colour.getRed()).with("g", colour.getGreen());
        xml.with("b", colour.getBlue());
        xml.with("a", colour.getAlpha() == 255 ? null : colour.getAlpha() / 255f);
        xml.close();
    }

    private void data(Element element, List<Column> columns) throws IOException {
        if (columns.stream().anyMatch(column -> element.getAttribute(column) != null)) {
            xml.open("attvalues");
            for (Column column : columns) {
                values(column, element.getAttribute(column));
            }
            xml.close();
        }
        TimeSet<?> times = dynamic ? (TimeSet<?>) element.getAttribute("timeset") : null;
        if (times != null && !times.isEmpty()) {
            xml.open("spells");
            for (Object time : times.toArray()) {
                xml.open("spell");
                closeWith(time);
            }
            xml.close();
        }
    }

    private void values(Column column, Object cell) throws IOException {
        if (cell instanceof TimeMap) {
            Object[] times = ((TimeMap<?, ?>) cell).toKeysArray();
            Object[] values = ((TimeMap<?, ?>) cell).toValuesArray();
            for (int i = 0; i < times.length; i++) {
                if (values[i] != null) {
                    xml.open("attvalue").with("for", column.getId()).with("value", ExportedGraph.text(values[i]));
                    closeWith(times[i]);
                }
            }
        } else if (cell != null) {
            xml.open("attvalue").with("for", column.getId()).with("value", ExportedGraph.text(cell));
            xml.close();
        }
    }

    /** NetworkX needs both ends of an interval, even where it has none. */
    private void closeWith(Object time) throws IOException {
        if (time instanceof Interval) {
            xml.with("start", moment(((Interval) time).getLow())).with("end", moment(((Interval) time).getHigh()));
        } else {
            xml.with("timestamp", moment((Double) time));
        }
        xml.close();
    }

    private String moment(double time) {
        return Double.isInfinite(time) || model.getTimeFormat() == TimeFormat.DOUBLE
                ? ExportedGraph.text(time)
                : AttributeUtils.printTimestampInFormat(time, model.getTimeFormat(), model.getTimeZone());
    }
}
