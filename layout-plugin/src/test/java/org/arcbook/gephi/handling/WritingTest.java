package org.arcbook.gephi.handling;

import static org.arcbook.gephi.window.view.Screen.await;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.io.File;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.FutureTask;
import java.util.stream.Collectors;
import org.arcbook.gephi.Bench;
import org.arcbook.gephi.layout.LinearLayout;
import org.arcbook.gephi.layout.LinearLayoutBuilder;
import org.arcbook.gephi.menu.ArcbookMenu;
import org.arcbook.gephi.settings.NodeOrders;
import org.arcbook.gephi.solving.Heard;
import org.arcbook.gephi.solving.RunRequest;
import org.arcbook.gephi.statistics.Conflicts;
import org.arcbook.gephi.window.OpenWindow;
import org.arcbook.gephi.window.view.Screen;
import org.arcbook.gephi.workspace.Columns;
import org.arcbook.gephi.workspace.Originals;
import org.arcbook.gephi.workspace.Snapshot;
import org.arcbook.gephi.workspace.Transaction;
import org.arcbook.gephi.workspace.WorkspaceNetwork;
import org.arcbook.gephi.workspace.WriteBack;
import org.arcbook.gephi.workspace.rules.RuleSheet;
import org.arcbook.gephi.workspace.rules.RuleStore;
import org.arcbook.gephi.workspace.stored.Edits;
import org.arcbook.solver.api.Goal;
import org.arcbook.solver.api.Layout;
import org.arcbook.solver.api.Page;
import org.arcbook.solver.api.PageKind;
import org.arcbook.solver.api.Rule;
import org.assertj.core.api.Assertions;
import org.gephi.graph.api.Column;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.openide.awt.StatusDisplayer;

/** Every kind of write is whole or not at all, and none shuts Gephi out while it waits. */
@Timeout(120)
class WritingTest {
    private final Bench bench = new Bench().complete(4);

    enum Write {
        FIRST_LAYOUT,
        NEXT_LAYOUT,
        OVER_THE_USERS_COLUMN,
        RESTORE,
        MOVE_EDGES,
        RELEASE,
        UNDO,
        FIRST_RULE,
        NEXT_RULE,
        LAST_RULE_REMOVED
    }

    private static void layOut(GraphModel model, Page page) {
        Snapshot snapshot = Snapshot.of(model, NodeOrders.LEFT_TO_RIGHT.reversed());
        RunRequest.drawOnLine(new WriteBack(
                snapshot,
                Layout.of(
                        snapshot.graph(),
                        List.of(page, page),
                        snapshot.nodes(),
                        edge -> edge.source().id().equals("0") ? 1 : 2)));
    }

    private Runnable prepare(Write write, GraphModel model) {
        Set<String> edges = Arrays.stream(bench.graph.getEdges().toArray())
                .map(WorkspaceNetwork::idOf)
                .collect(Collectors.toSet());
        if (write == Write.OVER_THE_USERS_COLUMN) {
            bench.model.getNodeTable().addColumn(Columns.DRAWING.position(), "mine", String.class, "default");
            bench.node(1).setAttribute(Columns.DRAWING.position(), "own");
            bench.node(2).setAttribute(Columns.DRAWING.position(), null);
        } else if (write != Write.FIRST_LAYOUT) {
            layOut(model, Page.stack());
            new Conflicts().execute(model);
        }
        if (write == Write.NEXT_RULE || write == Write.LAST_RULE_REMOVED) {
            RuleStore.change(bench.workspace, sheet -> sheet.with(List.of(Rule.last("2"))));
        }
        switch (write) {
            case RESTORE:
                return () -> Originals.restore(bench.workspace);
            case MOVE_EDGES:
                return () -> Edits.moveEdges(model, edges, 3, PageKind.QUEUE);
            case RELEASE:
                return () -> Edits.release(model, Set.of("1"), edges);
            case UNDO:
                return Edits.moveEdges(model, edges, 3, PageKind.QUEUE)::undo;
            case FIRST_RULE:
            case NEXT_RULE:
                return () -> RuleStore.change(bench.workspace, sheet -> sheet.with(List.of(Rule.first("1"))));
            case LAST_RULE_REMOVED:
                return () -> RuleStore.change(bench.workspace, sheet -> RuleSheet.EMPTY);
            default:
                return () -> layOut(model, Page.queue());
        }
    }

