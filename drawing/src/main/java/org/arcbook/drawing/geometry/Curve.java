package org.arcbook.drawing.geometry;

import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;

/** The path of one edge, with the point and heading of its middle, where the arrowhead and the label go. */
public final class Curve {
    public final Shape path;
    public final Point2D middle;

    /** The x and y of the points of one or two cubic pieces. */
    private final double[] points;

    private Curve(double... points) {
        this.points = points;
        Path2D line = new Path2D.Double(Path2D.WIND_NON_ZERO, points.length / 2);
        line.moveTo(points[0], points[1]);
        for (int i = 2; i < points.length; i += 6) {
            line.curveTo(points[i], points[i + 1], points[i + 2], points[i + 3], points[i + 4], points[i + 5]);
        }
        path = line;
        middle = at(0.5);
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

    /** From 0 at the source to 1 at the target. */
    Point2D at(double share) {
        int pieces = points.length / 6;
        int piece = Math.min(pieces - 1, (int) (share * pieces));
        double t = share * pieces - piece;
        return new Point2D.Double(bezier(6 * piece, t), bezier(6 * piece + 1, t));
    }

    private double bezier(int first, double t) {
        double s = 1 - t;
        return s * s * (s * points[first] + 3 * t * points[first + 2])
                + t * t * (3 * s * points[first + 4] + t * points[first + 6]);
    }

    /** Roughly. */
    double length() {
        return 2.15 * middle.distance(points[0], points[1]);
    }

    private double heading() {
        Point2D before = at(0.499);
        Point2D after = at(0.501);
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
