package org.arcbook.solver.construction;

import org.arcbook.solver.model.IntGraph;
import org.arcbook.solver.model.IntLayout;
import org.arcbook.solver.model.Permutations;
import org.arcbook.solver.structure.Elimination;
import org.jspecify.annotations.Nullable;

/**
 * Planar 3-trees on 3 stacks (Heath 1984): face by face, each new node goes beside the middle corner of its face, and
 * its three edges take three different pages.
 *
 * <p>A face owns the gap on one side of its middle corner. From there its other two corners can be reached, each on a
 * page of its own, and a node in that gap leaves three faces of which the same is true.
 */
final class PlanarThreeTree {
    private static final int PAGE_SUM = 0 + 1 + 2;

    private final GrowingLayout layout;
    /** For each arm, a face beside it that is still empty. */
    private final Face[] emptyFaceAt;
    /** The three faces that each node made. */
    private final @Nullable Face[] made;

    private final int[] base;

    private PlanarThreeTree(int nodeCount, int a, int b, int c) {
        base = new int[] {a, b, c};
        layout = new GrowingLayout(nodeCount, 3, a);
        emptyFaceAt = new Face[3 * nodeCount];
        made = new Face[3 * nodeCount];
        layout.insert(b, a, GrowingLayout.RIGHT);
        layout.insert(c, b, GrowingLayout.RIGHT);
        layout.setArm(3 * a, b, 0);
        layout.setArm(3 * b, c, 0);
        layout.setArm(3 * c, a, 0);
        open(3 * a, new Face(b, GrowingLayout.RIGHT, new Corner(c, 0), new Corner(a, 1)));
    }

    /** Never null for a planar 3-tree. A subgraph of one is laid out if the 3-tree found around it is planar. */
    static @Nullable IntLayout onThreeStacks(IntGraph graph) {
        int n = graph.nodeCount();
        // In a 3-tree the base has a node of degree 3, so it is a face, and all other nodes lie on one side of it.
        Elimination growth = n < 3 ? null : Elimination.of(graph, 3);
        if (growth == null) {
            return null;
        }
        PlanarThreeTree tree = new PlanarThreeTree(n, growth.nodeAt(0), growth.nodeAt(1), growth.nodeAt(2));
        for (int step : schedule(n, growth)) {
            int node = growth.nodeAt(step);
            if (step >= 3) {
                Face face = tree.emptyFaceWith(growth.supports(node));
                if (face == null) {
                    return null;
                }
                tree.fill(face, node);
            }
        }
        return tree.layout.restrictedTo(graph);
    }

    /** A node with under three supports may take any face beside them, so it waits for those that have no choice. */
    private static int[] schedule(int nodeCount, Elimination growth) {
        int[] turn = new int[nodeCount];
        for (int step = 3; step < nodeCount; step++) {
            int[] supports = growth.supports(growth.nodeAt(step));
            turn[growth.nodeAt(step)] = supports.length < 3
                    ? step
                    : Math.max(turn[supports[0]], Math.max(turn[supports[1]], turn[supports[2]]));
        }
        return Permutations.sortedBy(nodeCount, step -> turn[growth.nodeAt(step)]);
    }

    private @Nullable Face emptyFaceWith(int[] corners) {
        if (corners.length < 2) {
            return emptyFaceAt[3 * (corners.length == 0 ? base : corners)[0]];
        }
        if (corners.length == 2) {
            return emptyFaceAt[layout.armBetween(corners[0], corners[1])];
        }
        for (int corner : corners) {
            for (int i = 3 * corner; i < 3 * corner + 3; i++) {
                Face face = made[i];
                if (face != null
                        && face.empty
                        && face.has(corners[0])
                        && face.has(corners[1])
                        && face.has(corners[2])) {
                    return face;
                }
            }
        }
        return null;
    }

    private void fill(Face face, int node) {
        face.empty = false;
        int third = PAGE_SUM - face.near.page - face.far.page;
        Corner middle = new Corner(face.middle, third);
        layout.insert(node, face.middle, face.side);
        layout.setArm(3 * node, face.middle, third);
        layout.setArm(3 * node + 1, face.near.node, face.near.page);
        layout.setArm(3 * node + 2, face.far.node, face.far.page);
        Corner ahead = face.near;
        Corner behind = face.far;
        open(3 * node, new Face(face.middle, face.side, new Corner(node, third), ahead));
        open(3 * node + 1, new Face(node, 1 - face.side, behind, ahead));
        open(3 * node + 2, new Face(node, face.side, behind, middle));
    }

    private void open(int number, Face face) {
        made[number] = face;
        emptyFaceAt[layout.armBetween(face.middle, face.near.node)] = face;
        emptyFaceAt[layout.armBetween(face.middle, face.far.node)] = face;
        emptyFaceAt[layout.armBetween(face.near.node, face.far.node)] = face;
    }

    /** A corner of a face, and the page on which the face's gap reaches it. */
    private static final class Corner {
        final int node;
        final int page;

        Corner(int node, int page) {
            this.node = node;
            this.page = page;
        }
    }

    /** Going round the spine from the middle corner through the gap, the near corner comes before the far one. */
    private static final class Face {
        final int middle;
        final int side;
        final Corner near;
        final Corner far;
        boolean empty = true;

        Face(int middle, int side, Corner near, Corner far) {
            this.middle = middle;
            this.side = side;
            this.near = near;
            this.far = far;
        }

        boolean has(int node) {
            return node == middle || node == near.node || node == far.node;
        }
    }
}
