package org.arcbook.gephi.workspace;

import org.arcbook.network.internal.NetworkEdge;
import org.gephi.graph.api.Edge;

/** An edge as it was when its snapshot was taken. Equal only to itself. */
public final class SnapshotEdge {
    private final Edge origin;
    private final NetworkEdge looks;
    private final SnapshotNode source;
    private final SnapshotNode target;

    SnapshotEdge(Edge origin, NetworkEdge looks, SnapshotNode source, SnapshotNode target) {
        this.origin = origin;
        this.source = source;
        this.target = target;
        this.looks = looks;
    }

    public String id() {
        return looks.id();
    }

    /** Empty if there is none. */
    public String label() {
        return looks.label();
    }

    public SnapshotNode source() {
        return source;
    }

    public SnapshotNode target() {
        return target;
    }

    public boolean isDirected() {
        return looks.isDirected();
    }

    Edge origin() {
        return origin;
    }

    @Override
    public String toString() {
        return source + (isDirected() ? " -> " : " -- ") + target;
    }
}
