package org.arcbook.solver.search.moves;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.arcbook.solver.model.Book;
import org.arcbook.solver.model.IntGraph;
import org.arcbook.solver.model.IntLayout;
import org.arcbook.solver.model.Permutations;
import org.arcbook.solver.model.problem.PageLimits;

/**
 * A layout under change. For every edge and page it keeps what the edge would cost there: the summed weight of the
 * page's edges that it conflicts with.
 */
final class ConflictTable {
    /** The cost of a page that an edge may not take. */
    static final int FORBIDDEN = 1 << 28;

    final IntGraph graph;
    final int pageCount;
    final int[] order;
    final int[] position;
    final int[] page;
    final int[] weight;
    /** Indexed by {@code edge * pageCount + page}. */
    final int[] cost;

    final PageConflicts conflicts;

    private final Book book;
    private final int[] conflicted;
    private final int[] placeInConflicted;
    private int conflictedCount;
    private long totalCost;
    private long ticks;

    ConflictTable(IntGraph graph, IntLayout start, PageLimits limits) {
        this(graph, start, limits, PageConflicts.of(start.book()));
    }

    /** An edge whose page is negative must be given one before any node moves. */
    ConflictTable(IntGraph graph, IntLayout start, PageLimits limits, PageConflicts conflicts) {
        this.conflicts = conflicts;
        this.graph = graph;
        book = start.book();
        pageCount = book.size();
        order = start.order().clone();
        position = Permutations.inverse(order);
        page = start.pages().clone();
        weight = new int[page.length];
        Arrays.fill(weight, 1);

        conflicted = new int[page.length];
        placeInConflicted = new int[page.length];
        Arrays.fill(placeInConflicted, -1);
        cost = InitialCosts.of(graph, start, conflicts);
        ticks = 40L * cost.length + 100L * page.length;
        for (int e = 0; e < page.length; e++) {
            for (int p = 0; p < pageCount && limits.restricts(e); p++) {
                cost[e * pageCount + p] += limits.allows(e, p) ? 0 : FORBIDDEN;
            }
            if (page[e] >= 0) {
                totalCost += costOf(e);
                refresh(e);
            }
        }
    }

    static double bytes(IntGraph graph, Book book) {
        double cells = (double) graph.edgeCount() * book.size();
        return cells < Integer.MAX_VALUE / 2.0 ? 8 * cells : Double.POSITIVE_INFINITY;
    }

    IntLayout snapshot() {
        return new IntLayout(book, order.clone(), page.clone());
    }

    int conflictedCount() {
        return conflictedCount;
    }

    int conflictedEdge(int index) {
        return conflicted[index];
    }

    /** The sum of all edges' costs: twice the conflicts, while every weight is 1. */
    long totalCost() {
        return totalCost;
    }

    int costOf(int edge) {
        return cost[edge * pageCount + page[edge]];
    }

    /** Whether changing the page of all the node's edges takes too long to do it without need. */
    boolean isHub(int node) {
        return graph.degree(node) > 64;
    }

    /** The work done since the last call. */
    long takeTicks() {
        long taken = ticks;
        ticks = 0;
        return taken;
    }

    void addTicks(long more) {
        ticks += more;
    }

    int leastCost(int edge) {
        int least = Integer.MAX_VALUE;
        for (int p = 0; p < pageCount; p++) {
            least = Math.min(least, cost[edge * pageCount + p]);
        }
        return least;
    }

    /** One of the edge's cheapest pages, at random. */
    int cheapestPage(int edge, SplittableRandom random) {
        int row = edge * pageCount;
        int best = 0;
        for (int p = 1, ties = 1; p < pageCount; p++) {
            if (cost[row + p] < cost[row + best]) {
                best = p;
                ties = 1;
            } else if (cost[row + p] == cost[row + best] && random.nextInt(++ties) == 0) {
                best = p;
            }
        }
        ticks += pageCount;
        return best;
    }

    /** A page for the edge, drawn by its Boltzmann weight. */
    int drawPage(int edge, double temperature, SplittableRandom random) {
        int row = edge * pageCount;
        ticks += 5L * pageCount;
        return Boltzmann.draw(0, pageCount - 1, p -> cost[row + p], temperature, random);
    }

    /** Moves an edge to a page; it may have had none. */
    void setPage(int edge, int to) {
        int from = page[edge];
        if (from == to) {
            return;
        }
        totalCost += cost[edge * pageCount + to] - (from >= 0 ? costOf(edge) : 0);
        page[edge] = to;
        if (from >= 0) {
            charge(edge, from, -weight[edge]);
        }
        charge(edge, to, weight[edge]);
        refresh(edge);
    }

    void addWeight(int edge, int more) {
        weight[edge] += more;
        charge(edge, page[edge], more);
    }

