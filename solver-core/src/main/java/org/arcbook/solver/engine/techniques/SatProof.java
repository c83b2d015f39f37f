package org.arcbook.solver.engine.techniques;

import java.util.ArrayList;
import java.util.List;
import org.arcbook.solver.bounds.Refutation;
import org.arcbook.solver.engine.parts.Agenda;
import org.arcbook.solver.engine.parts.Part;
import org.arcbook.solver.engine.run.Run;
import org.arcbook.solver.model.Book;
import org.arcbook.solver.model.Decision;
import org.arcbook.solver.model.IntGraph;
import org.arcbook.solver.model.Permutations;
import org.arcbook.solver.model.problem.Rules;
import org.arcbook.solver.model.work.Effort;
import org.arcbook.solver.sat.InstalledSolver;
import org.arcbook.solver.sat.SatSearch;
import org.jspecify.annotations.Nullable;

/** Raises the lower bound: the SAT formulation on the smallest books that are still open. */
public final class SatProof extends PartByPart {

    private static final String BUILT_IN = "A SAT solver";

    private final @Nullable InstalledSatProof installed;
    private final String prover;

    public SatProof(Run run, Agenda agenda) {
        super(run, agenda);
        InstalledSolver solver = run.installedSolver();
        installed = solver == null ? null : new InstalledSatProof(run, solver);
        prover = solver == null ? BUILT_IN : "The SAT solver " + solver.name();
    }

    @Override
    List<Book> books() {
        List<Book> books = new ArrayList<>(run.board().openBooks(run.board().lowerBound()));
        Book roomy = run.instance().roomyBook();
        // Under rules there may be no layout on any number of pages.
        if (run.board().best() == null && run.board().isOpen(roomy) && !books.contains(roomy)) {
            books.add(roomy);
        }
        return books;
    }

    @Override
    double bytes(Part part, Book book) {
        if (installed != null) {
            return installed.bytes(part, book);
        }
        return SatSearch.bytes(SatSearch.size(part.graph(), part.rules(), book));
    }

    @Override
    double setUpTicks(Part part, Book book) {
        if (installed != null) {
            return installed.setUpTicks(part, book);
        }
        return SatSearch.ticks(SatSearch.size(part.graph(), part.rules(), book));
    }

    @Override
    Attempt start(Part part, Book book, Effort first) {
        if (installed != null) {
            return installed.start(
                    part,
                    book,
                    layout -> agenda.solved(part, layout, book, SatSearch.NAME),
                    () -> agenda.refuted(part, book, refutation(part, book)));
        }
        SatSearch search = new SatSearch(part.graph(), part.rules(), book, first);
        return effort -> {
            Decision decision = search.advance(effort);
            if (decision.layout() != null) {
                agenda.solved(part, decision.layout(), book, SatSearch.NAME);
            } else if (decision.isRefuted()) {
                agenda.refuted(part, book, refutation(part, book));
            }
            return !decision.isKnown();
        };
    }

    /** Against a subgraph in a free order. */
    public static Refutation refutation(IntGraph graph, Book book) {
        return refutation(BUILT_IN, graph, book);
    }

    private static Refutation refutation(String prover, IntGraph graph, Book book) {
        return new Refutation(
                prover + " proved that a subgraph of " + graph.nodeCount() + " nodes and " + graph.edgeCount()
                        + " edges does not fit on " + book + ".",
                () -> Permutations.identity(graph.edgeCount()));
    }

    private Refutation refutation(Part part, Book book) {
        Rules rules = part.rules();
        IntGraph graph = part.graph();
        if (rules.isFree()) {
            return graph.edgeCount() < run.instance().graph().edgeCount()
                    ? refutation(prover, graph, book)
                    : new Refutation(
                            prover + " proved that the graph does not fit on " + book + ".",
                            () -> Permutations.identity(graph.edgeCount()));
        }
        boolean anyNumber = !run.instance().given().equals(book)
                && run.instance().roomyBook().fitsIn(book);
        return new Refutation(
                prover + " proved that the graph does not fit on " + (anyNumber ? "any number of pages" : book)
                        + (rules.isPlain() ? " in the given order." : " in the way that the problem asks."));
    }
}
