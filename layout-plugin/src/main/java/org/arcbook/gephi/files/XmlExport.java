package org.arcbook.gephi.files;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.arcbook.gephi.workspace.project.Workspaces;
import org.gephi.graph.api.GraphModel;
import org.gephi.project.api.Workspace;

/**
 * A workspace's graph, written as GEXF or GraphML. Gephi's exporters leave out a position at the origin, black edges and
 * in GraphML all edge colours, give two keys one id, and write a version of GEXF and types that NetworkX refuses.
 */
public final class XmlExport {
    private final List<String> warnings = new ArrayList<>();
    private final int blanked;

    /**
     * Writes the file. The format is {@code gexf} or {@code graphml}.
     *
     * @throws IOException also if an id holds a character that XML forbids
     */
    public XmlExport(Workspace workspace, boolean visibleOnly, String format, Path file) throws IOException {
        GraphModel model = Workspaces.graphOf(workspace);
        ExportedGraph graph = new ExportedGraph(visibleOnly ? model.getGraphVisible() : model.getGraph());
        try (Writer out = Files.newBufferedWriter(file)) {
            XmlLines xml = new XmlLines(out);
            if (format.equals("gexf")) {
                GexfWriter gexf = new GexfWriter(graph, xml);
                gexf.write(workspace.getWorkspaceMetadata());
                if (gexf.needsNewerVersion()) {
                    warnings.add("The graph's times need GEXF 1.3, which NetworkX 2.8 cannot open.");
                }
            } else {
                GraphmlWriter graphml = new GraphmlWriter(graph, xml);
                graphml.write();
                graphml.renamed()
                        .forEach((title, written) -> warnings.add("The column \"" + title + "\" is written as \""
                                + written + "\", since that name holds the drawing."));
                if (model.isDynamic()) {
                    warnings.add("GraphML has no times, so they are left out. GEXF keeps them.");
                }
            }
            blanked = xml.blanked();
        }
    }

    /** How many labels and values have spaces in the place of characters that XML forbids. */
    public int blankedValues() {
        return blanked;
    }

    /** What else the format could not hold as it was, one sentence each. */
    public List<String> warnings() {
        return warnings;
    }
}
