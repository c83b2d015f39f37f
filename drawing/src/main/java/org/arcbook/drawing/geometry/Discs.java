package org.arcbook.drawing.geometry;

import java.awt.Color;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.arcbook.drawing.diagram.Diagram;
import org.arcbook.drawing.style.Palette;
import org.arcbook.network.internal.NetworkNode;

/** Gives a diagram's nodes their places, sizes and colours. Their own count only where the nodes differ in them. */
public final class Discs {
    /** The distance between neighbouring nodes, unless they need more. */
    public static final double SPACING = 40;

    /** What Gephi gives a node that has no size in its file. */
    private static final double DEFAULT_SIZE = 10;

    private final Diagram diagram;
    private final boolean numbered;
    private final double[] radii;
    private final List<Point2D> centres;

    public Discs(Diagram diagram, Placement placement) {
        this.diagram = diagram;
        List<NetworkNode> nodes = diagram.nodes();
        numbered = nodes.size() <= 60
                && nodes.stream().allMatch(node -> node.label().length() <= 3);
        double usual = SPACING * (nodes.size() > 16 ? 1.5 : 1) * (numbered ? 0.25 : 0.14);
        double[] sizes = nodes.stream()
                .mapToDouble(node -> node.size() > 0 ? node.size() : DEFAULT_SIZE)
                .toArray();
        // An average node gets the usual radius, unless a hub would then dwarf the arcs. No disc gets too small to see.
        double scale = Math.min(
                usual / Arrays.stream(sizes).average().orElse(1),
                0.75 * SPACING / Arrays.stream(sizes).max().orElse(1));
        radii = Arrays.stream(sizes)
                .map(size -> Math.max(0.6 * usual, scale * size))
                .toArray();
        centres = placement.centres(radii, SPACING);
    }

    /** In spine order. */
    public List<Point2D> centres() {
        return centres;
    }

    public List<Dot> dots(Color background) {
        boolean coloured = diagram.nodes().stream()
                        .map(node -> new Color(node.colour()))
                        .distinct()
                        .count()
                > 1;
        Color ink = Palette.inkOn(background);
        Color plain = numbered ? background : Palette.blend(ink, background, 0.2);
        Color unplaced = Palette.blend(ink, background, 0.8);
        List<Dot> dots = new ArrayList<>();
        for (NetworkNode node : diagram.nodes()) {
            int i = dots.size();
            Color colour = i >= diagram.placed() ? unplaced : coloured ? new Color(node.colour()) : plain;
            dots.add(new Dot(node.id(), node.label(), centres.get(i), radii[i], colour));
        }
        return dots;
    }
}
