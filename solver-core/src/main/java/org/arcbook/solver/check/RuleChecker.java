package org.arcbook.solver.check;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.arcbook.solver.model.EdgeList;
import org.arcbook.solver.model.IntLayout;
import org.arcbook.solver.model.problem.RuleSpec;
import org.arcbook.solver.model.problem.RuleType;
import org.jgrapht.Graph;
import org.jgrapht.GraphTests;
import org.jgrapht.Graphs;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleGraph;

/** Judges rules on the caller's graph, straight from their definitions. */
public final class RuleChecker {
    private final EdgeList graph;
    private final IntLayout layout;
    private final Map<Integer, List<Integer>> edgesAt = new HashMap<>();

    public RuleChecker(EdgeList graph, IntLayout layout) {
        this.graph = graph;
        this.layout = layout;
    }

    public boolean holds(RuleSpec rule) {
        int[] at = Arrays.stream(rule.nodes()).map(layout::position).toArray();
        int last = graph.nodeCount() - 1;
        switch (rule.type()) {
            case BEFORE:
                return Arrays.stream(at).max().orElse(-1)
                        < Arrays.stream(rule.laterNodes())
                                .map(layout::position)
                                .min()
                                .orElse(last + 1);
            case CONSECUTIVE:
                return Math.abs(at[0] - at[1]) == 1;
            case NOT_CONSECUTIVE:
                return Math.abs(at[0] - at[1]) != 1;
            case REQUIRE_ORDER:
                return IntStream.range(1, at.length).allMatch(i -> at[i - 1] < at[i]);
            case FORBID_ORDER:
                return !IntStream.range(1, at.length).allMatch(i -> at[i - 1] < at[i]);
            case CONTIGUOUS:
                return IntStream.range(1, at.length).allMatch(i -> at[i - 1] + 1 == at[i]);
            case TOGETHER:
                int[] distinct = Arrays.stream(at).distinct().sorted().toArray();
                return IntStream.range(1, distinct.length).allMatch(i -> distinct[i - 1] + 1 == distinct[i]);
            case FIRST:
                return at[0] == 0;
            case LAST:
                return at[0] == last;
            case NOT_FIRST:
                return at[0] != 0;
            case NOT_LAST:
                return at[0] != last;
            case NOT_ENDS:
                return Math.abs(at[0] - at[1]) != last;
            case UPWARD:
                return allEdges().allMatch(e -> layout.position(graph.source(e)) <= layout.position(graph.target(e)));
            case HAMILTONIAN_PATH:
                return spans(allEdges().filter(e -> length(e) == 1)).size() == Math.max(0, last);
            case HAMILTONIAN_CYCLE:
                return last >= 2
                        && spans(allEdges().filter(e -> length(e) == 1 || length(e) == last))
                                        .size()
                                == last + 1;
            default:
                return holdsOnPages(rule, at);
        }
    }

    private boolean holdsOnPages(RuleSpec rule, int[] at) {
        Set<Integer> pages = Arrays.stream(rule.pages()).boxed().collect(Collectors.toSet());
        IntPredicate onPages = e -> pages.contains(layout.page(e));
        switch (rule.type()) {
            case SAME_PAGE:
                return pagesUsed(Arrays.stream(rule.edges())) <= 1;
            case NOT_SAME_PAGE:
                return pagesUsed(Arrays.stream(rule.edges())) > 1;
            case DIFFERENT_PAGES:
                return pagesUsed(Arrays.stream(rule.edges())) == rule.edges().length;
            case ON_PAGES:
                return Arrays.stream(rule.edges()).allMatch(onPages);
            case INCIDENT_ON_PAGES:
                return incident(rule).allMatch(onPages);
            case INCIDENT_BETWEEN:
                return toThirdNode(rule, at, x -> (x < at[0]) != (x < at[1])).allMatch(onPages);
            case INCIDENT_OUTSIDE:
                return toThirdNode(rule, at, x -> (x < at[0]) == (x < at[1])).allMatch(onPages);
            case INCIDENT_BETWEEN_IN_ORDER:
                return toThirdNode(rule, at, x -> at[0] < x && x < at[1]).allMatch(onPages);
            case INCIDENT_SAME_PAGE:
                return pagesUsed(incident(rule)) <= 1;
            case INCIDENT_DIFFERENT_PAGES:
                return incident(rule).boxed().collect(Collectors.groupingBy(layout::page)).values().stream()
                        .allMatch(edges -> spans(edges.stream().mapToInt(Integer::intValue))
                                        .size()
                                <= 1);
            case PAGES_PER_NODE:
                return IntStream.range(0, graph.nodeCount())
                        .allMatch(v -> pagesUsed(edgesAt(v).filter(e -> length(e) > 0)) <= rule.most());
            case MATCHING:
            case FOREST:
            case TREE:
                return allEdges()
                        .filter(e -> onPages.test(e) || layout.page(e) >= rule.from())
                        .boxed()
                        .collect(Collectors.groupingBy(e -> Math.max(layout.page(e), rule.from() - 1)))
                        .values()
                        .stream()
                        .allMatch(edges ->
                                hasShape(rule.type(), spans(edges.stream().mapToInt(Integer::intValue))));
            default:
                throw new IllegalStateException("The checker does not know the rule " + rule.type() + ".");
        }
    }

    private static boolean hasShape(RuleType shape, Set<List<Integer>> spans) {
        Graph<Integer, DefaultEdge> page = new SimpleGraph<>(DefaultEdge.class);
        spans.forEach(span -> Graphs.addEdgeWithVertices(page, span.get(0), span.get(1)));
        if (shape == RuleType.MATCHING) {
            return page.vertexSet().size() == 2 * spans.size();
        }
        return spans.isEmpty() || (shape == RuleType.TREE ? GraphTests.isTree(page) : GraphTests.isForest(page));
    }

    private IntStream allEdges() {
        return IntStream.range(0, graph.edgeCount());
    }

    private IntStream incident(RuleSpec rule) {
        return Arrays.stream(rule.nodes()).flatMap(this::edgesAt);
    }

    private IntStream edgesAt(int node) {
        if (edgesAt.isEmpty()) {
            allEdges()
                    .forEach(e -> IntStream.of(graph.source(e), graph.target(e))
                            .forEach(v -> edgesAt.computeIfAbsent(v, unused -> new ArrayList<>())
                                    .add(e)));
        }
        return edgesAt.getOrDefault(node, List.of()).stream().mapToInt(Integer::intValue);
    }

    private IntStream toThirdNode(RuleSpec rule, int[] at, IntPredicate side) {
        return incident(rule)
                .filter(e -> IntStream.of(graph.source(e), graph.target(e))
                        .map(layout::position)
                        .anyMatch(x -> x != at[0] && x != at[1] && side.test(x)));
    }

    private long pagesUsed(IntStream edges) {
        return edges.map(layout::page).distinct().count();
    }

    private int length(int edge) {
        return Math.abs(layout.position(graph.source(edge)) - layout.position(graph.target(edge)));
    }

    /** The edges as pairs of positions, without loops and repeats. */
    private Set<List<Integer>> spans(IntStream edges) {
        return edges.filter(e -> length(e) > 0)
                .mapToObj(e -> Stream.of(graph.source(e), graph.target(e))
                        .map(layout::position)
                        .sorted()
                        .collect(Collectors.toList()))
                .collect(Collectors.toSet());
    }
}
