package org.arcbook.drawing.geometry;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.arcbook.drawing.canvas.Text;
import org.arcbook.drawing.diagram.Arc;

/**
 * Arches above and below a line. Labels get a band of their own under the dots, and the lower arches hang from the
 * bottom of that band, so no arch runs through a label.
 *
 * <p>An arch's height is its span to a power between 1/2 and 1. That keeps short edges of a long spine visible, and
 * nested arches never cross.
 */
public final class LineSpine implements Spine {
    private final List<Dot> dots;
    private final double y;
    private final double length;
    private final double smallestGap;
    private final double largestRadius;
    private final double power;
    private double longestSpan;
    private double tallest;
    private double steepest = Double.POSITIVE_INFINITY;
    private double band;
    private boolean upright;

    public LineSpine(List<Dot> dots, List<Arc> arcs) {
        this.dots = dots;
        double[] xs = dots.stream().mapToDouble(dot -> dot.x).sorted().toArray();
        y = dots.isEmpty() ? 0 : dots.get(0).y;
        largestRadius = dots.stream().mapToDouble(dot -> dot.radius).max().orElse(1);
        length = Math.max(xs.length < 2 ? 4 * largestRadius : xs[xs.length - 1] - xs[0], 1e-3);
        smallestGap = IntStream.range(1, xs.length)
                .mapToDouble(i -> xs[i] - xs[i - 1])
                .min()
                .orElse(length);
        power = xs.length <= 24 ? 1 : xs.length <= 200 ? 0.85 : 0.65;
        longestSpan = pitch();
        arcs.forEach(arc ->
                longestSpan = Math.max(longestSpan, dots.get(arc.from()).distanceTo(dots.get(arc.to()))));
        tallest = Math.min(longestSpan / 2, Math.max(0.27 * length, 2.6 * pitch()));
        // Short edges alone on a long spine would make a picture too flat to read.
        tallest = Math.max(tallest, xs.length > 200 ? 0.06 * length : 0);
    }

    /** The same arches over the same dots in another place. */
    public LineSpine copyFor(List<Dot> moved) {
        LineSpine copy = new LineSpine(moved, List.of());
        copy.longestSpan = longestSpan;
        copy.tallest = tallest;
        return copy;
    }

    /** Short arches are stretched to be seen from afar. From close up they would be spikes, so they are rounded again. */
    public void zoom(double factor) {
        steepest = factor > 2 ? Math.max(0.6, 16 / factor) : Double.POSITIVE_INFINITY;
    }

    public void flatten(double factor) {
        tallest *= factor;
    }

    /** How far these arcs rise over the line. */
    public double heightOf(List<Arc> arcs) {
        return arcs.stream()
                .map(arc -> arc.from() == arc.to()
                        ? loop(dots.get(arc.from()), true, 1)
                        : route(dots.get(arc.from()), dots.get(arc.to()), true, 0, 1))
                .mapToDouble(curve -> y - curve.middle.getY())
                .reduce(largestRadius, Math::max);
    }

    public double left() {
        return dots.stream().mapToDouble(dot -> dot.x).min().orElse(0);
    }

    /** Makes room for labels of this size, the widest of which is {@code width} wide. */
    public void reserveBand(double size, double width) {
        upright = width <= 0.9 * smallestGap;
        band = largestRadius + (upright ? size : width) + size;
    }

    public double band() {
        return band;
    }

    @Override
    public double extent() {
        return Math.max(length, Math.min(10 * pitch(), 40 * largestRadius));
    }

    @Override
    public double pitch() {
        return length / Math.max(1, dots.size() - 1);
    }

    @Override
    public double along(Dot dot) {
        return dot.x;
    }

    @Override
    public Curve route(Dot from, Dot to, boolean above, int copy, int copies) {
        double span = Math.max(Math.abs(to.x - from.x), 1e-9);
        // Copies share the room between this arch and the tallest one that can lie under it.
        double room = Math.max(0.2, 1 - smallestGap / span);
        double height = Math.min(steepest * span, tallest * Math.pow(span / longestSpan, power))
                * Math.pow(room, (power - 0.5) * copy / (copies - 0.8));
        return Curve.arch(from.x, to.x, above ? y : y + band, above ? -height : height);
    }

    @Override
    public Curve loop(Dot dot, boolean above, int copy) {
        double size = dot.radius + Math.max(0.42 * pitch(), extent() / 300) * (1 + 0.4 * copy);
        return Curve.loop(new Point2D.Double(dot.x, above ? y : y + band), above ? -Math.PI / 2 : Math.PI / 2, size);
    }

    @Override
    public Text label(Dot dot, String content, double size, Color ink) {
        double top = y + largestRadius + 0.4 * size;
        return upright
                ? new Text(content, new Point2D.Double(dot.x, top + size / 2), size, 0, Text.Anchor.MIDDLE, ink)
                : new Text(content, new Point2D.Double(dot.x, top), size, -Math.PI / 2, Text.Anchor.END, ink);
    }

    /** The faint line from a label down to where its dot's lower arches start. */
    public Shape leader(Dot dot, Text label) {
        double top = label.box().getBounds2D().getMaxY() + 0.3 * label.size();
        return new Line2D.Double(dot.x, Math.min(top, y + band), dot.x, y + band);
    }

    @Override
    public Optional<Shape> outline() {
        return dots.size() > 1 ? Optional.of(new Line2D.Double(left(), y, left() + length, y)) : Optional.empty();
    }
}
