package org.arcbook.drawing;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.arcbook.drawing.diagram.Diagram;
import org.arcbook.network.Network;
import org.arcbook.network.internal.NetworkEdge;
import org.arcbook.network.internal.NetworkNode;
import org.arcbook.solver.api.PageKind;

/** Diagrams whose nodes and edges are numbered from 0. An edge is its source, its target and its page. */
public final class SampleDiagrams {
    private SampleDiagrams() {}

    public static Diagram of(List<NetworkNode> nodes, List<int[]> edges, Map<Integer, PageKind> kinds) {
        List<String> order = nodes.stream().map(NetworkNode::id).collect(Collectors.toList());
        List<NetworkEdge> directed = new ArrayList<>();
        edges.forEach(edge ->
                directed.add(new NetworkEdge("" + directed.size(), order.get(edge[0]), order.get(edge[1]), true)));
        return Diagram.of(
                new Network(nodes, directed),
                order,
                kinds,
                edges.stream().mapToInt(edge -> edge[2]).toArray());
    }

    public static List<NetworkNode> nodes(int count) {
        return IntStream.range(0, count)
                .mapToObj(i -> new NetworkNode("" + i, "node " + i, 0, 0))
                .collect(Collectors.toList());
    }

    /** Odd pages are stacks and even ones queues. */
    public static Diagram random(int nodes, int edges, int pages, long seed) {
        Random random = new Random(seed);
        return of(
                nodes(nodes),
                Stream.generate(() ->
                                new int[] {random.nextInt(nodes), random.nextInt(nodes), 1 + random.nextInt(pages)})
                        .limit(edges)
                        .collect(Collectors.toList()),
                IntStream.rangeClosed(1, pages)
                        .boxed()
                        .collect(Collectors.toMap(
                                page -> page, page -> page % 2 == 1 ? PageKind.STACK : PageKind.QUEUE)));
    }
}
