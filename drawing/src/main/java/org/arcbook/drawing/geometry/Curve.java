package org.arcbook.drawing.geometry;

import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.util.Arrays;
import java.util.function.DoubleFunction;

/** The path of one edge, with the point and heading of its middle, where the arrowhead and the label go. */
public final class Curve {
    public final Shape path;
    public final Point2D middle;

    /** The x and y of the points of its cubic pieces. */
    private final double[] points;

    /** The sum of the pieces' chords. */
    private final double chords;

    /** Where the middle lies, as {@link #at} counts. */
    private final double middleShare;

    private Curve(double... points) {
        this(points, 0.5);
    }

    private Curve(double[] points, double middleShare) {
        this.points = points;
        this.middleShare = middleShare;
        double sum = 0;
        for (int first = 0; first + 6 < points.length; first += 6) {
            sum += chord(first);
        }
        chords = sum;
        Path2D line = new Path2D.Double(Path2D.WIND_NON_ZERO, points.length / 2);
        line.moveTo(points[0], points[1]);
        for (int i = 2; i < points.length; i += 6) {
            line.curveTo(points[i], points[i + 1], points[i + 2], points[i + 3], points[i + 4], points[i + 5]);
        }
        path = line;
        middle = at(middleShare);
    }

    /** Half an ellipse between two points of a line, whose top lies so far from the middle between them. */
    static Curve arch(Point2D from, Point2D to, double riseX, double riseY) {
        double kappa = 0.5523;
        double topX = (from.getX() + to.getX()) / 2 + riseX;
        double topY = (from.getY() + to.getY()) / 2 + riseY;
        double reachX = kappa * (to.getX() - from.getX()) / 2;
        double reachY = kappa * (to.getY() - from.getY()) / 2;
        return new Curve(
                from.getX(),
                from.getY(),
                from.getX() + kappa * riseX,
                from.getY() + kappa * riseY,
                topX - reachX,
                topY - reachY,
                topX,
                topY,
                topX + reachX,
                topY + reachY,
                to.getX() + kappa * riseX,
                to.getY() + kappa * riseY,
                to.getX(),
                to.getY());
    }

    static Curve cubic(Point2D a, Point2D b, Point2D c, Point2D d) {
        return new Curve(a.getX(), a.getY(), b.getX(), b.getY(), c.getX(), c.getY(), d.getX(), d.getY());
    }

    /** Follows a smooth path, given from 0 to 1. */
    static Curve tracing(DoubleFunction<Point2D> path, int pieces) {
        double[] points = new double[6 * pieces + 2];
        double nudge = 1e-3 / pieces;
        for (int i = 0; i <= pieces; i++) {
            double share = (double) i / pieces;
            Point2D at = path.apply(share);
            Point2D before = path.apply(share - nudge);
            Point2D after = path.apply(share + nudge);
            for (int side = i == 0 ? 0 : -1; side <= (i == pieces ? 0 : 1); side++) {
                double reach = side / (6 * nudge * pieces);
                points[6 * i + 2 * side] = at.getX() + reach * (after.getX() - before.getX());
                points[6 * i + 2 * side + 1] = at.getY() + reach * (after.getY() - before.getY());
            }
        }
        return new Curve(points);
    }

    /** This curve, a straight line, and then the other. The longer of the two has the middle, where there is most room. */
    Curve then(Curve next) {
        int end = points.length - 2;
        double gap = Point2D.distance(points[end], points[end + 1], next.points[0], next.points[1]);
        int start = gap > 1e-6 * chords ? end + 6 : end;
        double[] joined = Arrays.copyOf(points, start + next.points.length);
        for (int i = 2; i < start - end; i++) {
            joined[end + i] = points[end + i % 2] + (next.points[i % 2] - points[end + i % 2]) * (i >> 1) / 3;
        }
        System.arraycopy(next.points, 0, joined, start, next.points.length);
        double whole = chords + gap + next.chords;
        return new Curve(joined, chords >= next.chords ? chords / 2 / whole : 1 - next.chords / 2 / whole);
    }

    /** From 0 at the source to 1 at the target. */
    Point2D at(double share) {
        int first = 0;
        double rest = share * chords;
        for (; first + 8 < points.length && rest > chord(first); first += 6) {
            rest -= chord(first);
        }
        double t = chord(first) > 0 ? rest / chord(first) : share;
        return new Point2D.Double(bezier(first, t), bezier(first + 1, t));
    }

    private double chord(int first) {
        return Point2D.distance(points[first], points[first + 1], points[first + 6], points[first + 7]);
    }

    private double bezier(int first, double t) {
        double s = 1 - t;
        return s * s * (s * points[first] + 3 * t * points[first + 2])
                + t * t * (3 * s * points[first + 4] + t * points[first + 6]);
    }

    /** Roughly. */
    double length() {
        return points.length > 14 ? 1.05 * chords : 2.15 * middle.distance(points[0], points[1]);
    }

    private double heading() {
        Point2D before = at(middleShare - 0.001);
        Point2D after = at(middleShare + 0.001);
        return Math.atan2(after.getY() - before.getY(), after.getX() - before.getX());
    }

    /** A step of length 1 from the middle, square to the curve and away from its ends. */
    public Point2D outwards() {
        Point2D side = step(new Point2D.Double(), heading() + Math.PI / 2, 1);
        double away = side.getX() * (middle.getX() - points[0]) + side.getY() * (middle.getY() - points[1]);
        return away >= 0 ? side : new Point2D.Double(-side.getX(), -side.getY());
    }

    /** A drop that leaves a point in a direction and comes back. */
    static Curve loop(Point2D at, double direction, double length) {
        return cubic(at, step(at, direction - 0.62, 1.64 * length), step(at, direction + 0.62, 1.64 * length), at);
    }

    static Point2D step(Point2D from, double direction, double length) {
        return new Point2D.Double(
                from.getX() + length * Math.cos(direction), from.getY() + length * Math.sin(direction));
    }

    public Shape arrowhead(double length) {
        Path2D head = new Path2D.Double();
        head.moveTo(0.55 * length, 0);
        head.lineTo(-0.45 * length, 0.36 * length);
        head.lineTo(-0.25 * length, 0);
        head.lineTo(-0.45 * length, -0.36 * length);
        head.closePath();
        AffineTransform place = AffineTransform.getTranslateInstance(middle.getX(), middle.getY());
        place.rotate(heading());
        head.transform(place);
        return head;
    }
}
