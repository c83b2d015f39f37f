package org.arcbook.solver.evidence;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.arcbook.solver.model.Book;
import org.arcbook.solver.model.EdgeList;
import org.arcbook.solver.model.Kind;
import org.arcbook.solver.model.problem.Instance;
import org.arcbook.solver.model.problem.Objective;
import org.arcbook.solver.model.problem.RuleSpec;
import org.arcbook.solver.model.problem.RuleType;
import org.arcbook.solver.rules.RuleCompiler;
import org.arcbook.solver.rules.WorkingGraph;
import org.jspecify.annotations.Nullable;

/** Some of a problem's nodes, edges and rules, numbered anew. It has a layout wherever the problem has one. */
final class Subproblem {
    /** The rules that still hold when nodes and edges are taken out of a layout; a tree, as a forest. */
    private static final Set<RuleType> HEREDITARY = EnumSet.of(
            RuleType.BEFORE,
            RuleType.REQUIRE_ORDER,
            RuleType.CONTIGUOUS,
            RuleType.TOGETHER,
            RuleType.CONSECUTIVE,
            RuleType.FIRST,
            RuleType.LAST,
            RuleType.UPWARD,
            RuleType.SAME_PAGE,
            RuleType.DIFFERENT_PAGES,
            RuleType.ON_PAGES,
            RuleType.INCIDENT_ON_PAGES,
            RuleType.INCIDENT_SAME_PAGE,
            RuleType.INCIDENT_DIFFERENT_PAGES,
            RuleType.PAGES_PER_NODE,
            RuleType.MATCHING,
            RuleType.FOREST,
            RuleType.TREE);

    /** The problem's numbers of the nodes and the edges, ascending. */
    final int[] nodes;

    final int[] edges;
    final boolean isWhole;
    final WorkingGraph working;
    final int[] order;
    final List<RuleSpec> rules = new ArrayList<>();
    private final IntProblem problem;
    private final int @Nullable [] ruleNumbers;
    private final int[] callersEdge;

    /** Without {@code ruleNumbers}, not even an empty list, the fixed order is left out too. */
    private Subproblem(IntProblem problem, BitSet keptNodes, BitSet keptEdges, int @Nullable [] ruleNumbers) {
        this.problem = problem;
        nodes = keptNodes.stream().toArray();
        edges = keptEdges.stream().toArray();
        isWhole = nodes.length == problem.graph.nodeCount() && edges.length == problem.graph.edgeCount();
        this.ruleNumbers = ruleNumbers == null
                ? null
                : Arrays.stream(ruleNumbers)
                        .filter(r -> bearsOnThis(problem.rules.get(r)))
                        .toArray();
        order = ruleNumbers == null ? new int[0] : placesAmong(nodes, problem.order);
        for (int r : this.ruleNumbers == null ? new int[0] : this.ruleNumbers) {
            rules.add(rest(problem.rules.get(r)));
        }
        // Parallel edges may part here as they may in the whole problem, whichever rule names them.
        List<RuleSpec> naming = new ArrayList<>(rules);
        int[] named = problem.rules.stream()
                .flatMapToInt(rule -> Arrays.stream(rule.edges()))
                .filter(e -> problem.graph.source(e) != problem.graph.target(e))
                .toArray();
        naming.add(RuleSpec.onPages(placesAmong(edges, ruleNumbers == null ? new int[0] : named), new int[0]));
        EdgeList graph = new EdgeList(
                nodes.length,
                placesAmong(
                        nodes, Arrays.stream(edges).map(problem.graph::source).toArray()),
                placesAmong(
                        nodes, Arrays.stream(edges).map(problem.graph::target).toArray()));
        working = new WorkingGraph(graph, naming);
        callersEdge =
                Arrays.stream(working.firstCallersEdges()).map(e -> edges[e]).toArray();
    }

    static Subproblem whole(IntProblem problem, int[] ruleNumbers) {
        return of(problem, problem.edges(), IntStream.range(0, problem.graph.nodeCount()), ruleNumbers);
    }

    /** Only these edges, in any order and under no rule. */
    static Subproblem plain(IntProblem problem, int[] edges) {
        return of(problem, Arrays.stream(edges), IntStream.empty(), null);
    }

    /** These edges, their ends and some more nodes, in the fixed order and under those of the rules that bear on a part. */
    static Subproblem of(IntProblem problem, IntStream edges, IntStream moreNodes, int @Nullable [] ruleNumbers) {
        BitSet kept = IntProblem.setOf(edges);
        if (ruleNumbers != null && !problem.rules.isEmpty()) {
            // An edge that no rule names shares the page of a parallel one, which must be there too.
            Set<Long> pairs = kept.stream().mapToObj(e -> pairOf(problem, e)).collect(Collectors.toSet());
            problem.edges().filter(e -> pairs.contains(pairOf(problem, e))).forEach(kept::set);
        }
        return new Subproblem(
                problem,
                IntProblem.setOf(IntStream.concat(moreNodes, kept.stream().flatMap(problem::endsOf))),
                kept,
                ruleNumbers);
    }

