package org.arcbook.solver.search.eviction;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.arcbook.solver.model.Book;
import org.arcbook.solver.model.IntGraph;
import org.arcbook.solver.model.IntLayout;
import org.arcbook.solver.model.IntList;
import org.arcbook.solver.model.Kind;
import org.arcbook.solver.model.Permutations;
import org.arcbook.solver.model.Spans;

/** A layout without conflicts in which some edges wait for a page. An edge's weight tells how hard it has been to place. */
final class OpenBook {
    static final int WAITING = -1;

    private static final int TICKS_PER_LOOK = 60;
    private static final int TICKS_PER_PRICING = 80;
    private static final int TICKS_PER_CHANGE = 300;

    /** Weights are halved when their mean, or one of them, grows beyond these, so that old trouble is forgotten. */
    private static final int MEAN_WEIGHT = 50;

    private static final int HEAVIEST = 1 << 14;

    final int[] order;
    final int[] position;
    final int[] weight;
    final int[] page;
    final List<OpenPage> pages = new ArrayList<>();

    /** The work done, which the caller may reset. */
    long ticks;

    private final IntGraph graph;

    /** The first {@code waiting} are the edges that wait, and each knows its index. */
    private final int[] line;

    private final int[] indexInLine;
    private final IntList blockers = new IntList();
    private int waiting;
    private long weightGained;

    /** All that decides what a change does to a book. */
    static final class State {
        private final Book book;
        private final int[] order;
        private final int[] page;
        private final int[] weight;
        private final long weightGained;

        private State(Book book, int[] order, int[] page, int[] weight, long weightGained) {
            this.book = book;
            this.order = order;
            this.page = page;
            this.weight = weight;
            this.weightGained = weightGained;
        }

        int edgeCount() {
            return page.length;
        }
    }

    /** It has no pages until a state is restored. */
    OpenBook(IntGraph graph) {
        this.graph = graph;
        order = new int[graph.nodeCount()];
        position = new int[order.length];
        page = new int[graph.edgeCount()];
        line = new int[page.length];
        indexInLine = new int[page.length];
        weight = new int[page.length];
        Arrays.fill(weight, 1);
    }

    State state() {
        return new State(book(), order.clone(), page.clone(), weight.clone(), weightGained);
    }

    /** The state of a valid layout with the present weights. */
    State stateOf(IntLayout valid) {
        return new State(valid.book(), valid.order(), valid.pages(), weight.clone(), weightGained);
    }

    void restore(State state) {
        System.arraycopy(state.order, 0, order, 0, order.length);
        System.arraycopy(Permutations.inverse(order), 0, position, 0, order.length);
        System.arraycopy(state.weight, 0, weight, 0, weight.length);
        weightGained = state.weightGained;
        pages.clear();
        IntStream.range(0, state.book.size()).forEach(p -> addPage(state.book.kind(p)));
        waiting = 0;
        for (int edge : new Spans(graph, order).byLeftThenLongest()) {
            sendToLine(edge);
            if (state.page[edge] != WAITING) {
                put(edge, state.page[edge]);
            }
        }
    }

    Book book() {
        return new Book(pages.stream().map(OpenPage::kind).toArray(Kind[]::new));
    }

    /** While it is complete. */
    IntLayout layout() {
        return new IntLayout(book(), order.clone(), page.clone());
    }

    void addPage(Kind kind) {
        pages.add(OpenPage.of(kind, order.length, weight));
    }

    /** Takes away the page of this kind whose edges weigh least. */
    void dropPage(Kind kind) {
        long[] load = new long[pages.size()];
        for (int e = 0; e < page.length; e++) {
            if (page[e] != WAITING) {
                load[page[e]] += weight[e];
            }
        }
        int lightest = Arrays.stream(book().pagesOf(kind))
                .reduce((p, q) -> load[q] < load[p] ? q : p)
                .orElseThrow();
        pages.remove(lightest);

        for (int e = 0; e < page.length; e++) {
            if (page[e] == lightest) {
                sendToLine(e);
            } else if (page[e] > lightest) {
                page[e]--;
            }
        }
        ticks += 4L * page.length;
    }

