package org.arcbook.network.internal;

import org.jspecify.annotations.Nullable;

/** An edge and its looks, between two nodes named by their ids. */
public final class NetworkEdge {
    private final String id;
    private final String source;
    private final String target;
    private final boolean directed;
    private final String label;
    private final int colour;
    private final double weight;

    public NetworkEdge(String id, String source, String target, boolean directed) {
        this(id, source, target, directed, null, 0, 1);
    }

    public NetworkEdge(
            String id,
            String source,
            String target,
            boolean directed,
            @Nullable String label,
            int colour,
            double weight) {
        this.id = id;
        this.source = source;
        this.target = target;
        this.directed = directed;
        this.label = label == null ? "" : label;
        this.colour = colour;
        this.weight = weight;
    }

    public String id() {
        return id;
    }

    public String source() {
        return source;
    }

    public String target() {
        return target;
    }

    public boolean isDirected() {
        return directed;
    }

    /** Empty if there is none. */
    public String label() {
        return label;
    }

    /** As ARGB, or 0 if there is none. */
    public int colour() {
        return colour;
    }

    public double weight() {
        return weight;
    }
}
