package org.arcbook.gephi.menu;

import static org.arcbook.gephi.Bundles.MENU;

import java.util.function.Consumer;
import java.util.function.Supplier;
import javax.swing.Action;
import org.arcbook.gephi.menu.editing.GraphProperties;
import org.arcbook.gephi.menu.editing.PropertyReport;
import org.arcbook.gephi.menu.editing.Stellation;
import org.arcbook.gephi.menu.generate.FamilyGenerator;
import org.arcbook.gephi.notices.Notices;
import org.arcbook.gephi.settings.RunSettings;
import org.arcbook.gephi.solving.RunRequest;
import org.arcbook.gephi.solving.Runs;
import org.arcbook.gephi.statistics.BookThickness;
import org.arcbook.gephi.statistics.Conflicts;
import org.arcbook.gephi.statistics.DequeNumber;
import org.arcbook.gephi.statistics.FixedOrderBookThickness;
import org.arcbook.gephi.statistics.MatchingBookThickness;
import org.arcbook.gephi.statistics.MixedPageNumber;
import org.arcbook.gephi.statistics.QueueNumber;
import org.arcbook.gephi.statistics.RiqueNumber;
import org.arcbook.gephi.statistics.StatisticsPanelLink;
import org.arcbook.gephi.window.PagesTopComponent;
import org.arcbook.gephi.window.comparison.Comparison;
import org.arcbook.gephi.window.selection.SelectionRelease;
import org.arcbook.gephi.workspace.Originals;
import org.arcbook.gephi.workspace.Snapshot;
import org.arcbook.gephi.workspace.project.Workspaces;
import org.arcbook.solver.api.Goal;
import org.gephi.graph.api.GraphModel;
import org.gephi.io.generator.spi.GeneratorUI;
import org.gephi.project.api.Workspace;
import org.gephi.statistics.spi.Statistics;
import org.gephi.statistics.spi.StatisticsUI;
import org.gephi.utils.longtask.spi.LongTask;

/** Makes the actions that layer.xml lists. Users' shortcuts are stored under the ids given there. */
public final class ArcbookMenu {
    private ArcbookMenu() {}

    @SuppressWarnings("FutureReturnValueIgnored") // A run tells the user itself how it went.
    public static Action arcDiagram() {
        return onGraph("arcDiagram", workspace -> {
            Runs.start(workspace, RunSettings.of(workspace).arcDiagram());
        });
    }

    public static Action stackLayout() {
        return layout("stackLayout", Goal.FEWEST_STACKS);
    }

    public static Action queueLayout() {
        return layout("queueLayout", Goal.FEWEST_QUEUES);
    }

    public static Action mixedLayout() {
        return layout("mixedLayout", Goal.FEWEST_PAGES);
    }

    public static Action fewestConflicts() {
        return onPages(
                "fewestConflicts",
                workspace ->
                        start(workspace, RunSettings.of(workspace).onGivenPages(RunRequest.of(Goal.FEWEST_CONFLICTS))));
    }

    public static Action compareHeuristics() {
        return onPages("compareHeuristics", Comparison::compareHeuristics);
    }

    public static Action extend() {
        return layout("extend", RunRequest.extension());
    }

    public static Action release() {
        return onGraph("release", SelectionRelease::selection);
    }

    public static Action compare() {
        return onGraph("compare", Comparison::compareKinds);
    }

    public static Action showPages() {
        return MenuAction.onWorkspace("showPages", workspace -> true, workspace -> PagesTopComponent.showPages());
    }

    public static Action showResults() {
        return MenuAction.onWorkspace("showResults", workspace -> true, workspace -> Comparison.show());
    }

    public static Action stop() {
        return new MenuAction(
                "stop",
                () -> MenuTasks.canStop()
                        || Workspaces.current().filter(Runs::isRunning).isPresent(),
                () -> {
                    MenuTasks.stop();
                    Workspaces.current().ifPresent(Runs::stop);
                });
    }

    public static Action restore() {
        return MenuAction.onWorkspace(
                "restore",
                workspace -> isFree(workspace) && Originals.exist(workspace),
                workspace -> MenuTasks.start(MENU.text("menu"), null, () -> {
                    Originals.restore(workspace);
                    Notices.desktop().done(MENU.text("restore.done"), "");
                }));
    }

    public static Action bookThickness() {
        return statistic("bookThickness", BookThickness::new);
    }

    public static Action queueNumber() {
        return statistic("queueNumber", QueueNumber::new);
    }

