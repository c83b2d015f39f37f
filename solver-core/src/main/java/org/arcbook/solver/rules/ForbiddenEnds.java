package org.arcbook.solver.rules;

import java.util.stream.IntStream;
import org.arcbook.solver.model.problem.Clauses;
import org.arcbook.solver.model.problem.Constraint;

/** It is not so that one node is first and another last. */
final class ForbiddenEnds extends Constraint {
    /** In place of a node: whichever node is at that end. */
    static final int ANY = -1;

    private final int first;
    private final int last;
    private final int nodeCount;

    /** A pair always comes with its mirror image. */
    ForbiddenEnds(int first, int last, int nodeCount) {
        super(
                IntStream.of(first, last).filter(node -> node != ANY).toArray(),
                NOTHING,
                first != ANY && last != ANY ? Symmetry.MIRROR : Symmetry.NONE);
        this.first = first;
        this.last = last;
        this.nodeCount = nodeCount;
    }

    @Override
    public int violations(int[] position, int[] page) {
        return (first == ANY || position[first] == 0) && (last == ANY || position[last] == nodeCount - 1) ? 1 : 0;
    }

    @Override
    public void encode(Clauses clauses) {
        IntStream oneBefore = IntStream.range(0, first == ANY ? 0 : nodeCount).map(x -> clauses.before(x, first));
        IntStream oneAfter = IntStream.range(0, last == ANY ? 0 : nodeCount).map(x -> clauses.before(last, x));
        clauses.add(IntStream.concat(oneBefore, oneAfter).toArray());
    }
}
