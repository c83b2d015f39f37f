package org.arcbook.drawing.scene;

import java.awt.Color;
import java.awt.geom.Line2D;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import org.arcbook.drawing.canvas.Text;
import org.arcbook.drawing.encoding.Encoding;
import org.arcbook.drawing.encoding.NamedGroups;
import org.arcbook.drawing.encoding.ValueAxis;
import org.arcbook.drawing.geometry.Discs;
import org.arcbook.drawing.geometry.Dot;
import org.arcbook.drawing.geometry.Spine;
import org.arcbook.drawing.style.Palette;

/** What runs beside the spine apart from labels: a ribbon of the nodes' colours, an axis, and the groups' bands. */
final class Bands {
    /** Discs smaller than this, in pixels, do not show their colours. */
    private static final double VISIBLE = 1.3;

    private final Layer layer;
    private final Spine spine;
    private final List<Dot> dots;
    private final Color background;
    private final Color ink;
    private final double unit;

    /** Rises with the dots, also around a circle. */
    private final double[] along;

    Bands(Layer layer, Spine spine, List<Dot> dots, Color background, double unit) {
        this.layer = layer;
        this.spine = spine;
        this.dots = dots;
        this.background = background;
        this.unit = unit;
        ink = Palette.inkOn(background);
        along = dots.stream().mapToDouble(spine::along).toArray();
        for (int i = 1; i < along.length; i++) {
            along[i] += along[i] < along[i - 1] ? spine.period() : 0;
        }
    }

    /** Comes before the labels. */
    void ribbon() {
        boolean tiny = dots.stream().mapToDouble(dot -> dot.radius).average().orElse(0) < VISIBLE * unit;
        if (!tiny || dots.stream().allMatch(dot -> dot.colour.equals(dots.get(0).colour))) {
            return;
        }
        spine.widenRim(6 * unit);
        int first = 0;
        for (int i = 0; i < dots.size(); i++) {
            if (i + 1 == dots.size() || !dots.get(i + 1).colour.equals(dots.get(i).colour)) {
                layer.fill(spine.patch(border(first), border(i + 1), 0, 5 * unit), dots.get(i).colour);
                first = i + 1;
            }
        }
    }

    /** Between a dot and the one before it. */
    private double border(int next) {
        if (next == 0 || next == along.length) {
            int end = next == 0 ? 0 : next - 1;
            double half = Math.max(1.15 * dots.get(end).radius, 0.4 * Math.min(spine.pitch(), Discs.SPACING));
            return along[end] + (next == 0 ? -half : half);
        }
        return (along[next - 1] + dots.get(next - 1).radius + along[next] - dots.get(next).radius) / 2;
    }

    void axis(ValueAxis axis, boolean vertical) {
        NavigableMap<Double, String> ticks = axis.ticks(along);
        if (ticks.isEmpty()) {
            return;
        }
        double size = 11.5 * unit;
        double widest =
                size * ticks.values().stream().mapToDouble(Text::widthOf).max().orElse(0);
        double breadth = vertical ? widest : size;
        double line = spine.reserve(breadth + 1.3 * size);
        Color rule = Palette.faded(ink, 0.7);
        layer.stroke(
                new Line2D.Double(spine.at(border(0), line), spine.at(border(along.length), line)), rule, 0.8 * unit);
        double free = Double.NEGATIVE_INFINITY;
        for (Map.Entry<Double, String> tick : ticks.entrySet()) {
            double at = tick.getKey();
            if (at >= free) {
                layer.stroke(new Line2D.Double(spine.at(at, line), spine.at(at, line + 0.4 * size)), rule, 0.8 * unit);
                layer.text(new Text(
                        tick.getValue(),
                        spine.at(at, line + 0.65 * size + breadth / 2),
                        size,
                        0,
                        Text.Anchor.MIDDLE,
                        ink));
                free = at + (vertical ? size : widest) + 0.5 * size;
            }
        }
    }

    /** Tints the margin behind each group, and ends it in a bar with the group's name. */
    void groups(NamedGroups groups, Encoding encoding) {
        List<NamedGroups.Stretch> stretches = groups.stretches();
        if (stretches.isEmpty()) {
            return;
        }
        double size = (dots.size() <= 40 || Double.isFinite(spine.period()) ? 16 : 11.5) * unit;
        double near = spine.depth() > 0 ? spine.reserve(1.6 * size) : spine.reserve(2 * size) + 0.4 * size;
        double far = spine.depth();
        for (int i = 0; i < stretches.size(); i++) {
            NamedGroups.Stretch stretch = stretches.get(i);
            double from = border(stretch.first);
            double to = border(stretch.last + 1);
            double gap = to - from > 4 * unit ? 0.6 * unit : 0;
            Color colour = encoding.colourOfGroup(stretch.value)
                    .orElse(Palette.blend(ink, background, i % 2 == 0 ? 0.35 : 0.68));
            layer.fill(spine.patch(from + gap, to - gap, 0, near), Palette.faded(colour, 0.12));
            layer.fill(spine.patch(from + gap, to - gap, near, far), colour);
            // A straight text must not stick out of a bent bar.
            double room = Math.min(to - from - 0.35 * size, Math.sqrt(0.4 * size * spine.period()));
            groups.namesOf(stretch.value).stream()
                    .filter(name -> 0.85 * size * Text.widthOf(name) <= room)
                    .findFirst()
                    .ifPresent(name -> layer.text(spine.lengthwise(
                            name,
                            (from + to) / 2,
                            (near + far) / 2,
                            Math.min(size, room / Text.widthOf(name)),
                            Palette.inkOn(colour))));
        }
    }
}
