package org.arcbook.solver.search.lanes;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.arcbook.solver.model.Book;
import org.arcbook.solver.model.IntGraph;
import org.arcbook.solver.model.IntLayout;
import org.arcbook.solver.model.IntList;
import org.arcbook.solver.model.Permutations;
import org.arcbook.solver.model.problem.Constraint;
import org.arcbook.solver.model.problem.Rules;
import org.arcbook.solver.model.work.Effort;
import org.jspecify.annotations.Nullable;

/**
 * Looks for a layout with few conflicts on pages of any kind, under any rules. It takes an edge in conflict, or one that a
 * broken rule blames, and gives it the cheapest slot or moves one of its ends to the cheapest gap. What stays in trouble
 * gains weight. A step takes time linear in the graph.
 */
public final class LaneSearch {
    /** A node of a higher degree d is moved with a chance of this / d, since it costs more and rarely fits elsewhere. */
    private static final double NIMBLE_DEGREE = 2;

    /** The share of steps that move any node, which lets the layout drift around the trouble. */
    private static final double DRIFT = 0.05;

    /** Weights are halved when their mean grows beyond this, so that old trouble is forgotten. */
    private static final int MEAN_WEIGHT = 10;

    private static final long FORBIDDEN = Long.MAX_VALUE / (1 << 20);

    private final IntGraph graph;
    private final Rules rules;
    private final SplittableRandom random;
    private final LaneBook state;
    private final BrokenRules broken;
    private final IntList unplaced = new IntList();
    private long weightGained;

    /** The start keeps the precedence and the groups. Its pages are matched to the book's by kind and rank; other edges get a slot. */
    public LaneSearch(IntGraph graph, Rules rules, Book book, IntLayout start, SplittableRandom random) {
        this.graph = graph;
        this.rules = rules;
        this.random = random;
        state = new LaneBook(graph, book, start.order());
        broken = new BrokenRules(rules.constraints(), state);
        int[] pageInBook = start.book().placesAmong(book.pagesByKind());
        for (int e : Permutations.random(graph.edgeCount(), random)) {
            int page = start.page(e) < 0 ? -1 : pageInBook[start.page(e)];
            if (page >= 0 && rules.pageLimits().allows(e, page)) {
                state.put(e, state.slotOf(page, start.lane(e)));
            } else {
                unplaced.add(e);
            }
        }
    }

    /** The work of setting one up. */
    public static double setUpTicks(IntGraph graph) {
        return 2.0 * graph.edgeCount() * graph.edgeCount();
    }

    public long conflicts() {
        return state.total;
    }

    /** Goes on until the effort is over, or a layout meets the rules with fewer conflicts than this. */
    public @Nullable IntLayout advance(long conflictsToBeat, Effort effort) {
        while (!effort.isOver()) {
            if (!unplaced.isEmpty()) {
                place(unplaced.pop());
            } else {
                Constraint rule = broken.any(random);
                if (rule == null && state.total < conflictsToBeat) {
                    return state.layout();
                }
                step(rule);
            }
            effort.spend(state.ticks + 50);
            state.ticks = 0;
        }
        return null;
    }

    private void step(@Nullable Constraint rule) {
        int edge;
        if (rule != null && (state.total == 0 || random.nextBoolean())) {
            broken.gainWeight(rule);
            edge = rule.suspect(state.page, random);
            if (edge < 0 && rule.nodes().length > 0) {
                move(rule.nodes()[random.nextInt(rule.nodes().length)]);
            }
        } else {
            edge = anyInConflict();
        }
        if (edge >= 0) {
            place(edge);
            int u = graph.source(edge);
            int v = graph.target(edge);
            int node = random.nextInt(graph.degree(u) + graph.degree(v)) < graph.degree(v) ? u : v;
            if (state.conflicts[edge] > 0 && random.nextDouble() * graph.degree(node) < NIMBLE_DEGREE) {
                move(node);
            }
            if (state.conflicts[edge] > 0) {
                gainWeight(edge);
            }
        }
        if (random.nextDouble() < DRIFT) {
            move(random.nextInt(graph.nodeCount()));
        }
    }

    private int anyInConflict() {
        IntList edges = new IntList();
        for (int e = 0; e < state.conflicts.length; e++) {
            if (state.conflicts[e] > 0) {
                edges.add(e);
            }
        }
        state.ticks += state.conflicts.length;
        return edges.isEmpty() ? -1 : edges.get(random.nextInt(edges.size()));
    }

    /** While conflicts are many, weights would only blur their count. */
    private void gainWeight(int edge) {
        if (state.total <= graph.edgeCount()) {
            state.weight[edge]++;
            if (++weightGained > (long) MEAN_WEIGHT * graph.edgeCount()) {
                Arrays.setAll(state.weight, e -> (state.weight[e] + 1) / 2);
                weightGained /= 2;
            }
        }
    }

    private void place(int edge) {
        long[] prices = state.slotPrices(edge);
        long[] ofRules = broken.pagePrices(edge);
        for (int s = 0; s < prices.length; s++) {
            int page = state.slotPage[s];
            prices[s] =
                    rules.pageLimits().allows(edge, page) ? state.weight[edge] * prices[s] + ofRules[page] : FORBIDDEN;
        }
        state.put(edge, cheapest(prices));
    }

    private void move(int node) {
        IntPredicate lawful = rules.lawfulGaps(node, state.order, state.position);
        int at = state.position[node];
        if (IntStream.rangeClosed(0, graph.nodeCount())
                .noneMatch(gap -> (gap < at || gap > at + 1) && lawful.test(gap))) {
            return;
        }
        int[] edges = IntStream.range(graph.begin(node), graph.end(node))
                .map(graph::edgeAt)
                .toArray();
        Arrays.stream(edges).forEach(edge -> state.put(edge, LaneBook.NO_SLOT));
        long[] prices = broken.gapPrices(node);
        for (int edge : edges) {
            addGapPrices(edge, graph.opposite(edge, node), prices);
        }
        Arrays.setAll(prices, gap -> lawful.test(gap) ? prices[gap] : FORBIDDEN);
        state.move(node, cheapest(prices));
        Arrays.stream(Permutations.sort(edges, edge -> -state.weight[edge])).forEach(this::place);
    }

    private void addGapPrices(int edge, int otherEnd, long[] prices) {
        int[][] steps = state.gapPriceSteps(otherEnd);
        int[] least = new int[prices.length];
        Arrays.fill(least, Integer.MAX_VALUE);
        for (int s = 0; s < steps.length; s++) {
            if (rules.pageLimits().allows(edge, state.slotPage[s])) {
                for (int gap = 0, price = 0; gap < least.length; gap++) {
                    price += steps[s][gap];
                    least[gap] = Math.min(least[gap], price);
                }
            }
        }
        Arrays.setAll(prices, gap -> prices[gap] + (long) state.weight[edge] * least[gap]);
    }

    /** Ties are drawn by lot. */
    private int cheapest(long[] prices) {
        int best = 0;
        for (int i = 1, ties = 1; i < prices.length; i++) {
            ties = prices[i] < prices[best] ? 0 : ties;
            if (prices[i] <= prices[best] && random.nextInt(++ties) == 0) {
                best = i;
            }
        }
        return best;
    }
}
