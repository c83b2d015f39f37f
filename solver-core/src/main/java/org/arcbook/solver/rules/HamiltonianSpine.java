package org.arcbook.solver.rules;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.arcbook.solver.model.IntGraph;
import org.arcbook.solver.model.IntList;
import org.arcbook.solver.model.Permutations;
import org.arcbook.solver.model.problem.Clauses;
import org.arcbook.solver.model.problem.Constraint;
import org.jspecify.annotations.Nullable;

/** An edge joins every two neighbours on the spine and, for a cycle, its two ends. */
final class HamiltonianSpine extends Constraint {
    private final IntGraph graph;
    private final boolean cycle;

    HamiltonianSpine(IntGraph simple, boolean cycle) {
        super(Permutations.identity(simple.nodeCount()), NOTHING, cycle ? Symmetry.MIRROR_AND_TURN : Symmetry.MIRROR);
        graph = simple;
        this.cycle = cycle;
    }

    @Override
    public int violations(int[] position, int[] page) {
        int n = graph.nodeCount();
        int missing = cycle ? Math.max(n, 3) : Math.max(n - 1, 0);
        for (int e = 0; e < graph.edgeCount(); e++) {
            int length = Math.abs(position[graph.source(e)] - position[graph.target(e)]);
            missing -= length == 1 || (cycle && length == n - 1) ? 1 : 0;
        }
        return missing;
    }

    @Override
    public @Nullable String objection(int pages) {
        int n = graph.nodeCount();
        long deadEnds =
                IntStream.range(0, n).map(v -> Math.max(0, 2 - graph.degree(v))).sum();
        boolean possible = cycle ? n >= 3 && deadEnds == 0 : deadEnds <= 2;
        return possible
                ? null
                : "Too many nodes have fewer than 2 neighbours for a Hamiltonian " + (cycle ? "cycle." : "path.");
    }

    @Override
    public void encode(Clauses clauses) {
        int n = graph.nodeCount();
        if (cycle && n < 3) {
            clauses.add();
        }
        int[] first = new int[n];
        int[] last = new int[n];
        IntList[] successors = new IntList[n];
        IntList[] predecessors = new IntList[n];
        for (int v = 0; v < n; v++) {
            first[v] = clauses.newVariable("first", -1, v);
            last[v] = clauses.newVariable("last", -1, v);
            successors[v] = new IntList();
            successors[v].add(last[v]);
            predecessors[v] = new IntList();
            predecessors[v].add(first[v]);
            for (int x = 0; x < n; x++) {
                clauses.add(-first[v], -clauses.before(x, v));
                clauses.add(-last[v], -clauses.before(v, x));
            }
        }
        for (int u = 0; u < n; u++) {
            for (int v : graph.neighbours(u)) {
                int follows = follows(clauses, u, v);
                successors[u].add(follows);
                predecessors[v].add(follows);
            }
        }
        for (int v = 0; v < n; v++) {
            clauses.add(successors[v].toArray());
            clauses.add(predecessors[v].toArray());
            if (cycle) {
                clauses.add(IntStream.concat(
                                IntStream.of(-last[v]),
                                Arrays.stream(graph.neighbours(v)).map(w -> first[w]))
                        .toArray());
            }
        }
    }

    private int follows(Clauses clauses, int u, int v) {
        int follows = clauses.newVariable("next", -1, u, v);
        clauses.add(-follows, clauses.before(u, v));
        for (int x = 0; x < graph.nodeCount(); x++) {
            clauses.add(-follows, -clauses.before(u, x), -clauses.before(x, v));
        }
        return follows;
    }

    @Override
    public double clauseCount(double nodeCount, double pageCount) {
        return 2 * nodeCount * (nodeCount + graph.edgeCount());
    }
}
