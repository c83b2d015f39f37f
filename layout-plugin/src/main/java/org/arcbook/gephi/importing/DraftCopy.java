package org.arcbook.gephi.importing;

import static org.arcbook.gephi.Bundles.IMPORTING;

import java.util.function.Consumer;
import org.arcbook.formats.reading.GraphFile;
import org.arcbook.gephi.files.MixedPairs;
import org.arcbook.gephi.workspace.rules.RuleSheet;
import org.arcbook.gephi.workspace.rules.RuleStore;
import org.gephi.graph.api.Interval;
import org.gephi.io.importer.api.ColumnDraft;
import org.gephi.io.importer.api.ContainerLoader;
import org.gephi.io.importer.api.ContainerUnloader;
import org.gephi.io.importer.api.EdgeDraft;
import org.gephi.io.importer.api.EdgeMergeStrategy;
import org.gephi.io.importer.api.ElementDraft;
import org.gephi.io.importer.api.NodeDraft;

/** Copies a graph that has been read into the container that Gephi wants filled. A draft belongs to one container. */
final class DraftCopy {
    private static final double LEAST_WEIGHT = 1e-9;

    private final ContainerLoader loader;
    private final Consumer<String> warn;

    DraftCopy(ContainerLoader loader, Consumer<String> warn) {
        this.loader = loader;
        this.warn = warn;
    }

    void copy(GraphFile file) {
        ContainerUnloader drafts = file.container().getUnloader();
        MixedPairs.separate(drafts);
        loader.setEdgesMergeStrategy(EdgeMergeStrategy.NO_MERGE);
        loader.setTimeFormat(drafts.getTimeFormat());
        loader.setTimeRepresentation(drafts.getTimeRepresentation());
        for (ColumnDraft column : drafts.getNodeColumns()) {
            copy(column, loader.addNodeColumn(column.getId(), column.getTypeClass(), column.isDynamic()));
        }
        for (ColumnDraft column : drafts.getEdgeColumns()) {
            copy(column, loader.addEdgeColumn(column.getId(), column.getTypeClass(), column.isDynamic()));
        }
        drafts.getNodes().forEach(this::addNode);
        long weightless = 0;
        for (EdgeDraft edge : drafts.getEdges()) {
            addEdge(edge);
            weightless += edge.getWeight() == 0 ? 1 : 0;
        }
        if (weightless > 0) {
            warn.accept(IMPORTING.text("weightless", weightless));
        }
        RuleSheet sheet = RuleSheet.EMPTY.withPages(file.pages()).with(file.rules());
        if (!sheet.isEmpty() && file.nodeCount() > 0) {
            // The workspace takes them over from this cell, as it does after an export.
            loader.addNodeColumn(RuleStore.COLUMN, String.class).setTitle(RuleStore.TITLE);
            loader.getNode(file.network().nodes().get(0).id()).setValue(RuleStore.COLUMN, sheet.text());
        }
    }

    private void addNode(NodeDraft node) {
        NodeDraft copy = loader.factory().newNodeDraft(node.getId());
        copy.setX(node.getX());
        copy.setY(node.getY());
        copy.setZ(node.getZ());
        copy.setSize(node.getSize());
        copy(node, copy);
        loader.addNode(copy);
    }

    private void addEdge(EdgeDraft edge) {
        EdgeDraft copy = loader.factory().newEdgeDraft(edge.getId());
        copy.setSource(loader.getNode(edge.getSource().getId()));
        copy.setTarget(loader.getNode(edge.getTarget().getId()));
        copy.setDirection(edge.getDirection());
        copy.setType(edge.getType());
        // Gephi drops an edge of weight 0, and a result would then be about another graph.
        copy.setWeight(edge.getWeight() == 0 ? LEAST_WEIGHT : edge.getWeight());
        copy(edge, copy);
        loader.addEdge(copy);
    }

    private static void copy(ColumnDraft from, ColumnDraft to) {
        to.setTitle(from.getTitle());
        to.setDefaultValue(from.getDefaultValue());
    }

    private static void copy(ElementDraft from, ElementDraft to) {
        to.setLabel(from.getLabel());
        to.setColor(from.getColor());
        for (ColumnDraft column : from.getColumns()) {
            Object value = from.getValue(column.getId());
            if (value != null) {
                to.setValue(column.getId(), value);
            }
        }
        for (Object time :
                from.getTimeSet() == null ? new Object[0] : from.getTimeSet().toArray()) {
            if (time instanceof Interval) {
                to.addInterval(((Interval) time).getLow(), ((Interval) time).getHigh());
            } else {
                to.addTimestamp((Double) time);
            }
        }
    }
}
