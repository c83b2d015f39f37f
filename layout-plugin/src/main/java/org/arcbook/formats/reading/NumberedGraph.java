package org.arcbook.formats.reading;

import java.util.Arrays;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * A graph that is nothing but numbers: nodes and edges count from 0. Files hold millions of these, so they bypass
 * Gephi's container, each of which costs a temporary file and memory that is never given back.
 */
final class NumberedGraph {
    final int nodes;
    final boolean directed;
    private int[] ends = new int[32];
    private int edges;

    NumberedGraph(long nodes, boolean directed) {
        ReadingLimits.checkGraph(nodes, 0);
        this.nodes = (int) nodes;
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

    void copyTo(Consumer<String> node, Edges edge) {
        String[] ids = IntStream.range(0, nodes).mapToObj(Integer::toString).toArray(String[]::new);
        Arrays.stream(ids).forEach(node);
        for (int i = 0; i < edges; i++) {
            edge.add(ids[ends[2 * i]], ids[ends[2 * i + 1]], Integer.toString(i));
        }
    }

    void copyTo(Intake intake) {
        copyTo(intake::node, (source, target, id) -> intake.edge(id, source, target, directed));
    }

    interface Edges {
        void add(String source, String target, String id);
    }
}
