package org.arcbook.gephi.solving.results;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.arcbook.drawing.scene.Diagram;
import org.arcbook.drawing.scene.DiagramEdge;
import org.arcbook.drawing.scene.DiagramNode;
import org.arcbook.gephi.workspace.stored.StoredDiagram;
import org.arcbook.solver.api.Page;
import org.gephi.graph.api.GraphModel;

/** Reads the layout that a workspace's columns hold now, edits and conflicts included. */
public final class CurrentDrawing {
    private CurrentDrawing() {}

    /** Throws an {@link IllegalArgumentException} with a message for the user unless it covers the visible graph. */
    public static KeptLayout of(GraphModel model) {
        return of(StoredDiagram.read(model));
    }

    /** The same for a drawing that has been read already. */
    public static KeptLayout of(Diagram diagram) {
        List<String> ids = diagram.nodes().stream().map(DiagramNode::id).collect(Collectors.toList());
        if (diagram.placed() == 0) {
            throw new IllegalArgumentException(KeptResult.text("noDrawing"));
        }
        if (diagram.placed() < ids.size()) {
            throw new IllegalArgumentException(KeptResult.text("noPosition", ids.get(diagram.placed())));
        }
        // Pages that edits have emptied do not count.
        List<Integer> numbers = List.copyOf(diagram.kinds().keySet());
        List<KeptLayout.Arc> arcs = new ArrayList<>();
        for (DiagramEdge edge : diagram.edges()) {
            if (edge.page() == Diagram.NO_PAGE) {
                throw new IllegalArgumentException(KeptResult.text("noPage", edge.source(), edge.target()));
            }
            arcs.add(new KeptLayout.Arc(
                    edge.id(),
                    diagram.figures().indexOf(edge.source()),
                    diagram.figures().indexOf(edge.target()),
                    edge.isDirected(),
                    numbers.indexOf(edge.page()) + 1));
        }
        return new KeptLayout(
                ids,
                diagram.nodes().stream().map(DiagramNode::label).collect(Collectors.toList()),
                arcs,
                diagram.kinds().values().stream().map(Page::of).collect(Collectors.toList()));
    }
}
