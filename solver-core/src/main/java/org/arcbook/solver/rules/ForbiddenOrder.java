package org.arcbook.solver.rules;

import java.util.stream.IntStream;
import org.arcbook.solver.model.problem.Clauses;
import org.arcbook.solver.model.problem.Constraint;

/** Some nodes do not appear in the listed order. */
final class ForbiddenOrder extends Constraint {
    ForbiddenOrder(int[] nodes) {
        super(nodes, NOTHING, Symmetry.NONE);
    }

    @Override
    public int violations(int[] position, int[] page) {
        for (int i = 1; i < nodes.length; i++) {
            if (position[nodes[i - 1]] >= position[nodes[i]]) {
                return 0;
            }
        }
        return 1;
    }

    @Override
    public void encode(Clauses clauses) {
        clauses.add(IntStream.range(1, nodes.length)
                .map(i -> -clauses.before(nodes[i - 1], nodes[i]))
                .toArray());
    }

    @Override
    public double clauseCount(double nodeCount, double pageCount) {
        return nodes.length;
    }
}
