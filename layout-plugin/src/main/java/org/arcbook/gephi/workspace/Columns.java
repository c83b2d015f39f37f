package org.arcbook.gephi.workspace;

import org.gephi.graph.api.Column;
import org.gephi.graph.api.Table;

/**
 * The three columns that hold a layout. Each statistic has its own, so measuring a graph never spoils its drawing. The
 * ids are a stored format.
 */
public enum Columns {
    /** The layout that is drawn. */
    DRAWING("arcbook_", "Arcbook "),
    BOOK_THICKNESS("arcbook_stacks_", "Book Thickness "),
    QUEUE_NUMBER("arcbook_queues_", "Queue Number "),
    MIXED_PAGE_NUMBER("arcbook_mixed_", "Mixed Page Number "),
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

    /** The id of the edge column that says {@code stack} or {@code queue}. */
    public String pageKind() {
        return idPrefix + "page_kind";
    }

    /** The column of this id, with this type and a title that matches the id. */
    public Column ensure(Transaction transaction, Table table, String id, Class<?> type) {
        return transaction.column(
                table, id, titlePrefix + id.substring(idPrefix.length()).replace('_', ' '), type);
    }
}
