package org.arcbook.gephi.window;

import static org.arcbook.gephi.window.view.Screen.ask;
import static org.arcbook.gephi.window.view.Screen.await;
import static org.assertj.core.api.Assertions.assertThat;

import java.awt.event.MouseEvent;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import javax.swing.JMenu;
import org.arcbook.drawing.scene.Layer;
import org.arcbook.gephi.Bench;
import org.arcbook.gephi.solving.FinishedRun;
import org.arcbook.gephi.solving.Heard;
import org.arcbook.gephi.solving.RunRequest;
import org.arcbook.gephi.solving.Runs;
import org.arcbook.gephi.window.legend.PageTable;
import org.arcbook.gephi.window.view.Elements;
import org.arcbook.gephi.window.view.Screen;
import org.arcbook.gephi.workspace.Columns;
import org.arcbook.gephi.workspace.WorkspaceNetwork;
import org.arcbook.gephi.workspace.stored.Edits;
import org.arcbook.gephi.workspace.stored.StoredDiagram;
import org.arcbook.gephi.workspace.stored.StoredStyle;
import org.arcbook.solver.api.Goal;
import org.arcbook.solver.api.PageKind;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Starts from two edges that cross on one stack. */
class PagesPanelTest {
    private final Bench bench = new Bench();
    private PagesPanel panel;
    private Screen screen;
    private String edge;

    @BeforeEach
    void open() throws Exception {
        for (int node = 0; node < 4; node++) {
            bench.node(node);
        }
        edge = WorkspaceNetwork.idOf(bench.edge(0, 2, false));
        Set<String> both = Set.of(edge, WorkspaceNetwork.idOf(bench.edge(1, 3, false)));
        Edits.moveEdges(bench.model, both, 1, PageKind.STACK);
        panel = ask(PagesPanel::new);
        screen = new Screen(panel.view, 800, 500);
        screen.act(panel.link::start);
        awaitSummary("4 nodes and 2 edges on 1 page, 1 conflict.");
    }

    @AfterEach
    void close() throws Exception {
        screen.act(panel.link::stop);
    }

    private void awaitSummary(String part) throws Exception {
        await(() -> panel.summary.getText().contains(part) && panel.view.isSharp());
    }

    @Test
    void draggingANodeUpdatesTheCountAndCanBeUndone() throws Exception {
        screen.drag(screen.at("1"), screen.at("2"));
        assertThat(panel.summary.getText()).contains("no conflicts");
        assertThat(bench.node(1).getAttribute(Columns.DRAWING.position())).isEqualTo(2);

        screen.mouse(MouseEvent.MOUSE_RELEASED, screen.at("1"), 0);
        await(panel.link::canUndo);
        assertThat(bench.node(1).getAttribute(Columns.DRAWING.position())).isEqualTo(3);
        screen.act(panel.link::undo);
        awaitSummary("1 conflict");
        screen.act(panel.link::redo);
        awaitSummary("no conflicts");
    }

    @Test
    void anEdgeMovesToANewPageWhichCanBeShownAloneAndExported() throws Exception {
        screen.act(() -> {
            panel.view.setSelection(Elements.edge(edge));
            ((JMenu) panel.menu.menu(bench.workspace).getComponent(0))
                    .getItem(2)
                    .doClick(0);
        });
        awaitSummary("2 pages, no conflicts");
        assertThat(ask(() -> panel.table.getValueAt(1, PageTable.Field.PAGE.ordinal())))
                .isEqualTo("Queue 2");

        screen.act(() -> panel.table.press(1, PageTable.Field.SOLO.ordinal()));
        assertThat(StoredStyle.of(bench.workspace).isShown(1)).isFalse();
        assertThat(PictureChooser.pictureOf(panel.view).get().layers())
                .extracting(Layer::id)
                .contains("page-2")
                .doesNotContain("page-1");
    }

    @Test
    void followsTheGraphAndTheWorkspace() throws Exception {
        bench.edge(3, 4, false);
        awaitSummary("Not laid out: 1 node and 1 edge.");
        new Bench().complete(3);
        awaitSummary("3 nodes and 3 edges, not laid out yet.");
    }

    @Test
    void findSelectsTheNode() throws Exception {
        screen.act(() -> {
            panel.find.setText(" 3");
            panel.find.postActionEvent();
        });
        assertThat(panel.view.selection()).isEqualTo(Elements.node("3"));
    }

    @Test
    void aKeyInTheLegendHidesAndShowsItsPage() throws Exception {
        for (boolean shown : new boolean[] {false, true}) {
            screen.act(() -> {
                panel.keys.setSize(300, 24);
                panel.keys.dispatchEvent(new MouseEvent(
                        panel.keys, MouseEvent.MOUSE_PRESSED, 0, 0, 5, 5, 0, 0, 1, false, MouseEvent.BUTTON1));
            });
            assertThat(panel.view.style().isShown(1)).isEqualTo(shown);
        }
    }

    @Test
    void aRunShowsItsDraftsAndWritesOnlyWhenStopped() throws Exception {
        bench.hard();
        long columns = StoredDiagram.stamp(bench.model);
        RunRequest request =
                RunRequest.of(Goal.FEWEST_CONFLICTS).pages(3, 0).threads(1).timeLimit(Duration.ofHours(1));
        CompletableFuture<List<FinishedRun>> run = Runs.start(bench.workspace, List.of(request), new Heard());
        long shown;
        try {
            awaitSummary("on 3 pages");
            long first = ask(() -> panel.view.drawn().figures().conflicts());
            screen.act(() -> panel.link.moveEdges(Set.of(edge), 2, PageKind.STACK));
            await(() -> panel.view.drawn().figures().conflicts() < first);
            shown = ask(() -> panel.view.drawn().figures().conflicts());
            assertThat(StoredDiagram.stamp(bench.model)).isEqualTo(columns);
        } finally {
            Runs.stop(bench.workspace);
        }
        long best = run.join().get(0).result().upperBound().orElseThrow();
        assertThat(StoredDiagram.read(bench.model).figures().conflicts())
                .isEqualTo(best)
                .isLessThanOrEqualTo(shown);
        assertThat(LiveDiagram.of(bench.workspace)).isEmpty();
        await(() -> panel.view.drawn().figures().conflicts() == best);
    }
}
