package org.arcbook.verifier;

import java.util.Collections;
import java.util.List;
import java.util.StringJoiner;

/** A kind of page, and the orders of the ends of two edges, 0 and 1 against 2 and 3, that it forbids whatever their lanes. */
enum PageType {
    STACK("0213"),
    QUEUE("0231"),
    RIQUE(""),
    DEQUE("");

    private final String pattern;

    PageType(String pattern) {
        this.pattern = pattern;
    }

    /** Whether an edge has a choice of the ends at which it enters and leaves. */
    boolean hasLanes() {
        return pattern.isEmpty();
    }

    /** For a kind without lanes, the eight forbidden orders of these four ends: either edge may come first, and each may point either way. */
    int[][] forbiddenOrders(int... ends) {
        int[][] orders = new int[8][4];
        for (int choice = 0; choice < 8; choice++) {
            for (int i = 0; i < 4; i++) {
                int digit = pattern.charAt(i) - '0';
                int edge = digit / 2;
                int end = (digit + (choice >> edge)) % 2;
                orders[choice][i] = ends[2 * (edge ^ (choice >> 2)) + end];
            }
        }
        return orders;
    }

    static List<PageType> listOf(Item item, String field) {
        return item.list(field, word -> Item.constant(PageType.class, word.getAsString()));
    }

    static String inWords(List<PageType> pages) {
        StringJoiner words = new StringJoiner(" and ").setEmptyValue("0 pages");
        for (PageType type : values()) {
            int count = Collections.frequency(pages, type);
            if (count > 0) {
                words.add(Verifier.count(count, Item.word(type)));
            }
        }
        return words.toString();
    }
}
