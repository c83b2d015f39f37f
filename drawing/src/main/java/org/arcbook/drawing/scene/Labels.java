package org.arcbook.drawing.scene;

import java.awt.Color;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.arcbook.drawing.canvas.Text;
import org.arcbook.drawing.geometry.Dot;
import org.arcbook.drawing.geometry.Spine;
import org.arcbook.drawing.style.Lettering;
import org.arcbook.drawing.style.Palette;

/**
 * Chooses and places node labels. Short ones go inside their discs. Otherwise they stand beside the spine, and where
 * they would touch, the most important nodes keep theirs.
 */
final class Labels {
    private static final int LONGEST = 24;

    /** Among this many nodes a label is only a landmark, and a long one would push the lower arcs far from the spine. */
    private static final int CROWD = 300;

    private static final int LONGEST_IN_CROWD = 17;
    private static final double MOST_GROWTH = 1.45;

    private final List<Dot> dots;
    private final Spine spine;
    private final Lettering lettering;
    private final List<String> contents;
    private final boolean inside;
    private final boolean allFit;
    private final double size;
    private final double usualRadius;

    /** How far each dot is from the nearest. */
    private final double[] gaps;

    private final List<Integer> shown = new ArrayList<>();
    private double end;

    Labels(List<Dot> dots, int[] importance, Spine spine, double zoom, Lettering lettering) {
        this.dots = dots;
        this.spine = spine;
        this.lettering = lettering;
        int count = dots.size();
        int longest = count > CROWD * zoom ? LONGEST_IN_CROWD : LONGEST;
        contents = dots.stream().map(dot -> Text.tidy(dot.label, longest)).collect(Collectors.toList());
        gaps = IntStream.range(0, count)
                .mapToDouble(i -> count == 1
                        ? Double.POSITIVE_INFINITY
                        : Math.min(
                                dots.get(i).distanceTo(dots.get((i + 1) % count)),
                                dots.get(i).distanceTo(dots.get((i + count - 1) % count))))
                .toArray();
        usualRadius = dots.stream().mapToDouble(dot -> dot.radius).average().orElse(1);
        double smallest = spine.extent() / 125 / zoom;
        boolean brief = contents.stream().allMatch(content -> content.length() <= 3);
        double fitting = IntStream.range(0, brief ? count : 0)
                .mapToDouble(i ->
                        dots.get(i).radius * Math.min(1.15, 1.6 / Text.widthOf(contents.get(i), lettering.face())))
                .min()
                .orElse(0);
        inside = fitting >= 1.3 * smallest * Math.min(1, zoom) && brief;
        double tightest = Arrays.stream(gaps).min().orElse(0);
        double roomy = Math.min(Math.min(0.8 * spine.pitch(), 0.96 * tightest), spine.extent() / 45);
        // Where some labels must go anyway, the rest may as well be large enough for print.
        double suited =
                roomy < 0.85 * smallest ? 1.25 * smallest : Math.min(roomy, Math.max(1.25 * smallest, roomy / zoom));
        size = lettering.scale() * (inside ? fitting : suited);
        allFit = inside || size <= 0.97 * tightest;
        select(importance);
    }

    /** A large node's label grows, but not at the cost of its neighbours'. */
    private double sizeOf(int i) {
        if (inside || !lettering.isProportional()) {
            return size;
        }
        double grown = size * Math.min(MOST_GROWTH, Math.sqrt(dots.get(i).radius / usualRadius));
        return Math.max(size, allFit ? Math.min(grown, 0.96 * gaps[i]) : Math.min(grown, 1.15 * size));
    }

    private void select(int[] importance) {
        // When most labels must go, the rest read better with some air between them.
        double air = spine.pitch() < 0.5 * size ? 1.55 : 1.02;
        NavigableMap<Double, Double> taken = new TreeMap<>();
        IntStream.range(0, dots.size())
                .filter(i -> !contents.get(i).isEmpty())
                .boxed()
                .sorted(Comparator.comparingInt(i -> -importance[i]))
                .forEachOrdered(i -> {
                    double at = spine.along(dots.get(i));
                    double half = air * sizeOf(i) / 2;
                    Map.Entry<Double, Double> before = taken.lowerEntry(at + half);
                    if (allFit || before == null || before.getValue() <= at - half) {
                        shown.add(i);
                        DoubleStream.of(at, at - spine.period(), at + spine.period())
                                .forEach(place -> taken.put(place - half, place + half));
                    }
                });
        Collections.sort(shown);
    }

    /** Must come before any edge is routed. */
    void reserveRoom() {
        if (!inside && !shown.isEmpty()) {
            double widest = shown.stream()
                    .mapToDouble(i -> sizeOf(i) * Text.widthOf(contents.get(i), lettering.face()))
                    .max()
                    .orElse(0);
            spine.reserveLabels(shown.stream().mapToDouble(this::sizeOf).max().orElse(size), widest);
            end = spine.depth();
        }
    }

    void draw(Layer layer, Color ink) {
        shown.forEach(i -> layer.text(textOf(i, ink)));
    }

    /** Where only some labels fit, leaves out those of nodes with fewer edges than the average. */
    void keepNotable(int[] degrees, int[] importance, boolean chosen) {
        // A few serial numbers among thousands say nothing, unless the user has asked for them.
        if (!chosen
                && 20 * shown.size() < dots.size()
                && contents.stream().flatMapToInt(String::chars).allMatch(Character::isDigit)) {
            shown.clear();
        }
        double usual = Arrays.stream(degrees).average().orElse(0);
        if (3 * shown.size() < dots.size()) {
            keepOnly(i -> importance[i] >= usual);
        }
    }

    /** Leaves out the labels of the other dots, unless they are inside their discs. */
    void keepOnly(IntPredicate dot) {
        shown.removeIf(i -> !inside && !dot.test(i));
    }

    boolean areInside() {
        return inside;
    }

    Text textOf(int i, Color ink) {
        Dot dot = dots.get(i);
        Text text = inside
                ? new Text(
                        contents.get(i),
                        dot.centre(),
                        size,
                        0,
                        Text.Anchor.MIDDLE,
                        lettering.colourOf(dot.id, Palette.inkOn(dot.colour)))
                : spine.label(dot, contents.get(i), sizeOf(i), lettering.colourOf(dot.id, ink));
        return text.in(lettering.face());
    }

    /** Leads the eye from each label across the margin, and repeats the dots where the lower arches start. */
    void drawFeet(Layer layer, Color ink) {
        for (int i : inside ? List.<Integer>of() : shown) {
            spine.leader(dots.get(i), textOf(i, ink), end)
                    .ifPresent(leader -> layer.stroke(leader, Palette.faded(ink, 0.16), size / 16));
        }
        // A band or an axis at the end of the margin is foot enough.
        for (Dot dot : allFit && end == spine.depth() ? dots : List.<Dot>of()) {
            Point2D foot = spine.foot(dot);
            layer.fill(
                    Dot.disc(foot.getX(), foot.getY(), Math.min(0.4 * dot.radius, size / 5)), Palette.faded(ink, 0.75));
        }
    }
}
