package org.arcbook.solver.model.order;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.arcbook.solver.model.IntGraph;
import org.arcbook.solver.model.IntList;
import org.arcbook.solver.model.Permutations;

/** Which nodes must come before which: a directed graph in which a junction stands for "all of these before all of those". */
public final class Precedence {
    private final int nodeCount;
    private final IntGraph arcs;

    private Precedence(int nodeCount, IntGraph arcs) {
        this.nodeCount = nodeCount;
        this.arcs = arcs;
    }

    /** Junctions are numbered after the nodes. */
    IntGraph arcs() {
        return arcs;
    }

    /** Whether it puts anything before one of the nodes below this number. */
    public boolean putsAnyBefore(int nodes) {
        return IntStream.range(0, arcs.edgeCount()).anyMatch(arc -> arcs.target(arc) < nodes);
    }

    public boolean isEmpty() {
        return arcs.edgeCount() == 0;
    }

    /** The furthest position that a node can slide to, to the right for step 1 and to the left for -1. */
    public int limit(int node, int step, int[] position) {
        return nearestBlocker(node, step, position) - step;
    }

    /** Whether the nodes at the positions {@code from .. to - 1} are where they may be. */
    public boolean holdsAt(int from, int to, int[] order, int[] position) {
        return isEmpty() || IntStream.range(from, to).allMatch(at -> nearestBlocker(order[at], 1, position) > at);
    }

    private int nearestBlocker(int node, int step, int[] position) {
        int nearest = step > 0 ? nodeCount : -1;
        for (int slot = arcs.begin(node); slot < arcs.end(node); slot++) {
            if (leadsOut(slot, node) == step > 0) {
                int other = arcs.neighbourAt(slot);
                int at = other < nodeCount ? position[other] : nearestBlocker(other, step, position);
                nearest = step > 0 ? Math.min(nearest, at) : Math.max(nearest, at);
            }
        }
        return nearest;
    }

    private boolean leadsOut(int slot, int node) {
        return arcs.source(arcs.edgeAt(slot)) == node;
    }

    /** The order with nodes put off until their predecessors have come. What lies on or behind a cycle is missing. */
    public int[] repair(int[] order) {
        return isEmpty()
                ? order
                : Arrays.stream(sorted(order)).filter(node -> node < nodeCount).toArray();
    }

    /** Kahn's algorithm, junctions included; what lies on or behind a cycle is missing. */
    private int[] sorted(int[] order) {
        int[] wish = Permutations.inverse(order);
        int[] waiting = new int[arcs.nodeCount()];
        for (int arc = 0; arc < arcs.edgeCount(); arc++) {
            waiting[arcs.target(arc)]++;
        }
        PriorityQueue<Integer> ready = new PriorityQueue<>(Comparator.comparingInt(v -> v < nodeCount ? wish[v] : -1));
        IntStream.range(0, waiting.length).filter(v -> waiting[v] == 0).forEach(ready::add);
        IntList sorted = new IntList();
        while (!ready.isEmpty()) {
            int node = ready.remove();
            sorted.add(node);
            for (int slot = arcs.begin(node); slot < arcs.end(node); slot++) {
                if (leadsOut(slot, node) && --waiting[arcs.neighbourAt(slot)] == 0) {
                    ready.add(arcs.neighbourAt(slot));
                }
            }
        }
        return sorted.toArray();
    }

    /** Nodes of which each must precede the next, and the last the first; empty if there are none. */
    public int[] cycle() {
        BitSet stuck = new BitSet();
        stuck.set(0, isEmpty() ? 0 : arcs.nodeCount());
        if (!isEmpty()) {
            Arrays.stream(sorted(Permutations.identity(nodeCount))).forEach(stuck::clear);
        }
        if (stuck.isEmpty()) {
            return new int[0];
        }
        // Every stuck node has a stuck predecessor, so walking backwards closes a cycle.
        int[] successor = new int[arcs.nodeCount()];
        Arrays.fill(successor, -1);
        int node = stuck.nextSetBit(0);
        for (boolean closed = false; !closed; ) {
            int slot = arcs.begin(node);
            while (leadsOut(slot, node) || !stuck.get(arcs.neighbourAt(slot))) {
                slot++;
            }
            closed = successor[arcs.neighbourAt(slot)] >= 0;
            successor[arcs.neighbourAt(slot)] = node;
            node = arcs.neighbourAt(slot);
        }
        int start = node;
        return IntStream.concat(
                        IntStream.of(start), IntStream.iterate(successor[start], v -> v != start, v -> successor[v]))
                .filter(v -> v < nodeCount)
                .toArray();
    }

    /** For each node, all that must follow it, in quadratic memory. There must be no cycle. */
    public BitSet[] closure() {
        BitSet[] after = new BitSet[arcs.nodeCount()];
        int[] sorted = sorted(Permutations.identity(nodeCount));
        for (int i = sorted.length - 1; i >= 0; i--) {
            int node = sorted[i];
            after[node] = new BitSet();
            for (int slot = arcs.begin(node); slot < arcs.end(node); slot++) {
                if (leadsOut(slot, node)) {
                    after[node].set(arcs.neighbourAt(slot));
                    after[node].or(after[arcs.neighbourAt(slot)]);
                }
            }
        }
        return after;
    }

    /** Collects precedences, contradictory ones too. */
    public static final class Builder {
        private final int nodeCount;
        private final IntList sources = new IntList();
        private final IntList targets = new IntList();
        private int junctions;

        public Builder(int nodeCount) {
            this.nodeCount = nodeCount;
        }

        public Builder chain(int... nodes) {
            for (int i = 1; i < nodes.length; i++) {
                if (nodes[i - 1] == nodes[i]) {
                    allBefore(new int[] {nodes[i]}, new int[] {nodes[i]});
                } else {
                    arc(nodes[i - 1], nodes[i]);
                }
            }
            return this;
        }

        public void allBefore(int[] first, int[] second) {
            if (first.length > 0 && second.length > 0) {
                int junction = nodeCount + junctions++;
                Arrays.stream(first).forEach(node -> arc(node, junction));
                Arrays.stream(second).forEach(node -> arc(junction, node));
            }
        }

        private void arc(int from, int to) {
            sources.add(from);
            targets.add(to);
        }

        public Precedence build() {
            return new Precedence(nodeCount, new IntGraph(nodeCount + junctions, sources.toArray(), targets.toArray()));
        }
    }
}
