package org.arcbook.solver.engine.methods;

import org.arcbook.solver.engine.run.Method;
import org.arcbook.solver.engine.run.Run;
import org.arcbook.solver.extension.ExtensionAlgorithm;
import org.arcbook.solver.extension.ExtensionAlgorithms;
import org.arcbook.solver.extension.OldAndNew;
import org.arcbook.solver.model.Book;
import org.arcbook.solver.model.problem.Instance;
import org.arcbook.solver.model.work.Effort;
import org.jspecify.annotations.Nullable;

/** Runs one extension algorithm alone: on the given pages or, when minimising, on one more stack after each "no". */
final class ExtensionMethod implements Method {
    private final ExtensionAlgorithm algorithm;

    ExtensionMethod(ExtensionAlgorithm algorithm) {
        this.algorithm = algorithm;
    }

    @Override
    public String label() {
        return algorithm.label();
    }

    @Override
    public String description() {
        return algorithm.description();
    }

    @Override
    public @Nullable String objection(Instance instance) {
        String objection = ExtensionAlgorithms.objection(instance);
        return objection != null ? objection : algorithm.objection(new OldAndNew(instance));
    }

    @Override
    public GreedyLayout greedyLayout() {
        return GreedyLayout.FALLBACK;
    }

    @Override
    public void solve(Run run) {
        OldAndNew partial = new OldAndNew(run.instance());
        Effort effort = new Effort(Long.MAX_VALUE, run.deadline()::hasPassed);
        boolean decided = true;
        while (decided && !run.board().isSettled()) {
            Book book = run.instance().booksOfSize(run.board().lowerBound()).get(0);
            decided = run.board()
                    .post(
                            algorithm.extend(partial, book, effort),
                            book,
                            ExtensionAlgorithms.reasonAgainst(book),
                            label());
        }
    }
}
