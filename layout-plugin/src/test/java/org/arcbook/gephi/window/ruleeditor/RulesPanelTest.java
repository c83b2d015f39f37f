package org.arcbook.gephi.window.ruleeditor;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import javax.swing.JToggleButton;
import javax.swing.SwingUtilities;
import org.arcbook.gephi.Bench;
import org.arcbook.gephi.solving.Heard;
import org.arcbook.gephi.solving.RunRequest;
import org.arcbook.gephi.window.OpenWindow;
import org.arcbook.gephi.window.view.Screen;
import org.arcbook.gephi.workspace.rules.RuleSheet;
import org.arcbook.gephi.workspace.rules.RuleStore;
import org.arcbook.solver.api.Goal;
import org.arcbook.solver.api.Rule;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** The panel takes room only when it has rules or was asked for. */
class RulesPanelTest {
    private final Bench bench = new Bench().complete(4);
    private final OpenWindow window = new OpenWindow();
    private final RulesPanel panel = window.parts(RulesPanel.class).findFirst().orElseThrow();
    private final JToggleButton toggle = window.parts(JToggleButton.class)
            .filter(button -> "Rules".equals(button.getText()))
            .findFirst()
            .orElseThrow();

    RulesPanelTest() throws Exception {}

    @AfterEach
    void close() throws Exception {
        window.close();
    }

    private void setRules(List<Rule<String, String>> rules) throws Exception {
        RuleStore.change(bench.workspace, sheet -> RuleSheet.EMPTY.with(rules));
        Screen.await(() -> panel.list.getModel().getSize() == rules.size());
    }

    @Test
    void itComesWithTheFirstRuleAndGoesWithTheLast() throws Exception {
        assertThat(Screen.ask(panel::isVisible)).isFalse();
        setRules(List.of(Rule.first("1")));
        assertThat(Screen.ask(() -> panel.isVisible() && toggle.isSelected())).isTrue();
        setRules(List.of());
        assertThat(Screen.ask(() -> panel.isVisible() || toggle.isSelected())).isFalse();
    }

    @Test
    void openedByHandItOffersARuleAndStays() throws Exception {
        SwingUtilities.invokeAndWait(toggle::doClick);
        Screen.await(() -> window.offers("Add Rule"));
        setRules(List.of(Rule.first("1")));
        setRules(List.of());
        assertThat(Screen.ask(panel::isVisible)).isTrue();
    }

    @Test
    void closedByHandItComesBackForAClash() throws Exception {
        setRules(List.of(Rule.first("1"), Rule.first("2")));
        SwingUtilities.invokeAndWait(toggle::doClick);
        assertThat(Screen.ask(panel::isVisible)).isFalse();
        new Heard().run(bench.workspace, RunRequest.of(Goal.FEWEST_STACKS));
        Screen.await(panel::isVisible);
    }
}
