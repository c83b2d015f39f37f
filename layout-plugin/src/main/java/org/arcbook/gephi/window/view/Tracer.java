package org.arcbook.gephi.window.view;

import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.PathIterator;

/**
 * Writes curves straight into an array of pixels. Java 2D fills a stroke's outline tile by tile over its bounding box,
 * which for a long thin arc costs many times the pixels that it covers.
 */
final class Tracer {
    private static final double FLATNESS = 0.35;
    private static final int DEEPEST = 24;

    private final int[] pixels;
    private final int width;
    private final int height;
    private final AffineTransform transform;
    private final double[] segment = new double[6];
    private int value;
    private double opacity;
    private double weight;
    private boolean blending;

    Tracer(int[] pixels, int width, int height, AffineTransform transform) {
        this.pixels = pixels;
        this.width = width;
        this.height = height;
        this.transform = transform;
    }

    /** Draws a smooth line, so many pixels wide, over opaque pixels. */
    void stroke(Shape shape, int argb, double lineWidth) {
        blending = true;
        value = argb;
        weight = Math.max(1, lineWidth);
        opacity = (argb >>> 24) * Math.min(1, lineWidth) * 256 / 255;
        trace(shape);
    }

    /** Sets the pixels along the shape to a number. */
    void stamp(Shape shape, int number) {
        blending = false;
        value = number;
        weight = 1;
        trace(shape);
    }

    private void trace(Shape shape) {
        double[] p = segment;
        double x = 0;
        double y = 0;
        for (PathIterator path = shape.getPathIterator(transform); !path.isDone(); path.next()) {
            int type = path.currentSegment(p);
            if (type == PathIterator.SEG_CUBICTO) {
                cubic(x, y, p[0], p[1], p[2], p[3], p[4], p[5], 0);
            } else if (type == PathIterator.SEG_LINETO) {
                line(x, y, p[0], p[1]);
            }
            x = p[type == PathIterator.SEG_CUBICTO ? 4 : 0];
            y = p[type == PathIterator.SEG_CUBICTO ? 5 : 1];
        }
    }

    private void cubic(
            double ax, double ay, double bx, double by, double cx, double cy, double dx, double dy, int depth) {
        if (isOutside(ax, bx, cx, dx, width) || isOutside(ay, by, cy, dy, height)) {
            return;
        }
        double bend = Math.abs(ax - 2 * bx + cx)
                + Math.abs(ay - 2 * by + cy)
                + Math.abs(bx - 2 * cx + dx)
                + Math.abs(by - 2 * cy + dy);
        if (bend < 2 * FLATNESS || depth == DEEPEST) {
            line(ax, ay, dx, dy);
            return;
        }
        double leftX = (ax + 2 * bx + cx) / 4;
        double leftY = (ay + 2 * by + cy) / 4;
        double rightX = (bx + 2 * cx + dx) / 4;
        double rightY = (by + 2 * cy + dy) / 4;
        double midX = (leftX + rightX) / 2;
        double midY = (leftY + rightY) / 2;
        cubic(ax, ay, (ax + bx) / 2, (ay + by) / 2, leftX, leftY, midX, midY, depth + 1);
        cubic(midX, midY, rightX, rightY, (cx + dx) / 2, (cy + dy) / 2, dx, dy, depth + 1);
    }

    private boolean isOutside(double a, double b, double c, double d, int size) {
        double end = size + weight;
        return (a < -weight && b < -weight && c < -weight && d < -weight) || (a > end && b > end && c > end && d > end);
    }

    private void line(double ax, double ay, double bx, double by) {
        if (Math.abs(bx - ax) >= Math.abs(by - ay)) {
            run(ax, ay, bx, by, width, height, 1, width);
        } else {
            run(ay, ax, by, bx, height, width, width, 1);
        }
    }

    /** Steps along the longer axis u, and covers the line's breadth on the other, v. */
    private void run(double au, double av, double bu, double bv, int sizeU, int sizeV, int strideU, int strideV) {
        int first = (int) Math.max(0, Math.ceil(Math.min(au, bu) - 0.5));
        int end = (int) Math.min(sizeU, Math.ceil(Math.max(au, bu) - 0.5));
        if (first >= end) {
            return;
        }
        double slope = (bv - av) / (bu - au);
        double breadth = weight * Math.sqrt(1 + slope * slope);
        // In 1/65536 of a pixel.
        long step = (long) (slope * 65536);
        long span = (long) (breadth * 65536);
        long low = (long) ((av + slope * (first + 0.5 - au) - breadth / 2) * 65536);
        int strength = (int) opacity;
        for (int u = first; u < end; u++, low += step) {
            long from = Math.max(0, low);
            long to = Math.min((long) sizeV << 16, low + span);
            while (from < to) {
                long next = Math.min(to, (from | 0xFFFF) + 1);
                int at = u * strideU + (int) (from >> 16) * strideV;
                pixels[at] = blending ? mix(pixels[at], value, ((int) (next - from) * strength) >> 16) : value;
                from = next;
            }
        }
    }

    /** The share runs from 0 to 256. */
    static int mix(int under, int over, int share) {
        int rest = 256 - share;
        int redBlue = ((under & 0xFF00FF) * rest + (over & 0xFF00FF) * share + 0x800080) & 0xFF00FF00;
        int green = ((under & 0xFF00) * rest + (over & 0xFF00) * share + 0x8000) & 0xFF0000;
        return (redBlue | green) >>> 8;
    }
}
