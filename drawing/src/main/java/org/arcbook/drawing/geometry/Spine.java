package org.arcbook.drawing.geometry;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Point2D;
import java.util.List;
import java.util.Optional;
import org.arcbook.drawing.canvas.Text;

/**
 * The part of the geometry that differs between a line and a circle. Beside the dots runs a margin for labels, bands
 * and an axis, which must be reserved before any edge is routed. Places are given along the spine and across the margin.
 */
public abstract class Spine {
    private double rim;
    private double depth;

    Spine(List<Dot> dots) {
        rim = dots.stream().mapToDouble(dot -> dot.radius).max().orElse(1);
    }

    /** The length of the picture before labels and margins, from which weights and font sizes follow. */
    public abstract double extent();

    /** The mean distance between neighbouring dots. */
    public abstract double pitch();

    /** How far along the spine a dot lies. */
    public abstract double along(Dot dot);

    /** The length after which the spine comes back to its start. */
    public double period() {
        return Double.POSITIVE_INFINITY;
    }

    public abstract Point2D at(double along, double across);

    /** The curve of the {@code copy}-th of {@code copies} arcs between two dots, counted from 0. */
    public abstract Curve route(Dot from, Dot to, boolean above, int copy, int copies);

    public abstract Curve loop(Dot dot, boolean above, int copy);

    /** A label beside its dot. */
    public abstract Text label(Dot dot, String content, double size, Color ink);

    /** A text that runs with the spine, around this place. */
    public abstract Text lengthwise(String content, double along, double across, double size, Color ink);

    /** A piece of the margin. */
    public abstract Shape patch(double from, double to, double near, double far);

    /** The line or the circle itself. One dot makes no line. */
    public abstract Optional<Shape> outline();

    /** Where the labels start. */
    public double rim() {
        return rim;
    }

    public void widenRim(double least) {
        rim = Math.max(rim, least);
    }

    /** Where the margin ends, or 0 without one. */
    public double depth() {
        return depth;
    }

    /** Makes room for labels of this size, the widest of which is {@code width} wide. */
    public void reserveLabels(double size, double width) {
        reserve(width + size);
    }

    /** Adds a row to the margin, and returns where it starts. */
    public double reserve(double breadth) {
        double start = Math.max(depth, rim);
        depth = start + breadth;
        return start;
    }
}
