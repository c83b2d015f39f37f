package org.arcbook.host;

import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.arcbook.formats.tables.Formulas;
import org.gephi.io.exporter.plugin.ExporterBuilderSpreadsheet;
import org.gephi.io.exporter.plugin.ExporterSpreadsheet;
import org.gephi.io.exporter.spi.GraphExporter;

/** Gephi's table of nodes or edges, with no cell that a spreadsheet would run. */
public final class TableExport extends ExporterBuilderSpreadsheet {
    @Override
    public GraphExporter buildExporter() {
        return new Guarded();
    }

    /** The Data Laboratory chooses between nodes and edges only for an exporter of Gephi's class. */
    private static final class Guarded extends ExporterSpreadsheet {
        private Writer out = Writer.nullWriter();

        @Override
        public void setWriter(Writer writer) {
            out = writer;
        }

        @Override
        public boolean execute() {
            StringWriter unguarded = new StringWriter();
            super.setWriter(unguarded);
            boolean finished = super.execute();
            CSVFormat format = CSVFormat.DEFAULT
                    .builder()
                    .setDelimiter(getFieldDelimiter())
                    .build();
            try (CSVParser rows = CSVParser.parse(unguarded.toString(), format)) {
                for (CSVRecord row : rows) {
                    format.printRecord(out, row.stream().map(Formulas::guarded).toArray());
                }
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            return finished;
        }
    }
}
