package org.arcbook.host;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.arcbook.formats.tables.Formulas;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.Graph;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.Node;
import org.gephi.io.exporter.plugin.ExporterBuilderCSV;
import org.gephi.io.exporter.plugin.ExporterCSV;
import org.gephi.io.exporter.spi.GraphExporter;

/**
 * The adjacency matrix, with no cell that a spreadsheet would run. Gephi's own quotes nothing, so its output cannot be
 * mended afterwards: an id with a semicolon has become two cells.
 */
public final class MatrixExport extends ExporterBuilderCSV {
    private static final CSVFormat FORMAT = CSVFormat.DEFAULT
            .builder()
            .setDelimiter(';')
            .setRecordSeparator('\n')
            .build();

    @Override
    public GraphExporter buildExporter() {
        return new Guarded();
    }

    private static final class Guarded extends ExporterCSV {
        private final DecimalFormat number = new DecimalFormat("0.######", new DecimalFormatSymbols(Locale.ENGLISH));
        private Writer out = Writer.nullWriter();
        private volatile boolean cancelled;

        @Override
        public void setWriter(Writer writer) {
            out = writer;
        }

        @Override
        public boolean cancel() {
            cancelled = true;
            return true;
        }

        @Override
        public boolean execute() {
            GraphModel model = getWorkspace().getLookup().lookup(GraphModel.class);
            Graph graph = isExportVisible() ? model.getGraphVisible() : model.getGraph();
            graph.readLock();
            try {
                write(graph, new CSVPrinter(out, FORMAT));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            } finally {
                graph.readUnlock();
            }
            return !cancelled;
        }

        private void write(Graph graph, CSVPrinter table) throws IOException {
            Node[] nodes = graph.getNodes().toArray();
            table.print(null);
            for (Node node : nodes) {
                table.print(Formulas.guarded(node.getId().toString()));
            }
            table.println();
            for (int row = 0; row < nodes.length && !cancelled; row++) {
                Node source = nodes[row];
                Map<Node, Double> weights = new HashMap<>();
                for (Edge edge : graph.getEdges(source).toArray()) {
                    if (!edge.isDirected() || edge.getSource().equals(source)) {
                        weights.merge(graph.getOpposite(source, edge), edge.getWeight(graph.getView()), Double::sum);
                    }
                }
                table.print(Formulas.guarded(source.getId().toString()));
                for (Node target : nodes) {
                    table.print(weights.containsKey(target) ? number.format(weights.get(target)) : "0");
                }
                table.println();
            }
        }
    }
}
