package org.arcbook.drawing.scene;

import java.awt.Color;
import java.awt.geom.Point2D;
import java.util.function.UnaryOperator;

/** A node and its place in a picture, where y grows downwards. */
public final class Dot {
    final String id;
    final String label;
    final double x;
    final double y;
    final double radius;
    final Color colour;
    final boolean pale;

    public Dot(String label, Point2D centre, double radius, Color colour) {
        this("", label, centre, radius, colour);
    }

    Dot(String id, String label, Point2D centre, double radius, Color colour) {
        this(id, label, centre, radius, colour, false);
    }

    private Dot(String id, String label, Point2D centre, double radius, Color colour, boolean pale) {
        this.pale = pale;
        this.id = id;
        this.label = label;
        this.x = centre.getX();
        this.y = centre.getY();
        this.radius = radius;
        this.colour = colour;
    }

    /** Under a zoom a disc grows until it is easy to see, and then keeps its size on the screen. */
    Dot zoomed(double zoom, double extent) {
        double size = Math.min(radius, Math.max(radius, extent / 280) / zoom);
        return size == radius ? this : new Dot(id, label, new Point2D.Double(x, y), size, colour, pale);
    }

    Dot paled(UnaryOperator<Color> paler) {
        return new Dot(id, label, new Point2D.Double(x, y), radius, paler.apply(colour), true);
    }

    Dot shifted(double right, double down) {
        return new Dot(id, label, new Point2D.Double(x + right, y + down), radius, colour, pale);
    }

    double distanceTo(Dot other) {
        return Point2D.distance(x, y, other.x, other.y);
    }
}
