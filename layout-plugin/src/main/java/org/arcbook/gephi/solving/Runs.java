package org.arcbook.gephi.solving;

import static org.arcbook.gephi.Bundles.SOLVING;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.arcbook.gephi.notices.Notices;
import org.arcbook.gephi.workspace.PageKinds;
import org.arcbook.gephi.workspace.Snapshot;
import org.arcbook.gephi.workspace.SnapshotEdge;
import org.arcbook.gephi.workspace.SnapshotNode;
import org.arcbook.gephi.workspace.fingerprint.GraphStamp;
import org.arcbook.gephi.workspace.project.Workspaces;
import org.arcbook.gephi.workspace.rules.AppliedRules;
import org.arcbook.gephi.workspace.rules.RuleStore;
import org.arcbook.gephi.workspace.stored.StoredStyle;
import org.arcbook.solver.api.Goal;
import org.arcbook.solver.api.Problem;
import org.gephi.graph.api.GraphModel;
import org.gephi.project.api.Workspace;
import org.gephi.utils.progress.Progress;
import org.gephi.utils.progress.ProgressTicket;
import org.gephi.utils.progress.ProgressTicketProvider;
import org.openide.util.Lookup;

/**
 * The one way to lay a workspace out: takes a snapshot, solves with no lock held, writes back, and tells the user and
 * the listeners. A workspace has one run at a time. Closing it ends the run, and nothing is written.
 */
public final class Runs {
    private static final Map<Workspace, SolverTask> RUNNING = new ConcurrentHashMap<>();
    private static final List<RunListener> LISTENERS = new CopyOnWriteArrayList<>();

    /** What starts when a workspace's run has ended. */
    private static final Map<Workspace, RunRequest> NEXT = new ConcurrentHashMap<>();

    private Runs() {}

    /** Solves in the background, with a progress bar. Returns at once. */
    public static CompletableFuture<List<FinishedRun>> start(Workspace workspace, RunRequest request) {
        return start(workspace, List.of(request), Notices.desktop());
    }

    /**
     * Solves the requests in turn, in the background. A stop keeps the best of the current one and skips the rest. The
     * future never fails: it lacks the runs of requests that were refused, and the user has been told why.
     */
    public static CompletableFuture<List<FinishedRun>> start(
            Workspace workspace, List<RunRequest> requests, Notices notices) {
        SolverTask task = new SolverTask();
        if (!claim(workspace, task, notices)) {
            return CompletableFuture.completedFuture(List.of());
        }
        CompletableFuture<List<FinishedRun>> future = new CompletableFuture<>();
        Thread thread = new Thread(
                () -> {
                    try {
                        future.complete(run(workspace, requests, task, notices, true));
                    } finally {
                        future.complete(List.of());
                    }
                },
                "Arcbook run");
        thread.setDaemon(true);
        try {
            thread.start();
        } catch (OutOfMemoryError noThread) {
            RUNNING.remove(workspace);
            notices.refused(Notices.explain(noThread));
            future.complete(List.of());
        }
        return future;
    }

    /** Ends the workspace's run, if it has one, and then starts this one. Of several that wait, the last counts. */
    public static void restart(Workspace workspace, RunRequest request) {
        SolverTask running = RUNNING.get(workspace);
        NEXT.put(workspace, request);
        if (running != null) {
            running.cancel();
        }
        startNext(workspace);
    }

    @SuppressWarnings("FutureReturnValueIgnored") // A run tells the user itself how it went.
    private static void startNext(Workspace workspace) {
        synchronized (NEXT) {
            if (!RUNNING.containsKey(workspace)) {
                RunRequest next = NEXT.remove(workspace);
                if (next != null) {
                    start(workspace, next);
                }
            }
        }
    }

    /** Solves on the calling thread, for a caller to whom Gephi gave a thread and a progress bar. */
    public static void runHere(GraphModel model, RunRequest request, SolverTask task, Notices notices) {
        Workspaces.holding(model).ifPresent(workspace -> {
            if (claim(workspace, task, notices)) {
                run(workspace, List.of(request), task, notices, false);
            }
        });
    }

    public static boolean isRunning(Workspace workspace) {
        return RUNNING.containsKey(workspace);
    }

    /** Ends the workspace's run, if it has one, with the best layout so far. Returns at once. */
    public static void stop(Workspace workspace) {
        NEXT.remove(workspace);
        Optional.ofNullable(RUNNING.get(workspace)).ifPresent(SolverTask::cancel);
    }

