package org.arcbook.solver.api;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.arcbook.solver.check.RuleChecker;
import org.arcbook.solver.model.Book;
import org.arcbook.solver.model.EdgeList;
import org.arcbook.solver.model.IntGraph;
import org.arcbook.solver.model.IntLayout;
import org.arcbook.solver.model.Permutations;
import org.arcbook.solver.model.problem.RuleSpec;
import org.arcbook.solver.model.problem.RuleType;
import org.arcbook.solver.reference.BruteForce;
import org.arcbook.solver.reference.Samples;
import org.jgrapht.Graph;

/** A tiny random problem with rules, and brute force over all its layouts. The checker judges each of them. */
final class RuledCase {
    static final int RULE_KINDS = 26;

    final Graph<Integer, Integer> graph;
    final List<Page> pages = new ArrayList<>();
    final List<Rule<Integer, Integer>> rules = new ArrayList<>();
    final Map<Integer, Integer> assigned = new HashMap<>();
    List<Integer> order = List.of();
    PageShape addedShape = PageShape.ANY;

    private final SplittableRandom random;
    private final int nodes;
    private boolean conflictsAllowed;

    /** With {@code rough} the graph gets a loop and a parallel edge. */
    RuledCase(SplittableRandom random, int maxNodes, int maxEdges, int maxPages, boolean rough) {
        this.random = random;
        IntGraph all = Samples.graph(random, random.nextInt(3, maxNodes + 1), (u, v) -> true);
        nodes = all.nodeCount();
        graph = Samples.asJGraphT(new IntGraph.Builder(nodes).build());
        for (int e : Arrays.copyOf(
                Permutations.random(all.edgeCount(), random),
                Math.min(all.edgeCount(), random.nextInt(3, maxEdges + 1)))) {
            boolean flip = random.nextInt(3) == 0;
            graph.addEdge(
                    flip ? all.target(e) : all.source(e),
                    flip ? all.source(e) : all.target(e),
                    graph.edgeSet().size());
        }
        if (rough) {
            graph.addEdge(
                    graph.getEdgeTarget(0),
                    graph.getEdgeSource(0),
                    graph.edgeSet().size());
            graph.addEdge(
                    graph.getEdgeSource(1),
                    graph.getEdgeSource(1),
                    graph.edgeSet().size());
        }
        pages.addAll(Page.listOf(List.of(), PageShape.ANY, Samples.book(random, maxPages)));
    }

    private List<Integer> some(int from, int least, int most) {
        int count = Math.min(from, random.nextInt(least, most + 1));
        return Arrays.stream(Permutations.random(from, random))
                .limit(count)
                .boxed()
                .collect(Collectors.toList());
    }

    void addShapes() {
        pages.replaceAll(page -> page.withShape(PageShape.values()[random.nextInt(PageShape.values().length)]));
    }

    void addPartialLayout() {
        order = some(nodes, 0, nodes);
        some(graph.edgeSet().size(), 0, 3).forEach(edge -> assigned.put(edge, 1 + random.nextInt(pages.size())));
    }

    void addRule(int kind) {
        List<Integer> few = some(nodes, 2, 4);
        int u = few.get(0);
        int v = few.get(1);
        List<Integer> edges = some(graph.edgeSet().size(), 2, 4);
        List<Integer> onPages = some(pages.size(), 1, Math.max(1, pages.size() - 1)).stream()
                .map(p -> p + 1)
                .collect(Collectors.toList());
        List<Rule<Integer, Integer>> all = List.of(
                Rule.before(few.subList(0, few.size() / 2), few.subList(few.size() / 2, few.size())),
                Rule.before(few, some(nodes, 0, 1)),
                Rule.consecutive(u, v),
                Rule.notConsecutive(u, v),
                Rule.requireOrder(few),
                Rule.forbidOrder(few),
                Rule.contiguous(few),
                Rule.first(u),
                Rule.last(u),
                Rule.notFirst(u),
                Rule.notLast(u),
                Rule.notEnds(u, v),
                Rule.upward(),
                Rule.hamiltonianPath(),
                Rule.hamiltonianCycle(),
                Rule.samePage(edges),
                Rule.differentPages(edges.subList(0, Math.min(edges.size(), 2 + u % 2))),
                Rule.notSamePage(edges),
                Rule.onPages(edges, onPages),
                Rule.incidentOnPages(few.subList(1, few.size()), onPages),
                Rule.incidentOnPages(u, v, Rule.Side.values()[random.nextInt(3)], onPages),
                Rule.incidentOnPages(u, v, Rule.Side.values()[random.nextInt(3)], List.of()),
                Rule.incidentSamePage(u),
                Rule.incidentDifferentPages(u),
                Rule.together(few),
                Rule.pagesPerNode(1 + u % 4 / 3));
        rules.add(all.get(kind));
    }

