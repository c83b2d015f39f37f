package org.arcbook.formats.intake;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.arcbook.network.Network;
import org.arcbook.network.internal.Attribute;
import org.arcbook.network.internal.NetworkEdge;
import org.arcbook.network.internal.NetworkNode;
import org.gephi.io.importer.api.ColumnDraft;
import org.gephi.io.importer.api.ContainerUnloader;
import org.gephi.io.importer.api.EdgeDirection;
import org.gephi.io.importer.api.EdgeDraft;
import org.gephi.io.importer.api.ElementDraft;
import org.gephi.io.importer.api.NodeDraft;
import org.jspecify.annotations.Nullable;

/** Turns what a container holds into a {@link Network}. */
final class Drafts {
    private Drafts() {}

    static Network network(Iterable<NodeDraft> ordered, ContainerUnloader drafts) {
        List<NetworkNode> nodes = new ArrayList<>();
        for (NodeDraft node : ordered) {
            nodes.add(new NetworkNode(node.getId(), node.getLabel(), colour(node), node.getSize()));
        }
        List<NetworkEdge> edges = new ArrayList<>();
        for (EdgeDraft edge : drafts.getEdges()) {
            edges.add(new NetworkEdge(
                    edge.getId(),
                    edge.getSource().getId(),
                    edge.getTarget().getId(),
                    edge.getDirection() != EdgeDirection.UNDIRECTED,
                    edge.getLabel(),
                    colour(edge),
                    edge.getWeight()));
        }
        return new Network(
                nodes,
                edges,
                attributes(drafts.getNodeColumns(), ordered),
                attributes(drafts.getEdgeColumns(), drafts.getEdges()));
    }

    private static int colour(ElementDraft element) {
        return element.getColor() == null ? 0 : element.getColor().getRGB();
    }

    /** Values that change over time are left to the workspace. */
    private static List<Attribute> attributes(
            Iterable<ColumnDraft> columns, Iterable<? extends ElementDraft> elements) {
        List<Attribute> attributes = new ArrayList<>();
        for (ColumnDraft column : columns) {
            if (!column.isDynamic()) {
                List<@Nullable Object> values = new ArrayList<>();
                for (ElementDraft element : elements) {
                    Object value = element.getValue(column.getId());
                    values.add(value == null ? column.getDefaultValue() : value);
                }
                String title = Objects.toString(column.getTitle(), column.getId());
                attributes.add(new Attribute(column.getId(), title, column.getTypeClass(), values));
            }
        }
        return attributes;
    }
}
