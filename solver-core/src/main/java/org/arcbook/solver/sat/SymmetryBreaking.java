package org.arcbook.solver.sat;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.arcbook.solver.model.Book;
import org.arcbook.solver.model.IntGraph;
import org.arcbook.solver.model.Permutations;
import org.arcbook.solver.model.problem.Rules;
import org.arcbook.solver.symmetry.NeighbourCase;
import org.arcbook.solver.symmetry.StabiliserChain;
import org.arcbook.solver.symmetry.SymmetryPlan;

/** Clauses that keep at least one of each set of equivalent layouts: the order's by a plan, and then the pages' by renaming. */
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

    void breakOrderSymmetry(SymmetryPlan plan) {
        Optional.ofNullable(formula.log()).ifPresent(log -> log.brokeOrderSymmetry(plan));
        int first = plan.first();
        for (int node = 0; first != SymmetryPlan.NO_NODE && node < graph.nodeCount(); node++) {
            if (node != first) {
                formula.add(encoding.before(first, node));
            }
        }
        if (plan.mirrorPair().length > 0) {
            formula.add(encoding.before(plan.mirrorPair()[0], plan.mirrorPair()[1]));
        }
        if (plan.cases().isEmpty()) {
            follow(plan.chain(), Formula.TRUE);
        } else {
            distinguish(plan.cases(), first);
        }
    }

    private void follow(StabiliserChain chain, int condition) {
        for (int[] orbit : chain.orbits()) {
            for (int i = 1; i < orbit.length; i++) {
                formula.add(-condition, encoding.before(orbit[0], orbit[i]));
            }
        }
    }

    private void distinguish(List<NeighbourCase> cases, int first) {
        int n = graph.nodeCount();
        int[][] next = new int[n][n];
        for (int u = 0; u < n; u++) {
            for (int v = 0; v < n; v++) {
                int second = v;
                boolean possible = u != v && (u != first || cases.stream().anyMatch(each -> each.second() == second));
                next[u][v] = possible ? sideBySide(u, v) : Formula.FALSE;
            }
        }
        for (int node = 0; node < n; node++) {
            int column = node;
            formula.add(next[node]);
            formula.add(Arrays.stream(next).mapToInt(row -> row[column]).toArray());
        }
        for (int i = 0; i < cases.size(); i++) {
            int chosen = next[first][cases.get(i).second()];
            follow(cases.get(i).chain(), chosen);
            for (NeighbourCase earlier : cases.subList(0, i)) {
                for (int pair = 0; pair < n * n; pair++) {
                    if (earlier.covers(pair / n, pair % n)) {
                        formula.add(-chosen, -next[pair / n][pair % n]);
                    }
                }
            }
        }
    }

    /** A variable that holds only if v comes right after u on the closed spine: then u, v, w go round it for every w. */
    private int sideBySide(int u, int v) {
        int variable = formula.newVariable("follows", -1, u, v);
        for (int w = 0; w < graph.nodeCount(); w++) {
            if (w != u && w != v) {
                formula.add(-variable, encoding.before(u, v), encoding.before(v, w));
                formula.add(-variable, encoding.before(v, w), encoding.before(w, u));
                formula.add(-variable, encoding.before(w, u), encoding.before(u, v));
            }
        }
        return variable;
    }

    /** Interchangeable pages come into use in turn, counting from the busiest edges. */
    void breakPageSymmetry() {
        int[] edges = Permutations.sortedBy(
                graph.edgeCount(), e -> -graph.degree(graph.source(e)) - graph.degree(graph.target(e)));
        Collection<int[]> groups = rules.pageLimits().interchangeablePages(book);
        Optional.ofNullable(formula.log())
                .ifPresent(log ->
                        log.brokePageSymmetry(groups, Arrays.copyOf(edges, Math.min(edges.length, LEADING_EDGES))));
        for (int[] pages : groups) {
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
