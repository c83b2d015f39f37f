package org.arcbook.solver.bounds;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.arcbook.solver.model.Book;
import org.arcbook.solver.model.IntGraph;
import org.arcbook.solver.model.Kind;
import org.arcbook.solver.model.problem.Constraint;
import org.arcbook.solver.model.problem.RuleSpec;
import org.arcbook.solver.model.problem.RuleType;
import org.arcbook.solver.model.problem.Rules;
import org.jspecify.annotations.Nullable;

/** What counting says against a book under rules and shapes. */
public final class RuleBounds implements Bound {
    private final IntGraph graph;
    private final Rules rules;

    public RuleBounds(IntGraph simple, Rules rules) {
        graph = simple;
        this.rules = rules;
    }

    @Override
    public @Nullable Refutation against(Book book) {
        for (Constraint constraint : rules.constraints()) {
            String objection = constraint.objection(book.size());
            if (objection != null) {
                return new Refutation(objection);
            }
        }
        long nodes = IntStream.range(0, graph.nodeCount())
                .filter(v -> graph.degree(v) > 0)
                .count();
        BitSet shaped = new BitSet();
        long room = 0;
        for (RuleSpec rule : rules.sources()) {
            if (rule.type() == RuleType.MATCHING || rule.type() == RuleType.FOREST || rule.type() == RuleType.TREE) {
                room += rule.type() == RuleType.MATCHING ? nodes / 2 : nodes - 1;
                shaped.set(rule.pages()[0]);
            }
        }
        if (room <= 0 || nodes < 3) {
            return null;
        }
        room += DensityBound.capacity(
                nodes,
                new Book(IntStream.range(0, book.size())
                        .filter(page -> !shaped.get(page))
                        .mapToObj(book::kind)
                        .toArray(Kind[]::new)));
        return graph.edgeCount() > room
                ? new Refutation("The graph has " + graph.edgeCount() + " edges, and in their shapes " + book
                        + " hold at most " + room + ".")
                : null;
    }
}
