package org.arcbook.solver.rules;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.arcbook.solver.model.EdgeList;
import org.arcbook.solver.model.IntGraph;
import org.arcbook.solver.model.IntLayout;
import org.arcbook.solver.model.IntList;
import org.arcbook.solver.model.problem.RuleSpec;
import org.arcbook.solver.model.problem.RuleType;

/**
 * The graph that the algorithms lay out. It starts with the simple graph. Parallel edges are one edge there, but each
 * that a rule names gets an edge of its own. A loop is left out unless a rule bears on its page; then it becomes an edge
 * between two extra nodes, which are kept at the right end where it conflicts with nothing.
 */
public final class WorkingGraph {
    static final int LEFT_OUT = -1;
    /** Reuniting one pair of parallel edges checks all rules again. */
    private static final int MOST_REUNIONS = 200;

    private static final int MOST_EDGES_CHECKED = 2_000_000;

    private final EdgeList original;
    private final int[] workingEdge;
    /** For each of the caller's edges, the first with the same two ends. */
    private final int[] firstParallel;

    /** The pages of loops that one list of pages, and nothing else, bears on. */
    private final Map<Integer, Integer> loopPages = new HashMap<>();

    private final IntGraph simpleGraph;
    private final IntGraph graph;

    public WorkingGraph(EdgeList original, List<RuleSpec> rules) {
        this.original = original;
        int m = original.edgeCount();
        workingEdge = new int[m];
        firstParallel = new int[m];
        IntList sources = new IntList();
        IntList targets = new IntList();
        Map<Long, Integer> byEnds = new HashMap<>(2 * m);
        for (int e = 0; e < m; e++) {
            int u = original.source(e);
            int v = original.target(e);
            Integer first = byEnds.putIfAbsent((long) Math.min(u, v) * original.nodeCount() + Math.max(u, v), e);
            firstParallel[e] = first == null ? e : first;
            workingEdge[e] = u == v ? LEFT_OUT : first == null ? sources.size() : workingEdge[first];
            if (u != v && first == null) {
                sources.add(u);
                targets.add(v);
            }
        }
        simpleGraph = new IntGraph(original.nodeCount(), sources.toArray(), targets.toArray());
        int nodes = addNamedEdges(rules, sources, targets);
        graph = sources.size() == simpleGraph.edgeCount()
                ? simpleGraph
                : new IntGraph(nodes, sources.toArray(), targets.toArray());
    }

    private int addNamedEdges(List<RuleSpec> rules, IntList sources, IntList targets) {
        BitSet named = new BitSet();
        BitSet loopsMatter = new BitSet();
        for (RuleSpec rule : rules) {
            for (int edge : rule.edges()) {
                if (original.source(edge) == original.target(edge)
                        && rule.type() == RuleType.ON_PAGES
                        && rule.pages().length > 0
                        && !named.get(edge)) {
                    loopPages.put(edge, rule.pages()[0]);
                } else if (!loopPages.isEmpty()) {
                    loopPages.remove(edge);
                }
                named.set(edge);
            }
            if (rule.type() == RuleType.INCIDENT_ON_PAGES || rule.type() == RuleType.INCIDENT_SAME_PAGE) {
                Arrays.stream(rule.nodes()).forEach(loopsMatter::set);
            }
        }
        int nodes = original.nodeCount();
        BitSet claimed = new BitSet();
        for (int e = 0; e < workingEdge.length; e++) {
            boolean loop = original.source(e) == original.target(e);
            if (loop
                    ? (named.get(e) && !loopPages.containsKey(e)) || loopsMatter.get(original.source(e))
                    : named.get(e) && claimed.get(firstParallel[e])) {
                workingEdge[e] = sources.size();
                sources.add(loop ? nodes++ : original.source(e));
                targets.add(loop ? nodes++ : original.target(e));
            }
            if (named.get(e)) {
                claimed.set(firstParallel[e]);
            }
        }
        return nodes;
    }

    EdgeList original() {
        return original;
    }

