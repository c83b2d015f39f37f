package org.arcbook.gephi.handling;

import static org.arcbook.gephi.window.view.Screen.await;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.arcbook.gephi.Bench;
import org.arcbook.gephi.handling.WayIn.Controls;
import org.arcbook.gephi.menu.ArcbookMenu;
import org.arcbook.gephi.solving.Heard;
import org.arcbook.gephi.solving.RunRequest;
import org.arcbook.gephi.solving.results.Results;
import org.arcbook.gephi.workspace.Columns;
import org.arcbook.gephi.workspace.project.Workspaces;
import org.arcbook.gephi.workspace.rules.RuleStore;
import org.arcbook.solver.api.Goal;
import org.arcbook.solver.api.Rule;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.openide.awt.StatusDisplayer;

/** What a user may do to every way in while it solves. {@link WayIn#run} checks locks, threads and the button. */
@Timeout(120)
class WhileSolvingTest {
    private final Desk desk = new Desk();
    private final Bench bench = desk.bench;
    private final Controls controls = new Controls();
    private final CompletableFuture<Void> acted = new CompletableFuture<>();

    WhileSolvingTest() throws Exception {}

    /** Holds the run until another thread has acted, which it could not if the run held a lock. */
    private void meanwhile(Executable action) {
        Bars.whenSolving(() -> CompletableFuture.runAsync(() -> {
                    try {
                        action.execute();
                        acted.complete(null);
                    } catch (Throwable failure) {
                        acted.completeExceptionally(failure);
                    }
                })
                .join());
    }

    private void run(WayIn way) throws Exception {
        way.start(desk, controls);
        acted.get();
        await(controls.buttonIsBack);
        desk.assertAtRest();
    }

    @AfterEach
    void nothingElseWentWrong() throws Exception {
        desk.close();
        assertThat(desk.logged).isEmpty();
        assertThat(desk.dialogs).isEmpty();
    }

    enum GraphChange {
        DELETE_NODES,
        DELETE_ALL,
        ADD_AN_EDGE,
        WIDEN_THE_FILTER,
        MOVE_THE_TIMELINE
    }

    static Stream<Arguments> noProofIsClaimedForAGraphThatChanged() {
        return Arrays.stream(WayIn.values())
                .flatMap(way -> Arrays.stream(GraphChange.values()).map(change -> Arguments.of(way, change)));
    }

    @ParameterizedTest
    @MethodSource
    void noProofIsClaimedForAGraphThatChanged(WayIn way, GraphChange change) throws Exception {
        Timeline timeline = Timeline.over(bench.complete(6));
        timeline.showFrom(0);
        Written written = new Written(bench);
        meanwhile(() -> {
            switch (change) {
                case DELETE_NODES:
                    bench.graph.removeAllNodes(List.of(bench.node(0), bench.node(2)));
                    break;
                case DELETE_ALL:
                    bench.graph.removeAllNodes(List.of(bench.graph.getNodes().toArray()));
                    break;
                case ADD_AN_EDGE:
                    bench.edge(1, 2, false);
                    timeline.showFrom(0);
                    break;
                case WIDEN_THE_FILTER:
                    bench.model.destroyView(bench.model.getVisibleView());
                    break;
                default:
                    timeline.showFrom(2);
            }
        });
        run(way);
        written.assertWhole(way);
        if (way.isInStatisticsPanel()) {
            assertThat(controls.report).contains("The graph changed during the run");
            assertThat(controls.value).doesNotMatch("\\d+");
        } else if (way.isRun() && way != WayIn.MENU_COMPARISON) {
            assertThat(StatusDisplayer.getDefault().getStatusText()).contains("changed during the run");
        }
        desk.assertPictures((int)
                Arrays.stream(bench.model.getGraphVisible().getEdges().toArray())
                        .filter(edge -> way.columns == Columns.DRAWING && edge.getAttribute(way.columns.page()) != null)
                        .count());
    }

