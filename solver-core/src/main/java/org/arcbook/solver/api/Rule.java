package org.arcbook.solver.api;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.arcbook.solver.model.Limits;
import org.arcbook.solver.model.Words;
import org.arcbook.solver.model.problem.RuleSpec;
import org.arcbook.solver.model.problem.RuleType;
import org.jspecify.annotations.Nullable;

/**
 * A constraint on a layout. Immutable. Pages count from 1, and must be among those that the problem lists. R.1 to R.6
 * are the restrictions of Bekos, Haug, Kaufmann and Männecke (2020).
 *
 * <p>Parallel edges share a page unless rules that name them one by one call for different pages.
 */
public final class Rule<V, E> {
    /** Where the third node of an edge lies, in {@link #incidentOnPages(Object, Object, Side, Collection)}. */
    public enum Side {
        /** Between the two nodes, whichever comes first. */
        BETWEEN(RuleType.INCIDENT_BETWEEN),
        /** Not between the two nodes. */
        OUTSIDE(RuleType.INCIDENT_OUTSIDE),
        /** After the first node and before the second. Nothing lies there if the second precedes the first. */
        BETWEEN_IN_ORDER(RuleType.INCIDENT_BETWEEN_IN_ORDER);

        private final RuleType type;

        Side(RuleType type) {
            this.type = type;
        }
    }

    private final RuleType type;
    private final List<V> nodes;
    private final List<V> laterNodes;
    private final List<E> edges;
    private final List<Integer> pages;
    private final int most;

    private Rule(
            RuleType type,
            Collection<? extends V> nodes,
            Collection<? extends V> laterNodes,
            Collection<? extends E> edges,
            Collection<Integer> pages) {
        this(type, nodes, laterNodes, edges, pages, 0);
    }

    private Rule(
            RuleType type,
            Collection<? extends V> nodes,
            Collection<? extends V> laterNodes,
            Collection<? extends E> edges,
            Collection<Integer> pages,
            int most) {
        this.most = most;
        this.type = type;
        this.nodes = List.copyOf(nodes);
        this.laterNodes = List.copyOf(laterNodes);
        this.edges = List.copyOf(edges);
        this.pages = List.copyOf(pages);
    }

    private static <V, E> Rule<V, E> onNodes(RuleType type, Collection<? extends V> nodes) {
        return new Rule<>(type, nodes, List.of(), List.of(), List.of());
    }

    private static <V, E> Rule<V, E> onEdges(RuleType type, Collection<? extends E> edges, Collection<Integer> pages) {
        return new Rule<>(type, List.of(), List.of(), edges, pages);
    }

    private static <V> List<V> two(V u, V v) {
        if (u.equals(v)) {
            throw new IllegalArgumentException("The rule needs two different nodes, and has " + u + " twice.");
        }
        return List.of(u, v);
    }

    /** Every node of {@code first} precedes every node of {@code second} (R.1). */
    public static <V, E> Rule<V, E> before(Collection<? extends V> first, Collection<? extends V> second) {
        return new Rule<>(RuleType.BEFORE, first, second, List.of(), List.of());
    }

    /** The nodes are neighbours on the spine, either way round (R.2). */
    public static <V, E> Rule<V, E> consecutive(V u, V v) {
        return onNodes(RuleType.CONSECUTIVE, two(u, v));
    }

    public static <V, E> Rule<V, E> notConsecutive(V u, V v) {
        return onNodes(RuleType.NOT_CONSECUTIVE, two(u, v));
    }

    /** The nodes appear in this relative order (R.3). */
    public static <V, E> Rule<V, E> requireOrder(List<? extends V> nodes) {
        return onNodes(RuleType.REQUIRE_ORDER, nodes);
    }

    /** The nodes do not appear in this relative order (R.3). */
    public static <V, E> Rule<V, E> forbidOrder(List<? extends V> nodes) {
        return onNodes(RuleType.FORBID_ORDER, nodes);
    }

    /** The nodes appear in this order with no other node between them. */
    public static <V, E> Rule<V, E> contiguous(List<? extends V> nodes) {
        return onNodes(RuleType.CONTIGUOUS, nodes);
    }

    /** No other node lies between two of the nodes; their order is free. Such groups may nest and overlap. */
    public static <V, E> Rule<V, E> together(Collection<? extends V> nodes) {
        return onNodes(RuleType.TOGETHER, nodes);
    }

    public static <V, E> Rule<V, E> first(V node) {
        return onNodes(RuleType.FIRST, List.of(node));
    }

    public static <V, E> Rule<V, E> last(V node) {
        return onNodes(RuleType.LAST, List.of(node));
    }

    public static <V, E> Rule<V, E> notFirst(V node) {
        return onNodes(RuleType.NOT_FIRST, List.of(node));
    }

    public static <V, E> Rule<V, E> notLast(V node) {
        return onNodes(RuleType.NOT_LAST, List.of(node));
    }

    /** The nodes are not the two ends of the spine, either way round. One of them may be an end. */
    public static <V, E> Rule<V, E> notEnds(V u, V v) {
        return onNodes(RuleType.NOT_ENDS, two(u, v));
    }

    /** Every edge's source precedes its target. Loops are ignored. */
    public static <V, E> Rule<V, E> upward() {
        return onNodes(RuleType.UPWARD, List.of());
    }

