package org.arcbook.drawing.scene;

import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.arcbook.drawing.diagram.Arc;
import org.arcbook.drawing.geometry.Curve;
import org.arcbook.drawing.geometry.Dot;
import org.arcbook.drawing.geometry.Spine;
import org.arcbook.drawing.style.Palette;

/** The layers and marks of a scene while it is being drawn. */
final class Sketch {
    private static final Color ALARM = new Color(0xE5173F);
    private static final int MANY_EDGES = 1000;

    final Layer back = new Layer("spine", "Spine");
    final Layer text = new Layer("labels", "Labels");
    final List<NodeMark> nodes = new ArrayList<>();
    final List<EdgeMark> edges = new ArrayList<>();
    final Color ink;

    private final Layer halos = new Layer("conflicts", "Conflicts");
    private final Layer discs = new Layer("nodes", "Nodes");
    private final List<Layer> pages = new ArrayList<>();
    private final Pen pen;
    private final Set<String> conflicted;
    private final EdgeLabels edgeLabels;
    private final Function<Arc, Color> colours;
    private final Function<Arc, String> arcLabels;

    Sketch(
            Spine spine,
            Pen pen,
            Color ink,
            Set<String> conflicted,
            Function<Arc, Color> colours,
            Function<Arc, String> arcLabels) {
        this.colours = colours;
        this.arcLabels = arcLabels;
        this.pen = pen;
        this.ink = ink;
        this.conflicted = conflicted;
        edgeLabels = new EdgeLabels(text, Math.max(8 * pen.unit, Math.min(0.25 * spine.pitch(), 16 * pen.unit)), ink);
    }

    /** Draws a spine with its dots and their labels. {@code drop} is how far below them the lower arches start. */
    void spine(Spine spine, List<Dot> dots, Labels labels, double drop) {
        spine.outline().ifPresent(line -> back.stroke(line, Palette.faded(ink, 0.25), 0.8 * pen.unit));
        if (drop > 0) {
            labels.drawLowerDots(back, ink);
        }
        for (Dot dot : dots) {
            NodeMark mark = new NodeMark(dot, labels, ink, Math.min(0.09 * dot.radius, 2 * pen.unit), drop);
            nodes.add(mark);
            discs.add(mark::paint, mark.disc());
        }
        labels.draw(text, ink);
    }

    void page(int page, String title, List<Arc> arcs, Spine spine, List<Dot> dots, boolean above) {
        Layer layer = new Layer("page-" + page, title);
        Map<Long, Integer> copies = new HashMap<>();
        arcs.forEach(arc -> copies.merge(arc.ends(), 1, Integer::sum));
        Map<Long, Integer> drawn = new HashMap<>();
        // Where conflicts are everywhere, their marks must not hide the pages.
        Color halo = Palette.faded(ALARM, Math.max(0.03, 0.3 * Math.min(1, Math.sqrt(30.0 / conflicted.size()))));
        for (Arc arc : arcs) {
            int copy = drawn.merge(arc.ends(), 1, Integer::sum) - 1;
            Dot from = dots.get(arc.from());
            Curve curve = arc.from() == arc.to()
                    ? spine.loop(from, above, copy)
                    : spine.route(from, dots.get(arc.to()), above, copy, copies.getOrDefault(arc.ends(), 1));
            Color full = colours.apply(arc);
            Color colour = Palette.faded(full, pen.opacity);
            Color head = arcs.size() > MANY_EDGES ? colour : full;
            EdgeMark mark = new EdgeMark(arc, full, curve, pen.weight, pen.arrow);
            edges.add(mark);
            layer.add(canvas -> mark.paint(canvas, colour, head), mark.reach());
            if (conflicted.contains(arc.id())) {
                halos.stroke(curve.path, halo, pen.weight + (conflicted.size() > MANY_EDGES ? 1.5 : 5) * pen.unit);
            }
            edgeLabels.offer(arcLabels.apply(arc), curve.middle, above);
        }
        pages.add(layer);
    }

    /** From back to front. */
    List<Layer> layers() {
        List<Layer> layers = new ArrayList<>(List.of(back));
        if (!conflicted.isEmpty()) {
            layers.add(halos);
        }
        layers.addAll(pages);
        layers.addAll(List.of(discs, text));
        return layers;
    }

    Rectangle2D bounds() {
        Rectangle2D bounds =
                nodes.isEmpty() ? new Rectangle2D.Double() : nodes.get(0).disc().getBounds2D();
        layers().forEach(layer -> layer.extend(bounds));
        return bounds;
    }
}
