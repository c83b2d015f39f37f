package org.arcbook.verifier;

import static org.arcbook.verifier.Rejection.require;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The file's layout, judged by the definitions. */
final class ClaimedLayout {
    final List<PageType> pages;
    private final Statement problem;
    private final int[] position;
    private final int[] page;
    private final int[] lane;

    /** Rejects a layout that lacks something, or breaks the order or a rule. */
    ClaimedLayout(Statement problem, Item layout) {
        this.problem = problem;
        pages = new ArrayList<>(problem.pages);
        pages.addAll(PageType.listOf(layout, "added"));
        int[] order = layout.indices("order", problem.nodes.length);
        position = problem.placesIn(order);
        page = layout.indices("pages", pages.size());
        require(
                order.length == position.length && Arrays.stream(position).allMatch(at -> at >= 0),
                "The layout does not have each node once.");
        require(page.length == problem.edges.length, "The layout does not have a page for each edge.");
        require(
                Arrays.stream(problem.edges).allMatch(e -> page[e] == page[problem.carrier[e]]),
                "The layout parts parallel edges that no rule names.");
        lane = layout.indices("lanes", 4);
        require(
                pages.stream().noneMatch(PageType::hasLanes) || lane.length == page.length,
                "The layout does not have a lane for each edge.");
        require(
                Arrays.stream(problem.edges)
                        .noneMatch(e -> pages.get(page[e]) == PageType.RIQUE && !problem.isLoop(e) && lane[e] >= 2),
                "An edge enters a rique at the tail.");
        require(rises(positions(problem.order)), "The layout does not keep the fixed order.");
        problem.rules.forEach(rule -> require(meets(rule), "The layout breaks a rule " + Item.word(rule.type) + "."));
    }

    /** The conflicts on all pages. Parallel edges on one page, and in one lane, count once. */
    long conflicts() {
        Map<Integer, Map<List<Object>, Passage>> passages = new HashMap<>();
        for (int e : problem.edges) {
            int[] at = positions(problem.ends.get(e));
            if (!problem.isLoop(e) && pages.get(page[e]).hasLanes()) {
                passages.computeIfAbsent(page[e], unused -> new HashMap<>())
                        .put(List.of(Statement.pair(at), lane[e]), new Passage(at[0], at[1], lane[e]));
            }
        }
        return crossingsAndNestings()
                + passages.values().stream()
                        .mapToLong(one -> Passage.conflicts(List.copyOf(one.values())))
                        .sum();
    }

    private long crossingsAndNestings() {
        Map<Integer, Map<Integer, Set<Integer>>> spans = new HashMap<>();
        for (int e : problem.edges) {
            List<Integer> span = Statement.pair(positions(problem.ends.get(e)));
            if (!problem.isLoop(e) && !pages.get(page[e]).hasLanes()) {
                spans.computeIfAbsent(page[e], unused -> new TreeMap<>())
                        .computeIfAbsent(span.get(0), unused -> new HashSet<>())
                        .add(span.get(1));
            }
        }
        long conflicts = 0;
        for (Map.Entry<Integer, Map<Integer, Set<Integer>>> one : spans.entrySet()) {
            // A Fenwick tree counts the right ends of the edges that start further left.
            int[] tree = new int[position.length + 1];
            for (Map.Entry<Integer, Set<Integer>> from : one.getValue().entrySet()) {
                for (int right : from.getValue()) {
                    conflicts += pages.get(one.getKey()) == PageType.STACK
                            ? below(tree, right) - below(tree, from.getKey() + 1)
                            : below(tree, position.length) - below(tree, right + 1);
                }
                for (int right : from.getValue()) {
                    for (int i = right + 1; i < tree.length; i += i & -i) {
                        tree[i]++;
                    }
                }
            }
        }
        return conflicts;
    }

    private static int below(int[] tree, int limit) {
        return limit == 0 ? 0 : tree[limit] + below(tree, limit & (limit - 1));
    }

    private boolean meets(Demand rule) {
        int[] at = positions(rule.nodes);
        int last = position.length - 1;
        int highest = Arrays.stream(at).max().orElse(-1);
        switch (rule.type) {
            case BEFORE:
                return Arrays.stream(positions(rule.later)).allMatch(later -> highest < later);
            case REQUIRE_ORDER:
                return rises(at);
            case FORBID_ORDER:
                return !rises(at);
            case CONTIGUOUS:
                return rises(at) && isStretch(at);
            case TOGETHER:
            case CONSECUTIVE:
                return isStretch(at);
            case NOT_CONSECUTIVE:
                return !isStretch(at);
            case FIRST:
            case NOT_FIRST:
                return (at[0] == 0) == rule.is(DemandType.FIRST);
            case LAST:
            case NOT_LAST:
                return (at[0] == last) == rule.is(DemandType.LAST);
            case NOT_ENDS:
                return Math.abs(at[0] - at[1]) != last;
            case UPWARD:
                return problem.ends.stream().allMatch(edge -> position[edge[0]] <= position[edge[1]]);
            case HAMILTONIAN_PATH:
                return edgesOfLength(1) == Math.max(0, last);
            case HAMILTONIAN_CYCLE:
                return last >= 2 && edgesOfLength(1) == last && edgesOfLength(last) == 1;
            default:
                return meetsOnPages(rule);
        }
    }

