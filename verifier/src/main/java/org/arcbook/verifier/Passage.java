package org.arcbook.verifier;

import static org.arcbook.verifier.Rejection.require;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;

/** An edge on its way through a deque: the places of its nodes, and the ends at which it enters and leaves. */
final class Passage {
    final int left;
    final int right;
    final boolean entersHead;
    final boolean leavesHead;

    /** The lane is a number as in the file: 2 for entering at the tail, plus 1 for leaving there. */
    Passage(int oneEnd, int otherEnd, int lane) {
        left = Math.min(oneEnd, otherEnd);
        right = Math.max(oneEnd, otherEnd);
        entersHead = lane < 2;
        leavesHead = lane % 2 == 0;
    }

    /** The pairs that block each other. */
    static long conflicts(List<Passage> page) {
        if (allPass(page)) {
            return 0;
        }
        long pairs = 0;
        for (int i = 0; i < page.size(); i++) {
            Passage one = page.get(i);
            pairs += page.subList(0, i).stream()
                    .filter(other -> one.left < other.right && other.left < one.right && !allPass(List.of(one, other)))
                    .count();
        }
        require(pairs > 0, "The edges of a page do not pass through a deque.");
        return pairs;
    }

    /** Plays the edges through a deque. At each node, those that end there leave before the others enter. */
    static boolean allPass(List<Passage> page) {
        List<Passage> entering = new ArrayList<>(page);
        // Of those that enter at one node, the edges for the far end go first, and each lies outside those that it must
        // precede.
        entering.sort(Comparator.<Passage>comparingInt(edge -> edge.left)
                .thenComparing(edge -> edge.entersHead == edge.leavesHead)
                .thenComparingInt(edge -> edge.entersHead == edge.leavesHead ? -edge.right : edge.right));
        int[] stops = page.stream().mapToInt(edge -> edge.right).sorted().toArray();
        Deque<Passage> deque = new ArrayDeque<>();
        int next = 0;
        for (int stop : stops) {
            for (; next < entering.size() && entering.get(next).left < stop; next++) {
                if (entering.get(next).entersHead) {
                    deque.addFirst(entering.get(next));
                } else {
                    deque.addLast(entering.get(next));
                }
            }
            if (deque.getFirst().right == stop && deque.getFirst().leavesHead) {
                deque.removeFirst();
            } else if (deque.getLast().right == stop && !deque.getLast().leavesHead) {
                deque.removeLast();
            } else {
                return false;
            }
        }
        return true;
    }
}
