package org.arcbook.drawing.scene;

import java.awt.Color;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.arcbook.drawing.canvas.Text;

/** Puts edge labels at the middle of their curves, and leaves out those that would touch an earlier one. */
final class EdgeLabels {
    private static final int LONGEST = 30;

    private final Layer layer;
    private final double size;
    private final Color ink;
    private final Map<Long, List<Rectangle2D>> boxesByRow = new HashMap<>();

    EdgeLabels(Layer layer, double size, Color ink) {
        this.layer = layer;
        this.size = size;
        this.ink = ink;
    }

    void offer(String label, Point2D middle, boolean above) {
        if (label.isBlank()) {
            return;
        }
        Point2D at = new Point2D.Double(middle.getX(), middle.getY() + (above ? -0.9 : 0.9) * size);
        Text text = new Text(Text.tidy(label, LONGEST), at, size, 0, Text.Anchor.MIDDLE, ink);
        Rectangle2D box = text.box().getBounds2D();
        long row = (long) Math.floor(at.getY() / size);
        boolean touches = Stream.of(row - 1, row, row + 1)
                .flatMap(near -> boxesByRow.getOrDefault(near, List.of()).stream())
                .anyMatch(box::intersects);
        if (!touches) {
            boxesByRow.computeIfAbsent(row, unused -> new ArrayList<>()).add(box);
            layer.text(text);
        }
    }
}
