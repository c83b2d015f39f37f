package org.arcbook.verifier;

import static org.arcbook.verifier.Rejection.require;

import com.google.gson.JsonElement;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A graph, pages, a fixed order of some nodes, and rules: the file's problem, or a part of it under the same numbers. */
final class Statement {
    final List<String> names;
    final List<int[]> ends;
    final int[] nodes;
    final int[] edges;
    final List<PageType> pages;
    final int[] order;
    final List<Demand> rules;
    /** Whether a refutation claims that the rules fail even with conflicts. */
    final boolean allowsConflicts;

    /** The edge whose page an edge shares: itself, unless it is a parallel edge that no rule names. */
    final int[] carrier;
    /** For each node, its neighbours with the carriers that lead there. A loop leads to the node itself. */
    private final Map<Integer, Map<Integer, Set<Integer>>> links = new HashMap<>();

    Statement(Item file) {
        allowsConflicts = false;
        names = file.list("nodes", JsonElement::getAsString);
        ends = file.list("edges", edge -> Item.indices(edge, names.size()));
        require(ends.stream().allMatch(pair -> pair.length == 2), "An edge does not have two ends.");
        nodes = IntStream.range(0, names.size()).toArray();
        edges = IntStream.range(0, ends.size()).toArray();
        pages = PageType.listOf(file, "pages");
        order = file.indices("order", nodes.length);
        require(setOf(order).cardinality() == order.length, "The fixed order has a node twice.");
        rules = file.list("rules", rule -> Demand.read(new Item(rule), nodes.length, edges.length, pages.size()));
        BitSet named = setOf(
                rules.stream().flatMapToInt(rule -> Arrays.stream(rule.edges)).toArray());
        Map<List<Integer>, Integer> leader = new HashMap<>();
        IntStream.concat(named.stream(), Arrays.stream(edges)).forEach(e -> leader.putIfAbsent(pair(ends.get(e)), e));
        carrier = Arrays.stream(edges)
                .map(e -> named.get(e) || isLoop(e) ? e : leader.getOrDefault(pair(ends.get(e)), e))
                .toArray();
        link();
    }

    /** The part that a refutation speaks of. Any layout of the whole on these pages leaves one of the part. */
    Statement(Statement whole, Item refutation) {
        allowsConflicts = refutation.has("withConflicts");
        names = whole.names;
        ends = whole.ends;
        carrier = whole.carrier;
        boolean isWhole = !refutation.has("edges");
        BitSet keptEdges = setOf(isWhole ? whole.edges : refutation.indices("edges", ends.size()));
        BitSet keptNodes = setOf(isWhole ? whole.nodes : refutation.indices("nodes", names.size()));
        edges = keptEdges.stream().toArray();
        Arrays.stream(edges).flatMap(e -> Arrays.stream(ends.get(e))).forEach(keptNodes::set);
        nodes = keptNodes.stream().toArray();
        pages = new ArrayList<>(whole.pages);
        pages.addAll(PageType.listOf(refutation, "added"));
        order = refutation.has("rules") ? Demand.only(whole.order, keptNodes) : new int[0];
        rules = Arrays.stream(refutation.indices("rules", whole.rules.size()))
                .mapToObj(whole.rules::get)
                .map(rule -> isWhole ? rule : rule.within(keptNodes, keptEdges))
                .collect(Collectors.toList());
        link();
    }

    private void link() {
        for (int e : edges) {
            for (int i = 0; i < 2; i++) {
                links.computeIfAbsent(ends.get(e)[i], unused -> new LinkedHashMap<>())
                        .computeIfAbsent(ends.get(e)[1 - i], unused -> new TreeSet<>())
                        .add(carrier[e]);
            }
        }
    }

    boolean isLoop(int edge) {
        return ends.get(edge)[0] == ends.get(edge)[1];
    }

    int[] neighbours(int node) {
        return links.getOrDefault(node, Map.of()).keySet().stream()
                .mapToInt(v -> v)
                .filter(v -> v != node)
                .toArray();
    }

    int[] edgesBetween(int u, int v) {
        return links.getOrDefault(u, Map.of()).getOrDefault(v, Set.of()).stream()
                .mapToInt(e -> e)
                .toArray();
    }

