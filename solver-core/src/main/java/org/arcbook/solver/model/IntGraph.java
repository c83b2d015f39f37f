package org.arcbook.solver.model;

import java.util.Arrays;
import org.arcbook.solver.model.work.Worker;

/** An undirected graph without loops. Immutable. A node's incidences are the slots {@code begin(v) .. end(v) - 1}. */
public final class IntGraph {
    private final int[] sources;
    private final int[] targets;
    private final int[] firstSlot;
    private final int[] slotNeighbour;
    private final int[] slotEdge;

    public IntGraph(int nodeCount, int[] sources, int[] targets) {
        this.sources = sources;
        this.targets = targets;
        Worker.checkpoint();
        firstSlot = new int[nodeCount + 1];
        for (int e = 0; e < sources.length; e++) {
            firstSlot[sources[e] + 1]++;
            firstSlot[targets[e] + 1]++;
        }
        for (int v = 0; v < nodeCount; v++) {
            firstSlot[v + 1] += firstSlot[v];
        }
        slotNeighbour = new int[2 * sources.length];
        slotEdge = new int[2 * sources.length];
        int[] next = firstSlot.clone();
        for (int e = 0; e < sources.length; e++) {
            slotEdge[next[sources[e]]] = e;
            slotNeighbour[next[sources[e]]++] = targets[e];
            slotEdge[next[targets[e]]] = e;
            slotNeighbour[next[targets[e]]++] = sources[e];
        }
    }

    /** All nodes, and these edges numbered by their places. */
    public IntGraph withOnly(int[] edges) {
        return new IntGraph(
                nodeCount(),
                Arrays.stream(edges).map(this::source).toArray(),
                Arrays.stream(edges).map(this::target).toArray());
    }

    /** The graph with each node numbered by its position in the order, and the edges under their own numbers. */
    public IntGraph inOrder(int[] order) {
        int[] position = Permutations.inverse(order);
        return new IntGraph(
                nodeCount(),
                Arrays.stream(sources).map(v -> position[v]).toArray(),
                Arrays.stream(targets).map(v -> position[v]).toArray());
    }

    public int nodeCount() {
        return firstSlot.length - 1;
    }

    public int edgeCount() {
        return sources.length;
    }

    public int source(int edge) {
        return sources[edge];
    }

    public int target(int edge) {
        return targets[edge];
    }

    public int opposite(int edge, int node) {
        return sources[edge] ^ targets[edge] ^ node;
    }

    public int degree(int node) {
        return firstSlot[node + 1] - firstSlot[node];
    }

    public int begin(int node) {
        return firstSlot[node];
    }

    public int end(int node) {
        return firstSlot[node + 1];
    }

    public int neighbourAt(int slot) {
        return slotNeighbour[slot];
    }

    public int edgeAt(int slot) {
        return slotEdge[slot];
    }

    /** A node's neighbours in a new array. */
    public int[] neighbours(int node) {
        return Arrays.copyOfRange(slotNeighbour, begin(node), end(node));
    }

    /** Collects edges. */
    public static final class Builder {
        private final int nodeCount;
        private final IntList sources = new IntList();
        private final IntList targets = new IntList();

        public Builder(int nodeCount) {
            this.nodeCount = nodeCount;
        }

        /** Returns the new edge's number. */
        public int add(int source, int target) {
            sources.add(source);
            targets.add(target);
            return sources.size() - 1;
        }

        public IntGraph build() {
            return new IntGraph(nodeCount, sources.toArray(), targets.toArray());
        }
    }
}
