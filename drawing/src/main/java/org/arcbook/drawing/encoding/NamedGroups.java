package org.arcbook.drawing.encoding;

import java.awt.Color;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.arcbook.drawing.canvas.Text;
import org.arcbook.drawing.columns.NodeColumn;
import org.arcbook.drawing.diagram.Diagram;
import org.arcbook.drawing.style.Palette;
import org.arcbook.network.internal.NetworkNode;

/** The groups of a column as they lie on the spine. A bare class number gets its best-connected node as a name. */
public final class NamedGroups {
    private static final int LONGEST = 28;
    private static final double LEAST_SHARE = 0.005;

    /** Neighbours on the spine that are in one group. */
    public static final class Stretch {
        public final String value;
        public final int first;
        public final int last;

        Stretch(String value, int first, int last) {
            this.value = value;
            this.first = first;
            this.last = last;
        }
    }

    final NodeColumn column;

    /** The indices on the spine of each value's nodes, in the column's order. */
    final Map<String, List<Integer>> members = new LinkedHashMap<>();

    /** The index of each group's best-connected node. */
    final Map<String, Integer> hubs = new HashMap<>();

    private final List<NetworkNode> nodes;
    private final boolean numbered;
    private final int largest;
    private final List<Stretch> stretches = new ArrayList<>();

    NamedGroups(Diagram diagram, NodeColumn column) {
        this.column = column;
        nodes = diagram.nodes();
        column.groups().keySet().forEach(value -> members.put(value, new ArrayList<>()));
        int first = 0;
        for (int i = 0; i < nodes.size(); i++) {
            String value = column.textOf(nodes.get(i).id());
            members.getOrDefault(value, new ArrayList<>()).add(i);
            if (i + 1 == nodes.size()
                    || !value.equals(column.textOf(nodes.get(i + 1).id()))) {
                if (!value.isEmpty()) {
                    stretches.add(new Stretch(value, first, i));
                }
                first = i + 1;
            }
        }
        numbered = column.hasClassNumbers();
        largest = members.values().stream().mapToInt(List::size).max().orElse(0);
        int[] degrees = diagram.degrees();
        Comparator<Integer> byEdges = Comparator.<Integer>comparingInt(i -> degrees[i])
                .thenComparing(i -> nodes.get(i).id());
        members.forEach((value, group) -> hubs.put(value, Collections.max(group, byEdges)));
    }

    /** Empty if the order scatters the groups, since bands would then be confetti. */
    public List<Stretch> stretches() {
        return stretches.size() <= members.size() + Math.max(2, members.size() / 2)
                ? Collections.unmodifiableList(stretches)
                : List.of();
    }

    /** From the fullest name to the shortest. */
    public List<String> namesOf(String value) {
        if (!numbered) {
            return List.of(Text.tidy(value, LONGEST), Text.tidy(value, LONGEST / 2));
        }
        String hub = Text.tidy(nodes.get(hubs.getOrDefault(value, 0)).label(), LONGEST);
        return List.of(
                hub.chars().allMatch(Character::isDigit)
                        ? (members.size() > Palette.CATEGORIES ? "" : "Group ") + value
                        : value + " · " + hub,
                value);
    }

    List<String> largestFirst() {
        return members.keySet().stream()
                .sorted(Comparator.comparingInt(value -> -sizeOf(value)))
                .collect(Collectors.toList());
    }

    int sizeOf(String value) {
        return members.getOrDefault(value, List.of()).size();
    }

    /** Of many groups or of numbered classes, those far smaller than the largest get neither a colour nor a label. */
    boolean isMinor(String value) {
        return (members.size() > Palette.CATEGORIES || (numbered && sizeOf(value) < LEAST_SHARE * nodes.size()))
                && sizeOf(value) < Math.max(2, Math.min(LEAST_SHARE * nodes.size(), largest / 10.0));
    }

    /** The colour of each group, or nothing if some group has two. */
    Map<String, Color> coloursIn(Color[] ofNodes) {
        Map<String, Color> colours = new LinkedHashMap<>();
        members.forEach((value, group) -> colours.put(value, ofNodes[group.get(0)]));
        boolean even = members.values().stream()
                .allMatch(group -> group.stream().allMatch(i -> ofNodes[i].equals(ofNodes[group.get(0)])));
        return even ? colours : Map.of();
    }

    /** For bands that no colours explain. */
    LegendKey key() {
        return new LegendKey(column.title())
                .note(members.size() + (members.size() == 1 ? " group" : " groups") + ", shown as bands");
    }
}
