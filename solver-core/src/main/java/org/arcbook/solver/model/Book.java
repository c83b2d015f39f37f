package org.arcbook.solver.model;

import java.util.Arrays;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The pages of a layout. Immutable. */
public final class Book {
    private final Kind[] kinds;
    private final int stacks;

    public Book(Kind... kinds) {
        this.kinds = kinds.clone();
        stacks = count(Kind.STACK);
    }

    /** The stacks, then the queues. */
    public static Book of(int stacks, int queues) {
        return new Book().plus(stacks, queues);
    }

    /** This many pages of one kind. */
    public static Book of(Kind kind, int pages) {
        return kind == Kind.STACK ? of(pages, 0) : of(0, pages);
    }

    /** These pages, then more stacks, then more queues. */
    public Book plus(int stacks, int queues) {
        Kind[] more = Arrays.copyOf(kinds, kinds.length + stacks + queues);
        Arrays.fill(more, kinds.length, kinds.length + stacks, Kind.STACK);
        Arrays.fill(more, kinds.length + stacks, more.length, Kind.QUEUE);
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
        int count = 0;
        for (Kind each : kinds) {
            count += each == kind ? 1 : 0;
        }
        return count;
    }

    public int stacks() {
        return stacks;
    }

    /** Two stacks are the two sides of the spine; one queue unrolls into a spiral (Heath and Rosenberg). */
    public boolean holdsOnlyPlanarGraphs() {
        return fitsIn(of(2, 0)) || fitsIn(of(0, 1));
    }

    public boolean isMixed() {
        return stacks() > 0 && queues() > 0;
    }

    public int queues() {
        return kinds.length - stacks;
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
        return stacks() <= other.stacks() && queues() <= other.queues();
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