    private static long pairOf(IntProblem problem, int edge) {
        int u = problem.graph.source(edge);
        int v = problem.graph.target(edge);
        return (long) Math.min(u, v) * problem.graph.nodeCount() + Math.max(u, v);
    }

    private RuleSpec rest(RuleSpec rule) {
        return rule.as(
                rule.type() == RuleType.TREE && !isWhole ? RuleType.FOREST : rule.type(),
                placesAmong(nodes, rule.nodes()),
                placesAmong(nodes, rule.laterNodes()),
                placesAmong(edges, rule.edges()));
    }

    /** A rule that asks nothing is left out too: the solver sees through it, where the verifier would let it forbid a symmetry. */
    private boolean bearsOnThis(RuleSpec whole) {
        if (!isWhole && !HEREDITARY.contains(whole.type())) {
            return false;
        }
        RuleSpec rule = rest(whole);
        int named = rule.nodes().length;
        switch (rule.type()) {
            case BEFORE:
                return named > 0 && rule.laterNodes().length > 0;
            case REQUIRE_ORDER:
            case CONTIGUOUS:
            case CONSECUTIVE:
                return named > 1;
            case TOGETHER:
                long distinct = Arrays.stream(rule.nodes()).distinct().count();
                return distinct > 1 && distinct < nodes.length;
            case FIRST:
            case LAST:
                return named > 0 && nodes.length > 1;
            case UPWARD:
                return Arrays.stream(edges).anyMatch(e -> problem.graph.source(e) != problem.graph.target(e));
            case INCIDENT_BETWEEN:
            case INCIDENT_OUTSIDE:
            case INCIDENT_BETWEEN_IN_ORDER:
                return problem.edges()
                        .anyMatch(e -> problem.endsOf(e)
                                        .filter(v -> v == whole.nodes()[0] || v == whole.nodes()[1])
                                        .count()
                                == 1);
            case ON_PAGES:
                return rule.edges().length > 0;
            default:
                return named > 0 || whole.nodes().length == 0;
        }
    }

    private static int[] placesAmong(int[] ascending, int[] items) {
        return Arrays.stream(items)
                .map(item -> Arrays.binarySearch(ascending, item))
                .filter(place -> place >= 0)
                .toArray();
    }

    /** The problem's number of an edge of the working graph. */
    int callersEdge(int workingEdge) {
        return callersEdge[workingEdge];
    }

    int[] callersEdges(int[] workingEdges) {
        return Arrays.stream(workingEdges).map(this::callersEdge).toArray();
    }

    /** Asks whether there is a layout in a book that starts with the given pages. */
    Instance on(Book book) {
        return new Instance(
                working.graph(),
                working.simpleGraph(),
                edges.length > 0,
                book,
                Objective.DECIDE,
                RuleCompiler.compile(working, order, rules, book.size()),
                String::valueOf);
    }

    /** A book that is large enough if any is, by the verifier's count. */
    Book roomyBook() {
        Book book = problem.given;
        for (Kind kind : problem.objective.addedKinds()) {
            book = book.plus(kind, (int) Math.min(edges.length, enoughPages()));
        }
        return book;
    }

    private long enoughPages() {
        long most = rules.stream().mapToLong(RuleSpec::most).min().orElse(RuleSpec.UNLIMITED);
        if (most != RuleSpec.UNLIMITED || rules.stream().anyMatch(rule -> rule.from() != RuleSpec.UNLIMITED)) {
            return nodes.length * most / 2
                    + Arrays.stream(edges)
                            .filter(e -> problem.graph.source(e) == problem.graph.target(e))
                            .count();
        }
        BitSet hubs = new BitSet();
        BitSet compared = new BitSet();
        for (RuleSpec rule : rules) {
            if (rule.type() == RuleType.INCIDENT_SAME_PAGE || rule.type() == RuleType.INCIDENT_DIFFERENT_PAGES) {
                hubs.set(nodes[rule.nodes()[0]]);
            } else if (rule.type() != RuleType.ON_PAGES) {
                Arrays.stream(rule.edges()).forEach(e -> compared.set(edges[e]));
            }
        }
        long apart = Arrays.stream(edges)
                .filter(e -> compared.get(e) || problem.endsOf(e).anyMatch(hubs::get))
                .count();
        return apart + (nodes.length + 1) / 2;
    }

    /** An argument that this has no layout in the book. */
    Argument refutedBy(String name, Book book) {
        Argument argument = new Argument(name).with("added", ProofFile.kinds(book, problem.given.size()));
        if (!isWhole) {
            BitSet touched = IntProblem.setOf(Arrays.stream(edges).flatMap(problem::endsOf));
            argument.with("edges", edges)
                    .with(
                            "nodes",
                            Arrays.stream(nodes).filter(v -> !touched.get(v)).toArray());
        }
        return ruleNumbers == null ? argument : argument.with("rules", ruleNumbers);
    }
}
