package org.arcbook.gephi.workspace;

import java.awt.geom.Point2D;
import org.arcbook.network.internal.NetworkNode;
import org.gephi.graph.api.Node;

/** A node as it was when its snapshot was taken. Equal only to itself. */
public final class SnapshotNode {
    private final Node origin;
    private final NetworkNode looks;
    private final float x;
    private final float y;

    SnapshotNode(Node origin, NetworkNode looks) {
        this.origin = origin;
        this.looks = looks;
        x = origin.x();
        y = origin.y();
    }

    /** What pictures call a node: its label, or its id if it has none. */
    public static String labelOf(Node node) {
        return WorkspaceNetwork.node(node).label();
    }

    public String id() {
        return looks.id();
    }

    /** The label, or the id if there is none. */
    public String label() {
        return looks.label();
    }

    /** Where the node was, with y growing upwards. */
    public Point2D place() {
        return new Point2D.Float(x, y);
    }

    NetworkNode looks() {
        return looks;
    }

    /** The workspace's node, which may have been deleted since. */
    public Node origin() {
        return origin;
    }

    @Override
    public String toString() {
        return looks.label();
    }
}
