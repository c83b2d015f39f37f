package org.arcbook.drawing.geometry;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.PathIterator;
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

    /** The place along the spine of one of {@code count} gates, which has {@code rank} others between it and its end. */
    abstract double gate(boolean atStart, int rank, int count);

    /** Makes room for an arch from a gate to this dot. */
    abstract void admitDetour(double gate, Dot farthest);

    /** The curve that leaves one dot on one side, crosses the margin at the gate, and reaches the other from the other side. */
    abstract Curve detour(Dot from, boolean startsAbove, double gate, Dot to);

    /** How far across the margin a point lies. */
    abstract double across(Point2D point);

    /** Where a dot's lower arches start. */
    public Point2D foot(Dot dot) {
        return at(along(dot), depth());
    }

    /** The faint line from a label to this place across the margin, if there is room for one. */
    public Optional<Shape> leader(Dot dot, Text label, double end) {
        double start = 0;
        double[] corner = new double[6];
        for (PathIterator box = label.box().getPathIterator(null); !box.isDone(); box.next()) {
            box.currentSegment(corner);
            start = Math.max(start, across(new Point2D.Double(corner[0], corner[1])) + 0.3 * label.size());
        }
        return start < end
                ? Optional.of(new Line2D.Double(at(along(dot), start), at(along(dot), end)))
                : Optional.empty();
    }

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
