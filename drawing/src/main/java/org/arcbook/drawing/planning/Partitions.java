package org.arcbook.drawing.planning;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.arcbook.drawing.columns.NodeColumn;
import org.arcbook.network.Network;
import org.arcbook.network.internal.NetworkNode;
import org.jspecify.annotations.Nullable;

/** Finds the node column that an analyst would group by. */
final class Partitions {
    private static final Pattern PARTITION = Pattern.compile(
            "(?i)modularity|communit|cluster|partition|louvain|leiden|inferred.?class|(?<![a-z])(group|module|block)");

    /** Names of what tells nodes apart, places them or measures them. */
    private static final Pattern NO_PARTITION = Pattern.compile("(?i)^arcbook_|degree|centrality|eccentricity|rank"
            + "|clustering|triangles|(?<![a-z])(label|[xyz]|pos|position|lat|lon|lng|latitude|longitude|size|weight"
            + "|count|colou?r|[rgb])$|^(node.?)?(id|index|name)$");

    /** The usual sign of community structure. Numbers can reach less by being a measure that neighbours share. */
    private static final double MODULAR_NUMBERS = 0.3;

    private static final double MODULAR_TEXT = 0.15;

    /** More whole numbers than this are a scale, unless their name or the edges say otherwise. */
    private static final int FEW_CODES = 12;

    private final Network network;
    private final Map<String, Integer> colours = new HashMap<>();
    private @Nullable Communities communities;

    Partitions(Network network) {
        this.network = network;
        for (NetworkNode node : network.nodes()) {
            colours.put(node.id(), node.colour());
        }
    }

    /** Whether the nodes' own colours tell any apart. */
    boolean hasColours() {
        return colours.values().stream().distinct().limit(2).count() > 1;
    }

    /**
     * The categories that colour the nodes, else the most modular column that is called a partition or acts as one. The
     * nodes' own colours may merely have come with the file, so if they cut across the edges they yield to a named one.
     */
    Optional<NodeColumn> best(Optional<String> colouredBy) {
        List<Candidate> candidates = NodeColumn.all(network).stream()
                .filter(column -> !isCalled(column, NO_PARTITION) && column.content() != NodeColumn.Content.DATES)
                .map(Candidate::new)
                .filter(Candidate::isCategorical)
                .collect(Collectors.toList());
        Optional<String> chosen =
                colouredBy.flatMap(name -> NodeColumn.find(network, name)).map(NodeColumn::id);
        boolean anyNamed = candidates.stream().anyMatch(each -> each.named);
        return candidates.stream()
                .filter(each -> colouredBy.isPresent()
                        ? chosen.equals(Optional.of(each.column.id()))
                        : each.explainsColours() && (!anyNamed || each.named || each.modularity() >= MODULAR_NUMBERS))
                .filter(each -> !each.isScale())
                .min(Comparator.comparingInt(each -> each.groups.size()))
                .or(() -> candidates.stream()
                        .filter(each -> each.named || each.isModular())
                        .max(Comparator.<Candidate, Boolean>comparing(each -> each.named)
                                .thenComparingDouble(Candidate::modularity)))
                .map(each -> each.column);
    }

    private static boolean isCalled(NodeColumn column, Pattern names) {
        return names.matcher(column.id()).find()
                || names.matcher(column.title()).find();
    }

    private final class Candidate {
        final NodeColumn column;
        final Collection<List<String>> groups;
        final boolean named;
        private final boolean numbers;
        private double modularity = Double.NaN;

        Candidate(NodeColumn column) {
            this.column = column;
            groups = column.groups().values();
            named = isCalled(column, PARTITION);
            numbers = column.content() == NodeColumn.Content.NUMBERS;
        }

        /** Most nodes have a value, values repeat, and numbers are whole. */
        boolean isCategorical() {
            int filled = groups.stream().mapToInt(List::size).sum();
            return groups.size() > 1
                    && 2 * filled >= network.nodes().size()
                    && groups.size() <= (named ? filled - 1 : filled / 2)
                    && (!numbers || groups.stream().allMatch(group -> column.valueOf(group.get(0)) % 1 == 0));
        }

        boolean isScale() {
            return numbers && !named && groups.size() > FEW_CODES && !isModular();
        }

        /** Groups may share a colour: Gephi leaves all but the largest grey. */
        boolean explainsColours() {
            return groups.stream()
                                    .map(group -> colours.get(group.get(0)))
                                    .distinct()
                                    .count()
                            > 1
                    && groups.stream()
                            .allMatch(group ->
                                    group.stream().map(colours::get).distinct().count() == 1);
        }

        boolean isModular() {
            return modularity() >= (numbers ? MODULAR_NUMBERS : MODULAR_TEXT);
        }

        double modularity() {
            if (communities == null) {
                communities = new Communities(network);
            }
            if (Double.isNaN(modularity)) {
                modularity = communities.modularity(groups);
            }
            return modularity;
        }
    }
}
