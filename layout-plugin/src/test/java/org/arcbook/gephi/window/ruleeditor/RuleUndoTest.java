package org.arcbook.gephi.window.ruleeditor;

import static org.arcbook.gephi.window.view.Screen.await;
import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Component;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import javax.swing.JComponent;
import javax.swing.KeyStroke;
import javax.swing.SwingUtilities;
import org.arcbook.gephi.Bench;
import org.arcbook.gephi.solving.Heard;
import org.arcbook.gephi.solving.RunRequest;
import org.arcbook.gephi.window.OpenWindow;
import org.arcbook.gephi.workspace.Columns;
import org.arcbook.gephi.workspace.Snapshot;
import org.arcbook.gephi.workspace.WorkspaceNetwork;
import org.arcbook.gephi.workspace.rules.AppliedRules;
import org.arcbook.gephi.workspace.rules.RuleSheet;
import org.arcbook.gephi.workspace.rules.RuleStore;
import org.arcbook.gephi.workspace.stored.Edits;
import org.arcbook.gephi.workspace.stored.History;
import org.arcbook.solver.api.Goal;
import org.arcbook.solver.api.Page;
import org.arcbook.solver.api.PageKind;
import org.arcbook.solver.api.Rule;
import org.gephi.graph.api.Edge;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Starts from three rules, one of them off, and a listed page, in an open Pages window. */
@Timeout(120)
class RuleUndoTest {
    private final Bench bench = new Bench().complete(4);
    private final Edge named = bench.graph.getEdge(bench.node(0), bench.node(1));
    private final RuleSheet start = RuleStore.change(
            bench.workspace,
            sheet -> sheet.withPages(List.of(Page.stack()))
                    .with(List.of(
                            Rule.first("0"),
                            Rule.last("1"),
                            Rule.onPages(List.of(WorkspaceNetwork.idOf(named)), List.of(1))))
                    .toggled(List.of(Rule.last("1"))));
    private final OpenWindow window = new OpenWindow();
    private final RuleList list = window.parts(RuleList.class).findFirst().orElseThrow();
    private final History history = History.of(bench.workspace);

    RuleUndoTest() throws Exception {}

    @AfterEach
    void close() throws Exception {
        window.close();
    }

    private String stored() {
        return RuleStore.read(bench.workspace).text();
    }

    private void pickAll() throws Exception {
        await(() -> list.getModel().getSize() == 3);
        SwingUtilities.invokeAndWait(() -> list.setSelectionInterval(0, 2));
    }

    @ParameterizedTest
    @ValueSource(strings = {"Remove", "Add Page", "Drop Last"})
    void theWindowsButtonsUndoAndRedo(String button) throws Exception {
        pickAll();
        window.press(button);
        await(history::canUndo);
        String edited = stored();
        assertThat(edited).isNotEqualTo(start.text());
        window.press("Undo");
        await(history::canRedo);
        assertThat(stored()).isEqualTo(start.text());
        window.press("Redo");
        await(history::canUndo);
        assertThat(stored()).isEqualTo(edited);
    }

    @Test
    void theKeysWorkInTheList() throws Exception {
        pickAll();
        press("SPACE");
        await(history::canUndo);
        press("control Z");
        await(history::canRedo);
        assertThat(stored()).isEqualTo(start.text());
    }

    private void press(String key) throws Exception {
        KeyStroke stroke = KeyStroke.getKeyStroke(key);
        SwingUtilities.invokeAndWait(
                () -> Stream.<Component>iterate(list, JComponent.class::isInstance, Component::getParent)
                        .map(part -> ((JComponent) part).getActionForKeyStroke(stroke))
                        .filter(Objects::nonNull)
                        .findFirst()
                        .orElseThrow()
                        .actionPerformed(null));
    }

    @Test
    void clearedRulesComeBackAfterARunAndFindTheirRedrawnEdge() {
        RuleChange.make(bench.workspace, sheet -> RuleSheet.EMPTY);
        history.remember(Edits.moveEdges(bench.model, Set.of(WorkspaceNetwork.idOf(named)), 1, PageKind.STACK));
        bench.graph.removeEdge(named);
        bench.edge(0, 1, false);
        new Heard().run(bench.workspace, RunRequest.of(Goal.FEWEST_STACKS));
        assertThat(history.undo()).isTrue();
        assertThat(stored()).isEqualTo(start.text());
        assertThat(new AppliedRules(RuleStore.read(bench.workspace), Snapshot.of(bench.model), bench.model).active())
                .hasSize(2);
        assertThat(history.canUndo()).isFalse();
    }

    @Test
    void anOverwrittenEditOfTheDrawingDoesNotTakeThoseOfTheRulesAlong() {
        RuleChange.make(bench.workspace, sheet -> RuleSheet.EMPTY);
        history.remember(Edits.moveEdges(bench.model, Set.of(WorkspaceNetwork.idOf(named)), 1, PageKind.STACK));
        named.setAttribute(Columns.DRAWING.page(), 5);
        assertThat(history.undo()).isFalse();
        assertThat(history.undo()).isTrue();
        assertThat(stored()).isEqualTo(start.text());
    }

    @Test
    void anUndoNeverDropsRulesThatCameSince() {
        RuleChange.make(bench.workspace, sheet -> RuleSheet.EMPTY);
        RuleSheet imported = RuleStore.change(bench.workspace, sheet -> sheet.with(List.of(Rule.first("2"))));
        assertThat(history.undo()).isFalse();
        assertThat(stored()).isEqualTo(imported.text());
    }

    @Test
    void anEditThatChangesNothingIsNotListed() {
        RuleChange.make(bench.workspace, sheet -> sheet.with(List.of(Rule.first("0"))));
        assertThat(history.canUndo()).isFalse();
    }
}
