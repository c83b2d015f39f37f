package org.arcbook.cli.gephi;

import java.io.IOException;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.arcbook.drawing.export.XmlCharacters;
import org.arcbook.formats.text.Phrases;
import org.arcbook.gephi.workspace.project.Workspaces;
import org.gephi.graph.api.Column;
import org.gephi.graph.api.Element;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.Table;
import org.gephi.io.exporter.plugin.ExporterGEXF;
import org.gephi.io.exporter.plugin.ExporterGraphML;
import org.gephi.io.exporter.spi.CharacterExporter;
import org.gephi.project.api.Workspace;

/** A workspace's graph as GEXF or GraphML. */
final class GraphExport {
    private GraphExport() {}

    /** The format is {@code gexf} or {@code graphml}. The workspace is left as it was. */
    static String text(Workspace workspace, String format, Consumer<String> warn) throws IOException {
        GraphModel model = Workspaces.graphOf(workspace);
        List<Runnable> undo = new ArrayList<>();
        try {
            suitXml(model.getGraph().getNodes().toArray(), model.getNodeTable(), undo);
            suitXml(model.getGraph().getEdges().toArray(), model.getEdgeTable(), undo);
            if (!undo.isEmpty()) {
                warn.accept("XML forbids some characters of " + Phrases.count(undo.size(), "value")
                        + ". They are written as spaces.");
            }
            return export(workspace, format);
        } finally {
            undo.forEach(Runnable::run);
        }
    }

    private static void suitXml(Element[] elements, Table table, List<Runnable> undo) throws IOException {
        Column[] columns = table.toArray();
        for (Element element : elements) {
            XmlCharacters.id(String.valueOf(element.getId()));
            for (Column column : columns) {
                Object value = column.getTypeClass() == String.class ? element.getAttribute(column) : null;
                String suited = value == null ? null : XmlCharacters.replaced(value.toString());
                if (suited != null && !suited.equals(value)) {
                    element.setAttribute(column, suited);
                    undo.add(() -> element.setAttribute(column, value));
                }
            }
        }
    }

    private static String export(Workspace workspace, String format) throws IOException {
        ExporterGEXF gexf = new ExporterGEXF();
        // The header needs the version of a running Gephi.
        gexf.setExportMeta(false);
        CharacterExporter exporter = format.equals("gexf") ? gexf : new ExporterGraphML();
        StringWriter writer = new StringWriter();
        exporter.setWorkspace(workspace);
        exporter.setWriter(writer);
        exporter.execute();
        // Gephi's exporters only log a failure, and leave the text unfinished.
        String text = writer.toString();
        if (!text.stripTrailing().endsWith("</" + format + ">")) {
            throw new IOException("Gephi's exporter failed. A column may hold a character that XML forbids.");
        }
        return text;
    }
}
