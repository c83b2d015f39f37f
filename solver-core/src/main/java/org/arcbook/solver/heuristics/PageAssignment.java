package org.arcbook.solver.heuristics;

import org.arcbook.solver.model.Book;
import org.arcbook.solver.model.IntGraph;
import org.arcbook.solver.model.IntLayout;
import org.arcbook.solver.model.Spans;
import org.arcbook.solver.model.work.Deadline;
import org.jspecify.annotations.Nullable;

/** The page assignments that de Col, Klute and Nöllenburg (2019) compare. */
public enum PageAssignment {
    STACK_QUEUE("stack-queue", "Sweeps the spine and weighs each edge's present and likely conflicts (de Col et al.)"),
    ELEN("elen", "Gives each edge its cheapest page, the longest first (Cimikowski)"),
    CEIL_FLOOR("ceil-floor", "Gives each edge its cheapest page, the longest on a circle first (Satsangi et al.)");

    private final String label;
    private final String description;

    PageAssignment(String label, String description) {
        this.label = label;
        this.description = description;
    }

    public String label() {
        return label;
    }

    /** A sentence for users, without its full stop. */
    public String description() {
        return description;
    }

    /** The most memory that the counters of the pages take. */
    public static double bytes(IntGraph graph, Book book) {
        return 2.0 * Integer.BYTES * graph.nodeCount() * Math.min(book.size(), graph.edgeCount());
    }

    /** Lays out a simple graph in this order, on a book of one page or more; null if the deadline passes first. */
    public @Nullable IntLayout of(IntGraph graph, int[] order, Book book, Deadline deadline) {
        Spans spans = new Spans(graph, order);
        Pages pages = new Pages(book, spans, order.length);
        boolean finished = this == STACK_QUEUE
                ? StackQueue.assign(spans, order.length, pages, deadline)
                : new LongestFirst(spans, order.length, this == CEIL_FLOOR).assign(pages, deadline);
        return finished ? new IntLayout(book, order, pages.ofEdges()) : null;
    }
}
