package org.arcbook.solver.symmetry;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.arcbook.solver.model.Book;
import org.arcbook.solver.model.IntGraph;
import org.arcbook.solver.model.Permutations;
import org.arcbook.solver.model.problem.Rules;
import org.arcbook.solver.model.work.Effort;

/**
 * A form that some image of every layout has, so that a proof can leave out all others. The layout is turned until
 * {@link #first()} leads. Then either it is mirrored for {@link #mirrorPair()} and the {@link #chain()} is applied, or it
 * falls under one of the {@link #cases()}.
 */
public final class SymmetryPlan {
    public static final int NO_NODE = -1;

    /** Cases take a cubic number of clauses, and pay only where they leave out many images. */
    private static final int MOST_NODES_FOR_CASES = 48;

    private static final int SMALLEST_ORBIT_FOR_CASES = 4;

    private final int first;
    private final int[] mirrorPair;
    private final StabiliserChain chain;
    private final List<NeighbourCase> cases;

    private SymmetryPlan(int first, int[] mirrorPair, StabiliserChain chain, List<NeighbourCase> cases) {
        this.first = first;
        this.mirrorPair = mirrorPair;
        this.chain = chain;
        this.cases = cases;
    }

    /** Uses as much of the graph's group as the effort finds. */
    public static SymmetryPlan of(IntGraph graph, Rules rules, Book book, Effort effort) {
        int n = graph.nodeCount();
        Relations relations = RuledRelations.of(graph, rules);
        Function<int[], StabiliserChain> fixing = fixed -> relations == null
                ? StabiliserChain.EMPTY
                : StabiliserChain.of(new Automorphisms(relations, fixed, effort), n);
        int[] byDegree = Permutations.sortedBy(n, node -> -graph.degree(node));
        int first = rules.allowsTurn(book) && n > 0 ? byDegree[0] : NO_NODE;
        if (first != NO_NODE && rules.allowsMirror(book) && n <= MOST_NODES_FOR_CASES) {
            StabiliserChain whole = fixing.apply(new int[0]);
            if (Automorphisms.orbit(first, whole.generators()).length >= SMALLEST_ORBIT_FOR_CASES) {
                return new SymmetryPlan(first, new int[0], whole, NeighbourCase.all(graph, first, whole, fixing));
            }
        }
        StabiliserChain chain = fixing.apply(first == NO_NODE ? new int[0] : new int[] {first});
        int[] pair = Arrays.stream(byDegree)
                .filter(node -> node != first && chain.fixes(node))
                .limit(2)
                .toArray();
        return new SymmetryPlan(
                first, pair.length == 2 && rules.allowsMirror(book) ? pair : new int[0], chain, List.of());
    }

    /** The node that precedes all others, or {@link #NO_NODE}. */
    public int first() {
        return first;
    }

    /** Two nodes that the chain leaves in place, of which the first precedes the second; or none. */
    public int[] mirrorPair() {
        return mirrorPair;
    }

    /** Without cases it leaves the first node in place. With them, only its generators count: they give the cases' orbits. */
    public StabiliserChain chain() {
        return chain;
    }

    public List<NeighbourCase> cases() {
        return cases;
    }
}
