package org.arcbook.drawing.scene;

import java.awt.Color;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.arcbook.drawing.canvas.Text;
import org.arcbook.drawing.diagram.Arc;
import org.arcbook.drawing.geometry.Curve;
import org.arcbook.drawing.geometry.Spine;
import org.arcbook.drawing.style.Lettering;
import org.arcbook.drawing.style.Palette;

/** Puts edge labels beside the middles of their curves. Where they would touch or abound, heavy edges keep theirs. */
final class EdgeLabels {
    private static final int LONGEST = 30;
    private static final int MOST = 120;

    private final Function<Arc, String> contents;
    private final Lettering lettering;
    private final double size;
    private final double most;
    private final List<Text> offers = new ArrayList<>();
    private final List<Double> weights = new ArrayList<>();
    private final Color background;

    EdgeLabels(Function<Arc, String> contents, Lettering lettering, Spine spine, Pen pen, Color background) {
        this.contents = contents;
        this.lettering = lettering;
        this.background = background;
        size = lettering.scale() * Math.max(9 * pen.unit, Math.min(0.25 * spine.pitch(), 16 * pen.unit));
        most = MOST * Math.max(1, spine.extent() / 1000 / pen.unit);
    }

    /** {@code clearance} is how far the line or its arrowhead reaches from the curve. */
    void offer(Arc arc, Curve curve, double clearance) {
        String content = contents.apply(arc);
        if (content.isBlank()) {
            return;
        }
        Point2D out = curve.outwards();
        boolean beside = Math.abs(out.getX()) > 0.7;
        double away = clearance + (beside ? 0.3 : 0.7) * size;
        Point2D at =
                new Point2D.Double(curve.middle.getX() + away * out.getX(), curve.middle.getY() + away * out.getY());
        Text.Anchor anchor = !beside ? Text.Anchor.MIDDLE : out.getX() > 0 ? Text.Anchor.START : Text.Anchor.END;
        Color colour = lettering.colourOf(arc.id(), Palette.inkOn(background));
        offers.add(new Text(Text.tidy(content, LONGEST), at, size, 0, anchor, colour).in(lettering.face()));
        weights.add(arc.edge().weight());
    }

    void draw(Layer layer) {
        Map<Long, List<Rectangle2D>> boxesByRow = new HashMap<>();
        int drawn = 0;
        for (int i : IntStream.range(0, offers.size())
                .boxed()
                .sorted(Comparator.comparingDouble(offer -> -weights.get(offer)))
                .collect(Collectors.toList())) {
            Rectangle2D box = offers.get(i).box().getBounds2D();
            long row = (long) Math.floor(box.getY() / size);
            boolean touches = Stream.of(row - 1, row, row + 1)
                    .flatMap(near -> boxesByRow.getOrDefault(near, List.of()).stream())
                    .anyMatch(box::intersects);
            if (!touches && drawn++ < most) {
                boxesByRow.computeIfAbsent(row, unused -> new ArrayList<>()).add(box);
                layer.fill(box, Palette.faded(background, 0.75));
                layer.text(offers.get(i));
            }
        }
    }
}
