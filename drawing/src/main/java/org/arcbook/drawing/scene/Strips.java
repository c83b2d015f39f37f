package org.arcbook.drawing.scene;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.arcbook.drawing.canvas.Text;
import org.arcbook.drawing.diagram.Arc;
import org.arcbook.drawing.geometry.Course;
import org.arcbook.drawing.geometry.Curve;
import org.arcbook.drawing.geometry.Dot;
import org.arcbook.drawing.geometry.LineSpine;
import org.arcbook.drawing.geometry.Router;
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
    private final Function<Arc, Course> courses;

    /** The dots have their sizes before any zoom. */
    Strips(List<Dot> dots, List<Arc> arcs, Function<Arc, Course> courses, double zoom, Lettering lettering) {
        this.courses = courses;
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
        // All routers come first, because each may change the height of every arch.
        Map<Router, List<Arc>> routers = new LinkedHashMap<>();
        pages.values().forEach(onPage -> routers.put(new Router(spine, dots, onPage, courses), onPage));
        List<Rectangle2D> boxes = new ArrayList<>();
        routers.forEach((router, onPage) -> boxes.add(boxOf(router.curvesOf(onPage))));
        Rectangle2D all = union(boxes);
        double height =
                boxes.stream().mapToDouble(Rectangle2D::getHeight).average().orElse(0) + 3 * title;
        double columnWidth = all.getWidth() + 0.07 * spine.extent();
        int columns = columns(pages.size(), columnWidth, height);
        List<Integer> numbers = new ArrayList<>(pages.keySet());
        double y = 0;
        for (int first = 0; first < numbers.size(); first += columns) {
            int end = Math.min(numbers.size(), first + columns);
            Rectangle2D row = union(boxes.subList(first, end));
            for (int i = first; i < end; i++) {
                int page = numbers.get(i);
                double x = (i - first) * columnWidth;
                String name = titles.apply(page);
                Point2D corner = new Point2D.Double(x + all.getMinX(), y + title / 2);
                sketch.text.text(new Text(name, corner, title / Math.max(1, zoom), 0, Text.Anchor.START, sketch.ink));
                strip(sketch, page, name, pages.getOrDefault(page, List.of()), x, y + 1.8 * title - row.getMinY());
            }
            y += row.getHeight() + 3 * title;
        }
    }

    /** What a page covers on the unmoved spine, with the margin. */
    private Rectangle2D boxOf(List<Curve> curves) {
        double radius = dots.stream().mapToDouble(dot -> dot.radius).max().orElse(1);
        Rectangle2D box =
                new Rectangle2D.Double(spine.left(), -radius, spine.extent(), radius + Math.max(spine.depth(), radius));
        curves.forEach(curve -> box.add(curve.path.getBounds2D()));
        return box;
    }

    private static Rectangle2D union(List<Rectangle2D> boxes) {
        return boxes.stream().reduce(Rectangle2D::createUnion).orElseThrow();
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
        Router router = new Router(own, moved, onPage, courses);
        sketch.spine(own, shown, labels, router.goesBelow(onPage));
        sketch.page(page, name, onPage, router);
    }
}
