package org.arcbook.drawing.geometry;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Arc2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.arcbook.drawing.canvas.Text;
import org.arcbook.drawing.diagram.Arc;

/** Arcs inside a circle that meet it at right angles, so two of them cross exactly when their chords do.
 * Loops lie outside, where they cross nothing. */
public final class CircleSpine extends Spine {

    private final double radius;
    private final int count;
    private final Map<String, Integer> loops = new HashMap<>();
    private double farthestLoop;

    /** The dots lie around the origin. */
    public CircleSpine(List<Dot> dots, List<Arc> arcs) {
        super(dots);
        count = Math.max(1, dots.size());
        radius = Math.max(
                1e-3,
                dots.stream()
                        .mapToDouble(dot -> Point2D.distance(0, 0, dot.x, dot.y))
                        .average()
                        .orElse(1));
        for (Arc arc : arcs) {
            if (arc.from() == arc.to()) {
                Dot dot = dots.get(arc.from());
                farthestLoop = Math.max(farthestLoop, loopSize(dot, loops.merge(dot.id, 1, Integer::sum) - 1));
            }
        }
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
        return Curve.loop(dot.centre(), angle(dot), loopSize(dot, copy));
    }

    private double loopSize(Dot dot, int copy) {
        return dot.radius + Math.max(0.3 * pitch(), extent() / 300) * (1 + 0.4 * copy);
    }

    @Override
    public double reserve(double breadth) {
        widenRim(farthestLoop);
        return super.reserve(breadth);
    }

    @Override
    public Point2D at(double along, double across) {
        return Curve.step(new Point2D.Double(), along / radius, radius + across);
    }

    @Override
    public Text label(Dot dot, String content, double size, Color ink) {
        double angle = angle(dot);
        int own = loops.getOrDefault(dot.id, 0);
        // The rim counts only where the discs are too small to set their labels off.
        double clear = Math.max(own == 0 ? dot.radius : loopSize(dot, own - 1), Math.min(rim(), 0.6 * size));
        Point2D at = Curve.step(dot.centre(), angle, clear + 0.4 * size);
        return Math.cos(angle) >= -1e-6
                ? new Text(content, at, size, angle, Text.Anchor.START, ink)
                : new Text(content, at, size, angle + Math.PI, Text.Anchor.END, ink);
    }

    @Override
    public Text lengthwise(String content, double along, double across, double size, Color ink) {
        double angle = along / radius;
        return new Text(
                content,
                at(along, across),
                size,
                angle + (Math.sin(angle) > 0 ? -1 : 1) * Math.PI / 2,
                Text.Anchor.MIDDLE,
                ink);
    }

    @Override
    public Shape patch(double from, double to, double near, double far) {
        Path2D patch = new Path2D.Double(bow(from, to, far));
        patch.append(bow(to, from, near), true);
        patch.closePath();
        return patch;
    }

    private Shape bow(double from, double to, double across) {
        Arc2D bow = new Arc2D.Double();
        bow.setArcByCenter(
                0,
                0,
                radius + across,
                -Math.toDegrees(from / radius),
                -Math.toDegrees((to - from) / radius),
                Arc2D.OPEN);
        return bow;
    }

    @Override
    public Optional<Shape> outline() {
        return Optional.of(Dot.disc(0, 0, radius));
    }
}
