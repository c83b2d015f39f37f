package org.arcbook.drawing.scene;

import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.arcbook.drawing.diagram.Arc;
import org.arcbook.drawing.geometry.Crowding;
import org.arcbook.drawing.geometry.Curve;
import org.arcbook.drawing.geometry.Dot;
import org.arcbook.drawing.geometry.Router;
import org.arcbook.drawing.geometry.Spine;
import org.arcbook.drawing.style.Palette;

/** The layers and marks of a scene while it is being drawn. */
final class Sketch {
    private static final Color ALARM = new Color(0xE5173F);
    private static final int MANY_EDGES = 1000;

    /** The side of the squares in which crowding is measured, in pixels. */
    private static final double GRAIN = 22;

    final Layer bands = new Layer("groups", "Groups and axis");
    final Layer text = new Layer("labels", "Labels");
    final List<NodeMark> nodes = new ArrayList<>();
    final List<EdgeMark> edges = new ArrayList<>();
    final Color ink;

    private final Layer back = new Layer("spine", "Spine");
    private final Layer halos = new Layer("conflicts", "Conflicts");
    private final Layer discs = new Layer("nodes", "Nodes");
    private final Map<Layer, List<EdgeMark>> pages = new LinkedHashMap<>();
    private final Pen pen;
    private final Set<String> conflicted;
    private final EdgeLabels edgeLabels;
    private final Function<Arc, Color> colours;
    private final ToDoubleFunction<Arc> widths;

    Sketch(
            Pen pen,
            Color ink,
            Set<String> conflicted,
            Function<Arc, Color> colours,
            ToDoubleFunction<Arc> widths,
            EdgeLabels edgeLabels) {
        this.pen = pen;
        this.ink = ink;
        this.conflicted = conflicted;
        this.colours = colours;
        this.widths = widths;
        this.edgeLabels = edgeLabels;
    }

    /** Draws a spine with its dots and their labels. {@code below} says whether any arches hang from its margin. */
    void spine(Spine spine, List<Dot> dots, Labels labels, boolean below) {
        spine.outline().ifPresent(line -> back.stroke(line, Palette.faded(ink, 0.25), 0.8 * pen.unit));
        boolean footed = below && spine.depth() > 0;
        if (footed) {
            labels.drawFeet(back, ink);
        }
        for (int i = 0; i < dots.size(); i++) {
            Dot dot = dots.get(i);
            double outline = Math.min(0.09 * dot.radius, (labels.areInside() ? 2 : 0.7) * pen.unit);
            NodeMark mark = new NodeMark(dot, labels, i, ink, outline, footed ? spine.foot(dot) : dot.centre());
            nodes.add(mark);
            discs.add(mark::paint, mark.disc());
        }
        labels.draw(text, ink);
    }

    void page(int page, String title, List<Arc> arcs, Router router) {
        List<Curve> curves = router.curvesOf(arcs);
        List<EdgeMark> marks = new ArrayList<>();
        // Where conflicts are everywhere, their marks must not hide the pages.
        Color halo = Palette.faded(ALARM, Math.max(0.01, 0.3 * Math.min(1, Math.sqrt(30.0 / conflicted.size()))));
        for (Arc arc : arcs) {
            Curve curve = curves.get(marks.size());
            double times = widths.applyAsDouble(arc);
            double arrow = arc.isDirected() ? pen.arrow(times) : 0;
            EdgeMark mark = new EdgeMark(arc, colours.apply(arc), curve, times * pen.weight, arrow);
            marks.add(mark);
            if (conflicted.contains(arc.id())) {
                halos.stroke(curve.path, halo, mark.width() + (conflicted.size() > MANY_EDGES ? 0.6 : 5) * pen.unit);
            }
            edgeLabels.offer(arc, curve, Math.max(mark.width() / 2, 0.36 * arrow));
        }
        edges.addAll(marks);
        pages.put(new Layer("page-" + page, title), marks);
    }

    /** Inks the arcs, now that it is known where they crowd, and returns the layers from back to front. */
    List<Layer> finish(double strongest, Predicate<Arc> behind) {
        Rectangle2D area =
                edges.isEmpty() ? new Rectangle2D.Double() : edges.get(0).path().getBounds2D();
        edges.forEach(mark -> area.add(mark.path().getBounds2D()));
        // What lies behind does not pale what lies in front.
        Crowding all = new Crowding(area, GRAIN * pen.unit);
        Crowding front = new Crowding(area, GRAIN * pen.unit);
        for (EdgeMark mark : edges) {
            all.add(mark.curve(), pen.plain);
            if (!behind.test(mark.arc())) {
                front.add(mark.curve(), pen.plain);
            }
        }
        pages.forEach((layer, marks) -> marks.forEach(mark -> {
            Crowding crowding = behind.test(mark.arc()) ? all : front;
            Color line = Palette.faded(mark.colour(), Math.min(strongest, Pen.opacity(crowding.along(mark.curve()))));
            Color head = marks.size() > MANY_EDGES ? line : mark.colour();
            layer.add(canvas -> mark.paint(canvas, line, head), mark.reach());
        }));
        edgeLabels.draw(text);
        List<Layer> layers = new ArrayList<>(List.of(bands, back));
        if (!conflicted.isEmpty()) {
            layers.add(halos);
        }
        pages.entrySet().stream()
                .sorted(Comparator.comparing(
                        page -> !page.getValue().stream().map(EdgeMark::arc).allMatch(behind)))
                .forEachOrdered(page -> layers.add(page.getKey()));
        layers.addAll(List.of(discs, text));
        return layers;
    }

    Rectangle2D boundsOf(List<Layer> layers) {
        Rectangle2D bounds =
                nodes.isEmpty() ? new Rectangle2D.Double() : nodes.get(0).disc().getBounds2D();
        layers.forEach(layer -> layer.extend(bounds));
        return bounds;
    }
}
