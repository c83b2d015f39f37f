package org.arcbook.solver.model;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.arcbook.solver.model.work.Worker;

/** A node order and a page for each edge, valid or not. Nobody changes the arrays that it is given or gives out. */
public final class IntLayout {
    private static final Lane[] NO_LANES = {};

    private final Book book;
    private final int[] order;
    private final int[] position;
    private final int[] page;
    private final Lane[] lane;

    /** On a page with several lanes, every edge takes the first. */
    public IntLayout(Book book, int[] order, int[] page) {
        this(book, order, page, NO_LANES);
    }

    /** The lanes count only on pages that have several. */
    public IntLayout(Book book, int[] order, int[] page, Lane[] lane) {
        this.lane = lane;
        this.book = book;
        this.order = order;
        this.page = page;
        Worker.checkpoint();
        position = Permutations.inverse(order);
    }

    public Book book() {
        return book;
    }

    public int[] order() {
        return order;
    }

    public int position(int node) {
        return position[node];
    }

    public int page(int edge) {
        return page[edge];
    }

    public Lane lane(int edge) {
        Kind kind = book.kind(page[edge]);
        return lane.length == 0 || kind.hasOneLane() ? kind.lanes().get(0) : lane[edge];
    }

    /** The lanes of these edges, for another layout on pages of the same kinds. */
    public Lane[] lanesOf(int[] edges) {
        return lane.length == 0
                ? lane
                : Arrays.stream(edges)
                        .mapToObj(e -> e < 0 ? Lane.HEAD_HEAD : lane[e])
                        .toArray(Lane[]::new);
    }

    public int[] pages() {
        return page;
    }

    /** The same layout without its empty pages: stacks first, and the fuller pages of a kind first. */
    public IntLayout compacted() {
        return compactedAfter(0);
    }

    /** Like {@link #compacted()}, but the first pages stay as they are. */
    public IntLayout compactedAfter(int kept) {
        int[] load = new int[book.size()];
        for (int p : page) {
            load[p]++;
        }
        int[] used = IntStream.range(0, load.length)
                .filter(p -> p < kept || load[p] > 0)
                .toArray();
        int[] ranked = Permutations.sort(
                Permutations.sort(used, p -> p < kept ? 0 : -load[p]),
                p -> p < kept ? -1 : book.kind(p).ordinal());
        int[] renamed = new int[load.length];
        Kind[] kinds = new Kind[ranked.length];
        for (int rank = 0; rank < ranked.length; rank++) {
            renamed[ranked[rank]] = rank;
            kinds[rank] = book.kind(ranked[rank]);
        }
        return renamed(new Book(kinds), renamed);
    }

    /** The same layout in another book: the i-th stack stays the i-th stack. An edge whose page is not there gets -1. */
    public IntLayout in(Book other) {
        return renamed(other, book.placesAmong(other.pagesByKind()));
    }

    private IntLayout renamed(Book other, int[] newPage) {
        int[] pages = new int[page.length];
        Arrays.setAll(pages, e -> newPage[page[e]]);
        return new IntLayout(other, order, pages, lane);
    }
}
