package org.arcbook.gephi.menu.editing;

import static org.arcbook.gephi.Bundles.EDITING;

/** Puts a graph's properties into words, with what they mean for its pages. */
public final class PropertyReport {
    private PropertyReport() {}

    /** Holds figures and fixed phrases only, and none of the user's text. */
    public static String html(GraphProperties graph) {
        StringBuilder html =
                new StringBuilder("<html><p><b>" + EDITING.text("size", graph.nodes, graph.edges) + "</b></p>");
        html.append("<table cellpadding=4 style='margin: 8px 0'>");
        html.append(row("connected", graph.components == 1, graph.components, graph.largestComponent));
        html.append(row("forest", graph.independentCycles() == 0, graph.independentCycles()));
        if (graph.directed) {
            html.append(row("dag", graph.directedAcyclic));
        }
        html.append(row("planar", graph.planar));
        html.append(row("outerplanar", graph.outerplanar));
        html.append("</table>");
        if (graph.simpleEdges < graph.edges) {
            html.append("<p>" + EDITING.text("simplified", graph.loops, graph.edges - graph.loops - graph.simpleEdges)
                    + "</p>");
        }
        return html.append("</html>").toString();
    }

    private static String row(String property, boolean holds, Object... figures) {
        String answer = holds ? "yes" : "no";
        return "<tr><td>" + EDITING.text(property) + "</td><td><b>" + EDITING.text(answer) + "</b></td><td>"
                + EDITING.text(property + "." + answer, figures) + "</td></tr>";
    }
}