    /** The working edge for one of the caller's, or {@link #LEFT_OUT}. */
    int workingEdge(int edge) {
        return workingEdge[edge];
    }

    /** The caller's edges that stand for these working edges. */
    public IntStream callersEdges(int[] workingEdges) {
        BitSet wanted = new BitSet();
        Arrays.stream(workingEdges).forEach(wanted::set);
        return IntStream.range(0, wanted.isEmpty() ? 0 : workingEdge.length)
                .filter(e -> workingEdge[e] != LEFT_OUT && wanted.get(workingEdge[e]));
    }

    public IntGraph graph() {
        return graph;
    }

    /** The caller's nodes, and the first edges of {@link #graph()} under the same numbers. */
    public IntGraph simpleGraph() {
        return simpleGraph;
    }

    /** For each edge of the simple graph, the working edges between its two ends. */
    int[][] copies() {
        int[] counts = new int[simpleGraph.edgeCount()];
        int[] extra = IntStream.range(0, workingEdge.length)
                .filter(e -> workingEdge[e] >= counts.length && original.source(e) != original.target(e))
                .toArray();
        Arrays.stream(extra).forEach(e -> counts[workingEdge[firstParallel[e]]]++);
        int[][] copies = new int[counts.length][];
        for (int e = 0; e < copies.length; e++) {
            copies[e] = new int[1 + counts[e]];
            copies[e][0] = e;
        }
        for (int e : extra) {
            int simple = workingEdge[firstParallel[e]];
            copies[simple][copies[simple].length - counts[simple]--] = workingEdge[e];
        }
        return copies;
    }

    /** The layout of the working graph that one of the caller's stands for. */
    public IntLayout fromCallersGraph(IntLayout layout) {
        int[] order = IntStream.concat(
                        Arrays.stream(layout.order()), IntStream.range(original.nodeCount(), graph.nodeCount()))
                .toArray();
        int[] standsFor = new int[graph.edgeCount()];
        for (int e = workingEdge.length - 1; e >= 0; e--) {
            if (workingEdge[e] != LEFT_OUT) {
                standsFor[workingEdge[e]] = e;
            }
        }
        return new IntLayout(
                layout.book(), order, Arrays.stream(standsFor).map(layout::page).toArray(), layout.lanesOf(standsFor));
    }

    /** The layout of the caller's graph. A parallel edge joins the first of its kind if the rules then still hold. */
    public IntLayout toCallersGraph(IntLayout layout, Predicate<IntLayout> rulesHold) {
        int[] order = Arrays.stream(layout.order())
                .filter(node -> node < original.nodeCount())
                .toArray();
        int[] page = new int[workingEdge.length];
        for (int e = 0; e < page.length; e++) {
            page[e] = workingEdge[e] != LEFT_OUT
                    ? layout.page(workingEdge[e])
                    : loopPages.getOrDefault(e, page[firstParallel[e]]);
        }
        int[] follows = workingEdge.clone();
        int mostTries = Math.min(MOST_REUNIONS, MOST_EDGES_CHECKED / Math.max(1, page.length));
        for (int e = 0, tries = 0; e < page.length && tries < mostTries; e++) {
            int own = page[e];
            if (own != page[firstParallel[e]]) {
                tries++;
                page[e] = page[firstParallel[e]];
                page[e] = rulesHold.test(new IntLayout(layout.book(), order, page)) ? page[e] : own;
            }
        }
        for (int e = 0; e < page.length; e++) {
            follows[e] = page[e] == page[firstParallel[e]] ? follows[firstParallel[e]] : follows[e];
        }
        return new IntLayout(layout.book(), order, page, layout.lanesOf(follows));
    }

    /** For each working edge, the first of the caller's that it stands for. */
    public int[] firstCallersEdges() {
        int[] first = new int[graph.edgeCount()];
        for (int e = workingEdge.length - 1; e >= 0; e--) {
            if (workingEdge[e] != LEFT_OUT) {
                first[workingEdge[e]] = e;
            }
        }
        return first;
    }
}
