package org.arcbook.solver.construction;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.Optional;
import org.arcbook.solver.model.Book;
import org.arcbook.solver.model.IntGraph;
import org.arcbook.solver.model.IntLayout;
import org.arcbook.solver.model.IntList;

/**
 * Any planar graph on four stacks, without search. The bound is Yannakakis'; this construction peels paths where his
 * peels cycles. The argument is in docs/algorithms.md.
 */
final class FourStacks {
    private static final int PAGE_SUM = 0 + 1 + 2 + 3;

    private final Triangulation plane;
    private final int[] nextOnSpine;
    private final int[] pageOfArc;
    /** The nodes as they were peeled. A path is a run of ranks, and lies on the spine in that order. */
    private final IntList peeled = new IntList();

    private final int[] rank;
    private final Deque<Pocket> pockets = new ArrayDeque<>();

    private FourStacks(Triangulation plane) {
        this.plane = plane;
        nextOnSpine = new int[plane.nodeCount()];
        pageOfArc = new int[plane.arcCount()];
        rank = new int[plane.nodeCount()];
        Arrays.fill(rank, -1);
    }

    /** A layout of a simple graph, or nothing if it is not planar. */
    static Optional<IntLayout> of(IntGraph graph) {
        return Triangulation.around(graph).map(plane -> new FourStacks(plane).layOut(graph));
    }

    private IntLayout layOut(IntGraph graph) {
        int second = plane.head(plane.begin(0));
        int third = plane.apex(0, second);
        place(0, 0);
        place(second, 0);
        place(third, second);
        attach(new Hub(0, 0), new Stretch(1, 2, 1, true), new int[] {1, 2});
        while (!pockets.isEmpty()) {
            fill(pockets.pop());
        }
        int[] order = new int[graph.nodeCount()];
        for (int node = 0, placed = 0; placed < order.length; node = nextOnSpine[node]) {
            if (node < order.length) {
                order[placed++] = node;
            }
        }
        int[] pages = new int[graph.edgeCount()];
        Arrays.setAll(pages, e -> pageOfArc[arcOfEdge(graph.source(e), graph.target(e))]);
        return new IntLayout(Book.of(4, 0), order, pages);
    }

    /** Makes the pocket's first node a second hub, and peels path after path until the two hubs' edge is reached. */
    private void fill(Pocket pocket) {
        Stretch floor = pocket.floor;
        Stretch path = new Stretch(floor.first + 1, floor.last, floor.takenPage, floor.mirrored);
        Hub right = pocket.hub;
        int freePage = 0;
        while (freePage == right.page || freePage == path.takenPage) {
            freePage++;
        }
        int anchor = peeled.get(floor.first);
        Hub left = new Hub(anchor, freePage);
        attach(left, path, neighboursOn(anchor, path));
        int from = path.last;
        while (true) {
            path = peel(path, from, left, right, anchor);
            if (path.first > path.last) {
                return;
            }
            // The new path runs against the old one, so the hubs change ends.
            Hub wasLeft = left;
            left = right;
            right = wasLeft;
            attach(left, path, nodesSeeing(left.node, path));
            int[] seen = nodesSeeing(right.node, path);
            attach(right, path, seen);
            from = seen[0];
        }
    }

    /** Places, right after the anchor, the path that runs along the given one from the right hub to the left hub. */
    private Stretch peel(Stretch path, int from, Hub left, Hub right, int anchor) {
        int page = PAGE_SUM - left.page - right.page - path.takenPage;
        int first = peeled.size();
        int after = anchor;
        int node = inward(right.node, from, path);
        while (node != left.node) {
            place(node, after);
            after = node;
            int[] seen = neighboursOn(node, path);
            attach(new Hub(node, page), path, seen);
            node = inward(node, seen[0], path);
        }
        return new Stretch(first, peeled.size() - 1, page, !path.mirrored);
    }

    /** The third corner of the face that follows an edge to the path, on the way to the path's first node. */
    private int inward(int node, int onPath, Stretch path) {
        int other = peeled.get(onPath);
        return path.mirrored ? plane.apex(node, other) : plane.apex(other, node);
    }

    /** Puts the hub's edges to the given ranks on its page, and notes the pocket between each two. */
    private void attach(Hub hub, Stretch path, int[] ranks) {
        for (int i = 0; i < ranks.length; i++) {
            pageOfArc[arcOfEdge(hub.node, peeled.get(ranks[i]))] = hub.page;
            if (i > 0) {
                pockets.push(new Pocket(hub, new Stretch(ranks[i - 1], ranks[i], path.takenPage, path.mirrored)));
            }
        }
    }

    /** The ranks of a node's neighbours on a path, ascending, at the cost of the node's degree. */
    private int[] neighboursOn(int node, Stretch path) {
        IntList found = new IntList();
        for (int arc = plane.begin(node); arc < plane.begin(node + 1); arc++) {
            int other = rank[plane.head(arc)];
            if (other >= path.first && other <= path.last) {
                found.add(other);
            }
        }
        int[] ranks = found.toArray();
        Arrays.sort(ranks);
        return ranks;
    }

    /** The same at the cost of the path's length, since a hub may serve many paths. */
    private int[] nodesSeeing(int node, Stretch path) {
        IntList found = new IntList();
        for (int other = path.first; other <= path.last; other++) {
            if (plane.arc(peeled.get(other), node) >= 0) {
                found.add(other);
            }
        }
        return found.toArray();
    }

    private void place(int node, int after) {
        rank[node] = peeled.size();
        peeled.add(node);
        nextOnSpine[node] = nextOnSpine[after];
        nextOnSpine[after] = node;
    }

    private int arcOfEdge(int one, int other) {
        return plane.arc(Math.min(one, other), Math.max(one, other));
    }

    /** A node to the left of a path, with the page of all its edges into the region at hand. */
    private static final class Hub {
        final int node;
        final int page;

        Hub(int node, int page) {
            this.node = node;
            this.page = page;
        }
    }

    /** Part of a peeled path, by ranks. */
    private static final class Stretch {
        final int first;
        final int last;
        /** The page of the edges to the path that it was peeled from. */
        final int takenPage;
        /** On which side of the path the unplaced nodes are. */
        final boolean mirrored;

        Stretch(int first, int last, int takenPage, boolean mirrored) {
            this.first = first;
            this.last = last;
            this.takenPage = takenPage;
            this.mirrored = mirrored;
        }
    }

    /** The region between a stretch and a hub that is adjacent to its two ends only. */
    private static final class Pocket {
        final Hub hub;
        final Stretch floor;

        Pocket(Hub hub, Stretch floor) {
            this.hub = hub;
            this.floor = floor;
        }
    }
}
