package org.arcbook.gephi.statistics.report;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.arcbook.gephi.solving.RunRequest;
import org.arcbook.gephi.solving.SolverTask;
import org.arcbook.gephi.workspace.PageKinds;
import org.arcbook.gephi.workspace.Snapshot;
import org.arcbook.gephi.workspace.SnapshotEdge;
import org.arcbook.gephi.workspace.SnapshotNode;
import org.arcbook.solver.api.Goal;
import org.arcbook.solver.api.Page;
import org.arcbook.solver.api.PageKind;
import org.arcbook.solver.api.Problem;
import org.arcbook.solver.api.Result;
import org.arcbook.solver.api.Status;
import org.gephi.graph.api.GraphModel;

/** The fewest conflicts found on 1, 2, 3 and more pages, up to the first number that has none. */
public final class Tradeoff {
    /** In each series, a book has all the pages of the one before. */
    public enum Kinds {
        STACKS(PageKind.STACK, PageKind.STACK),
        QUEUES(PageKind.QUEUE, PageKind.QUEUE),
        MIXED(PageKind.STACK, PageKind.QUEUE),
        RIQUES(PageKind.RIQUE, PageKind.RIQUE),
        DEQUES(PageKind.DEQUE, PageKind.DEQUE);

        private final PageKind odd;
        private final PageKind even;

        Kinds(PageKind odd, PageKind even) {
            this.odd = odd;
            this.even = even;
        }

        List<PageKind> book(int pages) {
            return IntStream.range(0, pages)
                    .mapToObj(before -> before % 2 == 0 ? odd : even)
                    .collect(Collectors.toList());
        }
    }

    /** The best that is known of one book. */
    public static final class Point {
        final List<Page> pages;
        public final long conflicts;
        final long lowerBound;
        public final boolean proved;

        public Point(List<Page> pages, long conflicts, long lowerBound) {
            this.pages = pages;
            this.conflicts = conflicts;
            this.lowerBound = lowerBound;
            proved = conflicts == lowerBound;
        }
    }

    public final Kinds kinds;
    final Duration each;
    public final List<Point> points = new ArrayList<>();
    boolean stopped;
    /** Whether the time was too short for some number of pages to get any drawing. */
    boolean hasGaps;

    private Tradeoff(Kinds kinds, Duration each) {
        this.kinds = kinds;
        this.each = each;
    }

    /** Empty if the workspace was closed. A stop keeps the points so far. */
    public static Optional<Tradeoff> search(
            GraphModel model, Snapshot snapshot, Kinds kinds, int mostPages, Duration each, SolverTask solver) {
        Tradeoff tradeoff = new Tradeoff(kinds, each);
        long fewest = snapshot.graph().edgeSet().isEmpty() ? 0 : Long.MAX_VALUE;
        for (int pages = 1; pages <= mostPages && fewest > 0 && !tradeoff.stopped; pages++) {
            RunRequest request = RunRequest.of(Goal.FEWEST_CONFLICTS).timeLimit(each);
            for (PageKind kind : kinds.book(pages)) {
                request = request.pages(kind, request.count(kind) + 1);
            }
            Problem<SnapshotNode, SnapshotEdge> problem = request.problem(snapshot);
            Optional<Result<SnapshotNode, SnapshotEdge>> result = solver.solve(model, problem);
            if (result.isEmpty()) {
                return Optional.empty();
            }
            tradeoff.stopped = solver.wasStopped();
            // A search that was cut short would make its pages look worse than they are.
            boolean fair = !tradeoff.stopped || result.get().status() == Status.OPTIMAL;
            if (fair && result.get().upperBound().isPresent()) {
                // The drawing before, with an empty page added, counts too.
                fewest = Math.min(fewest, result.get().upperBound().getAsLong());
                tradeoff.points.add(new Point(
                        problem.pages(), fewest, result.get().lowerBound().orElse(0)));
            } else {
                tradeoff.hasGaps |= !tradeoff.stopped;
            }
        }
        return Optional.of(tradeoff);
    }

    /** Lets a drawing of the same graph count for each book that has all of its pages. */
    public void admit(Collection<PageKind> usedPages, long conflicts) {

        for (int i = 0; i < points.size(); i++) {
            Point point = points.get(i);
            if (PageKinds.fitInto(usedPages, kinds.book(point.pages.size())) && conflicts < point.conflicts) {
                points.set(i, new Point(point.pages, conflicts, point.lowerBound));
                if (conflicts == 0) {
                    points.subList(i + 1, points.size()).clear();
                }
            }
        }
    }
}