    /** An edge joins every two neighbours on the spine. */
    public static <V, E> Rule<V, E> hamiltonianPath() {
        return onNodes(RuleType.HAMILTONIAN_PATH, List.of());
    }

    /** An edge joins every two neighbours on the spine, and its two ends. This takes 3 nodes or more. */
    public static <V, E> Rule<V, E> hamiltonianCycle() {
        return onNodes(RuleType.HAMILTONIAN_CYCLE, List.of());
    }

    /** The edges are all on one page (R.4). */
    public static <V, E> Rule<V, E> samePage(Collection<? extends E> edges) {
        return onEdges(RuleType.SAME_PAGE, edges, List.of());
    }

    /** No two of the edges share a page (R.4). */
    public static <V, E> Rule<V, E> differentPages(Collection<? extends E> edges) {
        return onEdges(RuleType.DIFFERENT_PAGES, edges, List.of());
    }

    /** The edges use at least two pages. */
    public static <V, E> Rule<V, E> notSamePage(Collection<? extends E> edges) {
        return onEdges(RuleType.NOT_SAME_PAGE, edges, List.of());
    }

    /** Each edge is on one of the pages (R.5). */
    public static <V, E> Rule<V, E> onPages(Collection<? extends E> edges, Collection<Integer> pages) {
        return onEdges(RuleType.ON_PAGES, edges, pages);
    }

    /** Each edge at these nodes, loops included, is on one of the pages (R.6). */
    public static <V, E> Rule<V, E> incidentOnPages(Collection<? extends V> nodes, Collection<Integer> pages) {
        return new Rule<>(RuleType.INCIDENT_ON_PAGES, nodes, List.of(), List.of(), pages);
    }

    /** Each edge from one of the two nodes to a third node on that side is on one of the pages (R.6). */
    public static <V, E> Rule<V, E> incidentOnPages(V u, V v, Side side, Collection<Integer> pages) {
        return new Rule<>(side.type, two(u, v), List.of(), List.of(), pages);
    }

    /** The edges at the node, loops included, are all on one page. */
    public static <V, E> Rule<V, E> incidentSamePage(V node) {
        return onNodes(RuleType.INCIDENT_SAME_PAGE, List.of(node));
    }

    /** Edges from the node to different neighbours are on different pages. Loops are ignored. */
    public static <V, E> Rule<V, E> incidentDifferentPages(V node) {
        return onNodes(RuleType.INCIDENT_DIFFERENT_PAGES, List.of(node));
    }

    /** No node has edges, loops aside, on more than this many pages. The least such number is the local page number. */
    public static <V, E> Rule<V, E> pagesPerNode(int most) {
        if (most < 1 || most > Limits.MAX_PAGES) {
            throw new IllegalArgumentException(
                    "The most pages per node must be from 1 to " + Limits.MAX_PAGES + ", not " + most + ".");
        }
        return new Rule<>(RuleType.PAGES_PER_NODE, List.of(), List.of(), List.of(), List.of(), most);
    }

    /** The factory method's name as problem files spell it, such as {@code require-order}. */
    public String type() {
        return type.label();
    }

    /** The nodes that the rule names; for {@code before}, those that come first. */
    public List<V> nodes() {
        return nodes;
    }

    /** For {@code before}, the nodes that come second. */
    public List<V> laterNodes() {
        return laterNodes;
    }

    public List<E> edges() {
        return edges;
    }

    public List<Integer> pages() {
        return pages;
    }

    /** For {@code pages-per-node}, the most pages. */
    public OptionalInt most() {
        return most == 0 ? OptionalInt.empty() : OptionalInt.of(most);
    }

    public Optional<Side> side() {
        return Arrays.stream(Side.values()).filter(side -> side.type == type).findFirst();
    }

    /** The same rule on other nodes and edges. Different ones must stay different. */
    public <W, F> Rule<W, F> map(Function<? super V, ? extends W> node, Function<? super E, ? extends F> edge) {
        return new Rule<>(
                type,
                nodes.stream().map(node).collect(Collectors.toList()),
                laterNodes.stream().map(node).collect(Collectors.toList()),
                edges.stream().map(edge).collect(Collectors.toList()),
                pages,
                most);
    }

    RuleSpec spec(GraphIndex<V, E> index, int pageCount) {
        if (type == RuleType.PAGES_PER_NODE) {
            return RuleSpec.pagesPerNode(most);
        }
        for (int page : pages) {
            if (page < 1 || page > pageCount) {
                throw new IllegalArgumentException("A rule names page " + page + ", and the problem lists "
                        + Words.count(pageCount, "page") + ".");
            }
        }
        return new RuleSpec(
                type,
                nodes.stream().mapToInt(index::nodeNumber).toArray(),
                laterNodes.stream().mapToInt(index::nodeNumber).toArray(),
                edges.stream().mapToInt(index::edgeNumber).toArray(),
                pages.stream().mapToInt(page -> page - 1).toArray());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Rule && parts().equals(((Rule<?, ?>) other).parts());
    }

    @Override
    public int hashCode() {
        return parts().hashCode();
    }

    private List<Object> parts() {
        return List.of(type.name(), nodes, laterNodes, edges, pages, most);
    }

    /** The rule in plain English, with long lists cut short. The wording may change. */
    @Override
    public String toString() {
        return type.inWords(nodes, laterNodes, edges, pages, most);
    }
}
