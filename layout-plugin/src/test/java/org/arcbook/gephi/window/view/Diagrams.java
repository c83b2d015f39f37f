package org.arcbook.gephi.window.view;

import java.awt.Color;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.arcbook.drawing.scene.Diagram;
import org.arcbook.drawing.scene.DiagramEdge;
import org.arcbook.drawing.scene.DiagramNode;
import org.arcbook.solver.api.PageKind;

/** Diagrams to look at. */
public final class Diagrams {
    private Diagrams() {}

    /** Edges with random ends on random pages, odd ones stacks and even ones queues. Ids are numbers from 0. */
    public static Diagram random(int nodeCount, int edgeCount, int pages, long seed) {
        Random random = new Random(seed);
        List<DiagramNode> nodes = new ArrayList<>();
        for (int i = 0; i < nodeCount; i++) {
            nodes.add(new DiagramNode("" + i, "Node " + i, Color.GRAY));
        }
        List<DiagramEdge> edges = new ArrayList<>();
        for (int i = 0; i < edgeCount; i++) {
            edges.add(new DiagramEdge(
                    "" + i,
                    "" + random.nextInt(nodeCount),
                    "" + random.nextInt(nodeCount),
                    false,
                    1 + random.nextInt(pages)));
        }
        Map<Integer, PageKind> kinds = new HashMap<>();
        for (int page = 1; page <= pages; page++) {
            kinds.put(page, page % 2 == 1 ? PageKind.STACK : PageKind.QUEUE);
        }
        return new Diagram(nodes, edges, kinds);
    }
}