    @ParameterizedTest
    @EnumSource
    void aFailureAtAnyStepLeavesTheGraphUntouched(Write write) {
        FaultyGraph faulty = new FaultyGraph(bench);
        Runnable writing = prepare(write, faulty.model);
        List<String> before = Written.everything(bench);
        for (int step = 1; ; step++) {
            faulty.failAt(step);
            Throwable thrown = Assertions.catchThrowable(writing::run);
            assertThat(bench.graph.getLock().getWriteHoldCount()).isZero();
            assertThat(bench.model.getNodeTable().getLock().getHoldCount()).isZero();
            if (!faulty.hasFailed()) {
                assertThat(thrown).isNull();
                assertThat(step).isGreaterThan(1);
                assertThat(Written.everything(bench)).isNotEqualTo(before);
                return;
            }
            assertThat(thrown).isInstanceOf(OutOfMemoryError.class).hasNoSuppressedExceptions();
            assertThat(Written.everything(bench))
                    .as("after a failure at step %d", step)
                    .isEqualTo(before);
        }
    }

    private CompletableFuture<Void> waitingWrite() throws Exception {
        CompletableFuture<Void> write =
                CompletableFuture.runAsync(() -> layOut(bench.model, Page.stack()), job -> new Thread(job).start());
        await(() -> Desk.isAnyThreadIn("WriteLock.on"));
        return write;
    }

    @Test
    void theEventThreadCanReadWhileAWriteWaitsForALongStatistic() throws Exception {
        CompletableFuture<Void> write;
        bench.graph.readLock();
        try {
            write = waitingWrite();
            for (int read = 0; read < 3; read++) {
                assertThat(Screen.ask(() -> bench.graph.getNodes().toArray())).hasSize(4);
                Thread.sleep(50);
            }
            await(() -> StatusDisplayer.getDefault().getStatusText().contains("waiting to write"));
            assertThat(write).isNotDone();
        } finally {
            bench.graph.readUnlock();
        }
        write.get();
        assertThat(bench.node(3).getAttribute(Columns.DRAWING.position())).isEqualTo(1);
    }

    @Test
    void theEventThreadNeverWaitsForTheGraph() throws Exception {
        new Heard().run(bench.workspace, RunRequest.of(Goal.FEWEST_STACKS));
        RuleStore.change(bench.workspace, sheet -> sheet.with(List.of(Rule.first("1"))));
        bench.hide(0);
        LinearLayout layout = new LinearLayoutBuilder().buildLayout();
        layout.setGraphModel(bench.model);
        Table table = bench.model.getNodeTable();
        table.removeColumn(Columns.DRAWING.position());
        bench.graph.writeLock();
        table.getLock().lock();
        try {
            assertThat(Screen.ask(() -> NodeOrders.sortableColumns(bench.model)))
                    .containsOnlyKeys("id", "label", RuleStore.COLUMN);
            OpenWindow window = new OpenWindow();
            // Long enough for each of the window's timers.
            Thread.sleep(500);
            assertThat(Screen.ask(() -> ArcbookMenu.restore().isEnabled()
                            && ArcbookMenu.stackLayout().isEnabled()
                            && window.offers("Run")))
                    .isTrue();
            assertThat(Screen.ask(() -> Arrays.stream(layout.getProperties())
                            .map(row -> row.getProperty().getPropertyEditor())
                            .collect(Collectors.toList())))
                    .hasSameSizeAs(layout.getProperties());
            window.close();
        } finally {
            table.getLock().unlock();
            bench.graph.writeUnlock();
        }
    }

    @Test
    void aWriteDoesNotDeadlockWithAStatisticThatAddsAColumn() throws Exception {
        CompletableFuture<Void> write;
        // Adding a column takes the table's lock, and then the graph's.
        bench.model.getNodeTable().getLock().lock();
        try {
            write = waitingWrite();
            bench.model.getNodeTable().addColumn("degree", Integer.class);
        } finally {
            bench.model.getNodeTable().getLock().unlock();
        }
        write.get();
        assertThat(bench.node(3).getAttribute(Columns.DRAWING.position())).isEqualTo(1);
    }

    @Test
    void anInterruptedThreadStillWrites() {
        Thread.currentThread().interrupt();
        layOut(bench.model, Page.stack());
        assertThat(Thread.interrupted()).isTrue();
        assertThat(bench.node(3).getAttribute(Columns.DRAWING.position())).isEqualTo(1);
    }

    @Test
    void aSaveWaitsForAWriteThatHasBegun(@TempDir Path folder) throws Exception {
        FutureTask<File> save = new FutureTask<>(() -> bench.save(folder));
        Transaction.run(bench.model, transaction -> {
            new Thread(save).start();
            assertThatCode(() -> await(() -> Desk.isAnyThreadIn("Saves.lock"))).doesNotThrowAnyException();
            Column late = transaction.column(bench.model.getNodeTable(), "late", "Late", Integer.class);
            transaction.set(bench.node(0), late, 1);
        });
        File saved = save.get();
        bench.projects.closeCurrentProject();
        bench.projects.openProject(saved);
        assertThat(Bench.currentModel().getGraph().getNode("0").getAttribute("late"))
                .isEqualTo(1);
    }
}
