package org.arcbook.solver.evidence;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.arcbook.solver.model.Book;
import org.arcbook.solver.model.IntLayout;
import org.arcbook.solver.model.Permutations;
import org.arcbook.solver.model.problem.Instance;
import org.arcbook.solver.model.problem.IntResult;
import org.arcbook.solver.model.problem.Objective;
import org.arcbook.solver.model.problem.RuleType;
import org.jspecify.annotations.Nullable;

/**
 * Finds the few old edges that keep new ones out of a large partial layout. It lays the new edges out beside the old ones
 * chosen so far, and adds old edges that this layout runs into, until there is no layout.
 */
final class OldEdgeSelection {
    private static final int MOST_ROUNDS = 200;
    /** After this many rounds, twice as many of the edges in the way are taken. */
    private static final int DOUBLING = 6;

    private final IntProblem problem;
    private final int[] rules;
    private final int[] rank;
    private final int[] oldPage;

    /** The rules are those to keep. */
    OldEdgeSelection(IntProblem problem, int[] rules) {
        this.problem = problem;
        this.rules = rules;
        rank = new int[problem.graph.nodeCount()];
        Arrays.fill(rank, -1);
        IntStream.range(0, problem.order.length).forEach(i -> rank[problem.order[i]] = i);
        oldPage = new int[problem.graph.edgeCount()];
        // On the only page there is, no rule needs to pin an edge.
        boolean onePage = problem.given.size() == 1 && problem.objective == Objective.DECIDE;
        Arrays.setAll(oldPage, e -> onePage && problem.endsOf(e).allMatch(v -> rank[v] >= 0) ? 0 : -1);
        Arrays.stream(rules)
                .mapToObj(problem.rules::get)
                .filter(rule -> rule.type() == RuleType.ON_PAGES && rule.pages().length == 1)
                .forEach(rule -> Arrays.stream(rule.edges())
                        .filter(e -> problem.endsOf(e).allMatch(v -> rank[v] >= 0))
                        .forEach(e -> oldPage[e] = rule.pages()[0]));
    }

    int[] newEdges() {
        return problem.edges().filter(e -> oldPage[e] < 0).toArray();
    }

    /** A subproblem with these edges for which {@code solve} finds no layout in the book; null if none turns up. */
    @Nullable
    Subproblem around(int[] edges, Book book, Function<Instance, IntResult> solve) {
        BitSet chosen = IntProblem.setOf(Arrays.stream(edges));
        for (int round = 0, before = -1; round < MOST_ROUNDS && chosen.cardinality() > before; round++) {
            before = chosen.cardinality();
            Subproblem part = Subproblem.of(problem, chosen.stream(), IntStream.empty(), rules);
            IntResult result = solve.apply(part.on(book));
            IntLayout layout = result.layout();
            if (layout == null) {
                return result.isImpossible() ? part : null;
            }
            int[] position = positionsInWhole(part, layout);
            int most = 1 << Math.min(20, round / DOUBLING);
            for (int e = 0; e < layout.pages().length; e++) {
                int edge = part.callersEdge(e);
                if (oldPage[edge] < 0) {
                    inTheWay(edge, layout.page(e), book, position).limit(most).forEach(chosen::set);
                }
            }
        }
        return null;
    }

    /** Each new node goes right after the old node that precedes it in the part. */
    private int[] positionsInWhole(Subproblem part, IntLayout layout) {
        long[] key = Arrays.stream(rank)
                .mapToLong(place -> (place + 1L) * (rank.length + 1))
                .toArray();
        long last = 0;
        for (int local : layout.order()) {
            if (local < part.nodes.length) {
                int node = part.nodes[local];
                key[node] = rank[node] < 0 ? last + 1 : key[node];
                last = key[node];
            }
        }
        long[] sorted = Arrays.stream(key).distinct().sorted().toArray();
        return Arrays.stream(key)
                .mapToInt(each -> Arrays.binarySearch(sorted, each))
                .toArray();
    }

    /** The old edges that conflict with this one, those first that stay in its way when a new end moves furthest. */
    private IntStream inTheWay(int edge, int page, Book book, int[] position) {
        int a = position[problem.graph.source(edge)];
        int b = position[problem.graph.target(edge)];
        int anchor = rank[problem.graph.source(edge)] >= 0 ? a : b;
        IntUnaryOperator reach = old -> {
            int c = position[problem.graph.source(old)];
            int d = position[problem.graph.target(old)];
            int length = Math.abs(c - d);
            return (c < anchor) != (d < anchor) ? length : position.length - length;
        };
        return Arrays.stream(Permutations.sort(
                problem.edges()
                        .filter(old -> oldPage[old] == page
                                && book.kind(page)
                                        .conflictOfEnds(
                                                a,
                                                b,
                                                position[problem.graph.source(old)],
                                                position[problem.graph.target(old)]))
                        .toArray(),
                reach));
    }
}