    @ParameterizedTest
    @EnumSource
    void theTimelineMayPlayThroughout(WayIn way) throws Exception {
        Timeline timeline = Timeline.over(bench.complete(9));
        RuleStore.change(bench.workspace, sheet -> sheet.with(List.of(Rule.notFirst("4"))));
        timeline.showFrom(0);
        AtomicBoolean playing = new AtomicBoolean(true);
        CompletableFuture<Void> player = CompletableFuture.runAsync(() -> {
            for (int step = 0; playing.get(); step++) {
                timeline.showFrom(step % 6);
                LockSupport.parkNanos(200_000);
            }
        });
        try {
            way.run(desk, controls);
        } finally {
            playing.set(false);
            player.get();
        }
        if (way.columns != null) {
            int first = IntStream.range(0, 9)
                    .filter(v -> bench.node(v).getAttribute(way.columns.position()) != null)
                    .min()
                    .orElseThrow();
            timeline.showFrom(first);
            new Written(bench).assertWhole(way);
        }
        assertThat(RuleStore.read(bench.workspace).rules()).containsExactly(Rule.notFirst("4"));
    }

    @ParameterizedTest
    @EnumSource
    void theAnswerGoesToItsOwnWorkspace(WayIn way) throws Exception {
        Written written = new Written(bench.complete(5));
        meanwhile(bench.projects::openNewWorkspace);
        way.start(desk, controls);
        acted.get();
        await(Bars.UNFINISHED::isEmpty);
        written.assertWhole(way);
        assertThat(Bench.currentModel().getNodeTable().toArray())
                .noneMatch(column -> column.getId().startsWith("arcbook"));
        assertThat(Results.of(Workspaces.current().orElseThrow()).all()).isEmpty();

        bench.projects.openWorkspace(bench.workspace);
        await(controls.buttonIsBack);
        desk.assertAtRest();
        if (way.isInStatisticsPanel()) {
            // Gephi's panel gives the value and the button back to whichever workspace is current.
            assertThat(controls.valueShownIn).contains(bench.workspace);
        }
    }

    @Test
    void aStatisticShowsEachWorkspaceItsOwnValue() throws Exception {
        bench.complete(5);
        Controls other = new Controls();
        meanwhile(() -> {
            bench.projects.openNewWorkspace();
            WayIn.BOOK_THICKNESS.start(desk, other);
            await(other.buttonIsBack);
            bench.projects.openWorkspace(bench.workspace);
        });
        run(WayIn.BOOK_THICKNESS);
        assertThat(List.of(controls.value, other.value)).containsExactly("3", "0");
    }

    @Test
    void aClosedWorkspacesValueIsNotShownInAnother() throws Exception {
        bench.complete(5);
        meanwhile(() -> Workspaces.graphOf(bench.projects.openNewWorkspace()));
        WayIn.BOOK_THICKNESS.start(desk, controls);
        await(() -> Desk.isAnyThreadIn("PanelRun.awaitTurn"));
        bench.projects.deleteWorkspace(bench.workspace);
        await(controls.buttonIsBack);
        desk.assertAtRest();
        assertThat(controls.value).isEmpty();
    }

    static Stream<Arguments> closingEndsTheWorkAndWritesNothing() {
        return Arrays.stream(WayIn.values())
                .flatMap(way -> Stream.of(Arguments.of(way, true), Arguments.of(way, false)));
    }

    @ParameterizedTest
    @MethodSource
    void closingEndsTheWorkAndWritesNothing(WayIn way, boolean wholeProject) throws Exception {
        List<String> before = Written.everything(bench.hard());
        Workspaces.graphOf(bench.projects.newWorkspace(bench.workspace.getProject()));
        Bars.whenSolving(() -> acted.complete(null));
        way.start(desk, controls);
        acted.get();
        if (wholeProject) {
            bench.projects.closeCurrentProject();
        } else {
            bench.projects.deleteWorkspace(bench.workspace);
        }
        await(controls.buttonIsBack);
        desk.assertAtRest();
        if (way.isInStatisticsPanel()) {
            // Gephi's panel throws once it has no workspace, and otherwise writes into the next.
            assertThat(controls.valueShownIn).contains(bench.workspace);
        }
        assertThat(Written.everything(bench)).isEqualTo(before);
        assertThat(controls.value).isEmpty();
    }

