package org.arcbook.solver.model.problem;

/** A SAT formula for a layout, as a constraint sees it. Literals are DIMACS numbers, and every edge has one page. */
public interface Clauses {
    int pageCount();

    /** The literal that u precedes v; a constant false if they are one node. */
    int before(int u, int v);

    int onPage(int edge, int page);

    int newVariable();

    /**
     * A variable that a proof has to name, as the verifier's formula does: by a word, by nodes or, for "joined", an edge, and by a
     * page unless that is -1. Other new variables must only abbreviate what the clauses right after them say.
     */
    int newVariable(String word, int page, int... subjects);

    void add(int... literals);

    /** Pairwise for a few literals, and with a sequential counter for more. */
    default void atMostOne(int... literals) {
        if (literals.length <= 6) {
            for (int i = 0; i < literals.length; i++) {
                for (int j = 0; j < i; j++) {
                    add(-literals[i], -literals[j]);
                }
            }
            return;
        }
        int earlier = literals[0];
        for (int i = 1; i < literals.length; i++) {
            int soFar = newVariable();
            add(-earlier, -literals[i]);
            add(-earlier, soFar);
            add(-literals[i], soFar);
            add(-soFar, earlier, literals[i]);
            earlier = soFar;
        }
    }

    /** A literal that holds exactly when one of the edges, all those between two nodes, is on the page. */
    default int anyOnPage(int[] edges, int page) {
        if (edges.length == 1) {
            return onPage(edges[0], page);
        }
        int any = newVariable("joined", page, edges[0]);
        int[] some = new int[edges.length + 1];
        for (int i = 0; i < edges.length; i++) {
            some[i] = onPage(edges[i], page);
            add(-some[i], any);
        }
        some[edges.length] = -any;
        add(some);
        return any;
    }
}
