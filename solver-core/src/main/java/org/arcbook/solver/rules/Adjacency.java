package org.arcbook.solver.rules;

import org.arcbook.solver.model.IntList;
import org.arcbook.solver.model.problem.Clauses;
import org.arcbook.solver.model.problem.Constraint;

/**
 * Two nodes are, or are not, neighbours on the spine. The clause that Bekos et al. print for R.2 is true whenever v
 * precedes u, so this asks instead that every third node lies on the same side of both.
 */
final class Adjacency extends Constraint {
    private final boolean wanted;
    private final int nodeCount;

    Adjacency(int u, int v, boolean wanted, int nodeCount) {
        super(new int[] {u, v}, NOTHING, Symmetry.MIRROR);
        this.wanted = wanted;
        this.nodeCount = nodeCount;
    }

    @Override
    public int violations(int[] position, int[] page) {
        return (Math.abs(position[nodes[0]] - position[nodes[1]]) == 1) == wanted ? 0 : 1;
    }

    @Override
    public void encode(Clauses clauses) {
        IntList someBetween = new IntList();
        for (int x = 0; x < nodeCount; x++) {
            if (x == nodes[0] || x == nodes[1]) {
                continue;
            }
            int beforeU = clauses.before(x, nodes[0]);
            int beforeV = clauses.before(x, nodes[1]);
            if (wanted) {
                clauses.add(-beforeU, beforeV);
                clauses.add(beforeU, -beforeV);
            } else {
                someBetween.add(clauses.newVariable("between", -1, x, nodes[0], nodes[1]));
                clauses.add(-someBetween.last(), beforeU, beforeV);
                clauses.add(-someBetween.last(), -beforeU, -beforeV);
            }
        }
        if (!wanted) {
            clauses.add(someBetween.toArray());
        }
    }
}
