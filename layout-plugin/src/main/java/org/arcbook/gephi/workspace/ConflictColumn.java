package org.arcbook.gephi.workspace;

import org.arcbook.drawing.diagram.Arc;
import org.arcbook.drawing.diagram.Diagram;
import org.arcbook.drawing.diagram.Figures;
import org.gephi.graph.api.Column;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.Table;

/** The edge column that says with how many edges of its page each one conflicts. */
public final class ConflictColumn {
    /** A stored format. */
    public static final String ID = "arcbook_conflicts";

    private ConflictColumn() {}

    /** Edges that the diagram lacks or has on no page get an empty cell. A diagram without pages makes no column. */
    public static void write(Transaction transaction, Diagram drawn) {
        Table table = transaction.model().getEdgeTable();
        if (drawn.kinds().isEmpty() && !table.hasColumn(ID)) {
            return;
        }
        Figures figures = drawn.figures();
        Column column = Columns.DRAWING.ensure(transaction, table, ID, Integer.class);
        for (Edge edge : transaction.model().getGraph().getEdges().toArray()) {
            Arc counted = figures.edge(String.valueOf(edge.getId()));
            transaction.set(
                    edge,
                    column,
                    counted == null || counted.page() == Diagram.NO_PAGE ? null : figures.conflictsOf(counted));
        }
    }
}
