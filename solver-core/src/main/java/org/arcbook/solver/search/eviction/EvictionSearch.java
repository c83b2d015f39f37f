package org.arcbook.solver.search.eviction;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import org.arcbook.solver.model.Book;
import org.arcbook.solver.model.IntGraph;
import org.arcbook.solver.model.IntLayout;
import org.arcbook.solver.model.Kind;
import org.arcbook.solver.model.order.Groups;
import org.arcbook.solver.model.problem.Rules;
import org.arcbook.solver.model.work.Effort;
import org.jspecify.annotations.Nullable;

/**
 * Fits a valid layout into fewer pages. The edges of a lost page wait in line. Each in turn moves one of its ends to the
 * best place on the spine, or evicts the lightest edges that are in its way on some page. An edge gains weight whenever
 * it waits, so the hard ones come to stay. No step looks at all edges, and memory is linear however many pages there are.
 */
public final class EvictionSearch {
    /** A node of a higher degree d is moved with a chance of (this / d)²: it costs more, and rarely fits elsewhere. */
    private static final double NIMBLE_DEGREE = 5;
    /** Ticks for moving nodes, for each one spent on edges. */
    private static final int NODE_SHARE = 10;
    /** An edge evicts less than this many times its own weight. Without a limit the line grows beyond recovery. */
    private static final int MOST_EVICTED = 2;
    /** The same for an edge of a node that has moved. */
    private static final double MOST_EVICTED_BY_MOVE = 1.5;
    /** Weights are halved when their mean, or one of them, grows beyond these, so that old trouble is forgotten. */
    private static final int MEAN_WEIGHT = 50;

    private static final int HEAVIEST = 1 << 14;
    /** The share of steps that also move any nimble node; they let the layout drift around the trouble. */
    private static final double DRIFT = 0.02;
    /** Mostly edges take the first page that fits. The rest keeps a small search from going round in circles. */
    private static final double ANY_PAGE_FIRST = 0.3;

    private final IntGraph graph;
    private final Rules rules;
    private final boolean movesNodes;
    private final SplittableRandom random;
    private final int[] weight;
    private final GapPrices prices;
    private OpenBook open;
    private long nodeCredit;
    private long weightGained;

    public EvictionSearch(IntGraph graph, Rules rules, IntLayout valid, SplittableRandom random) {
        this.graph = graph;
        this.rules = rules;
        this.random = random;
        movesNodes = rules.fixedOrder().length < graph.nodeCount();
        weight = new int[graph.edgeCount()];
        Arrays.fill(weight, 1);
        prices = new GapPrices(graph.nodeCount());
        open = new OpenBook(graph, valid, weight);
    }

    /** Whether it can keep these rules: those on the order alone that no move needs to break. */
    public static boolean keeps(Rules rules) {
        return rules.constraints().isEmpty() && rules.pageLimits().numberedPages() == 0;
    }

    public static double bytes(IntGraph graph) {
        return 100.0 * graph.edgeCount() + 30.0 * graph.nodeCount();
    }

    /** Goes on from another valid layout, with the weights that the edges have gained. */
    public void adopt(IntLayout valid) {
        open = new OpenBook(graph, valid, weight);
    }

    /** The pages that it is trying. */
    public Book book() {
        return open.book();
    }

    public void addPage(Kind kind) {
        open.addPage(kind);
    }

    public void dropPage(Kind kind) {
        open.dropPage(kind);
    }

    /** Goes on until the effort is over; returns the layout once no edge waits. */
    public @Nullable IntLayout advance(Effort effort) {
        while (!effort.isOver()) {
            int edge = open.nextInLine();
            if (edge < 0) {
                return open.layout();
            }
            step(edge);
            nodeCredit += NODE_SHARE * open.ticks;
            effort.spend(open.ticks + 50);
            open.ticks = 0;
        }
        return null;
    }

    private void step(int edge) {

        if (++weight[edge] > HEAVIEST || ++weightGained > (long) MEAN_WEIGHT * weight.length) {
            Arrays.setAll(weight, e -> (weight[e] + 1) / 2);
            weightGained /= 2;
        }
        int u = graph.source(edge);
        int v = graph.target(edge);
        int node = random.nextInt(graph.degree(u) + graph.degree(v)) < graph.degree(v) ? u : v;
        if (movesNodes
                && nodeCredit > 0
                && random.nextDouble() < Math.pow(NIMBLE_DEGREE / graph.degree(node), 2)
                && !place(edge, 1)) {
            long before = open.ticks;
            move(node);
            nodeCredit -= (NODE_SHARE + 1) * (open.ticks - before);
        }
        if (movesNodes && random.nextDouble() < DRIFT) {
            int any = random.nextInt(graph.nodeCount());
            if (graph.degree(any) > 0 && graph.degree(any) <= NIMBLE_DEGREE) {
                move(any);
            }
        }
        if (open.isWaiting(edge) && !place(edge, MOST_EVICTED * weight[edge])) {
            open.evict(edge);
        }
    }

    /** Lifts a node, and sets it down where its edges find the most room. */
    private void move(int node) {

        for (int slot = graph.begin(node); slot < graph.end(node); slot++) {
            open.evict(graph.edgeAt(slot));
        }
        for (int slot = graph.begin(node); slot < graph.end(node); slot++) {
            int limit = limitOf(graph.edgeAt(slot));
            prices.beginEdge(limit);
            for (OpenPage page : open.pages) {
                page.offerGaps(open.position[graph.neighbourAt(slot)], limit, prices);
            }
            prices.endEdge(weight[graph.edgeAt(slot)]);
        }
        int beside = open.position[graph.neighbourAt(random.nextInt(graph.begin(node), graph.end(node)))];
        int gap = prices.best(
                lawfulGaps(node),
                random.nextBoolean() ? random.nextInt(open.order.length) : beside + random.nextInt(2));
        open.ticks += prices.takeTicks() + 80L * graph.degree(node) * open.pages.size();
        open.move(node, gap > open.position[node] ? gap - 1 : gap);
        for (int slot = graph.begin(node); slot < graph.end(node); slot++) {
            place(graph.edgeAt(slot), limitOf(graph.edgeAt(slot)));
        }
    }

    private boolean place(int edge, int limit) {
        return open.place(edge, limit, random.nextDouble() < ANY_PAGE_FIRST ? random.nextInt(open.pages.size()) : 0);
    }

    private int limitOf(int edge) {
        return (int) (MOST_EVICTED_BY_MOVE * weight[edge] + 0.5);
    }

    private IntPredicate lawfulGaps(int node) {
        int low = rules.precedence().limit(node, -1, open.position);
        int high = rules.precedence().limit(node, 1, open.position) + 1;
        Groups groups = rules.groups();
        if (groups.isEmpty()) {
            return gap -> gap >= low && gap <= high;
        }
        int group = groups.parent(node);
        int start = groups.start(group, open.order, open.position);
        return gap -> gap >= Math.max(low, start)
                && gap <= Math.min(high, start + groups.size(group))
                && groups.allowsCut(group, open.order, gap);
    }
}
