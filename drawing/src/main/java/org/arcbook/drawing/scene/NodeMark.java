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
    private final Point2D foot;
    private final int index;

    NodeMark(Dot dot, Labels labels, int index, Color ink, double outline, Point2D foot) {
        this.index = index;
        this.dot = dot;
        this.labels = labels;
        this.ink = ink;
        this.outline = outline;
        this.foot = foot;
    }

    public String id() {
        return dot.id;
    }

    public Point2D centre() {
        return dot.centre();
    }

    /** Where the node's lower arches start: beyond its label, or at its centre. */
    public Point2D foot() {
        return new Point2D.Double(foot.getX(), foot.getY());
    }

    public double radius() {
        return dot.radius;
    }

    public Color colour() {
        return dot.colour;
    }

    /** The label, even if the scene has left it out for lack of room. */
    public Text label() {
        return labels.textOf(index, ink);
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
