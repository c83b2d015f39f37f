package org.arcbook.solver.bounds;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.arcbook.solver.model.Book;
import org.arcbook.solver.model.IntGraph;
import org.arcbook.solver.model.Kind;
import org.arcbook.solver.model.Subgraph;
import org.arcbook.solver.model.Words;
import org.arcbook.solver.model.problem.Constraint;
import org.arcbook.solver.model.problem.Instance;
import org.arcbook.solver.model.problem.RuleSpec;
import org.arcbook.solver.model.problem.RuleType;
import org.arcbook.solver.model.problem.Rules;
import org.arcbook.solver.structure.Cycles;
import org.arcbook.solver.structure.Peeling;
import org.jspecify.annotations.Nullable;

/** What counting says against a book under rules and shapes. */
public final class RuleBounds implements Bound {
    private final IntGraph graph;
    private final Rules rules;
    private final Map<Integer, RuleType> listedShapes = new HashMap<>();
    private final @Nullable RuleSpec addedShape;
    private final int pagesPerNode;
    private final Peeling peeling;
    private final int largestDegree;

    public RuleBounds(IntGraph simple, Rules rules) {
        graph = simple;
        this.rules = rules;
        RuleSpec added = null;
        for (RuleSpec rule : rules.sources()) {
            if (rule.from() != RuleSpec.UNLIMITED) {
                added = rule;
            } else if (rule.type().isShape()) {
                listedShapes.put(rule.pages()[0], rule.type());
            }
        }
        addedShape = added;
        pagesPerNode = rules.pagesPerNode();
        peeling = new Peeling(simple);
        largestDegree =
                IntStream.range(0, simple.nodeCount()).map(simple::degree).max().orElse(0);
    }

    public static RuleBounds of(Instance instance) {
        return instance.derived(RuleBounds.class, () -> new RuleBounds(instance.simpleGraph(), instance.rules()));
    }

    private @Nullable RuleType shapeOf(int page) {
        return addedShape != null && page >= addedShape.from() ? addedShape.type() : listedShapes.get(page);
    }

    private boolean areMatchings(int pages) {
        return IntStream.range(0, pages).allMatch(page -> shapeOf(page) == RuleType.MATCHING);
    }

    /** The largest degree if every page that a layout may have is a matching, and else 0. */
    public int leastMatchings() {
        return addedShape != null && areMatchings(addedShape.from() + 1) ? largestDegree : 0;
    }

    /** Why fewer than {@link #leastMatchings()} are too few. */
    public String degreeReason() {
        return "A node has " + Words.count(largestDegree, "neighbour")
                + ", and each page is a matching that takes one of them.";
    }

    @Override
    public @Nullable Refutation against(Book book) {
        if (lacksMatchings(book)) {
            return new Refutation(degreeReason());
        }
        for (Constraint constraint : rules.constraints()) {
            String objection = constraint.objection(book.size());
            if (objection != null) {
                return new Refutation(objection);
            }
        }
        if (lacksPerfectMatchings(book)) {
            return new Refutation("Each node with an edge has " + largestDegree + " neighbours, so each of " + book
                    + " would match them all, and only join odd places to even ones. But the graph has an odd cycle.");
        }
        Refutation count = overfull(book);
        // An obstruction is edges that do not fit whatever the rules.
        return count == null ? null : new Refutation(count.reason());
    }

    /** Whether all pages are matchings, and some node has more neighbours than it may have pages. */
    public boolean lacksMatchings(Book book) {
        return largestDegree > Math.min(book.size(), pagesPerNode) && areMatchings(book.size());
    }

    /** Whether each page would be a perfect matching without a crossing, which takes a bipartite graph (Overbay 1998). */
    public boolean lacksPerfectMatchings(Book book) {
        return book.stacks() == book.size()
                && areMatchings(book.size())
                && IntStream.range(0, graph.nodeCount())
                        .map(graph::degree)
                        .allMatch(degree -> degree == 0 || degree == book.size())
                && Cycles.sides(graph) == null;
    }

    /** A subgraph that peeling leaves, with more edges than the shapes, or the pages per node, allow. */
    public @Nullable Refutation overfull(Book book) {
        int[] free = IntStream.range(0, book.size())
                .filter(page -> shapeOf(page) == null)
                .toArray();
        if (free.length == book.size() && pagesPerNode == RuleSpec.UNLIMITED) {
            return null;
        }
        Book unshaped = new Book(Arrays.stream(free).mapToObj(book::kind).toArray(Kind[]::new));
        long matchings = IntStream.range(0, book.size())
                .filter(page -> shapeOf(page) == RuleType.MATCHING)
                .count();
        long forests = book.size() - free.length - matchings;
        int n = graph.nodeCount();
        long edges = 0;
        for (int nodes = 1; nodes <= n; nodes++) {
            edges += peeling.laterDegree(peeling.nodeAt(n - nodes));
            long inShapes = matchings * (nodes / 2) + forests * (nodes - 1) + DensityBound.capacity(nodes, unshaped);
            // A stack or a queue at s nodes has at most 2s - 3 edges, and any page 3s - 3.
            long atNodes = (book.hasLanes() ? 3L : 2L) * pagesPerNode * nodes - 3;
            if (nodes >= 3 && edges > Math.min(inShapes, atNodes)) {
                int[] set = IntStream.range(n - nodes, n).map(peeling::nodeAt).toArray();
                return new Refutation(
                        "The graph has a set of " + nodes + " nodes with " + edges + " edges among them, and "
                                + (edges > atNodes
                                        ? "with " + Words.count(pagesPerNode, "page") + " at each node at most "
                                                + atNodes + " fit."
                                        : "at most " + inShapes + " of those fit on " + book
                                                + (free.length < book.size() ? " of these shapes." : ".")),
                        () -> Subgraph.induced(graph, set).parentEdges());
            }
        }
        return null;
    }
}
