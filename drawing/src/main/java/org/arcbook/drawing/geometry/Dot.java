package org.arcbook.drawing.geometry;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Point2D;
import java.util.List;
import java.util.stream.Collectors;

/** A node as a picture shows it, at a place where y grows downwards. */
public final class Dot {
    public final String id;
    public final String label;
    public final double x;
    public final double y;
    public final double radius;
    public final Color colour;
    public final boolean pale;

    public Dot(String id, String label, Point2D centre, double radius, Color colour) {
        this(id, label, centre.getX(), centre.getY(), radius, colour, false);
    }

    private Dot(String id, String label, double x, double y, double radius, Color colour, boolean pale) {
        this.id = id;
        this.label = label;
        this.x = x;
        this.y = y;
        this.radius = radius;
        this.colour = colour;
        this.pale = pale;
    }

    /** Under a zoom the discs grow until an average one is easy to see, and then keep their sizes on the screen. */
    public static List<Dot> zoomed(List<Dot> dots, double zoom, double extent) {
        double mean = dots.stream().mapToDouble(dot -> dot.radius).average().orElse(1);
        double factor = Math.max(1, extent / 280 / mean) / zoom;
        return factor < 1
                ? dots.stream()
                        .map(dot -> new Dot(dot.id, dot.label, dot.x, dot.y, factor * dot.radius, dot.colour, dot.pale))
                        .collect(Collectors.toList())
                : dots;
    }

    public static Shape disc(double x, double y, double radius) {
        return new Ellipse2D.Double(x - radius, y - radius, 2 * radius, 2 * radius);
    }

    public Point2D centre() {
        return new Point2D.Double(x, y);
    }

    public Dot paled(Color paler) {
        return new Dot(id, label, x, y, radius, paler, true);
    }

    public Dot shifted(double right, double down) {
        return new Dot(id, label, x + right, y + down, radius, colour, pale);
    }

    public double distanceTo(Dot other) {
        return Point2D.distance(x, y, other.x, other.y);
    }
}
