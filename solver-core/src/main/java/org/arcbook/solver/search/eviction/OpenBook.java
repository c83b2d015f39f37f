package org.arcbook.solver.search.eviction;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.arcbook.solver.model.Book;
import org.arcbook.solver.model.IntGraph;
import org.arcbook.solver.model.IntLayout;
import org.arcbook.solver.model.IntList;
import org.arcbook.solver.model.Kind;
import org.arcbook.solver.model.Permutations;
import org.arcbook.solver.model.Spans;

/** A layout without conflicts in which some edges wait in line for a page. */
final class OpenBook {
    private static final int WAITING = -1;
    private static final int TICKS_PER_LOOK = 70;
    private static final int TICKS_PER_CHANGE = 300;

    final IntGraph graph;
    final int[] order;
    final int[] position;
    final List<OpenPage> pages = new ArrayList<>();
    /** The work done, which the caller may reset. */
    long ticks;

    private final int[] weight;
    private final int[] page;
    private final Deque<Integer> line = new ArrayDeque<>();
    private final boolean[] inLine;
    private final IntList blockers = new IntList();

    /** The caller may change the edges' weights at any time. */
    OpenBook(IntGraph graph, IntLayout valid, int[] weight) {
        this.graph = graph;
        this.weight = weight;
        order = valid.order().clone();
        position = Permutations.inverse(order);
        page = new int[graph.edgeCount()];
        inLine = new boolean[page.length];
        IntStream.range(0, valid.book().size())
                .forEach(p -> addPage(valid.book().kind(p)));
        for (int edge : new Spans(graph, order).byLeftThenLongest()) {
            put(edge, valid.page(edge));
        }
    }

    Book book() {
        return new Book(pages.stream().map(OpenPage::kind).toArray(Kind[]::new));
    }

    /** While no edge waits. */
    IntLayout layout() {
        return new IntLayout(book(), order.clone(), page.clone());
    }

    void addPage(Kind kind) {
        pages.add(OpenPage.of(kind, position, weight));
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

    /** The edge that has waited longest, which leaves the line; -1 if none waits. */
    int nextInLine() {
        for (Integer edge = line.poll(); edge != null; edge = line.poll()) {
            inLine[edge] = false;
            if (isWaiting(edge)) {
                return edge;
            }
        }
        return -1;
    }

    boolean isWaiting(int edge) {
        return page[edge] == WAITING;
    }

    /** Takes the edge off its page, if it has one. */
    void evict(int edge) {
        if (!isWaiting(edge)) {
            pages.get(page[edge]).remove(edge, leftNode(edge));
            ticks += TICKS_PER_CHANGE + pages.get(page[edge]).size / 2;
        }
        sendToLine(edge);
    }

    /**
     * Puts a waiting edge where the least weight is in its way, and evicts that; false if it would be the limit or
     * more. A tie goes to the first such page from the given one on.
     */
    boolean place(int edge, int limit, int firstPage) {
        int left = position[leftNode(edge)];
        int right = position[graph.opposite(edge, leftNode(edge))];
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
        if (best == WAITING) {
            return false;
        }
        if (least > 0) {
            pages.get(best).blockers(left, right, Integer.MAX_VALUE, blockers);
        }
        while (!blockers.isEmpty()) {
            evict(blockers.pop());
        }
        put(edge, best);
        return true;
    }

    /** Moves a node whose edges all wait. */
    void move(int node, int to) {
        int from = position[node];
        System.arraycopy(order, Math.min(from + 1, to), order, from < to ? from : to + 1, Math.abs(to - from));
        order[to] = node;
        for (int at = Math.min(from, to); at <= Math.max(from, to); at++) {
            position[order[at]] = at;
        }
        ticks += Math.abs(to - from);
    }

    private void put(int edge, int onPage) {
        pages.get(onPage).add(edge, leftNode(edge), graph.opposite(edge, leftNode(edge)));
        page[edge] = onPage;
        ticks += TICKS_PER_CHANGE + pages.get(onPage).size / 2;
    }

    private void sendToLine(int edge) {
        page[edge] = WAITING;
        if (!inLine[edge]) {
            inLine[edge] = true;
            line.add(edge);
        }
    }

    private int leftNode(int edge) {
        return position[graph.source(edge)] < position[graph.target(edge)] ? graph.source(edge) : graph.target(edge);
    }
}
