package org.arcbook.gephi.preview;

import java.awt.geom.Point2D;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.arcbook.drawing.geometry.Placement;
import org.gephi.preview.api.Item;
import org.gephi.preview.plugin.items.NodeItem;

/**
 * Finds the line or the circle that the Layout left the nodes on. Pages outlive it: after another layout has moved the
 * nodes, there is no spine, and Preview draws as usual.
 */
final class SpineFinder {
    private final List<Item> nodes;
    private final Placement placement;

    /** Takes the items of the nodes that have a position. */
    SpineFinder(List<Item> positioned) {
        List<Item> onLine = nearMedian(positioned, item -> centre(item).getY(), 0);
        List<Item> onCircle = nearMedian(positioned, item -> centre(item).distance(0, 0), 1e-4);
        placement = onCircle.size() > onLine.size() ? Placement.CIRCLE : Placement.LINE;
        List<Item> found = placement == Placement.CIRCLE ? onCircle : onLine;
        nodes = 2 * found.size() > positioned.size() ? found : List.of();
    }

    /** Empty unless most nodes lie on one spine. */
    List<Item> nodes() {
        return nodes;
    }

    Placement placement() {
        return placement;
    }

    static Point2D centre(Item node) {
        return new Point2D.Double(node.<Float>getData(NodeItem.X), node.<Float>getData(NodeItem.Y));
    }

    private static List<Item> nearMedian(List<Item> items, ToDoubleFunction<Item> measure, double tolerance) {
        double median = items.stream()
                .mapToDouble(measure)
                .sorted()
                .skip(items.size() / 2)
                .findFirst()
                .orElse(0);
        return items.stream()
                .filter(item -> Math.abs(measure.applyAsDouble(item) - median) <= 0.01 + tolerance * median)
                .collect(Collectors.toList());
    }
}
