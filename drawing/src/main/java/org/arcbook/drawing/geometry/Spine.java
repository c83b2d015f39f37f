package org.arcbook.drawing.geometry;

import java.awt.Color;
import java.awt.Shape;
import java.util.Optional;
import org.arcbook.drawing.canvas.Text;

/** The part of the geometry that differs between a line and a circle. */
public interface Spine {
    /** The width of the picture before labels and margins, from which weights and font sizes follow. */
    double extent();

    /** The mean distance between neighbouring dots. */
    double pitch();

    /** How far along the spine a dot lies. */
    double along(Dot dot);

    /** The length after which the spine comes back to its start. */
    default double period() {
        return Double.POSITIVE_INFINITY;
    }

    /** The curve of the {@code copy}-th of {@code copies} arcs between two dots, counted from 0. */
    Curve route(Dot from, Dot to, boolean above, int copy, int copies);

    Curve loop(Dot dot, boolean above, int copy);

    /** A label beside its dot. */
    Text label(Dot dot, String content, double size, Color ink);

    /** The line or the circle itself. One dot makes no line. */
    Optional<Shape> outline();
}
