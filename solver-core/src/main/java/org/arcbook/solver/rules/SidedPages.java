package org.arcbook.solver.rules;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.arcbook.solver.model.problem.Clauses;
import org.arcbook.solver.model.problem.Constraint;
import org.arcbook.solver.model.problem.RuleType;

/** An edge is on one of some pages whenever its third node lies on a certain side of two others. */
final class SidedPages extends Constraint {
    private final RuleType side;
    private final BitSet pages;

    SidedPages(RuleType side, int first, int third, int second, int edge, BitSet pages) {
        super(
                new int[] {first, third, second},
                new int[] {edge},
                side == RuleType.INCIDENT_BETWEEN_IN_ORDER ? Symmetry.NONE : Symmetry.MIRROR);
        this.side = side;
        this.pages = pages;
    }

    private boolean applies(boolean afterFirst, boolean beforeSecond) {
        if (side == RuleType.INCIDENT_BETWEEN_IN_ORDER) {
            return afterFirst && beforeSecond;
        }
        return (afterFirst == beforeSecond) == (side == RuleType.INCIDENT_BETWEEN);
    }

    @Override
    public int violations(int[] position, int[] page) {
        boolean applies = applies(position[nodes[0]] < position[nodes[1]], position[nodes[1]] < position[nodes[2]]);
        return applies && !pages.get(page[edges[0]]) ? 1 : 0;
    }

    @Override
    public void encode(Clauses clauses) {
        for (int afterFirst = -1; afterFirst <= 1; afterFirst += 2) {
            for (int beforeSecond = -1; beforeSecond <= 1; beforeSecond += 2) {
                if (applies(afterFirst > 0, beforeSecond > 0)) {
                    IntStream elsewhere = IntStream.of(
                            -afterFirst * clauses.before(nodes[0], nodes[1]),
                            -beforeSecond * clauses.before(nodes[1], nodes[2]));
                    clauses.add(IntStream.concat(elsewhere, pages.stream().map(page -> clauses.onPage(edges[0], page)))
                            .toArray());
                }
            }
        }
    }

    @Override
    public double clauseCount(double nodeCount, double pageCount) {
        return 2;
    }
}
