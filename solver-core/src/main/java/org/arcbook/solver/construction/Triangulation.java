package org.arcbook.solver.construction;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.arcbook.solver.model.IntGraph;
import org.arcbook.solver.model.IntList;
import org.arcbook.solver.structure.Blocks;
import org.arcbook.solver.structure.Planarity;

/**
 * A simple plane triangulation that contains a given graph, whose nodes keep their numbers. An arc is an edge with a
 * direction; those that leave a node are {@code begin(v) .. begin(v + 1) - 1}.
 */
final class Triangulation {
    private final int[] firstArc;
    /** For each arc its head in the high half and its apex in the low half, sorted for each tail. */
    private final long[] arcs;

    private Triangulation(int nodeCount, int[] corners) {
        firstArc = new int[nodeCount + 1];
        for (int node : corners) {
            firstArc[node + 1]++;
        }
        Arrays.parallelPrefix(firstArc, Integer::sum);
        arcs = new long[corners.length];
        int[] next = firstArc.clone();
        for (int i = 0; i < corners.length; i++) {
            int face = i - i % 3;
            arcs[next[corners[i]]++] = ((long) corners[face + (i + 1) % 3] << 32) | corners[face + (i + 2) % 3];
        }
        for (int node = 0; node < nodeCount; node++) {
            Arrays.sort(arcs, firstArc[node], firstArc[node + 1]);
        }
    }

    /** Nothing if the graph, which must be simple, is not planar or too large to test. */
    static Optional<Triangulation> around(IntGraph graph) {
        if (graph.edgeCount() > 3L * graph.nodeCount()) {
            return Optional.empty();
        }
        IntGraph connected = connected(graph);
        return Planarity.rotations(connected).map(rotations -> new Filler(connected).fill(rotations));
    }

    /** The graph with at least three nodes, and its components chained. */
    private static IntGraph connected(IntGraph graph) {
        int nodeCount = Math.max(3, graph.nodeCount());
        IntGraph.Builder builder = new IntGraph.Builder(nodeCount);
        for (int e = 0; e < graph.edgeCount(); e++) {
            builder.add(graph.source(e), graph.target(e));
        }
        IntStream lone = IntStream.range(0, nodeCount).filter(v -> v >= graph.nodeCount() || graph.degree(v) == 0);
        IntStream others = Blocks.components(graph, v -> true).stream().mapToInt(edges -> graph.source(edges[0]));
        int[] roots = IntStream.concat(lone, others).toArray();
        for (int i = 1; i < roots.length; i++) {
            builder.add(roots[i - 1], roots[i]);
        }
        return builder.build();
    }

    int nodeCount() {
        return firstArc.length - 1;
    }

    int arcCount() {
        return arcs.length;
    }

    int begin(int node) {
        return firstArc[node];
    }

    int head(int arc) {
        return (int) (arcs[arc] >> 32);
    }

    /** The arc from one node to another, or -1. */
    int arc(int tail, int head) {
        int found = Arrays.binarySearch(arcs, firstArc[tail], firstArc[tail + 1], (long) head << 32);
        int arc = found < 0 ? -found - 1 : found;
        return arc < firstArc[tail + 1] && head(arc) == head ? arc : -1;
    }

    /** The third corner of the face whose boundary runs from tail to head. */
    int apex(int tail, int head) {
        return (int) arcs[arc(tail, head)];
    }

    /** Cuts faces into triangles. Every new edge has a new node, so that none doubles an old one. */
    private static final class Filler {
        private final IntGraph graph;
        private final IntList corners = new IntList();
        private final int[] lastFace;
        private int nodeCount;

        Filler(IntGraph graph) {
            this.graph = graph;
            nodeCount = graph.nodeCount();
            lastFace = new int[nodeCount];
            Arrays.fill(lastFace, -1);
        }

        Triangulation fill(int[][] rotations) {
            int[] following = new int[2 * graph.edgeCount()];
            for (int node = 0; node < rotations.length; node++) {
                int[] edges = rotations[node];
                for (int i = 0; i < edges.length; i++) {
                    following[leaving(node, edges[i]) ^ 1] = leaving(node, edges[(i + 1) % edges.length]);
                }
            }
            boolean[] walked = new boolean[following.length];
            IntList boundary = new IntList();
            for (int start = 0; start < following.length; start++) {
                boundary.clear();
                for (int side = start; !walked[side]; side = following[side]) {
                    walked[side] = true;
                    boundary.add(side % 2 == 0 ? graph.source(side / 2) : graph.target(side / 2));
                }
                cutOffRepeats(boundary, start);
                fillCycle(boundary);
            }
            return new Triangulation(nodeCount, corners.toArray());
        }

        private int leaving(int node, int edge) {
            return 2 * edge + (graph.source(edge) == node ? 0 : 1);
        }

        /** Hides each further visit of a cut node behind a new node, which leaves a cycle. */
        private void cutOffRepeats(IntList boundary, int face) {
            for (int i = 0; i < boundary.size(); i++) {
                int node = boundary.get(i);
                if (lastFace[node] == face) {
                    int screen = nodeCount++;
                    addFace(boundary.get(i - 1), node, screen);
                    addFace(node, boundary.get((i + 1) % boundary.size()), screen);
                    boundary.set(i, screen);
                }
                lastFace[node] = face;
            }
        }

        private void fillCycle(IntList cycle) {
            if (cycle.size() == 3) {
                addFace(cycle.get(0), cycle.get(1), cycle.get(2));
            } else if (cycle.size() > 3) {
                int centre = nodeCount++;
                for (int i = 0; i < cycle.size(); i++) {
                    addFace(cycle.get(i), cycle.get((i + 1) % cycle.size()), centre);
                }
            }
        }

        private void addFace(int first, int second, int third) {
            corners.add(first);
            corners.add(second);
            corners.add(third);
        }
    }
}
