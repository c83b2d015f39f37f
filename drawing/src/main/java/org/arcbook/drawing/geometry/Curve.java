package org.arcbook.drawing.geometry;

import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;

/** The path of one edge, with the point and heading of its middle, where the arrowhead and the label go. */
public final class Curve {
    public final Shape path;
    public final Point2D middle;
    private final double heading;

    private Curve(Shape path, Point2D middle, double heading) {
        this.path = path;
        this.middle = middle;
        this.heading = heading;
    }

    /** Half an ellipse on a horizontal line. A negative rise goes up. */
    static Curve arch(double fromX, double toX, double y, double rise) {
        double kappa = 0.5523;
        double midX = (fromX + toX) / 2;
        double reach = kappa * (toX - fromX) / 2;
        Path2D path = new Path2D.Double(Path2D.WIND_NON_ZERO, 7);
        path.moveTo(fromX, y);
        path.curveTo(fromX, y + kappa * rise, midX - reach, y + rise, midX, y + rise);
        path.curveTo(midX + reach, y + rise, toX, y + kappa * rise, toX, y);
        return new Curve(path, new Point2D.Double(midX, y + rise), toX > fromX ? 0 : Math.PI);
    }

    static Curve cubic(Point2D a, Point2D b, Point2D c, Point2D d) {
        Path2D path = new Path2D.Double(Path2D.WIND_NON_ZERO, 4);
        path.moveTo(a.getX(), a.getY());
        path.curveTo(b.getX(), b.getY(), c.getX(), c.getY(), d.getX(), d.getY());
        Point2D middle = new Point2D.Double(
                (a.getX() + 3 * b.getX() + 3 * c.getX() + d.getX()) / 8,
                (a.getY() + 3 * b.getY() + 3 * c.getY() + d.getY()) / 8);
        return new Curve(
                path,
                middle,
                Math.atan2(d.getY() + c.getY() - b.getY() - a.getY(), d.getX() + c.getX() - b.getX() - a.getX()));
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
        place.rotate(heading);
        head.transform(place);
        return head;
    }
}
