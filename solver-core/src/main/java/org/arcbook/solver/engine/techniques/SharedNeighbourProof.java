package org.arcbook.solver.engine.techniques;

import java.util.Iterator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.arcbook.solver.bounds.Refutation;
import org.arcbook.solver.bounds.SharedNeighbourBound;
import org.arcbook.solver.engine.parts.Agenda;
import org.arcbook.solver.engine.parts.Part;
import org.arcbook.solver.engine.run.Run;
import org.arcbook.solver.model.Book;
import org.arcbook.solver.model.Subgraph;
import org.arcbook.solver.model.work.Effort;
import org.arcbook.solver.structure.Peeling;

/** Raises the lower bound on stacks by a {@link SharedNeighbourBound} on ever larger cores of a part, in quadratic time each. */
public final class SharedNeighbourProof extends PartByPart {
    private static final int FEWEST_NODES = 20;
    private static final int MOST_NODES = 800;

    public SharedNeighbourProof(Run run, Agenda agenda) {
        super(run, agenda);
    }

    @Override
    List<Book> books() {
        boolean simple = run.instance().graph().equals(run.instance().simpleGraph());
        return run.board().openBooks(run.board().lowerBound()).stream()
                .filter(book -> simple && book.queues() == 0 && book.stacks() > 0)
                .collect(Collectors.toList());
    }

    @Override
    double bytes(Part part, Book book) {
        return part.graph().nodeCount() < FEWEST_NODES
                ? Double.POSITIVE_INFINITY
                : 4.0 * Math.pow(Math.min(MOST_NODES, part.graph().nodeCount()), 2);
    }

    @Override
    double setUpTicks(Part part, Book book) {
        return 100.0 * part.graph().edgeCount();
    }

    @Override
    Attempt start(Part part, Book book, Effort first) {
        int n = part.graph().nodeCount();
        Peeling peeling = new Peeling(part.graph());
        Iterator<Integer> sizes = IntStream.iterate(
                        FEWEST_NODES, size -> size <= Math.min(n, MOST_NODES), size -> size + 1 + size / 12)
                .iterator();
        return effort -> {
            while (sizes.hasNext() && !effort.isOver()) {
                Subgraph core = Subgraph.induced(
                        part.graph(),
                        IntStream.range(n - sizes.next(), n)
                                .map(peeling::nodeAt)
                                .toArray());
                if (SharedNeighbourBound.isPromising(core.graph(), book.stacks())) {
                    effort.spend((long) SharedNeighbourBound.ticks(core.graph()));
                    Refutation refutation = SharedNeighbourBound.against(core.graph(), book.stacks());
                    if (refutation != null) {
                        run.board().refute(book, refutation.inParentOf(core).inParentOf(part.piece()), "structure");
                        return false;
                    }
                }
            }
            return true;
        };
    }
}
