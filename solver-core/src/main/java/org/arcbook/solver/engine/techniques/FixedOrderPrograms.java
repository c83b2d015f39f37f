package org.arcbook.solver.engine.techniques;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Collectors;
import org.arcbook.solver.bounds.Refutation;
import org.arcbook.solver.engine.parts.Agenda;
import org.arcbook.solver.engine.parts.Part;
import org.arcbook.solver.engine.run.Run;
import org.arcbook.solver.fixedorder.FixedOrderAlgorithm;
import org.arcbook.solver.fixedorder.FixedOrderAlgorithms;
import org.arcbook.solver.model.Book;
import org.arcbook.solver.model.Decision;
import org.arcbook.solver.model.IntGraph;
import org.arcbook.solver.model.IntLayout;
import org.arcbook.solver.model.Kind;
import org.arcbook.solver.model.work.Effort;
import org.arcbook.solver.model.work.OutOfRoom;

/** Gives the exact fixed-order algorithms turns under {@code auto}. All that are promising get equal work, so the cheapest ends first. */
public final class FixedOrderPrograms extends PartByPart {
    public FixedOrderPrograms(Run run, Agenda agenda) {
        super(run, agenda);
    }

    @Override
    List<Book> books() {
        return !run.instance().isPlainInOneOrder()
                ? List.of()
                : run.board().openBooks(run.board().lowerBound()).stream()
                        .filter(book -> book.queues() == 0 && book.stacks() > 0)
                        .collect(Collectors.toList());
    }

    @Override
    double bytes(Part part, Book book) {
        return 0;
    }

    @Override
    double setUpTicks(Part part, Book book) {
        return 0;
    }

    @Override
    Attempt start(Part part, Book book, Effort first) {
        IntGraph graph = part.graph().inOrder(part.rules().fixedOrder());
        List<FixedOrderAlgorithm> algorithms = FixedOrderAlgorithms.all().stream()
                .filter(algorithm -> algorithm.kind() == Kind.STACK && book.size() <= algorithm.mostPages())
                .filter(algorithm -> algorithm.objection(graph) == null && algorithm.isPromising(graph))
                .sorted(Comparator.comparingInt(FixedOrderAlgorithm::mostPages))
                .collect(Collectors.toCollection(ArrayList::new));
        return effort -> {
            long share = effort.ticksLeft() / Math.max(1, algorithms.size());
            for (Iterator<FixedOrderAlgorithm> each = algorithms.iterator(); each.hasNext() && !effort.isStopped(); ) {
                FixedOrderAlgorithm algorithm = each.next();
                try {
                    if (post(
                            algorithm,
                            algorithm.decide(graph, book.size(), new Effort(share, effort::isStopped)),
                            part,
                            book)) {
                        return false;
                    }
                } catch (OutOfRoom tooLarge) {
                    each.remove();
                }
            }
            return true;
        };
    }

    private boolean post(FixedOrderAlgorithm algorithm, Decision decision, Part part, Book book) {
        IntLayout layout = decision.inOrder(part.rules().fixedOrder()).layout();
        if (layout != null) {
            agenda.solved(part, layout.in(book), book, algorithm.label());
        } else if (decision.isRefuted()) {
            run.board()
                    .refute(
                            book,
                            new Refutation(algorithm.reasonAgainst(book), part.piece()::parentEdges),
                            algorithm.label());
        }
        return decision.isKnown();
    }
}
