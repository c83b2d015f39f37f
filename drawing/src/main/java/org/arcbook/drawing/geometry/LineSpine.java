package org.arcbook.drawing.geometry;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.arcbook.drawing.canvas.Text;
import org.arcbook.drawing.diagram.Arc;

/**
 * Arches above and below a line. The margin lies under the dots, and the lower arches hang from its far side,
 * so no arch runs through a label. A vertical spine is the same with x and y swapped: above is left.
 *
 * <p>An arch's height is its span to a power between 1/2 and 1. That keeps short edges of a long spine visible, and
 * nested arches never cross.
 */
public final class LineSpine extends Spine {
    private final List<Dot> dots;
    private final boolean vertical;
    private final double base;
    private final double length;
    private final double smallestGap;
    private final double largestRadius;
    private final double power;
    private double longestSpan;
    private double flatness = 1;
    private double steepest = Double.POSITIVE_INFINITY;

    private boolean upright;

    public LineSpine(List<Dot> dots, List<Arc> arcs, boolean vertical) {
        super(dots);
        this.dots = dots;
        this.vertical = vertical;
        double[] xs = dots.stream().mapToDouble(this::along).sorted().toArray();
        base = dots.isEmpty() ? 0 : vertical ? dots.get(0).x : dots.get(0).y;
        largestRadius = dots.stream().mapToDouble(dot -> dot.radius).max().orElse(1);
        length = Math.max(xs.length < 2 ? 4 * largestRadius : xs[xs.length - 1] - xs[0], 1e-3);
        smallestGap = IntStream.range(1, xs.length)
                .mapToDouble(i -> xs[i] - xs[i - 1])
                .min()
                .orElse(length);
        power = xs.length <= 24 ? 1 : xs.length <= 200 ? 0.78 : xs.length <= 2000 ? 0.62 : 0.55;
        longestSpan = pitch();
        arcs.forEach(arc ->
                longestSpan = Math.max(longestSpan, dots.get(arc.from()).distanceTo(dots.get(arc.to()))));
    }

    private double heightOf(double span) {
        int count = dots.size();
        double tallest = Math.min(longestSpan / 2, Math.max((count <= 24 ? 0.27 : 0.24) * length, 2.6 * pitch()));
        // Short edges alone on a long spine would make a picture too flat to read.
        tallest = flatness * Math.max(tallest, count > 200 ? 0.06 * length : 0);
        return Math.min(steepest * span, tallest * Math.pow(span / longestSpan, power));
    }

    /** The same arches over the same dots in another place. */
    public LineSpine copyFor(List<Dot> moved) {
        LineSpine copy = new LineSpine(moved, List.of(), vertical);
        copy.longestSpan = longestSpan;
        copy.flatness = flatness;
        return copy;
    }

    /** Short arches are stretched to be seen from afar. From close up they would be spikes, so they are rounded again. */
    public void zoom(double factor) {
        steepest = factor > 2 ? Math.max(0.6, 16 / factor) : Double.POSITIVE_INFINITY;
    }

    public void flatten(double factor) {
        flatness *= factor;
    }

    public double left() {
        return dots.stream().mapToDouble(this::along).min().orElse(0);
    }

    @Override
    public void reserveLabels(double size, double width) {
        upright = !vertical && width <= 0.9 * smallestGap;
        super.reserveLabels(size, upright ? size : width);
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
        return vertical ? dot.y : dot.x;
    }

    @Override
    public Point2D at(double along, double across) {
        return vertical ? new Point2D.Double(base + across, along) : new Point2D.Double(along, base + across);
    }

    @Override
    double across(Point2D point) {
        return (vertical ? point.getX() : point.getY()) - base;
    }

    @Override
    public Curve route(Dot from, Dot to, boolean above, int copy, int copies) {
        double span = Math.max(from.distanceTo(to), 1e-9);
        // Copies share the room between this arch and the tallest one that can lie under it.
        double room = Math.max(0.2, 1 - smallestGap / span);
        return arch(along(from), along(to), above, Math.pow(room, (power - 0.5) * copy / (copies - 0.8)));
    }

    private Curve arch(double from, double to, boolean above, double share) {
        double rise = (above ? -share : share) * heightOf(Math.abs(to - from));
        double start = above ? 0 : depth();
        return Curve.arch(at(from, start), at(to, start), vertical ? rise : 0, vertical ? 0 : rise);
    }

    @Override
    double gate(boolean atStart, int rank, int count) {
        Dot end = dots.get(atStart ? 0 : dots.size() - 1);
        // The first gate clears the end's disc, label and band.
        double away = Math.max(Math.max(0.55 * pitch(), 2.1 * end.radius), extent() / 60)
                + rank * Math.min(Math.max(0.3 * pitch(), extent() / 150), 0.36 * length / count);
        return along(end) + (atStart ? -away : away);
    }

    @Override
    void admitDetour(double gate, Dot farthest) {
        longestSpan = Math.max(longestSpan, Math.abs(along(farthest) - gate));
    }

    @Override
    Curve detour(Dot from, boolean startsAbove, double gate, Dot to) {
        return arch(along(from), gate, startsAbove, 1).then(arch(gate, along(to), !startsAbove, 1));
    }

    @Override
    public Curve loop(Dot dot, boolean above, int copy) {
        double size = dot.radius + Math.max(0.42 * pitch(), extent() / 300) * (1 + 0.4 * copy);
        return Curve.loop(above ? dot.centre() : foot(dot), (vertical ? 0 : Math.PI / 2) + (above ? Math.PI : 0), size);
    }

    @Override
    public Text label(Dot dot, String content, double size, Color ink) {
        double start = rim() + Math.min(0.4 * size, extent() / 250 + 0.1 * size);
        if (upright) {
            return new Text(content, at(along(dot), start + 0.6 * size), size, 0, Text.Anchor.MIDDLE, ink);
        }
        return vertical
                ? new Text(content, at(along(dot), start), size, 0, Text.Anchor.START, ink)
                : new Text(content, at(along(dot), start), size, -Math.PI / 2, Text.Anchor.END, ink);
    }

    @Override
    public Text lengthwise(String content, double along, double across, double size, Color ink) {
        return new Text(content, at(along, across), size, vertical ? -Math.PI / 2 : 0, Text.Anchor.MIDDLE, ink);
    }

    @Override
    public Shape patch(double from, double to, double near, double far) {
        Rectangle2D patch = new Rectangle2D.Double();
        patch.setFrameFromDiagonal(at(from, near), at(to, far));
        return patch;
    }

    @Override
    public Optional<Shape> outline() {
        return dots.size() > 1
                ? Optional.of(new Line2D.Double(at(left(), 0), at(left() + length, 0)))
                : Optional.empty();
    }
}
