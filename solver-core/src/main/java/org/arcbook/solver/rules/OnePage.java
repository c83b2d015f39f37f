package org.arcbook.solver.rules;

import java.util.Arrays;
import org.arcbook.solver.model.problem.Clauses;
import org.arcbook.solver.model.problem.Constraint;

/** Some edges are, or are not, all on one page. */
final class OnePage extends Constraint {
    private final boolean wanted;

    OnePage(int[] edges, boolean wanted) {
        super(NOTHING, edges, Symmetry.MIRROR_AND_TURN);
        this.wanted = wanted;
    }

    /** The edges that are not on the fullest page. */
    @Override
    public int violations(int[] position, int[] page) {
        int highest = 0;
        for (int edge : edges) {
            highest = Math.max(highest, page[edge]);
        }
        int[] load = new int[highest + 1];
        int fullest = 0;
        for (int edge : edges) {
            fullest = Math.max(fullest, ++load[page[edge]]);
        }
        return wanted ? edges.length - fullest : fullest == edges.length ? 1 : 0;
    }

    @Override
    public int pagesToldApart() {
        return wanted ? 1 : 2;
    }

    @Override
    public void encode(Clauses clauses) {
        for (int p = 0; p < clauses.pageCount(); p++) {
            int page = p;
            if (!wanted) {
                clauses.add(
                        Arrays.stream(edges).map(e -> -clauses.onPage(e, page)).toArray());
            }
            for (int i = 0; wanted && i < edges.length; i++) {
                clauses.add(-clauses.onPage(edges[i], page), clauses.onPage(edges[(i + 1) % edges.length], page));
            }
        }
        if (!wanted && edges.length == 0) {
            clauses.add();
        }
    }
}