    Problem.Builder<Integer, Integer> problem() {
        Problem.Builder<Integer, Integer> problem = Problem.of(graph)
                .pages(pages)
                .order(order)
                .addedShape(addedShape)
                .seed(random.nextLong())
                .threads(random.nextInt(1, 3))
                .timeLimit(Duration.ofMinutes(1));
        rules.forEach(problem::rule);
        assigned.forEach(problem::assign);
        return problem;
    }

    boolean fits(List<Rule<Integer, Integer>> kept) {
        return anyLayout(Page.book(pages), kept, layout -> true);
    }

    OptionalLong fewestConflicts() {
        LongStream.Builder counts = LongStream.builder();
        IntGraph edges = Samples.asIntGraph(graph);
        conflictsAllowed = true;
        anyLayout(Page.book(pages), rules, layout -> {
            long count = BruteForce.conflicts(edges, layout);
            counts.add(count);
            return count == 0;
        });
        conflictsAllowed = false;
        return counts.build().min();
    }

    /** Whether a layout in the book, which starts with the case's pages, meets the rules and passes the test. */
    boolean anyLayout(Book book, List<Rule<Integer, Integer>> kept, Predicate<IntLayout> test) {
        GraphIndex<Integer, Integer> index = new GraphIndex<>(graph);
        List<RuleSpec> specs = new ArrayList<>(Page.shapeRules(Page.listOf(pages, addedShape, book)));
        kept.forEach(rule -> specs.add(rule.spec(index, pages.size())));
        List<RuleSpec> onOrder = specs.stream()
                .filter(spec -> spec.type().compareTo(RuleType.SAME_PAGE) < 0)
                .collect(Collectors.toList());
        int m = graph.edgeSet().size();
        return BruteForce.anyPositions(nodes, index.distinctNodeNumbers(order), position -> {
            IntLayout layout = new IntLayout(book, Permutations.inverse(position), new int[m]);
            RuleChecker checker = new RuleChecker(index.edgeList(), layout);
            return onOrder.stream().allMatch(checker::holds)
                    && anyPages(
                            index.edgeList(),
                            layout,
                            0,
                            () -> specs.stream().allMatch(checker::holds) && test.test(layout));
        });
    }

    private boolean anyPages(EdgeList edges, IntLayout layout, int e, BooleanSupplier test) {
        if (e == edges.edgeCount()) {
            return test.getAsBoolean();
        }
        for (int p = 0; p < layout.book().size(); p++) {
            layout.pages()[e] = p;
            boolean free = assigned.getOrDefault(e, p + 1) == p + 1;
            for (int f = 0; f < e && free; f++) {
                free = layout.page(f) == p
                        ? conflictsAllowed
                                || !BruteForce.conflict(
                                        layout.book().kind(p),
                                        layout.position(edges.source(e)),
                                        layout.position(edges.target(e)),
                                        layout.position(edges.source(f)),
                                        layout.position(edges.target(f)))
                        : !mustShare(edges, e, f);
            }
            if (free && anyPages(edges, layout, e + 1, test)) {
                return true;
            }
        }
        return false;
    }

    /** Parallel edges part only if both are named. */
    private boolean mustShare(EdgeList edges, int e, int f) {
        IntPredicate named = edge -> assigned.containsKey(edge)
                || rules.stream().anyMatch(rule -> rule.edges().contains(edge));
        return edges.source(e) == edges.target(f)
                && edges.target(e) == edges.source(f)
                && !(named.test(e) && named.test(f));
    }
}
