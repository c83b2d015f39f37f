package org.arcbook.solver.engine.techniques;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.arcbook.solver.engine.run.Board;
import org.arcbook.solver.engine.run.Run;
import org.arcbook.solver.extension.ExtensionAlgorithm;
import org.arcbook.solver.extension.ExtensionAlgorithms;
import org.arcbook.solver.extension.OldAndNew;
import org.arcbook.solver.model.Book;
import org.arcbook.solver.model.problem.Instance;
import org.arcbook.solver.model.work.Effort;
import org.jspecify.annotations.Nullable;

/** The two quickest algorithms of Depian et al. that suit a partial layout. Each turn starts afresh, with more ticks. */
public final class ExtensionBranching implements Technique {
    private final Run run;
    private final List<ExtensionAlgorithm> algorithms = new ArrayList<>();
    private final @Nullable OldAndNew partial;

    public ExtensionBranching(Run run) {
        this.run = run;
        Instance instance = run.instance();
        boolean applies = !instance.rules().isPlain() && ExtensionAlgorithms.objection(instance) == null;
        OldAndNew problem = applies ? new OldAndNew(instance) : null;
        if (problem != null && problem.newEdges().length < instance.graph().edgeCount()) {
            ExtensionAlgorithms.quickestFirst(problem).stream()
                    .filter(algorithm -> algorithm.objection(problem) == null)
                    .limit(2)
                    .forEach(algorithms::add);
        }
        partial = problem;
    }

    @Override
    public boolean takeTurn(long ticks) {
        Board board = run.board();
        for (ExtensionAlgorithm algorithm : algorithms) {
            for (Book book : board.openBooks(board.lowerBound())) {
                Effort effort = new Effort(ticks, () -> run.deadline().hasPassed() || !board.isOpen(book));
                board.post(
                        algorithm.extend(Objects.requireNonNull(partial), book, effort),
                        book,
                        ExtensionAlgorithms.reasonAgainst(book),
                        algorithm.label());
            }
        }
        return !algorithms.isEmpty();
    }
}
