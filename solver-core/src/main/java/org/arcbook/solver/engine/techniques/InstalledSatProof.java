package org.arcbook.solver.engine.techniques;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import org.arcbook.solver.engine.parts.Part;
import org.arcbook.solver.engine.run.Run;
import org.arcbook.solver.model.Book;
import org.arcbook.solver.model.IntLayout;
import org.arcbook.solver.model.work.Effort;
import org.arcbook.solver.sat.DimacsFormula;
import org.arcbook.solver.sat.InstalledSolver;
import org.arcbook.solver.sat.SatSearch;
import org.arcbook.solver.sat.SatSolverException;

/** {@link SatProof}'s attempts when the user has named a solver. A turn is spent waiting for its process. */
final class InstalledSatProof {
    /** A file of about a gigabyte, and several in the solver's memory. */
    private static final double MOST_CLAUSES = 5e7;

    private static final double TICKS_TO_START = 5e6;
    private static final long POLL_NANOS = 10_000_000;

    private final Run run;
    private final InstalledSolver solver;
    /** A process outlives an attempt that is dropped and taken up again. */
    private final Map<List<Object>, Future<Optional<IntLayout>>> asked = new HashMap<>();

    InstalledSatProof(Run run, InstalledSolver solver) {
        this.run = run;
        this.solver = solver;
    }

    /** Only the table of order variables is on the heap. */
    double bytes(Part part, Book book) {
        double nodes = part.graph().nodeCount();
        return formula(part, book).size() > MOST_CLAUSES
                ? Double.POSITIVE_INFINITY
                : Integer.BYTES * nodes * (nodes - part.rules().fixedOrder().length);
    }

    double setUpTicks(Part part, Book book) {
        return TICKS_TO_START + SatSearch.ticks(formula(part, book).size());
    }

    PartByPart.Attempt start(Part part, Book book, Consumer<IntLayout> onYes, Runnable onNo) {
        Future<Optional<IntLayout>> answer = asked.computeIfAbsent(
                List.of(part, book),
                unused -> solver.submit(
                        formula(part, book),
                        () -> run.deadline().hasPassed() || !run.board().isOpen(book) || part.layoutIn(book) != null));
        return effort -> {
            try {
                return !await(answer, effort, onYes, onNo);
            } catch (InterruptedException interrupt) {
                Thread.currentThread().interrupt();
                return false;
            } catch (ExecutionException failure) {
                throw failure.getCause() instanceof SatSolverException
                        ? (SatSolverException) failure.getCause()
                        : new IllegalStateException(failure);
            }
        };
    }

    private static boolean await(
            Future<Optional<IntLayout>> answer, Effort effort, Consumer<IntLayout> onYes, Runnable onNo)
            throws InterruptedException, ExecutionException {
        while (!effort.isOver()) {
            long nanos = Math.min(POLL_NANOS, effort.ticksLeft());
            try {
                answer.get(nanos, TimeUnit.NANOSECONDS).ifPresentOrElse(onYes, onNo);
                return true;
            } catch (TimeoutException notYet) {
                effort.spend(nanos);
            }
        }
        return false;
    }

    private static DimacsFormula formula(Part part, Book book) {
        return new DimacsFormula(part.graph(), part.rules(), book);
    }
}
