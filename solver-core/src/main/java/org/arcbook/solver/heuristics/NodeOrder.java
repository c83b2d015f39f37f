package org.arcbook.solver.heuristics;

import java.util.SplittableRandom;
import org.arcbook.solver.model.Book;
import org.arcbook.solver.model.IntGraph;
import org.arcbook.solver.model.Permutations;
import org.arcbook.solver.model.work.Deadline;

/** The node orders that de Col, Klute and Nöllenburg (2019) compare, the quickest first. */
public enum NodeOrder {
    RANDOM_BFS("random-bfs", "a random breadth-first order"),
    AVSDF("avsdf", "the AVSDF order: depth-first, smallest degree first"),
    CON_GREEDY("con-greedy", "the conGreedy order: each node inserted where it conflicts least");

    private final String label;
    private final String description;

    NodeOrder(String label, String description) {
        this.label = label;
        this.description = description;
    }

    public String label() {
        return label;
    }

    /** A noun phrase for users. */
    public String description() {
        return description;
    }

    /** The nodes from left to right; fewer than all of them if the deadline passes first. */
    public int[] of(IntGraph graph, Book book, long seed, Deadline deadline) {
        SplittableRandom random = new SplittableRandom(seed);
        int[] shuffled = Permutations.random(graph.nodeCount(), random);
        switch (this) {
            case RANDOM_BFS:
                return Traversals.randomBreadthFirst(graph, shuffled, random, deadline);
            case AVSDF:
                return Traversals.smallestDegreeFirst(graph, shuffled, deadline);
            default:
                return new ConGreedy(graph, book).order(shuffled, deadline);
        }
    }
}