    private boolean meetsOnPages(Demand rule) {
        switch (rule.type) {
            case SAME_PAGE:
                return pagesOf(rule.edges) <= 1;
            case NOT_SAME_PAGE:
                return pagesOf(rule.edges) > 1;
            case DIFFERENT_PAGES:
                return pagesOf(rule.edges) == rule.edges.length;
            case ON_PAGES:
                return areAllowed(rule, rule.edges);
            case INCIDENT_ON_PAGES:
                return areAllowed(rule, problem.edgesAt(rule.nodes));
            case INCIDENT_SAME_PAGE:
                return pagesOf(problem.edgesAt(rule.nodes)) <= 1;
            case INCIDENT_DIFFERENT_PAGES:
                int hub = rule.nodes[0];
                return Arrays.stream(problem.neighbours(hub))
                                .mapToLong(v -> pagesOf(problem.edgesBetween(hub, v)))
                                .sum()
                        == pagesOf(problem.linksAt(hub));
            case PAGES_PER_NODE:
                return Arrays.stream(problem.nodes).allMatch(node -> pagesOf(problem.linksAt(node)) <= rule.most);
            case INCIDENT_BETWEEN:
            case INCIDENT_OUTSIDE:
            case INCIDENT_BETWEEN_IN_ORDER:
                int u = rule.nodes[0];
                int v = rule.nodes[1];
                return Arrays.stream(problem.nodes)
                        .filter(x ->
                                x != u && x != v && rule.bearsOn(position[u] < position[x], position[x] < position[v]))
                        .allMatch(x -> areAllowed(rule, problem.edgesBetween(u, x))
                                && areAllowed(rule, problem.edgesBetween(v, x)));
            case MATCHING:
            case FOREST:
            case TREE:
                return Arrays.stream(problem.edges)
                        .filter(e -> rule.allows(page[e]) && !problem.isLoop(e))
                        .boxed()
                        .collect(Collectors.groupingBy(
                                e -> page[e],
                                Collectors.mapping(e -> Statement.pair(problem.ends.get(e)), Collectors.toSet())))
                        .values()
                        .stream()
                        .allMatch(edges -> hasShape(rule, edges));
            default:
                throw new Rejection("The rule " + Item.word(rule.type) + " has no meaning here.");
        }
    }

    private boolean hasShape(Demand shape, Set<List<Integer>> edges) {
        int[] parent = problem.nodes.clone();
        BitSet touched = new BitSet();
        for (List<Integer> edge : edges) {
            if (root(parent, edge.get(0)) == root(parent, edge.get(1))) {
                return false;
            }
            parent[root(parent, edge.get(0))] = root(parent, edge.get(1));
            edge.forEach(touched::set);
        }
        int components = touched.cardinality() - edges.size();
        return shape.is(DemandType.MATCHING)
                ? components == edges.size()
                : shape.is(DemandType.FOREST) || components <= 1;
    }

    private static int root(int[] parent, int start) {
        int node = start;
        for (; parent[node] != node; node = parent[node]) {
            parent[node] = parent[parent[node]];
        }
        return node;
    }

    private int[] positions(int[] nodes) {
        return Arrays.stream(nodes).map(node -> position[node]).toArray();
    }

    private static boolean rises(int[] at) {
        return IntStream.range(1, at.length).allMatch(i -> at[i - 1] < at[i]);
    }

    private static boolean isStretch(int[] at) {
        int[] sorted = Arrays.stream(at).distinct().sorted().toArray();
        return IntStream.range(0, sorted.length).allMatch(i -> sorted[i] == sorted[0] + i);
    }

    private long edgesOfLength(int length) {
        return problem.simpleEdges().stream()
                .filter(edge -> Math.abs(position[edge[0]] - position[edge[1]]) == length)
                .count();
    }

    private long pagesOf(int[] edges) {
        return Arrays.stream(edges).map(e -> page[e]).distinct().count();
    }

    private boolean areAllowed(Demand rule, int[] edges) {
        return Arrays.stream(edges).allMatch(e -> rule.allows(page[e]));
    }
}
