package org.arcbook.gephi.window.solvebar;

import static org.arcbook.gephi.Bundles.SOLVE_BAR;

import org.arcbook.drawing.diagram.Diagram;
import org.arcbook.gephi.solving.ColumnQuestion;
import org.arcbook.gephi.solving.FinishedRun;
import org.arcbook.gephi.solving.RunRequest;
import org.arcbook.gephi.workspace.PageKinds;
import org.arcbook.gephi.workspace.stored.StoredDiagram;
import org.arcbook.solver.api.Goal;
import org.arcbook.solver.api.PageShape;
import org.arcbook.solver.api.Status;
import org.gephi.graph.api.GraphModel;
import org.jspecify.annotations.Nullable;

/** What the bar says of one answer, and over which drawings it may say so. Immutable. */
final class ResultCaption {
    final String sentence;
    final String reason;
    final boolean hasLayout;
    final boolean wasDrawn;

    /** Whether it would be false of another drawing on the same pages. */
    final boolean ofOneDrawing;

    /** The run, if Export Proof has something to write of it. */
    final @Nullable FinishedRun proved;

    private final @Nullable OpenRange range;

    /** Whether no rule and no given page can fault an edit that has no conflicts. */
    private final boolean unrestricted;

    private final ColumnQuestion columnQuestion;
    private final long lower;
    private final long upper;
    private final long firstUpper;

    /** The answer's layout, or without one the drawing that the run left alone. */
    private final Diagram drawing;

    ResultCaption(FinishedRun run, long firstUpperBound, GraphModel model) {
        RunRequest request = run.request();
        boolean countsConflicts = run.goal() == Goal.FEWEST_CONFLICTS;
        hasLayout = run.result().layout().isPresent();
        wasDrawn = request.draws();
        proved = run.hasProof() ? run : null;
        columnQuestion = run.columnQuestion();
        boolean shaped = request.addedShape() != PageShape.ANY;
        ofOneDrawing = request.isExtension()
                || (hasLayout && (countsConflicts || shaped || request.hasFixedOrder() || !columnQuestion.isEmpty()));
        // The words on rules, conflicts and extensions need the room.
        boolean plain = !request.isExtension()
                && !shaped
                && columnQuestion.isEmpty()
                && !(countsConflicts && wasDrawn)
                && run.rules().inForce().isEmpty()
                && run.rules().leftOut().isEmpty();
        reason = request.isArcDiagram() ? "" : run.result().reason();
        String verdict = run.result().status() == Status.INFEASIBLE ? run.headline() + " " + reason : run.headline();
        sentence = plain ? SOLVE_BAR.text("verdict", SolveBar.nameOf(request), verdict) : verdict;
        lower = run.result().lowerBound().orElse(0);
        // The gauge counts pages.
        upper = countsConflicts ? 0 : run.result().upperBound().orElse(0);
        firstUpper = firstUpperBound;
        range = OpenRange.of(run).orElse(null);
        unrestricted =
                !shaped && run.rules().inForce().isEmpty() && run.givenPages().isEmpty();
        drawing = run.result()
                .layout()
                // An extension also lays out what a filter hides.
                .filter(layout -> !(request.isExtension() && wasDrawn))
                .map(layout -> run.snapshot().diagram(layout))
                // The columns cannot hold an empty page.
                .map(Diagram::withoutEmptyPages)
                .orElseGet(() -> StoredDiagram.read(model));
    }

    /** A run that was to draw and has nothing to draw is the banner's to tell of. */
    boolean isLeftToBanner() {
        return wasDrawn && !hasLayout;
    }

    boolean fitsColumnsOf(Diagram drawn) {
        return columnQuestion.holdsFor(drawn.network());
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
        return PageKinds.areAlike(drawn.kinds().values(), drawing.kinds().values());
    }

    /** Takes a drawing that bears the verdict out. Null if there is no going on from it. */
    @Nullable
    OpenRange rangeOver(Diagram drawn) {
        if (range == null || isOf(drawn)) {
            return range;
        }
        boolean whole =
                drawn.placed() == drawn.nodes().size() && drawn.figures().edgesOn(Diagram.NO_PAGE) == 0;
        return unrestricted && whole ? range.over(drawn) : null;
    }

    void showOn(BoundsGauge gauge) {
        gauge.showBounds(lower, upper, firstUpper);
    }
}
