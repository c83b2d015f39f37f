package org.arcbook.drawing.geometry;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Arc2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.arcbook.drawing.canvas.Text;
import org.arcbook.drawing.diagram.Arc;

/** Arcs inside a circle that meet it at right angles, so two of them cross exactly when their chords do.
 * Loops lie outside, where they cross nothing. So do the lower arches of riques and deques, which are those of a line
 * bent round the margin. Gates lie between the last dot and the first. */
public final class CircleSpine extends Spine {

    /** An outer arch's height is its span to this power. */
    private static final double POWER = 0.78;

    private final double radius;
    private final int count;
    private final List<Dot> dots;
    private final Map<String, Integer> loops = new HashMap<>();
    private double farthestLoop;
    private boolean hasGates;

    /** The dots lie around the origin. */
    public CircleSpine(List<Dot> dots, List<Arc> arcs) {
        super(dots);
        this.dots = dots;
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

    /** The same dots on a larger circle, with room at its top for so many gates. */
    public static List<Dot> opened(List<Dot> dots, long gates) {
        if (gates == 0) {
            return dots;
        }
        CircleSpine closed = new CircleSpine(dots, List.of());
        double radius = closed.radius / (1 - Math.min(0.12, 0.03 + 0.15 * gates / dots.size()));
        double middle = (closed.unrolled(dots.get(0)) + closed.unrolled(dots.get(dots.size() - 1))) / 2;
        List<Dot> moved = new ArrayList<>();
        for (Dot dot : dots) {
            Point2D at =
                    Curve.step(new Point2D.Double(), Math.PI / 2 + (closed.unrolled(dot) - middle) / radius, radius);
            moved.add(dot.shifted(at.getX() - dot.x, at.getY() - dot.y));
        }
        return moved;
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

    /** Like {@link #along}, but it rises from the first dot to the last. */
    private double unrolled(Dot dot) {
        return along(dot) + (along(dot) < along(dots.get(0)) ? period() : 0);
    }

    @Override
    double across(Point2D point) {
        return point.distance(0, 0) - radius;
    }

    @Override
    public Curve route(Dot from, Dot to, boolean above, int copy, int copies) {
        if (!above) {
            // As on a line, copies share the room over the tallest arch that can lie under them.
            double room = Math.max(0.2, 1 - 0.8 * pitch() / Math.abs(unrolled(to) - unrolled(from)));
            return outside(unrolled(from), unrolled(to), Math.pow(room, (POWER - 0.5) * copy / (copies - 0.8)));
        }
        // Copies fan out sideways, which also parts those that run through the centre.
        double turn = (copy - (copies - 1) / 2.0) * 0.3 / copies * (along(from) < along(to) ? 1 : -1);
        return inside(from.centre(), to.centre(), turn);
    }

    private Curve inside(Point2D start, Point2D end, double turn) {
        double from = Math.atan2(start.getY(), start.getX());
        double to = Math.atan2(end.getY(), end.getX());
        double apart = Math.min(Math.abs(Math.IEEEremainder(from - to, 2 * Math.PI)), Math.PI - 1e-4);
        double reach = 4.0 / 3 * Math.tan((Math.PI - apart) / 4) * radius * Math.tan(apart / 2);
        return Curve.cubic(start, Curve.step(start, from + turn, -reach), Curve.step(end, to - turn, -reach), end);
    }

    private Curve outside(double from, double to, double share) {
        double span = Math.abs(to - from);
        double height = share * 0.95 * radius * Math.pow(span / period(), POWER);
        return Curve.tracing(
                t -> at(from + (to - from) * (1 - Math.cos(Math.PI * t)) / 2, depth() + height * Math.sin(Math.PI * t)),
                span < radius ? 8 : 20);
    }

    @Override
    double gate(boolean atStart, int rank, int gates) {
        Dot first = dots.get(0);
        Dot last = dots.get(count - 1);
        double gap = unrolled(first) + period() - unrolled(last);
        double clear = Math.min(0.4 * gap, Math.max(1.3 * Math.max(first.radius, last.radius), extent() / 80));
        double away = clear + (rank + 0.5) * (gap - 2 * clear) / gates;
        return atStart ? unrolled(first) - away : unrolled(last) + away;
    }

    @Override
    void admitDetour(double gate, Dot farthest) {
        hasGates = true;
    }

    @Override
    Curve detour(Dot from, boolean startsAbove, double gate, Dot to) {
        return startsAbove
                ? inside(from.centre(), at(gate, 0), 0).then(outside(gate, unrolled(to), 1))
                : outside(unrolled(from), gate, 1).then(inside(at(gate, 0), to.centre(), 0));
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
        return Optional.of(
                hasGates ? bow(unrolled(dots.get(0)), unrolled(dots.get(count - 1)), 0) : Dot.disc(0, 0, radius));
    }
}
