package org.arcbook.solver.heuristics;

import java.util.SplittableRandom;
import org.arcbook.solver.model.IntGraph;
import org.arcbook.solver.model.IntList;
import org.arcbook.solver.model.Permutations;
import org.arcbook.solver.model.work.Deadline;

/**
 * Orders in which a search meets the nodes, one component after another: the random breadth-first search of Satsangi et
 * al. (2013) in O(n + m) time, and AVSDF of He and Sýkora (2004) in O(n + m log n). Each stops at the deadline.
 */
final class Traversals {
    private Traversals() {}

    /** Each search starts at the first of the roots that is left, and takes a node's neighbours in a random order. */
    static int[] randomBreadthFirst(IntGraph graph, int[] roots, SplittableRandom random, Deadline deadline) {
        boolean[] met = new boolean[roots.length];
        IntList order = new IntList();
        for (int head = 0, root = 0; head < roots.length && !deadline.hasPassed(); head++) {
            if (head == order.size()) {
                while (met[roots[root]]) {
                    root++;
                }
                met[roots[root]] = true;
                order.add(roots[root]);
            }
            int node = order.get(head);
            for (int i : Permutations.random(graph.degree(node), random)) {
                int neighbour = graph.neighbourAt(graph.begin(node) + i);
                if (!met[neighbour]) {
                    met[neighbour] = true;
                    order.add(neighbour);
                }
            }
        }
        return order.toArray();
    }

    /** Depth-first, from and to the node of smallest degree; of equal ones, the first in {@code ties}. */
    static int[] smallestDegreeFirst(IntGraph graph, int[] ties, Deadline deadline) {
        int[] byDegree = Permutations.sort(ties, graph::degree);
        int[] rank = Permutations.inverse(byDegree);
        boolean[] placed = new boolean[ties.length];
        IntList order = new IntList();
        IntList stack = new IntList();
        // The roots lie at the bottom, so the next one comes up only when a component is done.
        for (int i = byDegree.length - 1; i >= 0; i--) {
            stack.add(byDegree[i]);
        }
        while (order.size() < ties.length && !deadline.hasPassed()) {
            int node = stack.pop();
            if (!placed[node]) {
                placed[node] = true;
                order.add(node);
                for (int neighbour : Permutations.sort(graph.neighbours(node), each -> -rank[each])) {
                    stack.add(neighbour);
                }
            }
        }
        return order.toArray();
    }
}
