package org.arcbook.drawing.encoding;

import java.awt.Color;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.arcbook.drawing.columns.NodeColumn;
import org.arcbook.drawing.diagram.Diagram;
import org.arcbook.drawing.style.Look;
import org.arcbook.drawing.style.Palette;
import org.arcbook.network.internal.NetworkNode;
import org.jspecify.annotations.Nullable;

/** Colours nodes by the chosen column, or else as the network does, or else by their groups. */
final class NodeColours {
    private static final int MOST_ENTRIES = 24;
    private static final int RAMP_STEPS = 32;

    /** In spine order. */
    final Color[] colours;

    private final Diagram diagram;
    private final @Nullable NamedGroups groups;
    private final Color rest;
    private @Nullable LegendKey key;
    private boolean graded;
    private boolean ofGroups;

    NodeColours(Diagram diagram, Look look, @Nullable NamedGroups groups, Color plain, Color background) {
        this.diagram = diagram;
        this.groups = groups;
        rest = Palette.blend(Palette.inkOn(background), background, 0.66);
        colours = new Color[diagram.nodes().size()];
        Arrays.fill(colours, plain);
        if (Encoding.isOff(look, Look.Role.COLOUR)) {
            return;
        }
        Optional<NodeColumn> chosen = Encoding.column(diagram, look, Look.Role.COLOUR);
        int[] own = diagram.nodes().stream().mapToInt(NetworkNode::colour).toArray();
        boolean varied =
                Arrays.stream(own).map(argb -> argb & 0xFFFFFF).distinct().count() > 1;
        if (chosen.isPresent()) {
            paint(chosen.get());
        } else if (groups != null && !varied) {
            paintCategories(groups);
        } else if (varied || Arrays.stream(own).anyMatch(argb -> !Palette.isGrey(new Color(argb)))) {
            // A node without a colour is black, as it is once Gephi has opened the file.
            Arrays.setAll(colours, i -> new Color(own[i]));
            if (varied) {
                explain();
            }
        }
    }

    Optional<LegendKey> key() {
        return Optional.ofNullable(key);
    }

    /** Whether the colours stand for amounts, so that a blend of two means something. */
    boolean areGraded() {
        return graded;
    }

    /** Whether the key speaks of the groups. */
    boolean areOfGroups() {
        return ofGroups;
    }

    private NamedGroups groupsOf(NodeColumn column) {
        return groups != null && groups.column.id().equals(column.id()) ? groups : new NamedGroups(diagram, column);
    }

    private static boolean isAmount(NodeColumn column) {
        return column.content() != NodeColumn.Content.TEXT && !column.hasClassNumbers();
    }

    private void paint(NodeColumn column) {
        if (!isAmount(column)) {
            paintCategories(groupsOf(column));
            return;
        }
        double[] shares = Encoding.shares(Encoding.values(diagram, column));
        Arrays.setAll(colours, i -> Double.isNaN(shares[i]) ? rest : Palette.ofAmount(shares[i]));
        keyRamp(column);
    }

    /** Colours repeat only where bands tell the groups apart. Otherwise the small groups share a grey. */
    private void paintCategories(NamedGroups categories) {
        List<String> values = categories.largestFirst();
        values.removeIf(categories::isMinor);
        boolean repeated = values.size() > Palette.CATEGORIES
                && categories == groups
                && !categories.stretches().isEmpty();
        if (repeated) {
            values.sort(Comparator.comparing(
                    value -> categories.members.getOrDefault(value, List.of()).get(0)));
        }
        Arrays.fill(colours, rest);
        for (int rank = 0; rank < values.size() && (repeated || rank < Palette.CATEGORIES); rank++) {
            for (int node : categories.members.getOrDefault(values.get(rank), List.of())) {
                colours[node] = Palette.ofCategory(rank);
            }
        }
        keyCategories(categories);
        key = repeated ? categories.key() : key;
    }

    /** A network does not say what its colours mean, but a column that decides them does. */
    private void explain() {
        long distinct = Arrays.stream(colours).distinct().count();
        Stream<NamedGroups> columns = NodeColumn.all(diagram.network()).stream()
                .filter(column -> !Encoding.isName(column))
                .filter(column -> (distinct > 3 || !isAmount(column)) && decides(column))
                .map(this::groupsOf)
                .filter(each -> isAmount(each.column)
                        ? each.members.size() <= 2 * distinct
                        : 2 * each.members.size() <= colours.length)
                .sorted(Comparator.comparingInt(each -> each.members.size()));
        Stream.concat(Stream.ofNullable(groups), columns)
                .filter(each -> new HashSet<>(each.coloursIn(colours).values()).size() >= Math.max(2, distinct - 1))
                .filter(each -> each == groups || !isAmount(each.column) || isGradual(each))
                .findFirst()
                .ifPresent(found -> {
                    if (found != groups && isAmount(found.column)) {
                        keyRamp(found.column);
                    } else {
                        keyCategories(found);
                    }
                });
    }