    /** Adds to the cost on a page of every edge that would conflict with this one there. */
    private void charge(int edge, int onPage, int amount) {
        int left = Math.min(position[graph.source(edge)], position[graph.target(edge)]);
        int right = Math.max(position[graph.source(edge)], position[graph.target(edge)]);
        int n = order.length;
        boolean insideIsSmaller = 2 * (right - left) < n;
        if (conflicts.crossing[onPage] != 0 && insideIsSmaller) {
            chargeFrom(left + 1, right, left, right, false, onPage, amount);
        } else if (conflicts.crossing[onPage] != 0) {
            chargeFrom(0, left, left + 1, right - 1, true, onPage, amount);
            chargeFrom(right + 1, n, left + 1, right - 1, true, onPage, amount);
        }
        if (conflicts.meeting[onPage] != 0) {
            chargeAt(order[left], order[right], onPage, amount);
            chargeAt(order[right], order[left], onPage, amount);
        }
        if (conflicts.nesting[onPage] != 0) {
            for (int at = left + 1; at < right - 1; at++) {
                chargeFrom(at, at + 1, at + 1, right - 1, true, onPage, amount);
            }
            if (left < n - right) {
                chargeFrom(0, left, right + 1, n, true, onPage, amount);
            } else {
                chargeFrom(right + 1, n, 0, left - 1, true, onPage, amount);
            }
        }
    }

    private void chargeAt(int node, int farEnd, int onPage, int amount) {
        for (int slot = graph.begin(node); slot < graph.end(node); slot++) {
            if (graph.neighbourAt(slot) != farEnd) {
                add(graph.edgeAt(slot), onPage, amount);
            }
        }
        ticks += 4L * graph.degree(node);
    }

    /** Charges the edges from positions {@code from .. to - 1} whose other end is, or is not, in {@code low .. high}. */
    private void chargeFrom(int from, int to, int low, int high, boolean within, int onPage, int amount) {
        for (int at = from; at < to; at++) {
            int node = order[at];
            int end = graph.end(node);
            for (int slot = graph.begin(node); slot < end; slot++) {
                int other = position[graph.neighbourAt(slot)];
                if ((other >= low && other <= high) == within) {
                    add(graph.edgeAt(slot), onPage, amount);
                }
            }
            ticks += 4L * graph.degree(node) + 2;
        }
    }

    private void add(int edge, int onPage, int amount) {
        cost[edge * pageCount + onPage] += amount;
        if (page[edge] == onPage) {
            totalCost += amount;
            refresh(edge);
        }
    }

    /** Slides a node to a position, past one neighbour on the spine at a time. */
    void moveNode(int node, int to) {
        int step = Integer.signum(to - position[node]);
        while (position[node] != to) {
            int passed = order[position[node] + step];
            pass(node, passed, step);
            position[passed] -= step;
            position[node] += step;
            order[position[passed]] = passed;
            order[position[node]] = node;
        }
    }

    /**
     * Only pairs of an edge at each of the two nodes change. If their far ends lie on one side, the pair turns from
     * crossing to nested or back; if not, from crossing to disjoint or back.
     */
    private void pass(int node, int passed, int step) {
        int at = position[passed];
        for (int slot = graph.begin(passed); slot < graph.end(passed); slot++) {
            if (graph.neighbourAt(slot) == node) {
                continue;
            }
            int other = graph.edgeAt(slot);
            int otherEnd = position[graph.neighbourAt(slot)];
            for (int own = graph.begin(node); own < graph.end(node); own++) {
                int end = position[graph.neighbourAt(own)];
                if (end == at || end == otherEnd) {
                    continue;
                }
                int edge = graph.edgeAt(own);
                int sign = end < otherEnd ? step : -step;
                boolean sameSide = end > at == otherEnd > at;
                changePair(edge, other, sameSide ? -sign : sign, sameSide ? sign : 0);
            }
        }
        ticks += 8L * graph.degree(node) * graph.degree(passed) + 5;
    }

    /** Puts other nodes at the positions from {@code from} on. The caller reports the pairs of edges that this changes. */
    void reorder(int from, int[] nodes) {
        for (int i = 0; i < nodes.length; i++) {
            order[from + i] = nodes[i];
            position[nodes[i]] = from + i;
        }
        ticks += 3L * nodes.length;
    }

    /** After a change of the order: two edges have begun (1) or ceased (-1) to cross, and to nest. */
    void changePair(int edge, int other, int crossings, int nestings) {
        int p = page[other];
        int q = page[edge];
        add(edge, p, weight[other] * conflicts.count(p, crossings, nestings));
        add(other, q, weight[edge] * conflicts.count(q, crossings, nestings));
    }

    private void refresh(int edge) {
        int place = placeInConflicted[edge];
        if (costOf(edge) != 0) {
            if (place < 0) {
                placeInConflicted[edge] = conflictedCount;
                conflicted[conflictedCount++] = edge;
            }
        } else if (place >= 0) {
            int last = conflicted[--conflictedCount];
            conflicted[place] = last;
            placeInConflicted[last] = place;
            placeInConflicted[edge] = -1;
        }
    }
}
