package org.arcbook.drawing.scene;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Point2D;
import org.arcbook.drawing.canvas.Canvas;
import org.arcbook.drawing.canvas.Text;
import org.arcbook.drawing.geometry.Dot;
import org.arcbook.drawing.style.Palette;

/** One disc of a scene. In strips a node has several. */
public final class NodeMark {
    private final Dot dot;
    private final Labels labels;
    private final Color ink;
    private final double outline;
    private final double drop;

    NodeMark(Dot dot, Labels labels, Color ink, double outline, double drop) {
        this.dot = dot;
        this.labels = labels;
        this.ink = ink;
        this.outline = outline;
        this.drop = drop;
    }

    public String id() {
        return dot.id;
    }

    public Point2D centre() {
        return new Point2D.Double(dot.x, dot.y);
    }

    /** Where the node's lower arches start: under its label, or at its centre. */
    public Point2D foot() {
        return new Point2D.Double(dot.x, dot.y + drop);
    }

    public double radius() {
        return dot.radius;
    }

    /** The label, even if the scene has left it out for lack of room. */
    public Text label() {
        return labels.textOf(dot, ink);
    }

    public boolean holdsLabel() {
        return labels.areInside();
    }

    public void paint(Canvas canvas) {
        Shape disc = disc();
        canvas.fill(disc, dot.colour);
        canvas.stroke(disc, dot.pale ? Palette.faded(ink, 0.3) : ink, outline);
    }

    Shape disc() {
        return Dot.disc(dot.x, dot.y, dot.radius);
    }
}
