package org.arcbook.solver.model.problem;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.arcbook.solver.model.Book;
import org.arcbook.solver.model.IntGraph;
import org.arcbook.solver.model.Kind;
import org.jspecify.annotations.Nullable;

/** A problem as the algorithms see it. */
public final class Instance {
    private final IntGraph graph;
    private final boolean needsPage;
    private final Book given;
    private final Objective objective;
    private final IntGraph simpleGraph;
    private final Rules rules;
    private final IntFunction<String> nodeNames;
    private final Book roomyBook;
    private final Map<Class<?>, Object> derived = new ConcurrentHashMap<>();

    public Instance(
            IntGraph graph,
            IntGraph simpleGraph,
            boolean needsPage,
            Book given,
            Objective objective,
            Rules rules,
            IntFunction<String> nodeNames) {
        this.graph = graph;
        this.simpleGraph = simpleGraph;
        this.needsPage = needsPage;
        this.given = given;
        this.objective = objective;
        this.rules = rules;
        this.nodeNames = nodeNames;
        int enough = (int) Math.max(1, Math.min(graph.edgeCount(), enoughAddedPages(graph, rules)));
        Book roomy = given;
        for (Kind kind : objective.addedKinds()) {
            roomy = roomy.plus(kind, enough);
        }
        roomyBook = roomy;
    }

    /** If there is a layout, there is one that adds no more pages than this, nor more than there are edges. */
    private static long enoughAddedPages(IntGraph graph, Rules rules) {
        long nodes = graph.nodeCount();
        if (rules.pagesPerNode() != RuleSpec.UNLIMITED) {
            // No edge can be moved, but a page in use is at two nodes.
            return nodes * rules.pagesPerNode() / 2;
        }
        long tied = rules.constraints().stream()
                .filter(each -> each.pagesToldApart() > 0)
                .flatMapToInt(each -> Arrays.stream(each.edges()))
                .distinct()
                .count();
        if (rules.addedShape() != null) {
            // In any order a graph is n stars, n matchings without a crossing, and 2n without a nesting.
            return tied > 0 ? graph.edgeCount() : 2 * nodes;
        }
        // In any order a graph fits on n/2 pages, rounded up, and the edges that rules tie together can keep theirs.
        return tied + (nodes + 1) / 2;
    }

    /** A simple graph without rules, whose nodes have no names. */
    public static Instance plain(IntGraph graph, Book given, Objective objective) {
        return new Instance(
                graph,
                graph,
                graph.edgeCount() > 0,
                given,
                objective,
                Rules.ofOrder(graph.nodeCount()),
                String::valueOf);
    }

    /** The graph to lay out. Where rules name parallel edges or loops, it has more than the simple graph. */
    public IntGraph graph() {
        return graph;
    }

    /** The caller's graph without loops and parallel edges: the first nodes and edges of {@link #graph()}. */
    public IntGraph simpleGraph() {
        return simpleGraph;
    }

    /** Something costly that depends on the instance alone, made once for all who ask for its type. */
    public <T> T derived(Class<T> type, Supplier<T> maker) {
        return type.cast(derived.computeIfAbsent(type, unused -> maker.get()));
    }

    public Rules rules() {
        return rules;
    }

    /** A node of the simple graph as the caller knows it. */
    public String nameOf(int node) {
        return nodeNames.apply(node);
    }

    public String nameOfEdge(int edge) {
        return graph.source(edge) >= simpleGraph.nodeCount()
                ? "that is a loop"
                : "(" + nameOf(graph.source(edge)) + ", " + nameOf(graph.target(edge)) + ")";
    }

    /** Whether the order of all nodes is fixed, and nothing else is asked. */
    public boolean isPlainInOneOrder() {
        return rules.isPlain() && fixedOrder().length > 0 && fixedOrder().length == graph.nodeCount();
    }

    /** An allowed book that is large enough if any is. */
    public Book roomyBook() {
        return roomyBook;
    }

    /** Whether a layout may have a rique or a deque. */
    public boolean hasLanes() {
        return roomyBook.hasLanes();
    }

    /** Whether the caller's graph has an edge, if only a loop. */
    public boolean needsPage() {
        return needsPage;
    }

    /** The pages that every answer starts with. */
    public Book given() {
        return given;
    }

    public Objective objective() {
        return objective;
    }

    /** The nodes whose relative order is fixed; empty if the order is free. */
    public int[] fixedOrder() {
        return rules.fixedOrder();
    }

    /** Every book of this size that the objective allows, the one with most stacks first. */
    public List<Book> booksOfSize(int size) {
        int added = size - given.size();
        List<Kind> kinds = objective.addedKinds();
        if (added <= 0 || kinds.isEmpty()) {
            return added == 0 ? List.of(given) : List.of();
        }
        return kinds.size() == 1
                ? List.of(given.plus(kinds.get(0), added))
                : IntStream.rangeClosed(0, added)
                        .mapToObj(queues -> given.plus(added - queues, queues))
                        .collect(Collectors.toList());
    }

    /** The smallest allowed book with room for these pages, if there is one. */
    public @Nullable Book smallestBookHolding(Book used) {
        Book book = given;
        for (Kind kind : Kind.values()) {
            int lacking = used.count(kind) - given.count(kind);
            if (lacking > 0 && !objective.mayAdd(kind)) {
                return null;
            }
            book = book.plus(kind, Math.max(0, lacking));
        }
        return needsPage && book.size() == 0
                ? booksOfSize(1).stream().findFirst().orElse(null)
                : book;
    }
}
