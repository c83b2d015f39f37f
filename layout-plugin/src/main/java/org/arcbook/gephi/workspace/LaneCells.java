package org.arcbook.gephi.workspace;

import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.arcbook.solver.api.PageLane;
import org.gephi.graph.api.Column;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.Table;
import org.jspecify.annotations.Nullable;

/** The two edge columns that say at which end an edge enters its rique or deque, and at which it leaves. */
public final class LaneCells {
    private static final String HEAD = "head";
    private static final String TAIL = "tail";

    private final Columns columns;
    private final Table edges;
    private final @Nullable Column enters;
    private final @Nullable Column leaves;

    /** Reads the columns that there are now. One of another type is the user's own. */
    public LaneCells(GraphModel model, Columns columns) {
        this.columns = columns;
        edges = model.getEdgeTable();
        enters = textColumn(edges, columns.enters());
        leaves = textColumn(edges, columns.leaves());
    }

    private static @Nullable Column textColumn(Table table, String id) {
        Column found = table.getColumn(id);
        return found != null && found.getTypeClass() == String.class ? found : null;
    }

    public boolean exist() {
        return enters != null || leaves != null;
    }

    /** Empty unless both cells name an end. */
    public Optional<PageLane> of(Edge edge) {
        return isHead(edge, enters).flatMap(in -> isHead(edge, leaves).map(out -> PageLane.of(in, out)));
    }

    private static Optional<Boolean> isHead(Edge edge, @Nullable Column column) {
        return Optional.ofNullable(column)
                .map(edge::getAttribute)
                .map(cell -> cell.toString().strip().toLowerCase(Locale.ROOT))
                .filter(end -> end.equals(HEAD) || end.equals(TAIL))
                .map(HEAD::equals);
    }

    /** Sets one cell, in a way that the caller can take back. */
    public interface Pen {
        void set(Edge edge, Column column, @Nullable String end);
    }

    /** Makes the columns if need be. Edges that are not listed get empty cells. */
    public void write(Transaction transaction, Map<Edge, PageLane> lanes, Pen pen) {
        Column in = columns.ensure(transaction, edges, columns.enters(), String.class);
        Column out = columns.ensure(transaction, edges, columns.leaves(), String.class);
        for (Edge edge : transaction.model().getGraph().getEdges().toArray()) {
            PageLane lane = lanes.get(edge);
            pen.set(edge, in, lane == null ? null : word(lane.entersAtHead()));
            pen.set(edge, out, lane == null ? null : word(lane.leavesAtHead()));
        }
    }

    private static String word(boolean head) {
        return head ? HEAD : TAIL;
    }

    void remove(Transaction transaction) {
        Stream.of(enters, leaves).filter(Objects::nonNull).forEach(transaction::remove);
    }
}
