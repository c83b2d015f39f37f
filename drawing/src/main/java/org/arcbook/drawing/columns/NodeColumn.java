package org.arcbook.drawing.columns;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.arcbook.network.Network;
import org.arcbook.network.internal.Attribute;
import org.arcbook.network.internal.NetworkEdge;
import org.arcbook.network.internal.NetworkNode;
import org.jspecify.annotations.Nullable;

/** One column of a network's nodes, asked by their ids. Immutable. */
public final class NodeColumn {
    public static final String DEGREE = "degree";

    private static final int FEW = 12;
    private static final Pattern CLASS_NAME =
            Pattern.compile("class|communit|cluster|comp(onent|num)|group|partition", Pattern.CASE_INSENSITIVE);

    /** What all the filled cells of a column are. */
    public enum Content {
        NUMBERS,
        DATES,
        TEXT
    }

    private final String id;
    private final String title;

    /** The filled cells, in the network's order. */
    private final Map<String, String> cells = new LinkedHashMap<>();

    private final Map<String, Double> values = new HashMap<>();
    private final Content content;

    private NodeColumn(Network network, String id, String title, IntFunction<@Nullable Object> cellAt) {
        this.id = id;
        this.title = title;
        for (int i = 0; i < network.nodes().size(); i++) {
            String text = Cells.text(cellAt.apply(i));
            if (!text.isEmpty()) {
                cells.put(network.nodes().get(i).id(), text);
            }
        }
        content = readAll(Cells::number) ? Content.NUMBERS : readAll(Cells::day) ? Content.DATES : Content.TEXT;
    }

    private boolean readAll(ToDoubleFunction<String> reading) {
        for (String text : cells.values()) {
            if (values.computeIfAbsent(text, reading::applyAsDouble).isNaN()) {
                values.clear();
                return false;
            }
        }
        return !cells.isEmpty();
    }

    /** The network's attributes, and then label, id and degree, unless an attribute has that name. */
    public static List<NodeColumn> all(Network network) {
        Stream<NodeColumn> builtIn = Stream.of("label", "id", DEGREE)
                .filter(name -> attribute(network, name).isEmpty())
                .flatMap(name -> builtIn(network, name).stream());
        return Stream.concat(network.nodeAttributes().stream().map(attribute -> of(network, attribute)), builtIn)
                .collect(Collectors.toList());
    }

    /** The one of {@link #all} with this id or title. Case counts only between two that fit. */
    public static Optional<NodeColumn> find(Network network, String name) {
        return attribute(network, name).map(found -> of(network, found)).or(() -> builtIn(network, name));
    }

    private static Optional<Attribute> attribute(Network network, String name) {
        return Stream.<Predicate<Attribute>>of(
                        each -> each.id().equals(name),
                        each -> each.title().equals(name),
                        each -> each.id().equalsIgnoreCase(name) || each.title().equalsIgnoreCase(name))
                .flatMap(fits -> network.nodeAttributes().stream().filter(fits))
                .filter(each -> !name.isEmpty())
                .findFirst();
    }

    private static NodeColumn of(Network network, Attribute attribute) {
        return new NodeColumn(network, attribute.id(), attribute.title(), attribute::valueAt);
    }

    private static Optional<NodeColumn> builtIn(Network network, String name) {
        List<NetworkNode> nodes = network.nodes();
        if (name.equalsIgnoreCase("label")) {
            return Optional.of(
                    new NodeColumn(network, "label", "Label", i -> nodes.get(i).label()));
        }
        if (name.equalsIgnoreCase("id")) {
            return Optional.of(
                    new NodeColumn(network, "id", "Id", i -> nodes.get(i).id()));
        }
        if (!name.equalsIgnoreCase(DEGREE)) {
            return Optional.empty();
        }
        Map<String, Integer> degrees = new HashMap<>();
        for (NetworkEdge edge : network.edges()) {
            degrees.merge(edge.source(), 1, Integer::sum);
            degrees.merge(edge.target(), 1, Integer::sum);
        }
        return Optional.of(new NodeColumn(
                network,
                DEGREE,
                "Degree",
                i -> degrees.getOrDefault(nodes.get(i).id(), 0)));
    }

    public String id() {
        return id;
    }

    public String title() {
        return title;
    }

    public Content content() {
        return content;
    }

    /** Whether its numbers only name classes: they are whole, and its name says so or they count up to a few. */
    public boolean hasClassNumbers() {
        DoubleSummaryStatistics range =
                values.values().stream().mapToDouble(Double::doubleValue).summaryStatistics();
        boolean counted = range.getCount() <= FEW
                && (range.getMin() == 0 || range.getMin() == 1)
                && range.getMax() - range.getMin() < range.getCount()
                && !id.contains(DEGREE);
        return content == Content.NUMBERS
                && values.values().stream().allMatch(value -> value % 1 == 0)
                && (counted || CLASS_NAME.matcher(id + " " + title).find());
    }

    /** Empty for an empty cell. */
    public String textOf(String node) {
        return cells.getOrDefault(node, "");
    }

    /** A number, or a date's days since 1970. NaN for an empty cell and in a column of text. */
    public double valueOf(String node) {
        return values.getOrDefault(textOf(node), Double.NaN);
    }

    /** Compares node ids by their cells: rising, and empty ones last. */
    public Comparator<String> order() {
        return Comparator.<String, Boolean>comparing(node -> textOf(node).isEmpty())
                .thenComparingDouble(this::valueOf)
                .thenComparing(this::textOf, String.CASE_INSENSITIVE_ORDER)
                .thenComparing(this::textOf);
    }

    /** The ids of the nodes that have each value, by its text and in {@link #order}. Empty cells form no group. */
    public Map<String, List<String>> groups() {
        Map<String, List<String>> groups = new LinkedHashMap<>();
        cells.keySet().stream()
                .sorted(order())
                .forEachOrdered(node -> groups.computeIfAbsent(textOf(node), unused -> new ArrayList<>())
                        .add(node));
        return groups;
    }
}
