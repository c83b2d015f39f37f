package org.arcbook.solver.sat;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.arcbook.solver.model.problem.Rules;
import org.arcbook.solver.model.work.Effort;

/** The paper's σ(u, v): u precedes v. Where the precedence decides it, it is a constant, so a fixed order costs no variables. */
final class OrderVariables {
    private final Formula formula;
    private final int[] fixedOrder;
    private final int[] fixedRank;
    private final int[] free;
    /** For a free node, the literal that it precedes each other node. */
    private final int[][] rows;

    OrderVariables(Formula formula, int nodeCount, Rules rules) {
        this.formula = formula;
        fixedOrder = rules.fixedOrder();
        fixedRank = new int[nodeCount];
        Arrays.fill(fixedRank, -1);
        for (int i = 0; i < fixedOrder.length; i++) {
            fixedRank[fixedOrder[i]] = i;
        }
        free = IntStream.range(0, nodeCount).filter(v -> fixedRank[v] < 0).toArray();
        rows = new int[nodeCount][];
        BitSet[] after =
                rules.isPlain() || free.length == 0 ? null : rules.precedence().closure();
        for (int u : free) {
            rows[u] = new int[nodeCount];
            for (int v = 0; v < nodeCount; v++) {
                if (u == v || (after != null && after[v].get(u))) {
                    rows[u][v] = Formula.FALSE;
                } else if (after != null && after[u].get(v)) {
                    rows[u][v] = Formula.TRUE;
                } else {
                    rows[u][v] = rows[v] != null ? -rows[v][u] : formula.newVariable("before", -1, u, v);
                }
            }
        }
    }

    /** With few free nodes the clauses are fewer than the pairs of nodes. */
    static boolean suitsPropagation(double nodes, double fixed) {
        return 2 * fixed < nodes;
    }

    /** What transitivity weighs in memory, in clauses. */
    static double clauseCount(double nodes, double fixed) {
        double free = nodes - fixed;
        return suitsPropagation(nodes, fixed)
                ? nodes * nodes
                : free * free * free / 3 + free * free * fixed + free * fixed;
    }

    int[] freeNodes() {
        return free;
    }

    int before(int u, int v) {
        if (fixedRank[u] < 0) {
            return rows[u][v];
        }
        if (fixedRank[v] < 0) {
            return -rows[v][u];
        }
        return fixedRank[u] < fixedRank[v] ? Formula.TRUE : Formula.FALSE;
    }

    /** Forbids every directed triangle; false if it was stopped first. */
    boolean addTransitivity(Effort effort) {
        if (suitsPropagation(fixedRank.length, fixedOrder.length)
                && formula.keepsTransitive(fixedRank.length, this::before)) {
            return true;
        }
        for (int i = 0; i < free.length; i++) {
            for (int f = 1; f < fixedOrder.length; f++) {
                formula.add(-before(free[i], fixedOrder[f - 1]), before(free[i], fixedOrder[f]));
            }
            for (int j = 0; j < i; j++) {
                if (effort.isStopped()) {
                    return false;
                }
                for (int l = 0; l < j; l++) {
                    forbidCycles(free[i], free[j], free[l]);
                }
                for (int fixed : fixedOrder) {
                    forbidCycles(free[i], free[j], fixed);
                }
            }
        }
        return true;
    }

    private void forbidCycles(int u, int v, int w) {
        formula.add(before(u, v), before(v, w), before(w, u));
        formula.add(before(v, u), before(w, v), before(u, w));
    }

    int[] decode(IntPredicate holds) {
        return IntStream.range(0, fixedRank.length)
                .boxed()
                .sorted((u, v) -> u.equals(v) ? 0 : holds.test(before(u, v)) ? -1 : 1)
                .mapToInt(Integer::intValue)
                .toArray();
    }
}
