package org.arcbook.solver.evidence;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.arcbook.solver.model.Book;
import org.arcbook.solver.model.EdgeList;
import org.arcbook.solver.model.Permutations;
import org.arcbook.solver.model.problem.Objective;
import org.arcbook.solver.model.problem.RuleSpec;

/** A problem on the caller's numbers, as a proof states it. */
public final class IntProblem {
    final EdgeList graph;
    final Book given;
    final Objective objective;
    final int[] order;
    final List<RuleSpec> rules;

    /** The rules include the pages' shapes and the assigned pages. */
    public IntProblem(EdgeList graph, Book given, Objective objective, int[] order, List<RuleSpec> rules) {
        this.graph = graph;
        this.given = given;
        this.objective = objective;
        this.order = order;
        this.rules = rules;
    }

    IntStream edges() {
        return IntStream.range(0, graph.edgeCount());
    }

    IntStream endsOf(int edge) {
        return IntStream.of(graph.source(edge), graph.target(edge));
    }

    int[] allRules() {
        return Permutations.identity(rules.size());
    }

    static BitSet setOf(IntStream members) {
        return members.collect(BitSet::new, BitSet::set, BitSet::or);
    }
}
