package org.arcbook.solver.construction;

import java.util.Arrays;
import org.arcbook.solver.model.Book;
import org.arcbook.solver.model.IntGraph;
import org.arcbook.solver.model.IntLayout;

/** A stack layout of a k-tree that grows node by node. A node's edges to older nodes are its k arms. */
final class GrowingLayout {
    static final int LEFT = 0;
    static final int RIGHT = 1;

    private final int width;
    private final int first;
    /** The spine as a ring: each node's neighbour on either side. */
    private final int[][] beside;

    private final int[] end;
    private final int[] page;

    GrowingLayout(int nodeCount, int width, int first) {
        this.width = width;
        this.first = first;
        beside = new int[2][nodeCount];
        beside[LEFT][first] = first;
        beside[RIGHT][first] = first;
        end = new int[width * nodeCount];
        page = new int[end.length];
        Arrays.fill(end, -1);
    }

    void insert(int node, int anchor, int side) {
        int other = beside[side][anchor];
        beside[side][anchor] = node;
        beside[side][node] = other;
        beside[1 - side][other] = node;
        beside[1 - side][node] = anchor;
    }

    /** A node's arms have the numbers from width * node on. */
    void setArm(int arm, int olderNode, int onPage) {
        end[arm] = olderNode;
        page[arm] = onPage;
    }

    int end(int arm) {
        return end[arm];
    }

    int page(int arm) {
        return page[arm];
    }

    /** The arm that joins two neighbours in the k-tree. */
    int armBetween(int a, int b) {
        for (int i = 0; i < width; i++) {
            if (end[width * a + i] == b) {
                return width * a + i;
            }
            if (end[width * b + i] == a) {
                return width * b + i;
            }
        }
        throw new IllegalStateException("The k-tree lacks an edge of the graph.");
    }

    /** The layout of a spanning subgraph of the k-tree, on k stacks. */
    IntLayout restrictedTo(IntGraph graph) {
        int[] order = new int[graph.nodeCount()];
        for (int i = 0, node = first; i < order.length; i++, node = beside[RIGHT][node]) {
            order[i] = node;
        }
        int[] pages = new int[graph.edgeCount()];
        Arrays.setAll(pages, e -> page[armBetween(graph.source(e), graph.target(e))]);
        return new IntLayout(Book.of(width, 0), order, pages);
    }
}
