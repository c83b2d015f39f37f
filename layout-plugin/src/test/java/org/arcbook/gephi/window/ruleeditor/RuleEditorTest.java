package org.arcbook.gephi.window.ruleeditor;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.swing.SwingUtilities;
import javax.swing.plaf.basic.BasicHTML;
import org.arcbook.gephi.Bench;
import org.arcbook.gephi.solving.Heard;
import org.arcbook.gephi.solving.RunRequest;
import org.arcbook.gephi.window.ruleeditor.RuleStatuses.State;
import org.arcbook.gephi.window.view.Elements;
import org.arcbook.gephi.workspace.rules.RuleSheet;
import org.arcbook.gephi.workspace.rules.RuleStore;
import org.arcbook.gephi.workspace.rules.RuleWords;
import org.arcbook.solver.api.Goal;
import org.arcbook.solver.api.Page;
import org.arcbook.solver.api.PageShape;
import org.arcbook.solver.api.Rule;
import org.gephi.datalab.spi.ContextMenuItemManipulator;
import org.gephi.datalab.spi.nodes.NodesManipulator;
import org.gephi.graph.api.Node;
import org.junit.jupiter.api.Test;

class RuleEditorTest {
    private final Bench bench = new Bench().complete(4);
    private final Heard heard = new Heard();

    private RuleStatuses after(UnaryOperator<RuleSheet> edit) {
        return new RuleStatuses(bench.workspace, RuleStore.change(bench.workspace, edit));
    }

    private List<State> states(UnaryOperator<RuleSheet> edit) {
        return after(edit).rows.stream().map(row -> row.state).collect(Collectors.toList());
    }

    @Test
    void theListFollowsDrawingClashAndSwitches() {
        assertThat(states(sheet -> sheet.with(List.of(Rule.first("1"), Rule.last("2")))))
                .containsOnly(State.UNDRAWN);
        heard.run(bench.workspace, RunRequest.of(Goal.FEWEST_STACKS));
        assertThat(states(sheet -> sheet.with(List.of(Rule.first("3"), Rule.first("7")))))
                .containsExactly(State.MET, State.MET, State.BROKEN, State.INACTIVE);
        assertThat(heard.run(bench.workspace, RunRequest.of(Goal.FEWEST_STACKS))
                        .get(0)
                        .headline())
                .contains("Under 3 rules", "however many stacks", "1 inactive rule");
        assertThat(states(sheet -> sheet)).containsExactly(State.CLASHING, State.MET, State.CLASHING, State.INACTIVE);
        assertThat(states(sheet -> sheet.toggled(List.of(Rule.first("1")))))
                .containsExactly(State.OFF, State.MET, State.BROKEN, State.INACTIVE);
    }

    @Test
    void aGraphThatFitsUnderNoRulesIsNotBlamedOnThem() {
        after(sheet -> sheet.with(List.of(Rule.first("1"))));
        heard.run(bench.workspace, RunRequest.of(Goal.DECIDE).pages(1, 0));
        assertThat(after(sheet -> sheet).summary).contains("even without rules");
    }

    @Test
    void aLongListMeasuresNoRowAndReportsItsSelectionOnce() throws Exception {
        List<RuleStatuses.Row> rows = after(sheet -> sheet.with(IntStream.range(0, 1000)
                        .mapToObj(i -> Rule.<String, String>notFirst("n" + i))
                        .collect(Collectors.toList())))
                .rows;
        SwingUtilities.invokeAndWait(() -> {
            RuleList list = new RuleList(toggled -> {}, () -> {});
            list.setCellRenderer((owner, row, index, selected, focused) -> {
                throw new AssertionError("A row was measured.");
            });
            list.showRows(rows);
            list.setSelectionInterval(0, 999);
            List<Integer> reported = new ArrayList<>();
            list.addListSelectionListener(event -> {
                if (!event.getValueIsAdjusting()) {
                    reported.add(list.getSelectedIndices().length);
                }
            });
            list.showRows(rows);
            assertThat(list.getPreferredSize().height).isEqualTo(1000 * list.getFixedCellHeight());
            assertThat(reported).containsExactly(1000);
        });
    }

    @Test
    void shapesAreCheckedOnTheDrawing() {
        Page tree = Page.stack().withShape(PageShape.TREE);
        after(sheet -> sheet.withPages(List.of(tree, tree)));
        heard.run(bench.workspace, RunRequest.of(Goal.DECIDE));
        assertThat(after(sheet -> sheet).brokenPages).isEmpty();
        assertThat(after(sheet -> sheet.withPages(List.of(tree, tree.withShape(PageShape.MATCHING)))).brokenPages)
                .containsExactly(2);
        assertThat(after(sheet -> sheet.withPages(List.of(Page.queue(), tree))).brokenPages)
                .containsExactly(1);
    }

    @Test
    void theLaboratoryOffersWhatFitsInClickOrderAndAsText() {
        bench.node(3).setLabel("<html><b>x");
        ClickOrder.set(new Elements(List.of("3", "0"), List.of()));
        NodesManipulator menu = new LaboratoryMenu().getNodesManipulator();
        menu.setup(new Node[] {bench.node(0), bench.node(3)}, bench.node(0));
        assertThat(Arrays.stream(menu.getSubItems()).map(ContextMenuItemManipulator::getName))
                .contains(" <html><b>x before 0")
                .noneMatch(BasicHTML::isHTMLString)
                .noneMatch(name -> name.endsWith("first"));
    }

    @Test
    void edgesGetOnlyRulesOnPages() {
        RuleWords words = new RuleWords(id -> id, id -> List.of(id, "z"));
        assertThat(RuleOffer.fitting(List.of(), List.of("a"), words).stream().map(offer -> offer.name))
                .containsExactly("edge a–z on chosen pages...");
        assertThat(RuleOffer.fitting(List.of(), List.of("a", "b", "c"), words).stream()
                        .map(offer -> offer.name))
                .hasSize(4)
                .endsWith("these 3 edges on chosen pages...");
    }
}
