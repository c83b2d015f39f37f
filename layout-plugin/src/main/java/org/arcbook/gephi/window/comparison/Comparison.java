package org.arcbook.gephi.window.comparison;

import static org.arcbook.gephi.Bundles.COMPARISON;

import java.awt.Frame;
import java.awt.GraphicsEnvironment;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.JFrame;
import javax.swing.SwingUtilities;
import javax.swing.WindowConstants;
import org.arcbook.gephi.notices.Notices;
import org.arcbook.gephi.settings.RunSettings;
import org.arcbook.gephi.solving.RunRequest;
import org.arcbook.gephi.solving.Runs;
import org.arcbook.gephi.solving.results.KeptResult;
import org.arcbook.gephi.solving.results.Results;
import org.arcbook.solver.api.Goal;
import org.gephi.project.api.Workspace;
import org.jspecify.annotations.Nullable;
import org.openide.windows.WindowManager;

/**
 * Opens the comparison, from any thread. It has a frame of its own, because the space between Gephi's panels is too
 * narrow for several drawings.
 */
public final class Comparison {
    /** The search, and the page assignments of de Col et al. */
    static final List<String> CONFLICT_ALGORITHMS = List.of(RunRequest.AUTO, "stack-queue", "elen", "ceil-floor");

    private static @Nullable JFrame frame;

    private Comparison() {}

    /** Shows the current workspace's results. Without a display it does nothing. */
    public static void show() {
        onPanel(true, panel -> {});
    }

    /** Computes a stack, a queue and a mixed layout in the background and shows them. The graph is left as it is. */
    public static void compareKinds(Workspace workspace) {

        present(workspace, solveKinds(workspace, Notices.desktop()));
    }

    /** The same for stacks, riques and deques, of which each holds the one before. */
    static void compareEnds(Workspace workspace) {
        present(
                workspace,
                solveGoals(
                        workspace,
                        List.of(Goal.FEWEST_STACKS, Goal.FEWEST_RIQUES, Goal.FEWEST_DEQUES),
                        Notices.desktop()));
    }

    /** Shows what each algorithm makes of the pages in the settings. The graph is left as it is. */
    public static void compareHeuristics(Workspace workspace) {
        RunSettings settings = RunSettings.of(workspace);
        RunRequest request = settings.complete(settings.onGivenPages(RunRequest.of(Goal.FEWEST_CONFLICTS)));
        present(workspace, solveHeuristics(workspace, request, Notices.desktop()));
    }

    private static void present(Workspace workspace, CompletableFuture<List<String>> results) {
        show();
        results.thenAccept(names -> onPanel(false, panel -> panel.choose(workspace, names)))
                .exceptionally(failure -> {
                    Notices.desktop().refused(Notices.explain(failure));
                    return null;
                });
    }

    /** Yields the names of the results. */
    static CompletableFuture<List<String>> solveKinds(Workspace workspace, Notices notices) {
        return solveGoals(workspace, List.of(Goal.FEWEST_STACKS, Goal.FEWEST_QUEUES, Goal.FEWEST_PAGES), notices);
    }

    private static CompletableFuture<List<String>> solveGoals(Workspace workspace, List<Goal> goals, Notices notices) {
        return solve(
                workspace,
                goals.stream().map(goal -> RunSettings.of(workspace).complete(RunRequest.of(goal))),
                notices);
    }

    static CompletableFuture<List<String>> solveHeuristics(Workspace workspace, RunRequest request, Notices notices) {
        return solve(workspace, CONFLICT_ALGORITHMS.stream().map(request::algorithm), notices);
    }

    private static CompletableFuture<List<String>> solve(
            Workspace workspace, Stream<RunRequest> rivals, Notices notices) {
        List<RunRequest> requests = rivals.map(RunRequest::withoutDrawing).collect(Collectors.toList());
        // The run has kept each layout already, so keeping it again only finds its name.
        return Runs.start(workspace, requests, notices)
                .thenApply(runs -> runs.stream()
                        .flatMap(run -> Results.of(workspace).keep(run).stream())
                        .map(KeptResult::name)
                        .collect(Collectors.toList()));
    }

    private static void onPanel(boolean raise, Consumer<ComparisonPanel> action) {
        if (GraphicsEnvironment.isHeadless()) {
            return;
        }
        SwingUtilities.invokeLater(() -> {
            JFrame shown = frame == null ? newFrame() : frame;
            frame = shown;
            if (raise) {
                shown.setExtendedState(shown.getExtendedState() & ~Frame.ICONIFIED);
                shown.setVisible(true);
                shown.toFront();
            }
            action.accept((ComparisonPanel) shown.getContentPane());
        });
    }

    private static JFrame newFrame() {
        Frame main = WindowManager.getDefault().getMainWindow();
        JFrame made = new JFrame(COMPARISON.text("title"));
        made.setIconImages(main.getIconImages());
        made.setContentPane(new ComparisonPanel(Notices.desktop()));
        made.setDefaultCloseOperation(WindowConstants.DISPOSE_ON_CLOSE);
        made.setSize(Math.max(900, main.getWidth() * 9 / 10), Math.max(600, main.getHeight() * 9 / 10));
        made.setLocationRelativeTo(main);
        return made;
    }
}
