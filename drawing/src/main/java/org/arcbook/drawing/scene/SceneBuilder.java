package org.arcbook.drawing.scene;

import java.awt.Color;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.arcbook.solver.api.PageKind;
import org.jspecify.annotations.Nullable;

/** Works out a scene from placed dots and their links, with weights and opacity that suit the size of the graph. */
public final class SceneBuilder {
    static final double LEAST_ZOOM = 0.7;
    private static final double PALENESS = 0.7;

    private final List<Dot> dots;
    private final List<Link> links;
    private final Map<Integer, PageKind> kinds;
    private PageStyle style = PageStyle.DEFAULT;
    private Set<String> conflicted = Set.of();
    private boolean strips;
    private double zoom = 1;
    private @Nullable Point2D circleCentre;
    private String caption = "";
    private boolean legend = true;
    private Color background = Color.WHITE;
    private double thickness = 1;
    private double arrowSize = 1;

    /** The dots lie on a horizontal line unless {@link #onCircle} is called. {@code kinds} is by page number. */
    public SceneBuilder(List<Dot> dots, List<Link> links, Map<Integer, PageKind> kinds) {
        this.dots = new ArrayList<>(dots);
        this.links = new ArrayList<>(links);
        this.kinds = new TreeMap<>(kinds);
    }

    public SceneBuilder onCircle(Point2D centre) {
        circleCentre = centre;
        return this;
    }

    /** A line of text over the legend. */
    public SceneBuilder caption(String text) {
        caption = text;
        return this;
    }

    public SceneBuilder legend(boolean shown) {
        legend = shown;
        return this;
    }

    /** Decides whether text is dark or light. */
    public SceneBuilder background(Color colour) {
        background = colour;
        return this;
    }

    /** Multiplies the line weight. */
    public SceneBuilder thickness(double factor) {
        thickness = Math.max(0, factor);
        return this;
    }

    /** Multiplies the size of arrowheads; 0 leaves them out. */
    public SceneBuilder arrowSize(double factor) {
        arrowSize = factor;
        return this;
    }

    /** Gives each page a spine of its own. The dots must lie on a line. */
    SceneBuilder inStrips() {
        strips = true;
        return this;
    }

    /** Decides which pages show, on which side, and their colours in the legend. */
    public SceneBuilder style(PageStyle choices) {
        style = choices;
        return this;
    }

    /** The ids of the links to mark, if the style marks conflicts. */
    public SceneBuilder conflicts(Set<String> edges) {
        conflicted = edges;
        return this;
    }

    /** Pales the old part of an extended layout on the background as now set. Dots and links are named by their indices. */
    public SceneBuilder pale(IntPredicate oldDot, IntPredicate oldLink) {
        UnaryOperator<Color> paled = colour -> Palette.blend(colour, background, PALENESS);
        for (int i = 0; i < dots.size(); i++) {
            if (oldDot.test(i)) {
                dots.set(i, dots.get(i).paled(paled));
            }
        }
        for (int i = 0; i < links.size(); i++) {
            if (oldLink.test(i)) {
                links.set(i, links.get(i).paled(paled));
            }
        }
        return this;
    }

    /** Fits the picture to a magnifier: lines, discs and text stay their size under it, and more labels find room. */
    public SceneBuilder zoom(double factor) {
        zoom = Math.max(LEAST_ZOOM, factor);
        return this;
    }

    public Scene build() {
        Map<Integer, List<Link>> pages =
                links.stream().collect(Collectors.groupingBy(link -> link.page, TreeMap::new, Collectors.toList()));
        pages.keySet().removeIf(page -> !style.isShown(page));
        List<Link> shown = pages.values().stream().flatMap(List::stream).collect(Collectors.toList());
        Spine whole = spineOf(dots);
        Pen pen = new Pen(dots, shown, strips ? Math.max(1, pages.size()) : 1, whole, zoom, thickness, arrowSize);
        Sketch sketch =
                new Sketch(whole, pen, Palette.inkOn(background), style.marksConflicts() ? conflicted : Set.of());
        if (strips && !pages.isEmpty()) {
            new Strips(dots, links, zoom).draw(sketch, pages, kinds);
        } else {
            drawTogether(sketch, pages, whole.extent());
        }

        List<Layer> layers = sketch.layers();
        Rectangle2D bounds = sketch.bounds();
        double unit = whole.extent() / 1000;
        if (legend) {
            Map<Integer, PageKind> listed = new TreeMap<>(kinds);
            listed.keySet().removeIf(page -> !style.isShown(page));
            double size = dots.size() <= 16 ? 20 : listed.size() > 12 ? 11.5 : 14;
            Layer key = new Layer("legend", "Legend");
            Legend.draw(
                    key,
                    bounds,
                    size * Math.max(unit, bounds.getWidth() / 1000),
                    background,
                    style,
                    caption,
                    listed,
                    pages);
            key.extend(bounds);
            layers.add(key);
        }
        double margin = 24 * unit;
        bounds.setRect(
                bounds.getX() - margin,
                bounds.getY() - margin,
                bounds.getWidth() + 2 * margin,
                bounds.getHeight() + 2 * margin);
        return new Scene(layers, bounds, background, sketch, whole.extent());
    }

    /** Hidden links count too, so that hiding a page moves no other. */
    private Spine spineOf(List<Dot> placed) {
        if (circleCentre != null) {
            return new CircleSpine(placed, circleCentre);
        }
        LineSpine line = new LineSpine(placed, links);
        line.zoom(zoom);
        return line;
    }

    private void drawTogether(Sketch sketch, Map<Integer, List<Link>> pages, double extent) {
        List<Dot> sized = dots.stream().map(dot -> dot.zoomed(zoom, extent)).collect(Collectors.toList());
        Spine spine = spineOf(sized);
        Labels labels = new Labels(sized, Labels.degrees(dots, links), spine, zoom);
        labels.reserveRoom();
        boolean below = pages.keySet().stream().anyMatch(page -> !style.isAbove(page, kinds));
        sketch.spine(spine, sized, labels, below && spine instanceof LineSpine ? ((LineSpine) spine).band() : 0);
        pages.forEach((page, onPage) ->
                sketch.page(page, Legend.title(page, kinds), onPage, spine, sized, style.isAbove(page, kinds)));
    }
}
