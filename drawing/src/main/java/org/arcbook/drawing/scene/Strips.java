package org.arcbook.drawing.scene;

import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.arcbook.drawing.canvas.Text;
import org.arcbook.drawing.diagram.Arc;
import org.arcbook.drawing.geometry.Dot;
import org.arcbook.drawing.geometry.LineSpine;
import org.arcbook.drawing.style.Lettering;

/** Draws each page on a copy of the spine, in as many columns as make the picture about as wide as a screen. */
final class Strips {
    private static final double ASPECT = 1.8;
    /** With more nodes than this, a strip shows only those that its page touches. */
    private static final int MANY_NODES = 200;

    private final List<Dot> dots;
    private final List<Arc> arcs;
    private final double zoom;
    private final LineSpine spine;
    private final Lettering lettering;

    /** The dots have their sizes before any zoom. */
    Strips(List<Dot> dots, List<Arc> arcs, double zoom, Lettering lettering) {
        this.lettering = lettering;
        this.dots = dots;
        this.arcs = arcs;
        this.zoom = zoom;
        spine = new LineSpine(dots, arcs, false);
        spine.flatten(0.6);
    }

    void draw(Sketch sketch, Map<Integer, List<Arc>> pages, IntFunction<String> titles) {
        // The room is reckoned for the largest labels, so that strips stay where they are at every zoom.
        new Labels(dots, Arc.degrees(dots.size(), arcs), spine, SceneBuilder.LEAST_ZOOM, lettering).reserveRoom();
        double title = spine.extent() / 42;
        double below = Math.max(spine.depth(), dots.get(0).radius) + 1.2 * title;
        List<Double> heights = pages.values().stream()
                .map(onPage -> 1.8 * title + spine.heightOf(onPage))
                .collect(Collectors.toList());
        double total = heights.stream().mapToDouble(height -> height + below).sum();
        double columnWidth = 1.07 * spine.extent();
        int columns = columns(pages.size(), columnWidth, total / pages.size());
        List<Integer> numbers = new ArrayList<>(pages.keySet());
        double y = 0;
        for (int first = 0; first < numbers.size(); first += columns) {
            int end = Math.min(numbers.size(), first + columns);
            double height = heights.subList(first, end).stream().reduce(0.0, Math::max);
            for (int i = first; i < end; i++) {
                int page = numbers.get(i);
                double x = (i - first) * columnWidth;
                String name = titles.apply(page);
                Point2D corner = new Point2D.Double(x + spine.left(), y + title / 2);
                sketch.text.text(new Text(name, corner, title / Math.max(1, zoom), 0, Text.Anchor.START, sketch.ink));
                strip(sketch, page, name, pages.getOrDefault(page, List.of()), x, y + height);
            }
            y += height + below;
        }
    }

    /** The number of columns with which strips of this size come out largest on a screen. */
    private static int columns(int count, double width, double height) {
        return IntStream.rangeClosed(1, count)
                .boxed()
                .min(Comparator.comparingDouble(
                        columns -> Math.max(columns * width, ASPECT * height * Math.ceil((double) count / columns))))
                .orElse(1);
    }

    private void strip(Sketch sketch, int page, String name, List<Arc> onPage, double x, double y) {
        List<Dot> moved = Dot.zoomed(dots, zoom, spine.extent()).stream()
                .map(dot -> dot.shifted(x, y))
                .collect(Collectors.toList());
        LineSpine own = spine.copyFor(moved);
        own.zoom(zoom);
        int[] degrees = Arc.degrees(dots.size(), onPage);
        int[] kept = IntStream.range(0, dots.size())
                .filter(i -> dots.size() <= MANY_NODES || degrees[i] > 0)
                .toArray();
        List<Dot> shown = IntStream.of(kept).mapToObj(moved::get).collect(Collectors.toList());
        Labels labels =
                new Labels(shown, IntStream.of(kept).map(i -> degrees[i]).toArray(), own, zoom, lettering);
        labels.reserveRoom();
        labels.keepOnly(i -> degrees[kept[i]] > 0);
        sketch.spine(own, shown, labels, false);
        sketch.page(page, name, onPage, own, moved, true);
    }
}
