package org.arcbook.solver.heuristics;

import java.util.Arrays;
import org.arcbook.solver.model.Book;
import org.arcbook.solver.model.IntGraph;
import org.arcbook.solver.model.IntList;
import org.arcbook.solver.model.work.Deadline;

/**
 * The conGreedy order of Klawitter, Mchedlidze and Nöllenburg (2017), in O(n (n + m)) time. The next node is the one with
 * most placed neighbours, and then with fewest unplaced ones. It takes the leftmost gap in which its edges have the fewest
 * conflicts with the placed edges, as if all shared one page. Crossings count if the book has a stack, as in the original,
 * and nestings if it has a queue, as de Col et al. adapt it.
 */
final class ConGreedy {
    private static final int UNPLACED = -1;

    private final IntGraph graph;
    private final int crossingCost;
    private final int nestingCost;
    private final int[] order;
    private final int[] position;
    private final int[] placedNeighbours;
    /** The ends of the edges between placed nodes. Insertions never swap the two. */
    private final IntList leftEnds = new IntList();

    private final IntList rightEnds = new IntList();
    private final int[] neighboursBefore;
    /** How much more a gap costs than the one before it. Gap g lies just before position g. */
    private final long[] costStep;

    private int placed;

    ConGreedy(IntGraph graph, Book book) {
        this.graph = graph;
        crossingCost = Math.min(1, book.stacks());
        nestingCost = Math.min(1, book.queues());
        int n = graph.nodeCount();
        order = new int[n];
        position = new int[n];
        Arrays.fill(position, UNPLACED);
        placedNeighbours = new int[n];
        neighboursBefore = new int[n + 1];
        costStep = new long[n + 1];
    }

    /** The nodes placed by the deadline. Of equally good nodes, the first in {@code ties} comes next. */
    int[] order(int[] ties, Deadline deadline) {
        while (placed < order.length && !deadline.hasPassed()) {
            int node = bestConnected(ties);
            insert(node, cheapestGap(node));
        }
        return Arrays.copyOf(order, placed);
    }

    private int bestConnected(int[] ties) {
        int best = UNPLACED;
        for (int node : ties) {
            if (position[node] == UNPLACED && (best == UNPLACED || goesBefore(node, best))) {
                best = node;
            }
        }
        return best;
    }

    private boolean goesBefore(int node, int other) {
        return placedNeighbours[node] == placedNeighbours[other]
                ? graph.degree(node) < graph.degree(other)
                : placedNeighbours[node] > placedNeighbours[other];
    }

    private int cheapestGap(int node) {
        countNeighbours(node);
        Arrays.fill(costStep, 0, placed + 1, 0);
        for (int i = 0; i < leftEnds.size(); i++) {
            int left = position[leftEnds.get(i)];
            int right = position[rightEnds.get(i)];
            int before = neighboursBefore[left];
            int under = neighboursBefore[right] - neighboursBefore[left + 1];
            int after = neighboursBefore[placed] - neighboursBefore[right + 1];
            int costBefore = crossingCost * under + nestingCost * after;
            int costUnder = crossingCost * (before + after) + nestingCost * under;
            int costAfter = crossingCost * under + nestingCost * before;
            costStep[left + 1] += costUnder - costBefore;
            costStep[right + 1] += costAfter - costUnder;
        }
        int best = 0;
        long aboveBest = 0;
        for (int gap = 1; gap <= placed; gap++) {
            aboveBest += costStep[gap];
            if (aboveBest < 0) {
                best = gap;
                aboveBest = 0;
            }
        }
        return best;
    }

    private void countNeighbours(int node) {
        Arrays.fill(neighboursBefore, 0, placed + 1, 0);
        for (int neighbour : graph.neighbours(node)) {
            if (position[neighbour] != UNPLACED) {
                neighboursBefore[position[neighbour] + 1]++;
            }
        }
        for (int i = 0; i < placed; i++) {
            neighboursBefore[i + 1] += neighboursBefore[i];
        }
    }

    private void insert(int node, int gap) {
        System.arraycopy(order, gap, order, gap + 1, placed - gap);
        order[gap] = node;
        placed++;
        for (int i = gap; i < placed; i++) {
            position[order[i]] = i;
        }
        for (int neighbour : graph.neighbours(node)) {
            placedNeighbours[neighbour]++;
            if (position[neighbour] != UNPLACED) {
                leftEnds.add(position[neighbour] < gap ? neighbour : node);
                rightEnds.add(position[neighbour] < gap ? node : neighbour);
            }
        }
    }
}
