package org.arcbook.drawing.scene;

import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.arcbook.drawing.diagram.Arc;
import org.arcbook.drawing.diagram.Diagram;
import org.arcbook.drawing.encoding.ArcPaints;
import org.arcbook.drawing.encoding.ArcWidths;
import org.arcbook.drawing.encoding.Encoding;
import org.arcbook.drawing.encoding.LegendKey;
import org.arcbook.drawing.geometry.CircleSpine;
import org.arcbook.drawing.geometry.Course;
import org.arcbook.drawing.geometry.Dot;
import org.arcbook.drawing.geometry.LineSpine;
import org.arcbook.drawing.geometry.Placement;
import org.arcbook.drawing.geometry.Router;
import org.arcbook.drawing.geometry.Spine;
import org.arcbook.drawing.style.Lettering;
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
    private PageStyle chosenStyle = PageStyle.DEFAULT;
    private PageStyle style = PageStyle.DEFAULT;
    private Function<NetworkNode, String> nodeLabels = NetworkNode::label;
    private Lettering nodeLettering = Lettering.DEFAULT;
    private Lettering arcLettering = Lettering.DEFAULT;
    private ArcWidths widths = ArcWidths.SUITED;
    private @Nullable Function<Arc, Color> givenColours;
    private Function<Arc, String> arcLabels =
            arc -> look.has(Look.Option.EDGE_LABELS) ? arc.edge().label() : "";
    private Predicate<String> oldNode = id -> false;
    private Predicate<String> oldEdge = id -> false;
    private double zoom = 1;
    private @Nullable String caption;
    private boolean legend = true;
    private Color background = Color.WHITE;
    private double thickness = 1;
    private double arrowSize = 1;
    private double opacity = 1;
    private boolean pageKey = true;

    /** Kept from one zoom to the next. */
    private @Nullable Encoding encoded;

    /** What the style says of each page. */
    private final Map<Integer, Boolean> sides = new HashMap<>();

    /** Starts with all pages on one line, on white, with a legend. */
    public SceneBuilder(Diagram diagram) {
        this.diagram = diagram;
    }

    public SceneBuilder projection(Projection view) {
        projection = view;
        return this;
    }

    /** Replaces the nodes' own labels. A column that the look names still comes first. */
    public SceneBuilder nodeLabels(Function<NetworkNode, String> labels, Lettering lettering) {
        nodeLabels = labels;
        nodeLettering = lettering;
        encoded = null;
        return this;
    }

    public SceneBuilder arcWidths(ArcWidths scale) {
        widths = scale;
        encoded = null;
        return this;
    }

    /** Multiplies the opacity of the arcs. */
    public SceneBuilder opacity(double factor) {
        opacity = factor;
        return this;
    }

    /** Leaves the pages out of the legend, for a picture that stands beside a table of them. */
    public SceneBuilder withoutPageKey() {
        pageKey = false;
        return this;
    }

    /** Replaces the colours that the look gives the arcs. */
    public SceneBuilder arcColours(Function<Arc, Color> colours) {
        givenColours = colours;
        return this;
    }

    /** Replaces the edges' own labels. */
    public SceneBuilder arcLabels(Function<Arc, String> labels, Lettering lettering) {
        arcLettering = lettering;
        arcLabels = labels;
        return this;
    }

    /** A line of text over the legend. An arc diagram that is given none says how many crossings it has. */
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
        encoded = null;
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
        chosenStyle = choices;
        style = look.applyTo(choices);
        sides.clear();
        return this;
    }

    /** Decides what the columns and weights show, and how the spine lies. */
    public SceneBuilder look(Look choices) {
        look = choices;
        style = choices.applyTo(chosenStyle);
        sides.clear();
        encoded = null;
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

    /** The nodes as the scene will have them before any zoom, in spine order. */
    public List<Dot> nodes() {
        List<Dot> dots = encoding().dots(Placement.of(projection), isVertical());
        dots.replaceAll(dot -> oldNode.test(dot.id) ? dot.paled(paler(dot.colour)) : dot);
        return projection != Projection.CIRCLE
                ? dots
                : CircleSpine.opened(
                        dots,
                        diagram.edges().stream()
                                .filter(arc -> courseOf(arc).changesSides())
                                .count());
    }

    private Encoding encoding() {
        if (encoded == null) {
            encoded = new Encoding(diagram, look, background, nodeLabels, widths);
        }
        return encoded;
    }

    public Scene build() {
        Encoding encoding = encoding();
        List<Dot> dots = nodes();
        boolean strips = projection == Projection.STRIPS;
        boolean analyst = look.has(Look.Option.ARC_DIAGRAM);
        ArcPaints paints = encoding.arcPaints(pageColours());
        Map<Integer, List<Arc>> pages = Stream.of(true, false)
                .flatMap(behind -> diagram.edges().stream().filter(arc -> paints.isBehind(arc) == behind))
                .collect(Collectors.groupingBy(Arc::page, TreeMap::new, Collectors.toList()));
        pages.keySet().removeIf(page -> !style.isShown(page));
        List<Arc> shown = pages.values().stream().flatMap(List::stream).collect(Collectors.toList());
        Spine whole = spineOf(dots);
        double arrows = analyst && !look.has(Look.Option.ARROWS) ? 0 : arrowSize;
        Pen pen = new Pen(dots, shown, strips ? Math.max(1, pages.size()) : 1, whole, zoom, thickness, arrows);
        Set<String> conflicted = style.marksConflicts() ? diagram.figures().conflicted() : Set.of();
        Sketch sketch = new Sketch(
                pen,
                Palette.inkOn(background),
                conflicted,
                arc -> colourOf(arc, paints),
                encoding::widthOf,
                new EdgeLabels(arcLabels, arcLettering, whole, pen, background));
        if (strips && !pages.isEmpty()) {
            new Strips(dots, diagram.edges(), this::courseOf, zoom, nodeLettering).draw(sketch, pages, this::titleOf);
        } else {
            drawTogether(sketch, encoding, pages, Dot.zoomed(dots, zoom, whole.extent()), pen.unit);
        }
        List<Layer> layers = sketch.finish(analyst ? 0.8 : 1, paints::isBehind);
        Rectangle2D bounds = sketch.boundsOf(layers);
        double unit = whole.extent() / 1000;
        if (legend) {
            double size =
                    (dots.size() <= 16 ? 20 : 12.5) * Math.max(unit, bounds.getWidth() / 1000) / Math.min(1, zoom);
            // Under a magnifier the discs are not as large as their key would say.
            boolean sizesShow = zoom <= 1 && dots.stream().anyMatch(dot -> dot.radius > size / 6);
            String said = caption != null ? caption : analyst && !strips && !diagram.hasLanes() ? crossings() : "";
            Layer key = new Layer("legend", "Legend");
            new Legend(key, size, pen.weight, background).draw(bounds, said, keys(encoding, paints, sizesShow));
            key.extend(bounds);
            layers.add(key);
        }
        double margin = 24 * unit;
        bounds.setRect(
                bounds.getX() - margin,
                bounds.getY() - margin,
                bounds.getWidth() + 2 * margin,
                bounds.getHeight() + 2 * margin);
        return new Scene(layers, bounds, background, sketch, dots, whole.extent());
    }

    private List<LegendKey> keys(Encoding encoding, ArcPaints paints, boolean withSizes) {
        List<LegendKey> keys = new ArrayList<>();
        paints.pageKey().filter(key -> pageKey && givenColours == null).ifPresent(keys::add);
        headKey().filter(key -> pageKey).ifPresent(keys::add);
        keys.addAll(encoding.keys(projection, givenColours == null ? paints : null, withSizes));
        return keys;
    }

    /** Counts what is drawn, which differs from the layout's conflicts where pages share a side. */
    private String crossings() {
        long count = diagram.onSides(this::isAbove).figures().conflicts();
        return String.format(Locale.ROOT, count == 1 ? "%d crossing" : "%,d crossings", count);
    }

    private boolean isVertical() {
        return projection == Projection.SPINE && look.has(Look.Option.VERTICAL);
    }

    /** Of a rique or a deque, this is the side of its head. */
    private boolean isAbove(int page) {
        return projection != Projection.SPINE
                || look.has(Look.Option.ONE_SIDED)
                || sides.computeIfAbsent(page, unused -> style.isAbove(page, diagram.kinds()));
    }

    private Course courseOf(Arc arc) {
        boolean above = isAbove(arc.page());
        return diagram.hasLanes(arc.page()) && arc.from() != arc.to()
                ? Course.of(arc.lane().orElseGet(() -> diagram.figures().laneOf(arc)), above)
                : Course.onSide(above);
    }

    /** Says which side is the head, if that is the same for all riques and deques that show. */
    private Optional<LegendKey> headKey() {
        Set<Boolean> heads = diagram.kinds().keySet().stream()
                .filter(page -> diagram.hasLanes(page) && style.isShown(page))
                .map(this::isAbove)
                .collect(Collectors.toSet());
        if (heads.size() != 1) {
            return Optional.empty();
        }
        List<String> names = projection == Projection.CIRCLE
                ? List.of("inside", "outside")
                : isVertical() ? List.of("left", "right") : List.of("above", "below");
        int head = heads.contains(true) ? 0 : 1;
        return Optional.of(LegendKey.ofNote("Head " + names.get(head) + ", tail " + names.get(1 - head)));
    }

    private Map<Integer, Color> pageColours() {
        Map<Integer, Color> colours =
                new HashMap<>(style.coloursOf(diagram.kinds().keySet(), projection, background));
        colours.put(Diagram.NO_PAGE, style.colourOf(Diagram.NO_PAGE, background));
        return colours;
    }

    private String titleOf(int page) {
        if (page == Diagram.NO_PAGE) {
            return "No page";
        }
        String kind = diagram.kinds().getOrDefault(page, PageKind.STACK).name().toLowerCase(Locale.ROOT);
        return look.has(Look.Option.ARC_DIAGRAM) ? "Layer " + page : "Page " + page + " (" + kind + ")";
    }

    private Color colourOf(Arc arc, ArcPaints paints) {
        Color full = givenColours != null ? givenColours.apply(arc) : paints.colourOf(arc);
        return Palette.faded(oldEdge.test(arc.id()) ? paler(full) : full, opacity);
    }

    private Color paler(Color colour) {
        return Palette.blend(colour, background, PALENESS);
    }

    /** Hidden arcs count too, so that hiding a page moves no other. */
    private Spine spineOf(List<Dot> placed) {
        if (projection == Projection.CIRCLE) {
            return new CircleSpine(placed, diagram.edges());
        }
        LineSpine line = new LineSpine(placed, diagram.edges(), isVertical());
        line.zoom(zoom);
        return line;
    }

    private void drawTogether(
            Sketch sketch, Encoding encoding, Map<Integer, List<Arc>> pages, List<Dot> sized, double unit) {
        Spine spine = spineOf(sized);
        Bands bands = new Bands(sketch.bands, spine, sized, background, unit);
        bands.ribbon();
        int[] importance = encoding.importance();
        Labels labels = new Labels(sized, importance, spine, zoom, nodeLettering);
        if (zoom <= 1 && look.has(Look.Option.ARC_DIAGRAM)) {
            labels.keepNotable(
                    diagram.degrees(), importance, look.column(Look.Role.LABEL).isPresent());
        }
        labels.reserveRoom();
        encoding.axis()
                .filter(axis -> projection == Projection.SPINE)
                .ifPresent(axis -> bands.axis(axis, isVertical()));
        encoding.groups().ifPresent(groups -> bands.groups(groups, encoding));
        Router router = new Router(spine, sized, diagram.edges(), this::courseOf);
        sketch.spine(spine, sized, labels, pages.values().stream().anyMatch(router::goesBelow));
        pages.forEach((page, onPage) -> sketch.page(page, titleOf(page), onPage, router));
    }
}
