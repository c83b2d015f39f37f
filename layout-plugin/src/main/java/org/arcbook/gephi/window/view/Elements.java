package org.arcbook.gephi.window.view;

import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.arcbook.drawing.diagram.Figures;
import org.jspecify.annotations.Nullable;

/** Some nodes and edges by their ids, in the order in which they were picked. Immutable. */
public final class Elements {
    public static final Elements NONE = new Elements(List.of(), List.of());

    private final Set<String> nodes;
    private final Set<String> edges;

    public Elements(Collection<String> nodes, Collection<String> edges) {
        this.nodes = Collections.unmodifiableSet(new LinkedHashSet<>(nodes));
        this.edges = Collections.unmodifiableSet(new LinkedHashSet<>(edges));
    }

    public static Elements node(String id) {
        return new Elements(List.of(id), List.of());
    }

    public static Elements edge(String id) {
        return new Elements(List.of(), List.of(id));
    }

    public Set<String> nodes() {
        return nodes;
    }

    public Set<String> edges() {
        return edges;
    }

    public boolean isEmpty() {
        return nodes.isEmpty() && edges.isEmpty();
    }

    public boolean containsAll(Elements other) {
        return nodes.containsAll(other.nodes) && edges.containsAll(other.edges);
    }

    /** Those that a diagram still has. */
    public Elements within(Figures figures) {
        return new Elements(
                nodes.stream().filter(id -> figures.indexOf(id) >= 0).collect(Collectors.toList()),
                edges.stream().filter(id -> figures.edge(id) != null).collect(Collectors.toList()));
    }

    /** The other's elements, with those that are here already first and in this order. */
    public Elements becoming(Elements other) {
        return new Elements(becoming(nodes, other.nodes), becoming(edges, other.edges));
    }

    private static Set<String> becoming(Set<String> ids, Set<String> others) {
        Set<String> result = new LinkedHashSet<>(ids);
        result.retainAll(others);
        result.addAll(others);
        return result;
    }

    /** Adds at the end those that are missing. */
    Elements plus(Elements other) {
        return new Elements(plus(nodes, other.nodes), plus(edges, other.edges));
    }

    private static Set<String> plus(Set<String> ids, Set<String> others) {
        Set<String> result = new LinkedHashSet<>(ids);
        result.addAll(others);
        return result;
    }

    /** Adds at the end those that are missing, and removes those that are there. */
    Elements toggled(Elements other) {
        return new Elements(toggled(nodes, other.nodes), toggled(edges, other.edges));
    }

    private static Set<String> toggled(Set<String> ids, Set<String> others) {
        Set<String> result = new LinkedHashSet<>(ids);
        for (String id : others) {
            if (!result.remove(id)) {
                result.add(id);
            }
        }
        return result;
    }

    /** The order counts. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other == this || (other instanceof Elements && lists().equals(((Elements) other).lists()));
    }

    @Override
    public int hashCode() {
        return lists().hashCode();
    }

    private List<List<String>> lists() {
        return List.of(List.copyOf(nodes), List.copyOf(edges));
    }

    @Override
    public String toString() {
        return "nodes " + nodes + ", edges " + edges;
    }
}
