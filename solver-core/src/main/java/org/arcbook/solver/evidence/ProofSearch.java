package org.arcbook.solver.evidence;

import java.io.File;
import java.util.List;
import org.arcbook.solver.cdcl.Satisfiability;
import org.arcbook.solver.extension.OldAndNew;
import org.arcbook.solver.model.Book;
import org.arcbook.solver.model.Decision;
import org.arcbook.solver.model.problem.Instance;
import org.arcbook.solver.model.work.Deadline;
import org.arcbook.solver.model.work.Effort;
import org.arcbook.solver.model.work.HeapShare;
import org.arcbook.solver.sat.DimacsFormula;
import org.arcbook.solver.sat.InstalledSolver;
import org.arcbook.solver.sat.SatSearch;
import org.jspecify.annotations.Nullable;

/** Refutes a subproblem's formula and keeps the proof. Each answer is null if there is a layout, or no room or time. */
final class ProofSearch {
    private static final String BUILT_IN = "built-in";

    private final Deadline deadline;
    private final List<String> satCommand;
    private boolean lackedMemory;

    ProofSearch(Deadline deadline, List<String> satCommand) {
        this.deadline = deadline;
        this.satCommand = satCommand;
    }

    @Nullable
    Argument against(Subproblem part, Book book) {
        return refute(part, book, false);
    }

    /** Against the rules alone, whatever the conflicts. */
    @Nullable
    Argument againstRules(Subproblem part, Book book) {
        return refute(part, book, true);
    }

    private @Nullable Argument refute(Subproblem part, Book book, boolean withConflicts) {
        if (deadline.hasPassed()) {
            return null;
        }
        Instance instance = part.on(book);
        Transcript transcript = new Transcript(part);
        if (!withConflicts && new OldAndNew(instance).oldConflict().length > 0) {
            // The solver's formula takes for granted that old edges have no conflict. The verifier's sees this one at
            // once.
            transcript.given(new int[0]);
            transcript.learned(new int[0]);
            return transcript.argument(book, BUILT_IN);
        }
        if (!satCommand.isEmpty() && !withConflicts) {
            Satisfiability answer = byInstalledSolver(instance, transcript);
            if (answer != Satisfiability.UNKNOWN) {
                return answer == Satisfiability.NO
                        ? transcript.argument(book, new File(satCommand.get(0)).getName())
                        : null;
            }
        }
        return byBuiltInSolver(instance, new Transcript(part), withConflicts);
    }

    /** Unknown also if the solver writes no proof. */
    private Satisfiability byInstalledSolver(Instance instance, Transcript transcript) {
        DimacsFormula formula = new DimacsFormula(instance.graph(), instance.rules(), instance.given());
        // The verifier has to hold it too.
        boolean fits = HeapShare.isEverAvailable(SatSearch.bytes(formula.size()));
        return fits && formula.tell(transcript, deadline::hasPassed)
                ? InstalledSolver.refute(
                        satCommand, out -> transcript.formula().writeTo(out), transcript, deadline::hasPassed)
                : Satisfiability.UNKNOWN;
    }

    private @Nullable Argument byBuiltInSolver(Instance instance, Transcript transcript, boolean withConflicts) {
        Book book = instance.given();
        try (HeapShare share =
                HeapShare.reserve(SatSearch.bytes(SatSearch.size(instance.graph(), instance.rules(), book)))) {
            Effort effort = new Effort(Long.MAX_VALUE, deadline::hasPassed);
            Decision decision = share == null
                    ? Decision.UNKNOWN
                    : SatSearch.recording(instance.graph(), instance.rules(), book, withConflicts, effort, transcript)
                            .advance(effort);
            lackedMemory = !decision.isKnown();
            return decision.isRefuted() ? transcript.argument(book, BUILT_IN) : null;
        }
    }

    String hindrance() {
        if (deadline.hasPassed()) {
            return "the time ran out";
        }
        return lackedMemory
                ? "its formula is too large for the memory that Java may use"
                : "a second search found a layout instead, so do not rely on it and please report this fault in Arcbook";
    }
}
