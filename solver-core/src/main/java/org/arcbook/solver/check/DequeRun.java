package org.arcbook.solver.check;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.TreeSet;
import org.arcbook.solver.model.EdgeList;
import org.arcbook.solver.model.IntLayout;
import org.arcbook.solver.model.Kind;
import org.arcbook.solver.model.Lane;

/**
 * Plays one page through a double-ended queue. At each node the edges that end there leave, and then those that start
 * there enter. An edge that leaves has a conflict with each that still lies between it and its end.
 */
final class DequeRun {
    /** An edge by its two positions and its two ends. Parallel edges that agree in all of them are one. */
    private static final class Passage {
        final int left;
        final int right;
        final boolean entersAtHead;
        final boolean leavesAtHead;

        /** Rises towards the head. */
        int place;

        int conflicts;

        Passage(int left, int right, Lane lane) {
            this.left = left;
            this.right = right;
            entersAtHead = lane.entersAtHead();
            leavesAtHead = lane.leavesAtHead();
        }

        /** Of those that enter together, the ones for the far end go first, the soonest due ahead; then the latest due. */
        int turnToEnter() {
            return entersAtHead == leavesAtHead ? Integer.MAX_VALUE - right : right;
        }
    }

    private final List<Passage> ofEdge = new ArrayList<>();
    private final Map<List<Integer>, Passage> distinct = new HashMap<>();
    private final TreeSet<Passage> deque = new TreeSet<>(Comparator.comparingInt(passage -> passage.place));
    private long conflicts;

    DequeRun(EdgeList graph, IntLayout layout, int[] edges) {
        for (int edge : edges) {
            int left = Math.min(layout.position(graph.source(edge)), layout.position(graph.target(edge)));
            int right = Math.max(layout.position(graph.source(edge)), layout.position(graph.target(edge)));
            Lane lane = layout.lane(edge);
            if (!lane.entersAtHead() && layout.book().kind(layout.page(edge)) == Kind.RIQUE) {
                throw new IllegalStateException("Not a layout of this graph: an edge enters a rique at its tail.");
            }
            ofEdge.add(distinct.computeIfAbsent(
                    List.of(left, right, lane.entersAtHead() ? 1 : 0, lane.leavesAtHead() ? 1 : 0),
                    unused -> new Passage(left, right, lane)));
        }
        play();
    }

    private void play() {
        List<Passage> entering = new ArrayList<>(distinct.values());
        entering.sort(Comparator.<Passage>comparingInt(passage -> passage.left).thenComparingInt(Passage::turnToEnter));
        PriorityQueue<Passage> leaving = new PriorityQueue<>(Comparator.<Passage>comparingInt(passage -> passage.right)
                .thenComparing(passage -> passage.leavesAtHead)
                .thenComparingInt(passage -> passage.leavesAtHead ? -passage.place : passage.place));
        int entered = 0;
        for (Passage next : entering) {
            while (!leaving.isEmpty() && leaving.element().right <= next.left) {
                leave(leaving.remove());
            }
            entered++;
            next.place = next.entersAtHead ? entered : -entered;
            deque.add(next);
            leaving.add(next);
        }
        while (!leaving.isEmpty()) {
            leave(leaving.remove());
        }
    }

    private void leave(Passage passage) {
        for (Passage inTheWay : passage.leavesAtHead ? deque.tailSet(passage, false) : deque.headSet(passage, false)) {
            inTheWay.conflicts++;
            passage.conflicts++;
            conflicts++;
        }
        deque.remove(passage);
    }

    long conflicts() {
        return conflicts;
    }

    /** By the edge's index among those given. */
    int conflictsOf(int index) {
        return ofEdge.get(index).conflicts;
    }
}
