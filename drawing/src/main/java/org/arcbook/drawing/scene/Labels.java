package org.arcbook.drawing.scene;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.arcbook.drawing.canvas.Text;
import org.arcbook.drawing.diagram.Arc;
import org.arcbook.drawing.geometry.Dot;
import org.arcbook.drawing.geometry.LineSpine;
import org.arcbook.drawing.geometry.Spine;
import org.arcbook.drawing.style.Palette;

/**
 * Chooses and places node labels. Short ones go inside their discs. Otherwise they stand beside the spine, and where
 * they would touch, the nodes with the most edges keep theirs.
 */
final class Labels {
    private static final int LONGEST = 24;

    private final List<Dot> dots;
    private final Spine spine;
    private final List<String> contents;
    private final boolean inside;
    private final double size;
    private final List<Integer> shown = new ArrayList<>();

    Labels(List<Dot> dots, int[] degrees, Spine spine, double zoom) {
        this.dots = dots;
        this.spine = spine;
        contents = dots.stream().map(dot -> Text.tidy(dot.label, LONGEST)).collect(Collectors.toList());
        double smallest = spine.extent() / 125 / zoom;
        double fitting = IntStream.range(0, dots.size())
                .mapToDouble(i -> dots.get(i).radius * Math.min(1.15, 1.6 / Text.widthOf(contents.get(i))))
                .min()
                .orElse(0);
        inside = fitting >= 1.3 * smallest * Math.min(1, zoom)
                && contents.stream().allMatch(content -> content.length() <= 3);
        double roomy = Math.min(0.8 * spine.pitch(), spine.extent() / 45);
        size = inside ? fitting : Math.max(smallest, Math.min(roomy, Math.max(1.25 * smallest, roomy / zoom)));
        select(degrees);
    }

    static int[] degrees(List<Dot> dots, List<Arc> arcs) {
        int[] degree = new int[dots.size()];
        for (Arc arc : arcs) {
            degree[arc.from()]++;
            degree[arc.to()]++;
        }
        return degree;
    }

    private void select(int[] degree) {
        // When most labels must go, the rest read better with some air between them.
        double clearance = size * (spine.pitch() < 0.5 * size ? 1.5 : 1.02);
        NavigableSet<Double> taken = new TreeSet<>();
        IntStream.range(0, dots.size())
                .filter(i -> !contents.get(i).isEmpty())
                .boxed()
                .sorted(Comparator.comparingInt(i -> -degree[i]))
                .forEachOrdered(i -> {
                    double at = spine.along(dots.get(i));
                    if (inside || taken.subSet(at - clearance, at + clearance).isEmpty()) {
                        shown.add(i);
                        taken.addAll(List.of(at, at - spine.period(), at + spine.period()));
                    }
                });
        Collections.sort(shown);
    }

    /** Must come before any edge is routed. */
    void reserveRoom() {
        if (!inside && !shown.isEmpty() && spine instanceof LineSpine) {
            double widest = shown.stream()
                    .mapToDouble(i -> Text.widthOf(contents.get(i)))
                    .max()
                    .orElse(0);
            ((LineSpine) spine).reserveBand(size, size * widest);
        }
    }

    void draw(Layer layer, Color ink) {
        shown.forEach(i -> layer.text(textOf(dots.get(i), ink)));
    }

    /** Leaves out the labels of the other dots, unless they are inside their discs. */
    void keepOnly(IntPredicate dot) {
        shown.removeIf(i -> !inside && !dot.test(i));
    }

    boolean areInside() {
        return inside;
    }

    Text textOf(Dot dot, Color ink) {
        String content = Text.tidy(dot.label, LONGEST);
        return inside
                ? new Text(
                        content,
                        new Point2D.Double(dot.x, dot.y),
                        size,
                        0,
                        Text.Anchor.MIDDLE,
                        Palette.inkOn(dot.colour))
                : spine.label(dot, content, size, ink);
    }

    /** Repeats the dots under the label band, where the lower arches start. */
    void drawLowerDots(Layer layer, Color ink) {
        if (spine instanceof LineSpine && ((LineSpine) spine).band() > 0) {
            LineSpine line = (LineSpine) spine;
            for (int i : shown) {
                Shape leader = line.leader(dots.get(i), line.label(dots.get(i), contents.get(i), size, ink));
                layer.stroke(leader, Palette.faded(ink, 0.16), size / 16);
            }
            for (Dot dot : dots) {
                layer.fill(
                        Dot.disc(dot.x, dot.y + line.band(), Math.min(0.4 * dot.radius, size / 4)),
                        Palette.faded(ink, 0.75));
            }
        }
    }
}
