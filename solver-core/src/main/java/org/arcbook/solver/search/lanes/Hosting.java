package org.arcbook.solver.search.lanes;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.arcbook.solver.model.Book;
import org.arcbook.solver.model.IntLayout;
import org.arcbook.solver.model.Kind;
import org.arcbook.solver.model.Lane;

/** Puts stacks and queues on other pages: a deque holds any two stacks, and a rique or a deque any one page. */
public final class Hosting {
    private Hosting() {}

    /** How many pages of a kind with one lane the book holds. */
    public static int room(Book book, Kind guest) {
        return Arrays.stream(Kind.values())
                .mapToInt(kind -> book.count(kind) * kind.lanesFor(guest).size())
                .sum();
    }

    /** Each page of the book takes as many of the guest's as it holds, first come first served. The other edges get page -1. */
    public static IntLayout of(IntLayout guest, Book book) {
        int[] host = new int[guest.book().size()];
        Lane[] lane = new Lane[host.length];
        Arrays.fill(host, -1);
        Arrays.fill(lane, Lane.HEAD_HEAD);
        BitSet taken = new BitSet();
        for (Kind kind : Kind.ONE_LANE) {
            int[] guests = guest.book().pagesOf(kind);
            for (int page = taken.nextClearBit(0), next = 0; page < book.size(); page = taken.nextClearBit(page + 1)) {
                for (Lane free : book.kind(page).lanesFor(kind)) {
                    if (next < guests.length) {
                        taken.set(page);
                        host[guests[next]] = page;
                        lane[guests[next++]] = free;
                    }
                }
            }
        }
        return new IntLayout(
                book,
                guest.order(),
                Arrays.stream(guest.pages()).map(page -> host[page]).toArray(),
                Arrays.stream(guest.pages()).mapToObj(page -> lane[page]).toArray(Lane[]::new));
    }

    /** Each of the guest's pages becomes the book's page of the same number, which must be able to hold it. */
    public static IntLayout oneEach(IntLayout guest, Book book) {
        return new IntLayout(
                book,
                guest.order(),
                guest.pages(),
                IntStream.range(0, guest.pages().length).mapToObj(guest::lane).toArray(Lane[]::new));
    }
}
