package org.arcbook.solver.model;

import java.util.Arrays;
import java.util.StringJoiner;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The pages of a layout. Immutable. */
public final class Book {
    private final Kind[] kinds;
    private final int[] counts = new int[Kind.values().length];

    public Book(Kind... kinds) {
        this.kinds = kinds.clone();
        for (Kind kind : kinds) {
            counts[kind.ordinal()]++;
        }
    }

    /** The stacks, then the queues. */
    public static Book of(int stacks, int queues) {
        return new Book().plus(stacks, queues);
    }

    /** This many pages of one kind. */
    public static Book of(Kind kind, int pages) {
        return new Book().plus(kind, pages);
    }

    /** These pages, then more stacks, then more queues. */
    public Book plus(int stacks, int queues) {
        return plus(Kind.STACK, stacks).plus(Kind.QUEUE, queues);
    }

    public Book plus(Kind kind, int pages) {
        Kind[] more = Arrays.copyOf(kinds, kinds.length + pages);
        Arrays.fill(more, kinds.length, more.length, kind);
        return new Book(more);
    }

    public int size() {
        return kinds.length;
    }

    public Kind kind(int page) {
        return kinds[page];
    }

    public int[] pagesOf(Kind kind) {
        return IntStream.range(0, kinds.length)
                .filter(page -> kinds[page] == kind)
                .toArray();
    }

    public int count(Kind kind) {
        return counts[kind.ordinal()];
    }

    /** Whether every page is of a kind that passes the test. */
    public boolean hasOnly(Predicate<Kind> test) {
        return Arrays.stream(Kind.values()).allMatch(kind -> count(kind) == 0 || test.test(kind));
    }

    /** Whether some page is a rique or a deque. */
    public boolean hasLanes() {
        return stacks() + queues() < size();
    }

    public int stacks() {
        return count(Kind.STACK);
    }

    /** Two stacks are the two sides of the spine; any one page can be drawn on a cylinder. */
    public boolean holdsOnlyPlanarGraphs() {
        return fitsIn(of(2, 0)) || size() == 1;
    }

    public boolean isMixed() {
        return stacks() > 0 && queues() > 0;
    }

    public int queues() {
        return count(Kind.QUEUE);
    }

    /** For each page here, the page of the same kind and rank among the given ones, or -1 if they run out. */
    public int[] placesAmong(int[][] pagesOfKind) {
        int[] places = new int[kinds.length];
        int[] used = new int[pagesOfKind.length];
        for (int page = 0; page < places.length; page++) {
            int kind = kinds[page].ordinal();
            places[page] = used[kind] < pagesOfKind[kind].length ? pagesOfKind[kind][used[kind]++] : -1;
        }
        return places;
    }

    /** The pages of each kind, for {@link #placesAmong}. */
    public int[][] pagesByKind() {
        return Arrays.stream(Kind.values()).map(this::pagesOf).toArray(int[][]::new);
    }

    /** Whether the other book has at least as many pages of each kind. */
    public boolean fitsIn(Book other) {
        for (int kind = 0; kind < counts.length; kind++) {
            if (counts[kind] > other.counts[kind]) {
                return false;
            }
        }
        return true;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Book && Arrays.equals(kinds, ((Book) other).kinds);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(kinds);
    }

    /** In words, such as "2 stacks and 1 queue". */
    @Override
    public String toString() {
        StringJoiner words = new StringJoiner(" and ").setEmptyValue("0 pages");
        for (Kind kind : Kind.values()) {
            if (count(kind) > 0) {
                words.add(Words.count(count(kind), kind.noun()));
            }
        }
        return words.toString();
    }
}
