package org.arcbook.drawing.geometry;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Point2D;
import java.util.List;
import java.util.Optional;
import org.arcbook.drawing.canvas.Text;

/** Arcs inside a circle that meet it at right angles, so two of them cross exactly when their chords do. */
public final class CircleSpine implements Spine {

    private final double radius;
    private final int count;

    /** The dots lie around the origin. */
    public CircleSpine(List<Dot> dots) {
        count = Math.max(1, dots.size());
        radius = Math.max(
                1e-3,
                dots.stream()
                        .mapToDouble(dot -> Point2D.distance(0, 0, dot.x, dot.y))
                        .average()
                        .orElse(1));
    }

    @Override
    public double extent() {
        return 2.8 * radius;
    }

    @Override
    public double pitch() {
        return period() / Math.max(count, 8);
    }

    @Override
    public double period() {
        return 2 * Math.PI * radius;
    }

    @Override
    public double along(Dot dot) {
        return radius * angle(dot);
    }

    private double angle(Dot dot) {
        return Math.atan2(dot.y, dot.x);
    }

    @Override
    public Curve route(Dot from, Dot to, boolean above, int copy, int copies) {
        double apart = Math.abs(Math.IEEEremainder(angle(from) - angle(to), 2 * Math.PI));
        apart = Math.min(apart, Math.PI - 1e-4);
        double reach = 4.0 / 3 * Math.tan((Math.PI - apart) / 4) * radius * Math.tan(apart / 2);
        // Copies fan out sideways, which also parts those that run through the centre.
        double turn = (copy - (copies - 1) / 2.0) * 0.3 / copies * (along(from) < along(to) ? 1 : -1);
        Point2D start = new Point2D.Double(from.x, from.y);
        Point2D end = new Point2D.Double(to.x, to.y);
        return Curve.cubic(
                start, Curve.step(start, angle(from) + turn, -reach), Curve.step(end, angle(to) - turn, -reach), end);
    }

    @Override
    public Curve loop(Dot dot, boolean above, int copy) {
        double size = dot.radius + Math.max(0.35 * pitch(), extent() / 300) * (1 + 0.4 * copy);
        return Curve.loop(new Point2D.Double(dot.x, dot.y), angle(dot) + Math.PI, size);
    }

    @Override
    public Text label(Dot dot, String content, double size, Color ink) {
        double angle = angle(dot);
        Point2D at = Curve.step(new Point2D.Double(dot.x, dot.y), angle, dot.radius + 0.4 * size);
        return Math.cos(angle) >= -1e-6
                ? new Text(content, at, size, angle, Text.Anchor.START, ink)
                : new Text(content, at, size, angle + Math.PI, Text.Anchor.END, ink);
    }

    @Override
    public Optional<Shape> outline() {
        return Optional.of(Dot.disc(0, 0, radius));
    }
}