    public static Action mixedPageNumber() {
        return statistic("mixedPageNumber", MixedPageNumber::new);
    }

    public static Action riqueNumber() {
        return statistic("riqueNumber", RiqueNumber::new);
    }

    public static Action dequeNumber() {
        return statistic("dequeNumber", DequeNumber::new);
    }

    public static Action matchingBookThickness() {
        return statistic("matchingBookThickness", MatchingBookThickness::new);
    }

    public static Action fixedOrderBookThickness() {
        return statistic("fixedOrderBookThickness", FixedOrderBookThickness::new, new FixedOrderBookThickness.Entry());
    }

    public static Action conflicts() {
        return statistic("conflicts", Conflicts::new, new Conflicts.Entry());
    }

    public static Action graphProperties() {
        return onGraph(
                "graphProperties",
                workspace -> MenuTasks.start(MENU.text("menu"), null, () -> {
                    String html = PropertyReport.html(new GraphProperties(Snapshot.of(Workspaces.graphOf(workspace))));
                    Dialogs.report(title("graphProperties", workspace), html, false);
                }));
    }

    public static Action stellate() {
        return onGraph(
                "stellate",
                workspace -> MenuTasks.start(MENU.text("menu"), null, () -> {
                    int faces = Stellation.openStellated(workspace, Snapshot.of(Workspaces.graphOf(workspace)));
                    Notices.desktop().done(MENU.text("stellate.done", faces), "");
                }));
    }

    public static Action openRules() {
        return new MenuAction("openRules", MenuTasks::idle, RuleFiles::open);
    }

    public static Action exportProblem() {
        return onGraph("exportProblem", RuleFiles::export);
    }

    public static Action generate() {
        FamilyGenerator generator = new FamilyGenerator();
        return new MenuAction("generate", MenuTasks::idle, () -> {
            GeneratorUI form = generator.getUI();
            if (Dialogs.confirm(generator.getName(), form.getPanel())) {
                form.unsetup();
                MenuTasks.start(generator.getName(), generator, generator::openWorkspace);
            }
        });
    }

    private static Action layout(String id, Goal goal) {
        return layout(id, RunRequest.of(goal));
    }

    private static Action layout(String id, RunRequest question) {
        return onGraph(id, workspace -> start(workspace, question));
    }

    @SuppressWarnings("FutureReturnValueIgnored") // A run tells the user itself how it went.
    private static void start(Workspace workspace, RunRequest question) {
        Runs.start(workspace, RunSettings.of(workspace).complete(question));
    }

    private static <S extends Statistics & LongTask> Action statistic(String id, Supplier<S> maker) {
        return onGraph(id, workspace -> measure(id, maker.get(), workspace));
    }

    private static <S extends Statistics & LongTask> Action statistic(
            String key, Supplier<S> factory, StatisticsUI form) {
        return onGraph(key, workspace -> {
            if (Dialogs.confirm(plainName(key), form.getSettingsPanel())) {
                S statistic = factory.get();
                form.setup(statistic);
                measure(key, statistic, workspace);
            }
        });
    }

    private static <S extends Statistics & LongTask> void measure(String id, S statistic, Workspace workspace) {
        MenuTasks.start(MENU.text("menu"), statistic, () -> {
            GraphModel model = Workspaces.graphOf(workspace);
            statistic.execute(model);
            Workspaces.holding(model).ifPresent(open -> StatisticsPanelLink.post(statistic, open));
            Dialogs.report(title(id, workspace), statistic.getReport(), true);
        });
    }

    /** Asks for the pages first. */
    private static Action onPages(String id, Consumer<Workspace> work) {
        return onGraph(id, workspace -> {
            if (ConflictsForm.ask(plainName(id), RunSettings.of(workspace))) {
                work.accept(workspace);
            }
        });
    }

    /** Enabled while the workspace has nodes and Arcbook is not at work on it. */
    private static Action onGraph(String id, Consumer<Workspace> work) {
        return MenuAction.onWorkspace(
                id,
                workspace -> isFree(workspace)
                        && Workspaces.graphOf(workspace).getGraph().getNodeCount() > 0,
                work);
    }

    private static boolean isFree(Workspace workspace) {
        return MenuTasks.idle() && !Runs.isRunning(workspace);
    }

    private static String title(String id, Workspace workspace) {
        return MENU.text("title", plainName(id), workspace.getName());
    }

    private static String plainName(String id) {
        return MENU.text(id).replace("&", "").replace("...", "");
    }
}
