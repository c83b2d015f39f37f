package org.arcbook.network.internal;

import org.jspecify.annotations.Nullable;

/** A node and its looks. */
public final class NetworkNode {
    private final String id;
    private final String label;
    private final int colour;
    private final float size;

    public NetworkNode(String id) {
        this(id, null, 0, 0);
    }

    public NetworkNode(String id, @Nullable String label, int colour, float size) {
        this.id = id;
        this.label = label == null || label.isBlank() ? id : label;
        this.colour = colour;
        this.size = size > 0 && Float.isFinite(size) ? size : 0;
    }

    public String id() {
        return id;
    }

    /** The label, or the id if there is none. */
    public String label() {
        return label;
    }

    /** As ARGB, or 0 if there is none. */
    public int colour() {
        return colour;
    }

    /** The radius in Gephi's units, or 0 if there is none. */
    public float size() {
        return size;
    }
}