    /** Most columns fail within a few nodes, which spares sorting them into groups. */
    private boolean decides(NodeColumn column) {
        Map<String, Color> seen = new HashMap<>();
        return IntStream.range(0, colours.length)
                .allMatch(i -> colours[i].equals(seen.computeIfAbsent(
                        column.textOf(diagram.nodes().get(i).id()), unused -> colours[i])));
    }

    /** A column of unique numbers decides any colours, but only a ramp goes from end to end without detours. */
    private boolean isGradual(NamedGroups amounts) {
        List<Color> steps = new ArrayList<>(amounts.coloursIn(colours).values());
        double way = IntStream.range(1, steps.size())
                .mapToDouble(i -> Palette.distance(steps.get(i - 1), steps.get(i)))
                .sum();
        return way
                <= 3
                        * steps.stream()
                                .mapToDouble(step -> Palette.distance(steps.get(0), step))
                                .max()
                                .orElse(0);
    }

    private void keyCategories(NamedGroups categories) {
        Map<String, Color> ofValues = categories.coloursIn(colours);
        Map<Color, List<String>> byColour = new LinkedHashMap<>();
        for (String value : ofValues.size() > Palette.CATEGORIES ? categories.largestFirst() : ofValues.keySet()) {
            byColour.computeIfAbsent(ofValues.getOrDefault(value, rest), unused -> new ArrayList<>())
                    .add(value);
        }
        LegendKey listed = new LegendKey(categories.column.title());
        byColour.entrySet().stream()
                .limit(MOST_ENTRIES)
                .sorted(Comparator.comparing(shared -> shared.getValue().size() > 1))
                .forEachOrdered(shared -> {
                    List<String> values = shared.getValue();
                    String name = values.size() <= 2
                            ? values.stream()
                                    .map(value -> categories.namesOf(value).get(0))
                                    .collect(Collectors.joining(", "))
                            : values.size() + " others";
                    listed.add(LegendKey.Sample.DISC, name, shared.getKey(), 0);
                });
        if (byColour.size() > MOST_ENTRIES) {
            listed.note("and " + (byColour.size() - MOST_ENTRIES) + " more");
        }
        ofGroups = categories == groups;
        key = withBlanks(listed, categories.column);
    }

    private void keyRamp(NodeColumn column) {
        double[] shares = Encoding.shares(Encoding.values(diagram, column));
        TreeMap<Double, Integer> nodes = new TreeMap<>();
        IntStream.range(0, shares.length).filter(i -> !Double.isNaN(shares[i])).forEach(i -> nodes.put(shares[i], i));
        List<Color> steps = new ArrayList<>();
        for (int step = 0; step <= RAMP_STEPS; step++) {
            double share = (double) step / RAMP_STEPS;
            Map.Entry<Double, Integer> low = Objects.requireNonNullElse(nodes.floorEntry(share), nodes.firstEntry());
            Map.Entry<Double, Integer> high = Objects.requireNonNullElse(nodes.higherEntry(share), low);
            double between = high.equals(low) ? 0 : (share - low.getKey()) / (high.getKey() - low.getKey());
            steps.add(Palette.blend(colours[low.getValue()], colours[high.getValue()], between));
        }
        String least = LegendKey.textOf(
                column, diagram.nodes().get(nodes.firstEntry().getValue()).id());
        String most = LegendKey.textOf(
                column, diagram.nodes().get(nodes.lastEntry().getValue()).id());
        graded = true;
        key = withBlanks(new LegendKey(column.title()).ramp(least, steps, most), column);
    }

    private LegendKey withBlanks(LegendKey listed, NodeColumn column) {
        IntStream.range(0, colours.length)
                .filter(i -> column.textOf(diagram.nodes().get(i).id()).isEmpty())
                .findFirst()
                .ifPresent(blank -> listed.add(LegendKey.Sample.DISC, "no value", colours[blank], 0));
        return listed;
    }
}
