package org.arcbook.drawing.scene;

import java.awt.Color;

/** A node of a diagram. */
public final class DiagramNode {
    private final String id;
    private final String label;
    private final Color colour;

    /** The colour is drawn only if the diagram's nodes differ in colour. */
    public DiagramNode(String id, String label, Color colour) {
        this.id = id;
        this.label = label;
        this.colour = colour;
    }

    public String id() {
        return id;
    }

    public String label() {
        return label;
    }

    Color colour() {
        return colour;
    }
}
