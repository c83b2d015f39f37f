package org.arcbook.drawing.scene;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Rectangle2D;

/** The curve of one edge in a scene. */
public final class EdgeMark {
    private final Link link;
    private final Curve curve;
    private final double width;
    private final double arrow;

    EdgeMark(Link link, Curve curve, double width, double arrow) {
        this.link = link;
        this.curve = curve;
        this.width = width;
        this.arrow = link.directed ? arrow : 0;
    }

    public String id() {
        return link.id;
    }

    public Shape path() {
        return curve.path;
    }

    public double width() {
        return width;
    }

    /** Paints the edge at full strength and this wide. */
    public void paint(Canvas canvas, double weight) {
        paint(canvas, link.colour, link.colour, weight, arrow > 0 ? Math.max(arrow, 4.5 * weight) : 0);
    }

    void paint(Canvas canvas, Color line, Color head) {
        paint(canvas, line, head, width, arrow);
    }

    private void paint(Canvas canvas, Color line, Color head, double weight, double length) {
        canvas.stroke(curve.path, line, weight);
        if (length > 0) {
            canvas.fill(curve.arrowhead(length), head);
        }
    }

    /** Holds the curve and its arrowhead. */
    Shape reach() {
        Rectangle2D box = curve.path.getBounds2D();
        if (arrow > 0) {
            box.add(curve.arrowhead(arrow).getBounds2D());
        }
        return box;
    }
}