    public static void addListener(RunListener listener) {
        LISTENERS.add(listener);
    }

    public static void removeListener(RunListener listener) {
        LISTENERS.remove(listener);
    }

    private static boolean claim(Workspace workspace, SolverTask task, Notices notices) {
        boolean free = RUNNING.putIfAbsent(workspace, task) == null;
        if (!free) {
            notices.refused(SOLVING.text("busy"));
        }
        return free;
    }

    private static List<FinishedRun> run(
            Workspace workspace, List<RunRequest> requests, SolverTask task, Notices notices, boolean ownBar) {
        List<FinishedRun> runs = new ArrayList<>();
        ProgressTicket bar = null;
        try {
            ProgressTicketProvider bars = Lookup.getDefault().lookup(ProgressTicketProvider.class);
            if (ownBar && bars != null) {
                bar = bars.createTicket(SOLVING.text("name"), task::cancel);
                Progress.start(bar);
                task.setProgressTicket(bar);
            }
            for (RunRequest request : requests) {
                Optional<FinishedRun> run = answer(workspace, request, task, notices);
                if (run.isPresent()) {
                    runs.add(run.get());
                    sumUp(workspace, runs, notices);
                }
                if (run.isEmpty() || task.wasStopped()) {
                    break;
                }
            }
        } catch (RuntimeException | Error failure) {
            notices.refused(Notices.explain(failure));
        } finally {
            RUNNING.remove(workspace);
            Progress.finish(bar);
            fire(listener -> listener.ended(workspace));
            startNext(workspace);
        }
        return runs;
    }

    private static Optional<FinishedRun> answer(
            Workspace workspace, RunRequest request, SolverTask task, Notices notices) {
        fire(listener -> listener.started(workspace, request));
        GraphModel model = Workspaces.graphOf(workspace);
        Object stamp = GraphStamp.of(model);
        Snapshot snapshot = request.snapshot(model);
        if (snapshot.visible().graph().vertexSet().isEmpty()) {
            notices.done(SOLVING.text("empty"), "");
            return Optional.empty();
        }
        AppliedRules rules = new AppliedRules(RuleStore.read(workspace), snapshot, model);
        ColumnQuestion columns = request.columnQuestion(snapshot, StoredStyle.lookOf(workspace));
        Problem<SnapshotNode, SnapshotEdge> problem = request.problem(rules, columns);
        // Noted once, since the user may go on choosing while the drafts come.
        AtomicBoolean noted = new AtomicBoolean(!request.draws());
        Runnable noteLook = () -> {
            if (!noted.getAndSet(true)) {
                StoredStyle.setMade(workspace, columns.look());
            }
        };
        boolean live = problem.goal() == Goal.FEWEST_CONFLICTS && request.draws() && !snapshot.hasHiddenPart();
        Optional<FinishedRun> answer = task.solve(model, problem, soFar -> Wording.progress(soFar, request), soFar -> {
                    if (live) {
                        soFar.layout().ifPresent(best -> {
                            noteLook.run();
                            fire(listener -> listener.improved(workspace, snapshot, best));
                        });
                    }
                    fire(listener -> listener.progressed(workspace, soFar));
                })
                .map(result -> new FinishedRun(request, rules, columns, stamp, problem, result, task.wasStopped()));
        answer.ifPresent(run -> {
            run.result().layout().ifPresent(layout -> {
                request.draw(snapshot, layout);
                if (PageKinds.haveLanes(layout.pages())) {
                    // The rules' cell must tell of them before a save.
                    RuleStore.read(workspace);
                }
                noteLook.run();
            });
            run.tell(notices, workspace);
            fire(listener -> listener.finished(workspace, run));
        });
        return answer;
    }

    private static void sumUp(Workspace workspace, List<FinishedRun> runs, Notices notices) {
        ComparisonSummary.of(runs, workspace).ifPresent(summary -> {
            notices.done(SOLVING.text("signed", FinishedRun.placed(summary, workspace)), SOLVING.text("notDrawn"));
            fire(listener -> listener.compared(workspace, summary));
        });
    }

    private static void fire(Consumer<RunListener> event) {
        List<RunListener> all = new ArrayList<>(Lookup.getDefault().lookupAll(RunListener.class));
        all.addAll(LISTENERS);
        for (RunListener listener : all) {
            try {
                event.accept(listener);
            } catch (RuntimeException | Error failure) {
                // One listener's fault must not cost the user the run.
                Logger.getLogger(Runs.class.getName()).log(Level.WARNING, "A run listener failed", failure);
            }
        }
    }
}
