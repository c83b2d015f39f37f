package org.arcbook.drawing.scene;

import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.arcbook.drawing.diagram.Arc;
import org.arcbook.drawing.diagram.Diagram;
import org.arcbook.drawing.geometry.CircleSpine;
import org.arcbook.drawing.geometry.Discs;
import org.arcbook.drawing.geometry.Dot;
import org.arcbook.drawing.geometry.LineSpine;
import org.arcbook.drawing.geometry.Placement;
import org.arcbook.drawing.geometry.Spine;
import org.arcbook.drawing.style.Look;
import org.arcbook.drawing.style.PageStyle;
import org.arcbook.drawing.style.Palette;
import org.arcbook.drawing.style.Projection;
import org.arcbook.network.internal.NetworkNode;
import org.arcbook.solver.api.PageKind;
import org.jspecify.annotations.Nullable;

/** The one way from a diagram to a scene, with weights and opacity that suit the size of the graph. */
public final class SceneBuilder {
    static final double LEAST_ZOOM = 0.7;
    private static final double PALENESS = 0.7;

    private final Diagram diagram;
    private Projection projection = Projection.SPINE;
    private Look look = Look.DEFAULT;
    private PageStyle style = PageStyle.DEFAULT;
    private @Nullable Function<NetworkNode, Dot> givenDots;
    private @Nullable Function<Arc, Color> givenColours;
    private Function<Arc, String> arcLabels = arc -> "";
    private Predicate<String> oldNode = id -> false;
    private Predicate<String> oldEdge = id -> false;
    private double zoom = 1;
    private String caption = "";
    private boolean legend = true;
    private Color background = Color.WHITE;
    private double thickness = 1;
    private double arrowSize = 1;

    /** Starts with all pages on one line, on white, with a legend. */
    public SceneBuilder(Diagram diagram) {
        this.diagram = diagram;
    }

    public SceneBuilder projection(Projection view) {
        projection = view;
        return this;
    }

    /** For nodes that have their places already: on a horizontal line, or on a circle around the origin. */
    public SceneBuilder dots(Function<NetworkNode, Dot> dotOfNode) {
        givenDots = dotOfNode;
        return this;
    }

    /** Replaces the colours of the pages. */
    public SceneBuilder arcColours(Function<Arc, Color> colours) {
        givenColours = colours;
        return this;
    }

    public SceneBuilder arcLabels(Function<Arc, String> labels) {
        arcLabels = labels;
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

    /** Decides which pages show, on which side and in which colour, and whether conflicts are marked. */
    public SceneBuilder style(PageStyle choices) {
        style = choices;
        return this;
    }

    /** Decides what the columns and weights show, and how the spine lies. */
    public SceneBuilder look(Look choices) {
        look = choices;
        return this;
    }

    /** Pales the old part of an extended layout, which is named by ids. */
    public SceneBuilder pale(Predicate<String> node, Predicate<String> edge) {
        oldNode = node;
        oldEdge = edge;
        return this;
    }

    /** Fits the picture to a magnifier: lines, discs and text stay their size under it, and more labels find room. */
    public SceneBuilder zoom(double factor) {
        zoom = Math.max(LEAST_ZOOM, factor);
        return this;
    }

    public Scene build() {
        List<Dot> dots = placeNodes();
        List<Arc> arcs = diagram.edges();
        Map<Integer, PageKind> kinds = diagram.kinds();
        boolean strips = projection == Projection.STRIPS;
        Map<Integer, List<Arc>> pages =
                arcs.stream().collect(Collectors.groupingBy(Arc::page, TreeMap::new, Collectors.toList()));
        pages.keySet().removeIf(page -> !style.isShown(page));
        List<Arc> shown = pages.values().stream().flatMap(List::stream).collect(Collectors.toList());
        Spine whole = spineOf(dots);
        Pen pen = new Pen(dots, shown, strips ? Math.max(1, pages.size()) : 1, whole, zoom, thickness, arrowSize);
        Set<String> conflicted = style.marksConflicts() && !look.has(Look.Option.ARC_DIAGRAM)
                ? diagram.figures().conflicted()
                : Set.of();
        Sketch sketch = new Sketch(whole, pen, Palette.inkOn(background), conflicted, colourArcs(), arcLabels);
        if (strips && !pages.isEmpty()) {
            new Strips(dots, arcs, zoom).draw(sketch, pages, kinds);
        } else {
            drawTogether(sketch, pages, Dot.zoomed(dots, zoom, whole.extent()));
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

    private List<Dot> placeNodes() {
        List<Dot> dots = givenDots != null
                ? diagram.nodes().stream().map(givenDots).collect(Collectors.toList())
                : new Discs(diagram, Placement.of(projection)).dots(background);
        dots.replaceAll(dot -> oldNode.test(dot.id) ? dot.paled(paler(dot.colour)) : dot);
        return dots;
    }

    private Function<Arc, Color> colourArcs() {
        Map<Integer, Color> ofPage = new HashMap<>();
        Function<Arc, Color> full = givenColours != null
                ? givenColours
                : arc -> ofPage.computeIfAbsent(arc.page(), page -> style.colourOf(page, background));
        return arc -> oldEdge.test(arc.id()) ? paler(full.apply(arc)) : full.apply(arc);
    }

    private Color paler(Color colour) {
        return Palette.blend(colour, background, PALENESS);
    }

    /** Hidden arcs count too, so that hiding a page moves no other. */
    private Spine spineOf(List<Dot> placed) {
        if (projection == Projection.CIRCLE) {
            return new CircleSpine(placed);
        }
        LineSpine line = new LineSpine(placed, diagram.edges());
        line.zoom(zoom);
        return line;
    }

    private void drawTogether(Sketch sketch, Map<Integer, List<Arc>> pages, List<Dot> sized) {
        Map<Integer, PageKind> kinds = diagram.kinds();
        Spine spine = spineOf(sized);
        Labels labels = new Labels(sized, Labels.degrees(sized, diagram.edges()), spine, zoom);
        labels.reserveRoom();
        boolean below = pages.keySet().stream().anyMatch(page -> !style.isAbove(page, kinds));
        sketch.spine(spine, sized, labels, below && spine instanceof LineSpine ? ((LineSpine) spine).band() : 0);
        pages.forEach((page, onPage) ->
                sketch.page(page, Legend.title(page, kinds), onPage, spine, sized, style.isAbove(page, kinds)));
    }
}
