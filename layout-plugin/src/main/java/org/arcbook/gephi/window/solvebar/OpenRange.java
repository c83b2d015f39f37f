package org.arcbook.gephi.window.solvebar;

import static org.arcbook.gephi.Bundles.SOLVE_BAR;

import java.util.Optional;
import org.arcbook.drawing.diagram.Diagram;
import org.arcbook.gephi.solving.Continuation;
import org.arcbook.gephi.solving.FinishedRun;
import org.arcbook.gephi.solving.RunRequest;
import org.arcbook.solver.api.Result;

/** A range that a run left: what it means, and how to go on. Immutable. */
final class OpenRange {
    final RunRequest request;
    final Continuation continuation;
    final String sentence;

    /** The library's longer account, which is not in an analyst's words and so is empty for an arc diagram. */
    final String account;

    private OpenRange(RunRequest request, Continuation continuation, String sentence, String account) {
        this.request = request;
        this.continuation = continuation;
        this.sentence = sentence;
        this.account = account;
    }

    static Optional<OpenRange> of(FinishedRun run) {
        Result<?, ?> result = run.result();
        boolean arcs = run.request().isArcDiagram();
        String sentence = SOLVE_BAR.text(
                (arcs ? "arcs." : "range.") + (result.isMoreTimeLikelyToHelp() ? "promising" : "stalled"),
                result.lowerBound().orElse(0),
                result.upperBound().orElse(0));
        return Continuation.of(run)
                .map(from -> new OpenRange(run.request(), from, sentence, arcs ? "" : result.outlook()));
    }

    OpenRange over(Diagram edited) {
        return new OpenRange(request, continuation.from(edited), sentence, account);
    }
}
