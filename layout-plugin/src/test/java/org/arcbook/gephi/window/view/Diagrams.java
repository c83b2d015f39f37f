package org.arcbook.gephi.window.view;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import org.arcbook.drawing.diagram.Diagram;
import org.arcbook.network.Network;
import org.arcbook.network.internal.NetworkEdge;
import org.arcbook.network.internal.NetworkNode;
import org.arcbook.solver.api.PageKind;

/** Diagrams to look at. */
final class Diagrams {
    private Diagrams() {}

    /** Edges with random ends on random pages, odd ones stacks and even ones queues. Ids are numbers from 0. */
    static Diagram random(int nodeCount, int edgeCount, int pages, long seed) {
        Random random = new Random(seed);
        List<NetworkNode> nodes = new ArrayList<>();
        for (int i = 0; i < nodeCount; i++) {
            nodes.add(new NetworkNode("" + i, "Node " + i, 0, 0));
        }
        int[] pageOfEdge = new int[edgeCount];
        List<NetworkEdge> edges = new ArrayList<>();
        for (int i = 0; i < edgeCount; i++) {
            edges.add(new NetworkEdge("" + i, "" + random.nextInt(nodeCount), "" + random.nextInt(nodeCount), false));
            pageOfEdge[i] = 1 + random.nextInt(pages);
        }
        Map<Integer, PageKind> kinds = new HashMap<>();
        for (int page = 1; page <= pages; page++) {
            kinds.put(page, page % 2 == 1 ? PageKind.STACK : PageKind.QUEUE);
        }
        return Diagram.of(
                new Network(nodes, edges),
                nodes.stream().map(NetworkNode::id).collect(Collectors.toList()),
                kinds,
                pageOfEdge);
    }
}
