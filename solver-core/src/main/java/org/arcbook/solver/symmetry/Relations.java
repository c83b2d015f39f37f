package org.arcbook.solver.symmetry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.arcbook.solver.model.IntGraph;

/** Nodes with labelled arcs between them: all that an automorphism has to keep. An arc from a node to itself colours it. */
public final class Relations {
    private final List<Set<Long>> arcs = new ArrayList<>();
    private final Map<Object, Integer> labels = new HashMap<>();

    public Relations(int nodeCount) {
        IntStream.range(0, nodeCount).forEach(unused -> addNode());
    }

    public static Relations of(IntGraph graph) {
        Relations relations = new Relations(graph.nodeCount());
        for (int e = 0; e < graph.edgeCount(); e++) {
            relations.link(graph.source(e), graph.target(e), "edge");
        }
        return relations;
    }

    int addNode() {
        arcs.add(new HashSet<>());
        return arcs.size() - 1;
    }

    /** Labels are told apart by {@code equals}. */
    void link(int u, int v, Object label) {
        add(u, v, label);
        add(v, u, label);
    }

    void point(int from, int to, Object label) {
        add(from, to, List.of(label, "out"));
        add(to, from, List.of(label, "in"));
    }

    private void add(int from, int to, Object label) {
        arcs.get(from).add(arc(labels.computeIfAbsent(label, unused -> labels.size()), to));
    }

    private static long arc(long label, int to) {
        return (label << 32) | to;
    }

    int nodeCount() {
        return arcs.size();
    }

    /** For each node its arcs, with the label in the high half and the other node in the low one. */
    long[][] arcs() {
        return arcs.stream()
                .map(set -> set.stream().mapToLong(Long::longValue).toArray())
                .toArray(long[][]::new);
    }

    /** Whether this is a permutation that maps every arc to one with the same label. */
    boolean isKeptBy(int[] image) {
        BitSet taken = new BitSet();
        Arrays.stream(image).forEach(taken::set);
        if (taken.nextClearBit(0) != nodeCount()) {
            return false;
        }
        for (int u = 0; u < image.length; u++) {
            for (long arc : arcs.get(u)) {
                if (!arcs.get(image[u]).contains(arc(arc >>> 32, image[(int) arc]))) {
                    return false;
                }
            }
        }
        return true;
    }
}
