package org.arcbook.formats.numbered;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.arcbook.formats.text.ReadingLimits;
import org.arcbook.network.Network;
import org.arcbook.network.internal.NetworkEdge;
import org.arcbook.network.internal.NetworkNode;

/**
 * A graph that is nothing but numbers: nodes and edges are known by their places. Files hold millions of these, so they bypass
 * Gephi's container, each of which costs a temporary file and memory that is never given back.
 */
final class NumberedGraph {
    final int nodes;
    final boolean directed;
    private final int firstId;
    private int[] ends = new int[32];
    private int edges;

    /** The ids of the nodes count from {@code firstId}, and their places from 0. */
    NumberedGraph(long nodes, int firstId, boolean directed) {
        ReadingLimits.checkGraph(nodes, 0);
        this.nodes = (int) nodes;
        this.firstId = firstId;
        this.directed = directed;
    }

    void add(int source, int target) {
        if (2 * edges == ends.length) {
            ReadingLimits.checkGraph(nodes, edges);
            ends = Arrays.copyOf(ends, 2 * ends.length);
        }
        ends[2 * edges] = source;
        ends[2 * edges++ + 1] = target;
    }

    Network network() {
        List<NetworkNode> numbered = new ArrayList<>(nodes);
        for (int node = 0; node < nodes; node++) {
            numbered.add(new NetworkNode(Integer.toString(firstId + node)));
        }
        List<NetworkEdge> joined = new ArrayList<>(edges);
        for (int i = 0; i < edges; i++) {
            joined.add(new NetworkEdge(
                    Integer.toString(i),
                    numbered.get(ends[2 * i]).id(),
                    numbered.get(ends[2 * i + 1]).id(),
                    directed));
        }
        return new Network(numbered, joined);
    }
}
