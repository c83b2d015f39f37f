package org.arcbook.solver.search.eviction;

import java.util.SplittableRandom;
import org.arcbook.solver.model.Book;
import org.arcbook.solver.model.IntGraph;
import org.arcbook.solver.model.IntLayout;
import org.arcbook.solver.model.Kind;
import org.arcbook.solver.model.problem.Rules;
import org.arcbook.solver.model.work.Effort;
import org.jspecify.annotations.Nullable;

/**
 * Fits a valid layout into fewer pages. The edges of a lost page wait. One after another moves one of its ends to the
 * best place on the spine, or evicts the lightest edges that are in its way on some page. An edge gains weight whenever
 * it waits, so the hard ones come to stay. No step looks at all edges, and memory is linear however many pages there are.
 * Every change goes through a {@link StepLog}, which the searches of other threads may join.
 */
public final class EvictionSearch {
    /** A node of a higher degree d is moved with a chance of (this / d)²: it costs more, and rarely fits elsewhere. */
    private static final double NIMBLE_DEGREE = 5;

    /** Ticks for moving nodes, for each one spent on edges. */
    private static final int NODE_SHARE = 10;

    /** An edge evicts less than this many times its own weight. Without a limit ever more edges wait. */
    private static final int MOST_EVICTED = 2;

    /** The same for an edge of a node that has moved. */
    private static final double MOST_EVICTED_BY_MOVE = 1.5;

    /** The share of steps that also move any nimble node; they let the layout drift around the trouble. */
    private static final double DRIFT = 0.02;

    /** Mostly edges take the first page that fits. The rest keeps a small search from going round in circles. */
    private static final double ANY_PAGE_FIRST = 0.3;

    /** Only an edge that has gained more weight than this moves a node. Most find a page sooner, at far less cost. */
    private static final int PATIENT_WEIGHT = 8;

    /** Of equally good gaps, a node mostly takes the nearest to one of its neighbours, and else any. */
    private static final double BESIDE_NEIGHBOUR = 0.8;

    private final IntGraph graph;
    private final Rules rules;
    private final boolean movesNodes;
    private final SplittableRandom random;
    private final GapPrices prices;
    private final OpenBook open;
    private StepLog.Follower steps;
    private long nodeCredit;

    public EvictionSearch(IntGraph graph, Rules rules, IntLayout valid, SplittableRandom random) {
        this.graph = graph;
        this.rules = rules;
        this.random = random;
        movesNodes = rules.fixedOrder().length < graph.nodeCount();
        prices = new GapPrices(graph.nodeCount());
        open = new OpenBook(graph);
        steps = new StepLog(open.stateOf(valid)).new Follower(open);
    }

    public static double bytes(IntGraph graph) {
        return 150.0 * graph.edgeCount() + 40.0 * graph.nodeCount();
    }

    /** Goes on alone from another valid layout, with the weights that the edges have gained. */
    public void adopt(IntLayout valid) {
        join(new StepLog(open.stateOf(valid)));
    }

    StepLog log() {
        return steps.log();
    }

    void join(StepLog log) {
        if (!log.equals(log())) {
            steps = log.new Follower(open);
        }
    }

    /** The pages that it is trying. */
    public Book book() {
        return open.book();
    }

    public void addPage(Kind kind) {
        steps.take(book -> book.addPage(kind));
    }

    /** Unless another thread has just done so. */
    public void dropPage(Kind kind) {
        int pages = open.pages.size();
        steps.take(book -> {
            if (book.pages.size() == pages) {
                book.dropPage(kind);
            }
        });
    }

    /** Goes on until the effort is over; returns the layout once no edge waits. */
    public @Nullable IntLayout advance(Effort effort) {
        steps.catchUp();
        while (!effort.isOver()) {
            if (open.isComplete()) {
                return open.layout();
            }
            attend(open.anyWaitingEdge(random));

            nodeCredit += NODE_SHARE * open.ticks;
            effort.spend(open.ticks + 50);
            open.ticks = 0;
        }
        return null;
    }

    private void attend(int edge) {
        steps.take(book -> book.gainWeight(edge));
        int u = graph.source(edge);
        int v = graph.target(edge);
        int node = random.nextInt(graph.degree(u) + graph.degree(v)) < graph.degree(v) ? u : v;
        double nimbleness = NIMBLE_DEGREE / graph.degree(node);
        if (movesNodes
                && nodeCredit > 0
                && open.weight[edge] > PATIENT_WEIGHT
                && random.nextDouble() < nimbleness * nimbleness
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
        place(edge, MOST_EVICTED * open.weight[edge]);
    }

    /** Whether the edge has a page now. */
    private boolean place(int edge, int limit) {
        if (open.isWaiting(edge)) {
            int page = open.cheapestPage(
                    open.spotOf(graph.source(edge)), open.spotOf(graph.target(edge)), limit, firstPage());
            if (page != OpenBook.WAITING) {
                steps.take(book -> book.place(edge, page, limit));
            }
        }
        return !open.isWaiting(edge);
    }

    /** Sets a node down where its edges find the most room. While that is priced they stay, and weigh nothing. */
    private void move(int node) {
        int begin = graph.begin(node);
        int[] weights = new int[graph.degree(node)];
        for (int i = 0; i < weights.length; i++) {
            weights[i] = open.weight[graph.edgeAt(begin + i)];
            open.weight[graph.edgeAt(begin + i)] = 0;
        }
        int gap = bestGap(node, weights);
        int[] pages = new int[weights.length];

        for (int i = 0; i < pages.length; i++) {

            pages[i] = open.cheapestPage(
                    2 * gap - 1, open.spotOf(graph.neighbourAt(begin + i)), limitOf(weights[i]), firstPage());
        }
        for (int i = 0; i < weights.length; i++) {
            open.weight[graph.edgeAt(begin + i)] = weights[i];
        }
        // Other threads may shift the positions first, so the step names the node before the gap.
        int before = gap == 0 ? -1 : open.order[gap - 1];
        steps.take(book -> setDown(book, node, before < 0 ? 0 : book.position[before] + 1, pages));
    }

    private int bestGap(int node, int[] weights) {
        for (int i = 0; i < weights.length; i++) {
            int limit = limitOf(weights[i]);
            prices.beginEdge(limit);
            open.offerGaps(graph.neighbourAt(graph.begin(node) + i), limit, prices);
            prices.endEdge(weights[i]);
        }
        int beside = open.position[graph.neighbourAt(random.nextInt(graph.begin(node), graph.end(node)))];
        int gap = prices.best(
                rules.lawfulGaps(node, open.order, open.position),
                random.nextDouble() < BESIDE_NEIGHBOUR
                        ? beside + random.nextInt(2)
                        : random.nextInt(open.order.length));
        open.ticks += prices.takeTicks();
        return gap;
    }

    /** Runs on every thread's book. A complete one is left as it is, until some thread has seen it. */
    private void setDown(OpenBook book, int node, int gap, int[] pages) {
        if (book.isComplete()
                || !rules.lawfulGaps(node, book.order, book.position).test(gap)) {
            return;
        }
        book.move(node, gap);
        for (int i = 0; i < pages.length; i++) {
            int edge = graph.edgeAt(graph.begin(node) + i);
            book.place(edge, pages[i], limitOf(book.weight[edge]));
        }
    }

    private int firstPage() {
        return random.nextDouble() < ANY_PAGE_FIRST ? random.nextInt(open.pages.size()) : 0;
    }

    private int limitOf(int weight) {
        return (int) (MOST_EVICTED_BY_MOVE * weight + 0.5);
    }
}
