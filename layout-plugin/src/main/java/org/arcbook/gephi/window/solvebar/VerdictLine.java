package org.arcbook.gephi.window.solvebar;

import java.util.Collections;
import org.arcbook.drawing.diagram.Diagram;
import org.arcbook.gephi.solving.RunRequest;
import org.arcbook.gephi.solving.RunResult;
import org.arcbook.gephi.workspace.stored.StoredDiagram;
import org.arcbook.solver.api.Goal;
import org.arcbook.solver.api.PageKind;
import org.gephi.graph.api.GraphModel;

/** What the bar says of one answer, and over which drawings it may say so. Immutable. */
final class VerdictLine {
    final String sentence;
    final String reason;
    final boolean hasLayout;
    final boolean wasDrawn;

    /** Whether it would be false of another drawing on the same pages. */
    final boolean ofOneDrawing;

    private final long lower;
    private final long upper;
    private final long firstUpper;

    /** The answer's layout, or without one the drawing that the run left alone. */
    private final Diagram drawing;

    VerdictLine(RunResult outcome, long firstUpperBound, GraphModel model) {
        RunRequest request = outcome.request();
        boolean countsConflicts = outcome.goal() == Goal.FEWEST_CONFLICTS;
        hasLayout = outcome.result().layout().isPresent();
        wasDrawn = request.draws();
        ofOneDrawing = request.isExtension() || (hasLayout && (countsConflicts || request.hasFixedOrder()));
        // The words on rules, conflicts and extensions need the room.
        boolean plain = !request.isExtension()
                && !(countsConflicts && wasDrawn)
                && outcome.rules().inForce().isEmpty()
                && outcome.rules().leftOut().isEmpty();
        sentence = plain ? SolveBar.text("verdict", SolveBar.nameOf(request), outcome.headline()) : outcome.headline();
        reason = outcome.result().reason();
        lower = outcome.result().lowerBound().orElse(0);
        // The gauge counts pages.
        upper = countsConflicts ? 0 : outcome.result().upperBound().orElse(0);
        firstUpper = firstUpperBound;
        drawing = outcome.result()
                .layout()
                // An extension also lays out what a filter hides.
                .filter(layout -> !(request.isExtension() && wasDrawn))
                .map(layout -> outcome.snapshot().diagram(layout))
                // The columns cannot hold an empty page.
                .map(Diagram::withoutEmptyPages)
                .orElseGet(() -> StoredDiagram.read(model));
    }

    boolean isOf(Diagram drawn) {
        return drawing.hasLayoutOf(drawn);
    }

    /** A "no" holds over any drawing, and a number of pages over any without conflicts on as many of each kind. */
    boolean holdsOver(Diagram drawn) {
        return !ofOneDrawing
                && (!hasLayout || (hasPagesOf(drawn) && drawn.figures().conflicts() == 0));
    }

    private boolean hasPagesOf(Diagram drawn) {
        return drawn.kinds().size() == drawing.kinds().size() && queuesOf(drawn) == queuesOf(drawing);
    }

    private static int queuesOf(Diagram diagram) {
        return Collections.frequency(diagram.kinds().values(), PageKind.QUEUE);
    }

    void showOn(BoundsGauge gauge) {
        gauge.showBounds(lower, upper, firstUpper);
    }
}
