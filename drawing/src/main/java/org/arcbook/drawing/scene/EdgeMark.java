package org.arcbook.drawing.scene;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Rectangle2D;
import org.arcbook.drawing.canvas.Canvas;
import org.arcbook.drawing.diagram.Arc;
import org.arcbook.drawing.geometry.Curve;

/** The curve of one edge in a scene. */
public final class EdgeMark {
    private final Arc arc;
    private final Color colour;
    private final Curve curve;
    private final double width;
    private final double arrow;

    EdgeMark(Arc arc, Color colour, Curve curve, double width, double arrow) {
        this.colour = colour;
        this.arc = arc;
        this.curve = curve;
        this.width = width;
        this.arrow = arrow;
    }

    public String id() {
        return arc.id();
    }

    public Shape path() {
        return curve.path;
    }

    public double width() {
        return width;
    }

    /** At full strength. */
    public Color colour() {
        return colour;
    }

    Arc arc() {
        return arc;
    }

    Curve curve() {
        return curve;
    }

    /** Paints the edge at full strength and this wide. */
    public void paint(Canvas canvas, double weight) {
        paint(canvas, colour, colour, weight, arrow > 0 ? Math.max(arrow, 3 * weight) : 0);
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