    @ParameterizedTest
    @EnumSource
    void aSaveHoldsAllOfALayoutOrNone(WayIn way, @TempDir Path folder) throws Exception {
        Written written = new Written(bench.complete(5));
        List<String> before = Written.everything(bench);
        CountDownLatch saving = new CountDownLatch(1);
        meanwhile(() -> {
            acted.complete(null);
            saving.await();
        });
        way.start(desk, controls);
        acted.get();
        Bars.whenSaving(() -> assertThatCode(() -> {
                    saving.countDown();
                    await(() -> Desk.isAnyThreadIn("Saves.awaitNone") || Bars.UNFINISHED.size() == 1);
                    assertThat(Written.everything(bench)).isEqualTo(before);
                })
                .doesNotThrowAnyException());
        bench.save(folder);
        await(controls.buttonIsBack);
        desk.assertAtRest();
        written.assertWhole(way);
    }

    @ParameterizedTest
    @EnumSource
    void stopAtOnceKeepsAWholeLayoutAndTheNextRunWorks(WayIn way) throws Exception {
        Written written = new Written(bench.hard());
        meanwhile(() -> controls.stop.run());
        run(way);
        written.assertWhole(way);
        if (way.isInStatisticsPanel()) {
            assertThat(controls.report).contains("stopped");
        }

        bench.graph.clear();
        written = new Written(bench.complete(4));
        way.run(desk, controls);
        written.assertWhole(way);
        assertThat(controls.report).doesNotContain("stopped");
    }

    @ParameterizedTest
    @EnumSource
    void aSecondRunIsRefusedUnlessTheFirstOnlyMeasures(WayIn way) throws Exception {
        Written written = new Written(bench.complete(5));
        Heard second = new Heard();
        meanwhile(() -> {
            assertThat(ArcbookMenu.stackLayout().isEnabled()).isEqualTo(way.isInStatisticsPanel());
            second.run(bench.workspace, RunRequest.of(Goal.FEWEST_STACKS).withoutDrawing());
        });
        run(way);
        written.assertWhole(way);
        assertThat(second.refusals).hasSize(way.isRun() ? 1 : 0).allMatch(why -> why.contains("already at work"));
    }

    static Stream<Arguments> aFaultInTheSolverIsExplainedAndWritesNothing() {
        return Arrays.stream(WayIn.values())
                .flatMap(way -> Stream.of(new OutOfMemoryError(), new StackOverflowError(), new IllegalStateException())
                        .map(fault -> Arguments.of(way, fault)));
    }

    @ParameterizedTest
    @MethodSource
    void aFaultInTheSolverIsExplainedAndWritesNothing(WayIn way, Throwable fault) throws Exception {
        List<String> before = Written.everything(bench.complete(5));
        Bars.whenSolving(() -> {
            if (fault instanceof Error) {
                throw (Error) fault;
            }
            throw (RuntimeException) fault;
        });
        way.run(desk, controls);
        assertThat(Written.everything(bench)).isEqualTo(before);
        assertExplained(way, fault.getClass());
    }

    @ParameterizedTest
    @EnumSource(names = "MENU_COMPARISON", mode = EnumSource.Mode.EXCLUDE)
    void runningOutOfMemoryHalfwayThroughWritingLeavesTheGraphUntouched(WayIn way) throws Exception {
        new Heard().run(bench.complete(4).workspace, RunRequest.of(Goal.FEWEST_STACKS));
        bench.edge(0, 4, false);
        List<String> before = Written.everything(bench);
        new FaultyGraph(bench).failAt(6);
        way.run(desk, controls);
        assertThat(Written.everything(bench)).isEqualTo(before);
        assertExplained(way, OutOfMemoryError.class);
    }

    private void assertExplained(WayIn way, Class<?> fault) {
        assertThat(desk.logged).singleElement().isInstanceOf(fault);
        // Without a display, the menu shows no report.
        if (way != WayIn.MENU_STATISTIC) {
            assertThat(way.isRun() ? String.join("", desk.dialogs) : controls.report)
                    .contains(fault == OutOfMemoryError.class ? "ran out of memory" : fault.getSimpleName());
        }
        assertThat(controls.value).isEmpty();
        desk.logged.clear();
        desk.dialogs.clear();
    }
}
