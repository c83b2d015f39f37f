package org.arcbook.gephi.menu.editing;

import static org.arcbook.gephi.Bundles.EDITING;

import java.awt.Color;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.LinkedHashSet;
import java.util.List;
import org.arcbook.gephi.workspace.Snapshot;
import org.arcbook.gephi.workspace.SnapshotNode;
import org.arcbook.gephi.workspace.WorkspaceCopy;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.Graph;
import org.gephi.graph.api.GraphFactory;
import org.gephi.graph.api.Node;
import org.gephi.project.api.Workspace;

/** Puts a new node into each face of a planar graph and joins it to the nodes around that face. */
public final class Stellation {
    private static final Color NEW_NODES = new Color(0xE69F00);

    private Stellation() {}

    /**
     * Opens the stellated visible graph as a new workspace, because Gephi has no undo.
     *
     * @return the number of faces
     * @throws IllegalArgumentException if the graph is not planar or has no faces
     */
    public static int openStellated(Workspace source, Snapshot snapshot) {
        List<List<SnapshotNode>> faces = Faces.<SnapshotNode>of(SimpleGraphs.of(snapshot.graph()), SnapshotNode::place)
                .orElseThrow(() -> new IllegalArgumentException(EDITING.text("notPlanar")));
        if (faces.isEmpty()) {
            throw new IllegalArgumentException(EDITING.text("noFaces"));
        }
        WorkspaceCopy.open(source, snapshot, EDITING.text("stellated", source.getName()), copy -> {
            // New edges leave their new node, so a directed graph stays directed and gains no cycle.
            boolean directed = snapshot.graph().edgeSet().stream().allMatch(edge -> edge.isDirected());
            faces.forEach(face -> stellate(copy, face, directed));
        });
        return faces.size();
    }

    private static void stellate(Graph graph, List<SnapshotNode> face, boolean directed) {
        GraphFactory factory = graph.getModel().factory();
        Node hub = factory.newNode();
        while (graph.hasNode(hub.getId())) {
            hub = factory.newNode();
        }
        Point2D centre = centre(face);
        hub.setPosition((float) centre.getX(), (float) centre.getY());
        hub.setLabel(String.valueOf(hub.getId()));
        hub.setColor(NEW_NODES);
        hub.setSize(WorkspaceCopy.nodeIn(graph, face.get(0)).size());
        graph.addNode(hub);
        for (SnapshotNode corner : new LinkedHashSet<>(face)) {
            Node target = WorkspaceCopy.nodeIn(graph, corner);
            Edge spoke = factory.newEdge(hub, target, directed);
            while (graph.hasEdge(spoke.getId())) {
                spoke = factory.newEdge(hub, target, directed);
            }
            graph.addEdge(spoke);
        }
    }

    /** The middle of a face, or a point above it if it is an outer face or has no area. */
    private static Point2D centre(List<SnapshotNode> face) {
        Point2D last = face.get(face.size() - 1).place();
        Rectangle2D box = new Rectangle2D.Double(last.getX(), last.getY(), 0, 0);
        double area = 0;
        double x = 0;
        double y = 0;
        for (SnapshotNode corner : face) {
            Point2D at = corner.place();
            area += (last.getX() - at.getX()) * (last.getY() + at.getY());
            x += at.getX() / face.size();
            y += at.getY() / face.size();
            box.add(at);
            last = at;
        }
        return new Point2D.Double(x, area < 0 ? y : box.getMaxY() + Math.max(box.getWidth(), box.getHeight()) / 2);
    }
}
