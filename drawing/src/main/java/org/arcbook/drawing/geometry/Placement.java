package org.arcbook.drawing.geometry;

import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.List;
import org.arcbook.drawing.style.Projection;

/** The shape of the spine. */
public enum Placement {
    /** From left to right. */
    LINE,
    /** Clockwise from the top. */
    CIRCLE;

    public static Placement of(Projection projection) {
        return projection == Projection.CIRCLE ? CIRCLE : LINE;
    }

    public Projection projection() {
        return this == CIRCLE ? Projection.CIRCLE : Projection.SPINE;
    }

    /** Centres around the origin, with y growing downwards: {@code spacing} apart, or more where discs would touch. */
    public List<Point2D> centres(double[] radii, double spacing) {
        int count = radii.length;
        double[] along = new double[count + 1];
        for (int i = 0; i < count; i++) {
            along[i + 1] = along[i] + Math.max(spacing, 1.15 * (radii[i] + radii[(i + 1) % count]));
        }
        List<Point2D> centres = new ArrayList<>(count);
        double radius =
                Math.max(along[count] / (2 * Math.PI), along[count] / 3 * Math.min(1, 5.0 / Math.max(1, count)));
        for (int i = 0; i < count; i++) {
            double angle = 2 * Math.PI * along[i] / along[count];
            centres.add(
                    this == LINE
                            ? new Point2D.Double(along[i] - along[count - 1] / 2, 0)
                            : new Point2D.Double(radius * Math.sin(angle), -radius * Math.cos(angle)));
        }
        return centres;
    }
}