    int[] edgesAt(int... some) {
        return Arrays.stream(some)
                .boxed()
                .flatMap(v -> links.getOrDefault(v, Map.of()).values().stream())
                .flatMap(Set::stream)
                .mapToInt(e -> e)
                .toArray();
    }

    /** The edges without loops and repeats, each as its two ends. */
    List<int[]> simpleEdges() {
        return Arrays.stream(nodes)
                .boxed()
                .flatMap(u -> Arrays.stream(neighbours(u)).filter(v -> u < v).mapToObj(v -> new int[] {u, v}))
                .collect(Collectors.toList());
    }

    /**
     * If any number of added pages of one kind is enough, this many are. The edges that rules compare with each other keep
     * their pages, and all others on added pages move to n/2 new ones, rounded up, which hold any graph in any order.
     * That may break a shape or a limit on the pages per node. Then only empty pages are left out: any other has a loop, or is at two nodes.
     */
    long pagesThatSuffice() {
        if (pagesPerNode() < Integer.MAX_VALUE || rules.stream().anyMatch(Demand::isAddedShape)) {
            return Math.min(
                    edges.length,
                    Arrays.stream(edges).filter(this::isLoop).count() + nodes.length * pagesPerNode() / 2);
        }
        long compared = rules.stream()
                .filter(rule -> !rule.is(DemandType.ON_PAGES))
                .flatMapToInt(rule -> Arrays.stream(
                        rule.is(DemandType.INCIDENT_SAME_PAGE, DemandType.INCIDENT_DIFFERENT_PAGES)
                                ? edgesAt(rule.nodes)
                                : rule.edges))
                .distinct()
                .count();
        return Math.min(edges.length, compared + (nodes.length + 1) / 2);
    }

    long pagesPerNode() {
        return rules.stream().mapToLong(rule -> rule.most).min().orElse(Integer.MAX_VALUE);
    }

    boolean hasShape(int page, DemandType... shapes) {
        return rules.stream().anyMatch(rule -> rule.is(shapes) && rule.allows(page));
    }

    /** The edges at the node, without its loops. */
    int[] linksAt(int node) {
        return Arrays.stream(edgesAt(node)).filter(e -> !isLoop(e)).toArray();
    }

    /** For each node its place in the list, or -1. */
    int[] placesIn(int[] list) {
        int[] places = new int[names.size()];
        Arrays.fill(places, -1);
        IntStream.range(0, list.length).forEach(i -> places[list[i]] = i);
        return places;
    }

    static List<Integer> pair(int... two) {
        return List.of(Math.min(two[0], two[1]), Math.max(two[0], two[1]));
    }

    static BitSet setOf(int... members) {
        BitSet set = new BitSet();
        Arrays.stream(members).forEach(set::set);
        return set;
    }

    /** The pages, the order and the rules, a line each, with pages counted from 1. */
    List<String> inWords() {
        List<String> lines = new ArrayList<>();
        if (!pages.isEmpty()) {
            lines.add("Given pages: " + pages.stream().map(Item::word).collect(Collectors.joining(", ")));
        }
        if (order.length > 0) {
            lines.add("Fixed order:" + listed("", order, names::get));
        }
        for (Demand rule : rules) {
            lines.add("Rule " + Item.word(rule.type) + listed(", nodes", rule.nodes, names::get)
                    + listed(", later nodes", rule.later, names::get)
                    + listed(
                            ", edges",
                            rule.edges,
                            e -> "(" + names.get(ends.get(e)[0]) + ", " + names.get(ends.get(e)[1]) + ")")
                    + listed(", pages", rule.pages, page -> String.valueOf(page + 1))
                    + (rule.isAddedShape() ? ", each added page" : "")
                    + (rule.is(DemandType.PAGES_PER_NODE) ? ", at most " + rule.most : ""));
        }
        return lines;
    }

    private static String listed(String title, int[] list, IntFunction<String> name) {
        return list.length == 0
                ? ""
                : Arrays.stream(list).mapToObj(name).collect(Collectors.joining(", ", title + " ", ""));
    }
}
