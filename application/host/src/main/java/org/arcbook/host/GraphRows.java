package org.arcbook.host;

import java.io.IOException;
import java.util.List;
import javax.swing.SwingUtilities;
import javax.swing.table.AbstractTableModel;
import org.arcbook.formats.reading.GraphFile;
import org.arcbook.formats.reading.StoredGraph;

/** The graphs of a file as a table, whose sizes are filled in while it is shown. */
final class GraphRows extends AbstractTableModel {
    private static final long serialVersionUID = 1;
    private static final int NAME = 1;
    private static final int NODES = 2;
    private static final int EDGES = 3;
    /** A title comes from the file, and may have any length. */
    private static final int LONGEST_NAME = 200;

    private final String[] titles = Messages.text("choose.columns").split(",", -1);
    private final transient List<StoredGraph> graphs;
    private final transient Object[][] cells;

    GraphRows(List<StoredGraph> graphs) {
        this.graphs = graphs;
        cells = graphs.stream().map(GraphRows::unmeasured).toArray(Object[][]::new);
    }

    private static Object[] unmeasured(StoredGraph graph) {
        return new Object[] {graph.number(), Messages.shortened(graph.title(), LONGEST_NAME), "", ""};
    }

    /** Reads the graph, so not on the event thread. */
    void measure(int row) {
        try {
            GraphFile graph = graphs.get(row).read();
            show(row, graph.nodeCount(), graph.edgeCount());
        } catch (IOException | OutOfMemoryError e) {
            // Choosing it tells the cause.
            show(row, "", Messages.text("choose.unreadable"));
        }
    }

    private void show(int row, Object nodes, Object edges) {
        SwingUtilities.invokeLater(() -> {
            cells[row][NODES] = nodes;
            cells[row][EDGES] = edges;
            fireTableRowsUpdated(row, row);
        });
    }

    @Override
    public int getRowCount() {
        return cells.length;
    }

    @Override
    public int getColumnCount() {
        return titles.length;
    }

    @Override
    public String getColumnName(int column) {
        return titles[column];
    }

    @Override
    public Class<?> getColumnClass(int column) {
        return column == NAME ? String.class : Number.class;
    }

    @Override
    public Object getValueAt(int row, int column) {
        return cells[row][column];
    }
}
