package org.arcbook.solver.model.problem;

import java.util.BitSet;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.arcbook.solver.model.Book;
import org.arcbook.solver.model.IntList;
import org.jspecify.annotations.Nullable;

/** Which pages each edge may take, and which pages the rules tell apart. */
public final class PageLimits {
    public static final PageLimits NONE = new PageLimits(new BitSet[0], new int[0]);

    private static final BitSet NO_PAGE = new BitSet();

    private final @Nullable BitSet[] allowed;
    private final int[] pageClass;

    /** An edge without an entry may take any page. Pages of one class and kind can be exchanged; further pages have class 0. */
    public PageLimits(@Nullable BitSet[] allowed, int[] pageClass) {
        this.allowed = allowed;
        this.pageClass = pageClass;
    }

    /** The limits of these edges, numbered by their places. */
    public PageLimits of(int[] edges) {
        @Nullable BitSet[] some = new BitSet[edges.length];
        for (int i = 0; i < edges.length; i++) {
            some[i] = restricts(edges[i]) ? allowed[edges[i]] : null;
        }
        return new PageLimits(some, pageClass);
    }

    public boolean restricts(int edge) {
        return edge < allowed.length && allowed[edge] != null;
    }

    /** An edge that may take no page at all, or -1. */
    public int homelessEdge() {
        return IntStream.range(0, allowed.length)
                .filter(e -> Objects.equals(allowed[e], NO_PAGE))
                .findFirst()
                .orElse(-1);
    }

    public boolean allows(int edge, int page) {
        BitSet pages = edge < allowed.length ? allowed[edge] : null;
        return pages == null || pages.get(page);
    }

    /** The one page that the edge may take, or -1 if it has a choice or none. */
    public int pinnedPage(int edge) {
        BitSet pages = edge < allowed.length ? allowed[edge] : null;
        return pages != null && pages.cardinality() == 1 ? pages.nextSetBit(0) : -1;
    }

    /** The book's pages in groups whose members can be exchanged. */
    public Collection<int[]> interchangeablePages(Book book) {
        Map<List<Integer>, IntList> groups = new LinkedHashMap<>();
        for (int page = 0; page < book.size(); page++) {
            List<Integer> key = List.of(book.kind(page).ordinal(), page < pageClass.length ? pageClass[page] : 0);
            groups.computeIfAbsent(key, unused -> new IntList()).add(page);
        }
        return groups.values().stream().map(IntList::toArray).collect(Collectors.toList());
    }

    /** How many pages at the front of a book must keep their numbers. */
    public int numberedPages() {
        return pageClass.length;
    }
}
