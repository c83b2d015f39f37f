package org.arcbook.drawing.planning;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.arcbook.drawing.columns.NodeColumn;
import org.arcbook.drawing.style.Look;
import org.arcbook.drawing.style.Look.Role;
import org.arcbook.network.Network;
import org.arcbook.network.internal.NetworkNode;
import org.arcbook.solver.api.Problem;
import org.arcbook.solver.api.Rule;

/** What grouping, ordering and spacing by columns ask of the spine. They never clash with each other. Immutable. */
public final class ColumnRules {
    private final List<Rule<String, String>> rules = new ArrayList<>();
    private List<String> order = List.of();

    /** Guesses nothing. Spacing takes the place of both groups and order. */
    public ColumnRules(Network network, Look look) {
        Function<Role, Optional<NodeColumn>> chosen =
                role -> look.column(role).flatMap(name -> NodeColumn.find(network, name));
        List<String> nodes = network.nodes().stream().map(NetworkNode::id).collect(Collectors.toList());
        Optional<NodeColumn> axis = chosen.apply(Role.SPACE);
        if (axis.isPresent()) {
            sortAll(tiers(nodes, axis.get(), true));
            return;
        }
        Optional<NodeColumn> grouping = chosen.apply(Role.GROUP);
        Collection<List<String>> groups =
                grouping.map(column -> column.groups().values()).orElse(List.of());
        groups.stream()
                .filter(group -> group.size() > 1 && group.size() < nodes.size())
                .forEach(group -> rules.add(Rule.together(group)));
        if (look.has(Look.Option.ARC_DIAGRAM)
                && !rules.isEmpty()
                && chosen.apply(Role.ORDER).isEmpty()) {
            setStraysAside(network, nodes, groups);
        }
        chosen.apply(Role.ORDER).ifPresent(column -> {
            // A column with one value for each group has nothing to say inside them, and so orders the groups.
            if (groups.stream().allMatch(group -> tiers(group, column, false).size() <= 1)) {
                sortAll(tiers(nodes, column, false));
            } else {
                nodes.stream()
                        .collect(Collectors.groupingBy(
                                grouping.orElseThrow()::textOf, LinkedHashMap::new, Collectors.toList()))
                        .values()
                        .forEach(group -> sort(tiers(group, column, false)));
            }
        });
    }

    /** Nodes with no edge and no group-mate cost no crossing anywhere, and would else drift in between the groups. */
    private void setStraysAside(Network network, List<String> nodes, Collection<List<String>> groups) {
        Set<String> bound = new HashSet<>();
        network.edges().forEach(edge -> Collections.addAll(bound, edge.source(), edge.target()));
        groups.stream().filter(group -> group.size() > 1).forEach(bound::addAll);
        if (bound.size() < nodes.size()) {
            rules.add(Rule.together(nodes.stream().filter(bound::contains).collect(Collectors.toList())));
        }
    }

    /** The nodes that share a value, in rising order. */
    private static List<List<String>> tiers(List<String> nodes, NodeColumn column, boolean emptyLast) {
        Map<Object, List<String>> tiers = new LinkedHashMap<>();
        nodes.stream()
                .filter(node -> emptyLast || !column.textOf(node).isEmpty())
                .sorted(column.order())
                .forEachOrdered(node -> {
                    double value = column.valueOf(node);
                    tiers.computeIfAbsent(Double.isNaN(value) ? column.textOf(node) : value, tie -> new ArrayList<>())
                            .add(node);
                });
        return List.copyOf(tiers.values());
    }

    /** The solver has better methods for a fixed order than for a rule that says the same. */
    private void sortAll(List<List<String>> tiers) {
        if (hasTies(tiers)) {
            sort(tiers);
        } else {
            order = joined(tiers);
        }
    }

    private void sort(List<List<String>> tiers) {
        if (hasTies(tiers)) {
            for (int i = 1; i < tiers.size(); i++) {
                rules.add(Rule.before(tiers.get(i - 1), tiers.get(i)));
            }
        } else if (tiers.size() > 1) {
            rules.add(Rule.requireOrder(joined(tiers)));
        }
    }

    private static boolean hasTies(List<List<String>> tiers) {
        return tiers.stream().anyMatch(tier -> tier.size() > 1);
    }

    private static List<String> joined(List<List<String>> tiers) {
        return tiers.stream().flatMap(List::stream).collect(Collectors.toUnmodifiableList());
    }

    /** On the ids of nodes. None names an edge or a page. */
    public List<Rule<String, String>> rules() {
        return List.copyOf(rules);
    }

    /** The ids of the nodes whose relative order is fixed besides. Often empty. */
    public List<String> order() {
        return order;
    }

    /** A problem has one fixed order, which this replaces if it has an {@link #order}. */
    public <V, E> void addTo(Problem.Builder<V, E> problem, Function<String, V> nodeOfId) {
        if (!order.isEmpty()) {
            problem.order(order.stream().map(nodeOfId).collect(Collectors.toList()));
        }
        for (Rule<String, String> rule : rules) {
            problem.rule(rule.<V, E>map(nodeOfId, edge -> {
                throw new IllegalStateException("A rule of a column names the edge " + edge + ".");
            }));
        }
    }
}