    boolean isComplete() {
        return waiting == 0;
    }

    /** Drawn by chance, so that two threads seldom attend to the same one. */
    int anyWaitingEdge(SplittableRandom random) {
        return line[random.nextInt(waiting)];
    }

    boolean isWaiting(int edge) {
        return page[edge] == WAITING;
    }

    void gainWeight(int edge) {
        if (++weight[edge] > HEAVIEST || ++weightGained > (long) MEAN_WEIGHT * weight.length) {
            Arrays.setAll(weight, e -> (weight[e] + 1) / 2);
            weightGained /= 2;
        }
    }

    /**
     * The page on which the least weight is in the way of an edge between two {@linkplain OpenPage spots}, or
     * {@link #WAITING} if that is the limit or more. A tie goes to the first such page from the given one on.
     */
    int cheapestPage(int one, int other, int limit, int firstPage) {
        int left = Math.min(one, other);
        int right = Math.max(one, other);

        int best = WAITING;
        int least = limit;
        for (int turn = 0, p = firstPage;
                turn < pages.size() && least > 0;
                turn++, p = p + 1 == pages.size() ? 0 : p + 1) {
            int cost = pages.get(p).blockers(left, right, least, null);
            best = cost < least ? p : best;
            least = Math.min(least, cost);
            ticks += TICKS_PER_LOOK;
        }
        return best;
    }

    /** Every page offers the gaps from which an edge to this node would have less than the limit's weight in its way. */
    void offerGaps(int node, int limit, GapPrices prices) {

        for (OpenPage each : pages) {
            each.offerGaps(position[node], limit, prices);
        }
        ticks += (long) TICKS_PER_PRICING * pages.size();
    }

    int spotOf(int node) {
        return 2 * position[node];
    }

    /** Puts a waiting edge on a page and evicts what is in its way, unless there is no such page or that weighs the limit. */
    void place(int edge, int onPage, int limit) {
        if (!isWaiting(edge) || onPage == WAITING || onPage >= pages.size()) {
            return;
        }
        int left = leftNode(edge);

        boolean fits =
                pages.get(onPage).blockers(spotOf(left), spotOf(graph.opposite(edge, left)), limit, blockers) < limit;
        while (!blockers.isEmpty()) {
            int blocker = blockers.pop();
            if (fits) {
                evict(blocker);
            }
        }
        if (fits) {
            put(edge, onPage);
        }
    }

    /** Takes the edge off its page, if it has one. */
    void evict(int edge) {
        if (!isWaiting(edge)) {
            pages.get(page[edge]).remove(edge, position[leftNode(edge)]);
            ticks += TICKS_PER_CHANGE + pages.get(page[edge]).size / 2;
            sendToLine(edge);
        }
    }

    /** Moves a node to a gap. Its edges then wait. */
    void move(int node, int gap) {
        for (int slot = graph.begin(node); slot < graph.end(node); slot++) {
            evict(graph.edgeAt(slot));
        }
        int from = position[node];
        int to = gap > from ? gap - 1 : gap;
        System.arraycopy(order, Math.min(from + 1, to), order, from < to ? from : to + 1, Math.abs(to - from));
        order[to] = node;
        for (int at = Math.min(from, to); at <= Math.max(from, to); at++) {
            position[order[at]] = at;
        }
        for (OpenPage each : pages) {
            each.shift(from, to);
        }
        ticks += Math.abs(to - from) + (long) TICKS_PER_LOOK * pages.size();
    }

    private void put(int edge, int onPage) {
        pages.get(onPage).add(edge, position[leftNode(edge)], position[graph.opposite(edge, leftNode(edge))]);
        page[edge] = onPage;
        int last = line[--waiting];
        indexInLine[last] = indexInLine[edge];
        line[indexInLine[last]] = last;
        ticks += TICKS_PER_CHANGE + pages.get(onPage).size / 2;
    }

    private void sendToLine(int edge) {
        page[edge] = WAITING;
        indexInLine[edge] = waiting;
        line[waiting++] = edge;
    }

    private int leftNode(int edge) {
        return position[graph.source(edge)] < position[graph.target(edge)] ? graph.source(edge) : graph.target(edge);
    }
}
