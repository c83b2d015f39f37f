package org.arcbook.network;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import org.arcbook.network.internal.NetworkEdge;
import org.arcbook.network.internal.NetworkNode;
import org.junit.jupiter.api.Test;

class NetworkTest {
    private static final List<NetworkNode> NODES = List.of(new NetworkNode("b"), new NetworkNode("a"));

    @Test
    void theGraphKeepsOrderLoopsAndParallelEdges() {
        Network network = new Network(
                NODES,
                List.of(
                        new NetworkEdge("z", "a", "b", false),
                        new NetworkEdge("y", "a", "b", true),
                        new NetworkEdge("x", "a", "a", false)));
        assertEquals(List.of("b", "a"), List.copyOf(network.graph().vertexSet()));
        assertEquals(List.of("z", "y", "x"), List.copyOf(network.graph().edgeSet()));
        assertEquals("a", network.graph().getEdgeSource("z"));
    }

    @Test
    void aRepeatedIdLosesNoEdgeInSilence() {
        Network network = new Network(
                NODES, List.of(new NetworkEdge("e", "a", "b", false), new NetworkEdge("e", "a", "a", false)));
        assertThrows(IllegalArgumentException.class, network::graph);
    }
}
