package org.arcbook.solver.sat;

import java.util.Arrays;
import java.util.List;
import org.arcbook.solver.model.Book;
import org.arcbook.solver.model.IntGraph;
import org.arcbook.solver.model.Permutations;
import org.arcbook.solver.model.problem.Rules;
import org.arcbook.solver.structure.Twins;

/**
 * Clauses that keep at least one of each set of equivalent layouts. They are compatible because any layout can be
 * brought into their form in this sequence: turn, mirror, sort the twins, rename the pages. Each step is taken only if the rules allow it.
 */
final class SymmetryBreaking {
    /** Later edges add long clauses that prune next to nothing. */
    private static final int LEADING_EDGES = 24;

    private final Formula formula;
    private final LayoutEncoding encoding;
    private final IntGraph graph;
    private final Rules rules;
    private final Book book;

    SymmetryBreaking(Formula formula, LayoutEncoding encoding, IntGraph graph, Rules rules, Book book) {
        this.rules = rules;
        this.formula = formula;
        this.encoding = encoding;
        this.graph = graph;
        this.book = book;
    }

    void breakOrderSymmetry() {
        boolean[] taken = new boolean[graph.nodeCount()];
        for (int[] twins : rules.isAnonymous() ? Twins.classes(graph) : List.<int[]>of()) {
            for (int i = 0; i < twins.length; i++) {
                taken[twins[i]] = true;
                if (i > 0) {
                    formula.add(encoding.before(twins[i - 1], twins[i]));
                }
            }
        }
        // The sort is stable, so the first node is also the first of its twins.
        int[] byDegree = Permutations.sortedBy(graph.nodeCount(), v -> -graph.degree(v));
        if (rules.allowsTurn(book) && byDegree.length > 0) {
            taken[byDegree[0]] = true;
            for (int i = 1; i < byDegree.length; i++) {
                formula.add(encoding.before(byDegree[0], byDegree[i]));
            }
        }
        int[] pair = Arrays.stream(byDegree).filter(v -> !taken[v]).limit(2).toArray();
        if (pair.length == 2 && rules.allowsMirror()) {
            formula.add(encoding.before(pair[0], pair[1]));
        }
    }

    /** Interchangeable pages come into use in turn, counting from the busiest edges. */
    void breakPageSymmetry() {
        int[] edges = Permutations.sortedBy(
                graph.edgeCount(), e -> -graph.degree(graph.source(e)) - graph.degree(graph.target(e)));
        for (int[] pages : rules.pageLimits().interchangeablePages(book)) {
            for (int i = 0; i < Math.min(edges.length, LEADING_EDGES); i++) {
                for (int p = 1; p < pages.length; p++) {
                    int[] clause = new int[i + 1];
                    clause[i] = -encoding.onPage(edges[i], pages[p]);
                    for (int earlier = 0; earlier < i; earlier++) {
                        clause[earlier] = encoding.onPage(edges[earlier], pages[p - 1]);
                    }
                    formula.add(clause);
                }
            }
        }
    }
}
