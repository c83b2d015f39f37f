package org.arcbook.drawing.encoding;

import java.awt.Color;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.arcbook.drawing.diagram.Arc;
import org.arcbook.drawing.diagram.Diagram;
import org.arcbook.drawing.style.Look;
import org.arcbook.drawing.style.Palette;
import org.arcbook.solver.api.PageKind;

/** Colours arcs by their pages, by their ends or as the network does. */
public final class ArcPaints {
    private static final double FAINT = 0.18;

    private final Diagram diagram;
    private final Look look;
    private final Look.ArcColours source;
    private final NodeColours nodes;
    private final Map<Integer, Color> ofPages;
    private final Map<Color, Integer> counts = new HashMap<>();

    /** Common colours that no arc has at both ends, as genes among diseases. Their arcs take the other end's colour. */
    private final Set<Color> yielding = new HashSet<>();

    /** A thin line in a colour close to the background would vanish, so it gets a stronger one. */
    private final Map<Color, Color> stronger = new HashMap<>();

    private final Color grey;
    private final boolean greyBetween;

    /** The map has the colours of the pages that show. */
    ArcPaints(Diagram diagram, Look look, NodeColours nodes, Map<Integer, Color> ofPages, Color background) {
        this.diagram = diagram;
        this.look = look;
        source = look.arcColours();
        this.nodes = nodes;
        this.ofPages = ofPages;
        grey = Palette.blend(Palette.inkOn(background), background, 0.56);
        Arrays.stream(nodes.colours).forEach(colour -> counts.merge(colour, 1, Integer::sum));
        counts.keySet().stream()
                .filter(colour -> 4 * counts.getOrDefault(colour, 0) > nodes.colours.length)
                .forEach(yielding::add);
        diagram.edges().stream()
                .filter(arc -> nodes.colours[arc.from()].equals(nodes.colours[arc.to()]))
                .forEach(arc -> yielding.remove(nodes.colours[arc.from()]));
        counts.keySet().stream()
                .filter(colour -> Palette.distance(colour, background) < FAINT && !Palette.isGrey(colour))
                .forEach(colour -> stronger.put(colour, Palette.blend(colour, Palette.inkOn(background), 0.25)));
        greyBetween = source == Look.ArcColours.ENDS
                && !nodes.areGraded()
                && diagram.edges().stream().anyMatch(this::joinsTwoColours);
    }

    public Color colourOf(Arc arc) {
        if (source == Look.ArcColours.PAGE) {
            return ofPages.getOrDefault(arc.page(), grey);
        }
        if (source == Look.ArcColours.OWN) {
            return arc.edge().colour() == 0 ? grey : new Color(arc.edge().colour(), true);
        }
        Color from = nodes.colours[arc.from()];
        Color to = nodes.colours[arc.to()];
        if (counts.size() == 1 && Palette.isGrey(from)) {
            return Palette.ofCategory(0);
        }
        if (nodes.areGraded()) {
            return Palette.blend(from, to, 0.5);
        }
        Comparator<Color> claim = Comparator.<Color, Boolean>comparing(yielding::contains)
                .thenComparing(colour -> counts.getOrDefault(colour, 0));
        Color end = claim.compare(from, to) <= 0 ? from : to;
        return isBehind(arc) ? grey : stronger.getOrDefault(end, end);
    }

    /** Grey arcs, between groups or on pages that share a grey, lie behind the coloured ones. */
    public boolean isBehind(Arc arc) {
        return source == Look.ArcColours.PAGE
                ? arc.page() != Diagram.NO_PAGE && Palette.isGrey(colourOf(arc))
                : greyBetween && joinsTwoColours(arc);
    }

    private boolean joinsTwoColours(Arc arc) {
        Color from = nodes.colours[arc.from()];
        Color to = nodes.colours[arc.to()];
        return !from.equals(to) && !yielding.contains(from) && !yielding.contains(to);
    }

    Optional<LegendKey> key() {
        LegendKey key = new LegendKey("Arcs");
        String joined = (yielding.isEmpty() ? "" : "the rarer ") + (nodes.areOfGroups() ? "groups" : "colors");
        key.add(LegendKey.Sample.LINE, "between " + joined, grey, 0);
        return greyBetween ? Optional.of(key) : Optional.empty();
    }

    private static String nameOf(PageKind kind) {
        return kind.name().charAt(0) + kind.name().substring(1).toLowerCase(Locale.ROOT);
    }

    /** Nothing where the colours mean something else, or only the two sides of an arc diagram. */
    public Optional<LegendKey> pageKey() {
        boolean analyst = look.has(Look.Option.ARC_DIAGRAM);
        Map<Color, List<Integer>> pages = new LinkedHashMap<>();
        diagram.kinds().keySet().stream()
                .filter(ofPages::containsKey)
                .forEach(page -> pages.computeIfAbsent(ofPages.getOrDefault(page, grey), unused -> new ArrayList<>())
                        .add(page));
        if (source != Look.ArcColours.PAGE || pages.size() <= (analyst ? 2 : 0)) {
            return Optional.empty();
        }
        Map<Integer, Long> loads =
                diagram.edges().stream().collect(Collectors.groupingBy(Arc::page, Collectors.counting()));
        LegendKey key = new LegendKey("");
        pages.forEach((colour, alike) -> {
            long edges = alike.stream()
                    .mapToLong(page -> loads.getOrDefault(page, 0L))
                    .sum();
            String kind = analyst ? "Layer" : nameOf(diagram.kinds().getOrDefault(alike.get(0), PageKind.STACK));
            String name = alike.size() == 1
                    ? kind + " " + alike.get(0)
                    : alike.size() > 3
                            ? alike.size() + (analyst ? " more layers" : " more pages")
                            : alike.stream()
                                    .map(String::valueOf)
                                    .collect(Collectors.joining(", ", analyst ? "Layers " : "Pages ", ""));
            key.add(LegendKey.Sample.LINE, name + ": " + edges + (edges == 1 ? " edge" : " edges"), colour, 0);
        });
        return Optional.of(key);
    }
}
