package org.arcbook.drawing.scene;

import java.awt.Color;
import java.util.function.UnaryOperator;

/** An edge between two dots, named by their indices, on a page that counts from 1. */
public final class Link {
    final String id;
    final int source;
    final int target;
    final boolean directed;
    final int page;
    final String label;
    final Color colour;

    public Link(int source, int target, boolean directed, int page, String label, Color colour) {
        this("", source, target, directed, page, label, colour);
    }

    private Link(String id, int source, int target, boolean directed, int page, String label, Color colour) {
        this.id = id;
        this.source = source;
        this.target = target;
        this.directed = directed;
        this.page = page;
        this.label = label;
        this.colour = colour;
    }

    /** The same link with the id of its edge. */
    public Link named(String edge) {
        return new Link(edge, source, target, directed, page, label, colour);
    }

    Link paled(UnaryOperator<Color> paler) {
        return new Link(id, source, target, directed, page, label, paler.apply(colour));
    }

    /** The same for all links between two dots, whichever way they point. */
    long ends() {
        return (long) Math.min(source, target) * Integer.MAX_VALUE + Math.max(source, target);
    }
}
