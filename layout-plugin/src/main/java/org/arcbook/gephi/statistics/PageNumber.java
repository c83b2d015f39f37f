package org.arcbook.gephi.statistics;

import static org.arcbook.gephi.Bundles.STATISTICS;

import java.time.Duration;
import org.arcbook.gephi.solving.RunRequest;
import org.arcbook.gephi.solving.SolverTask;
import org.arcbook.gephi.solving.Wording;
import org.arcbook.gephi.statistics.report.HtmlReport;
import org.arcbook.gephi.workspace.Columns;
import org.arcbook.gephi.workspace.Snapshot;
import org.arcbook.gephi.workspace.SnapshotEdge;
import org.arcbook.gephi.workspace.SnapshotNode;
import org.arcbook.gephi.workspace.WriteBack;
import org.arcbook.solver.api.Goal;
import org.arcbook.solver.api.Problem;
import org.gephi.graph.api.GraphModel;

/** The fewest pages of some kind that the visible graph needs. */
abstract class PageNumber extends SolverStatistic {
    static final int DEFAULT_SECONDS = 10;

    private final RunRequest request;
    private final Columns columns;

    PageNumber(String name, Goal goal, Columns columns) {
        this(name, RunRequest.of(goal), columns);
    }

    PageNumber(String name, RunRequest request, Columns columns) {
        super(name, DEFAULT_SECONDS);
        this.request = request;
        this.columns = columns;
    }

    @Override
    String smallPrint() {
        return STATISTICS.text("range");
    }

    @Override
    void measure(GraphModel model, SolverTask solver) {
        Snapshot snapshot = Snapshot.of(model);
        Problem<SnapshotNode, SnapshotEdge> problem =
                request.timeLimit(Duration.ofSeconds(seconds())).problem(snapshot);
        solver.solve(model, problem).ifPresent(result -> {
            result.layout()
                    .ifPresent(layout ->
                            new WriteBack(snapshot, layout).into(columns).apply());
            conclude(model, snapshot, Wording.value(result), HtmlReport.of(key, snapshot, result, solver.wasStopped()));
        });
    }
}
