package org.arcbook.gephi.workspace;

import org.gephi.graph.api.Column;
import org.gephi.graph.api.Table;

/**
 * The columns that hold a layout. Each statistic has its own, so measuring a graph never spoils its drawing. The
 * ids are a stored format.
 */
public enum Columns {
    /** The layout that is drawn. */
    DRAWING("arcbook_", "Arcbook "),
    BOOK_THICKNESS("arcbook_stacks_", "Book Thickness "),
    QUEUE_NUMBER("arcbook_queues_", "Queue Number "),
    MIXED_PAGE_NUMBER("arcbook_mixed_", "Mixed Page Number "),
    RIQUE_NUMBER("arcbook_riques_", "Rique Number "),
    DEQUE_NUMBER("arcbook_deques_", "Deque Number "),
    MATCHING_BOOK_THICKNESS("arcbook_matchings_", "Matching Book Thickness "),
    FIXED_ORDER_BOOK_THICKNESS("arcbook_fixed_", "Fixed-Order Book Thickness ");

    private final String idPrefix;
    private final String titlePrefix;

    Columns(String idPrefix, String titlePrefix) {
        this.idPrefix = idPrefix;
        this.titlePrefix = titlePrefix;
    }

    /** The id of the node column of positions, from 1. */
    public String position() {
        return idPrefix + "position";
    }

    /** The id of the edge column of pages, from 1. */
    public String page() {
        return idPrefix + "page";
    }

    /** The id of the edge column that says {@code stack}, {@code queue}, {@code rique} or {@code deque}. */
    public String pageKind() {
        return idPrefix + "page_kind";
    }

    /** The id of the edge column that says at which end an edge enters a rique or a deque: {@code head} or {@code tail}. */
    public String enters() {
        return idPrefix + "enters";
    }

    /** The same for the end at which it leaves. */
    public String leaves() {
        return idPrefix + "leaves";
    }

    /** The column of this id, with this type and a title that matches the id. */
    public Column ensure(Transaction transaction, Table table, String id, Class<?> type) {
        return transaction.column(
                table, id, titlePrefix + id.substring(idPrefix.length()).replace('_', ' '), type);
    }
}
