package org.arcbook.gephi.window.solvebar;

import static org.arcbook.gephi.Bundles.SOLVE_BAR;

import java.awt.BorderLayout;
import java.awt.Dimension;
import java.text.ParseException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import javax.swing.BorderFactory;
import javax.swing.Box;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JSpinner;
import javax.swing.SpinnerNumberModel;
import javax.swing.Timer;
import org.arcbook.drawing.diagram.Diagram;
import org.arcbook.gephi.solving.RunRequest;
import org.arcbook.gephi.solving.Runs;
import org.arcbook.gephi.workspace.project.Workspaces;
import org.arcbook.gephi.workspace.rules.RuleStore;
import org.arcbook.solver.api.Goal;
import org.gephi.project.api.Workspace;
import org.jspecify.annotations.Nullable;

/**
 * Chooses pages and a goal, runs, shows the bounds closing, and stops. It follows the current workspace and its runs,
 * whoever started them, for as long as it is part of a window.
 */
public final class SolveBar extends JPanel {
    private static final long serialVersionUID = 1;
    private static final int REFRESH_MILLIS = 150;
    private static final int MOST_SECONDS = 999_999;
    private static final List<RunRequest> GOALS = List.of(
            RunRequest.of(Goal.FEWEST_STACKS),
            RunRequest.of(Goal.FEWEST_QUEUES),
            RunRequest.of(Goal.FEWEST_PAGES),
            RunRequest.of(Goal.FEWEST_CONFLICTS),
            RunRequest.of(Goal.DECIDE),
            RunRequest.extension());

    final JComboBox<String> goal = new JComboBox<>();
    final JSpinner stacks = spinner(0, 0, 9999);
    final JSpinner queues = spinner(0, 0, 9999);
    final JSpinner seconds = spinner(RunRequest.DEFAULT_SECONDS, 1, MOST_SECONDS);
    final JButton run = new JButton(SOLVE_BAR.text("stop"));
    final JButton allowConflicts = new JButton(SOLVE_BAR.text("allowConflicts"));
    final JLabel status = new JLabel();
    final AlgorithmRow method = new AlgorithmRow();
    final BoundsGauge gauge = new BoundsGauge();
    private final Timer timer = new Timer(REFRESH_MILLIS, event -> refresh());
    private transient volatile @Nullable Workspace workspace;
    private transient Runnable unfollow = () -> {};
    private final transient UnaryOperator<RunRequest> amend;
    private boolean offersStop;
    private transient @Nullable RunRequest mirrored;
    private transient Diagram drawn = Diagram.EMPTY;

    public SolveBar() {
        this(UnaryOperator.identity());
    }

    /** Lets the window that holds the bar amend each request. */
    public SolveBar(UnaryOperator<RunRequest> amend) {
        super(new BorderLayout(8, 4));
        this.amend = amend;
        setBorder(BorderFactory.createEmptyBorder(4, 6, 4, 6));
        GOALS.forEach(each -> goal.addItem(nameOf(each)));
        goal.addActionListener(event -> offerPages());
        run.setPreferredSize(run.getPreferredSize());
        run.addActionListener(event -> runOrStop());
        allowConflicts.addActionListener(event -> Optional.ofNullable(workspace)
                .ifPresent(current -> RunStates.of(current).offer().ifPresent(request -> start(current, request))));
        status.putClientProperty("html.disable", true);

        Box choices = Box.createHorizontalBox();
        addChoice(choices, "goal", goal);
        addChoice(choices, "stacks", stacks);
        addChoice(choices, "queues", queues);
        addChoice(choices, "seconds", seconds);
        choices.add(run);
        choices.add(Box.createHorizontalStrut(6));
        choices.add(allowConflicts);
        JPanel news = new JPanel(new BorderLayout(8, 0));
        news.add(gauge, BorderLayout.WEST);
        news.add(status);
        news.setPreferredSize(new Dimension(0, gauge.getPreferredSize().height));
        JPanel firstRow = new JPanel(new BorderLayout());
        firstRow.add(choices, BorderLayout.WEST);
        add(firstRow, BorderLayout.NORTH);
        add(method);
        add(news, BorderLayout.SOUTH);
        refresh();
    }

    static String nameOf(RunRequest request) {
        String name = SOLVE_BAR.text(request.isExtension() ? "goal.extend" : "goal." + request.goal());
        return request.algorithm().equals(RunRequest.AUTO)
                ? name
                : SOLVE_BAR.text("byAlgorithm", name, request.algorithm());
    }

    private static JSpinner spinner(int value, int least, int most) {
        JSpinner spinner = new JSpinner(new SpinnerNumberModel(value, least, most, 1));
        ((JSpinner.DefaultEditor) spinner.getEditor()).getTextField().setColumns(3);
        return spinner;
    }

    static void addChoice(Box row, String key, JComponent field) {
        JLabel label = new JLabel(SOLVE_BAR.text(key));
        label.setLabelFor(field);
        field.setToolTipText(SOLVE_BAR.text(key + ".hint"));
        row.add(label);
        row.add(Box.createHorizontalStrut(4));
        row.add(field);
        row.add(Box.createHorizontalStrut(10));
    }

    @Override
    public void addNotify() {
        super.addNotify();
        unfollow = Workspaces.follow(current -> workspace = current);
        refresh();
        timer.start();
    }

    @Override
    public void removeNotify() {
        timer.stop();
        unfollow.run();
        workspace = null;
        super.removeNotify();
    }

    /** Tells the bar what is drawn beside it, so that no verdict stands over a drawing that it is not about. */
    public void setDrawn(Diagram diagram) {
        drawn = diagram;
    }

    /** The time that the user allows. */
    public Duration timeLimit() {
        return Duration.ofSeconds(valueOf(seconds));
    }

    /** A request for this goal with the pages and the time that the bar shows. */
    public RunRequest filledIn(RunRequest goalOnly) {
        return goalOnly.pages(valueOf(stacks), valueOf(queues)).timeLimit(timeLimit());
    }

    /** Shows the settings of a run for the fewest conflicts, wherever it began, so that Run tries the same again. */
    private void mirror(RunRequest request) {
        if (!request.equals(mirrored) && request.goal() == Goal.FEWEST_CONFLICTS && !request.isExtension()) {
            stacks.setValue(request.stacks());
            queues.setValue(request.queues());
            seconds.setValue(
                    (int) Math.max(1, Math.min(MOST_SECONDS, request.timeLimit().toSeconds())));
            goal.setSelectedItem(SOLVE_BAR.text("goal." + request.goal()));
            // A comparison ends with its last heuristic, which nobody chose for the next run.
            if (request.draws() || request.algorithm().equals(RunRequest.AUTO)) {
                method.algorithm.setSelectedItem(request.algorithm());
            }
            method.keepOrder.setSelected(request.hasFixedOrder());
        }
        mirrored = request;
    }

    /** Pages left over from a fit would quietly change what "fewest pages" means, and the other goals need some. */
    private void offerPages() {
        RunRequest chosen = GOALS.get(goal.getSelectedIndex());
        if (chosen.isExtension() || (chosen.goal() != Goal.DECIDE && chosen.goal() != Goal.FEWEST_CONFLICTS)) {
            stacks.setValue(0);
            queues.setValue(0);
        } else if (valueOf(stacks) + valueOf(queues) == 0
                && Workspaces.current()
                        .map(open -> RuleStore.peek(open).pages().isEmpty())
                        .orElse(true)) {
            stacks.setValue(RunRequest.DEFAULT_STACKS);
        }
    }

    private static int valueOf(JSpinner spinner) {
        try {
            spinner.commitEdit();
        } catch (ParseException notANumber) {
            ((JSpinner.DefaultEditor) spinner.getEditor()).getTextField().setValue(spinner.getValue());
        }
        return (Integer) spinner.getValue();
    }

    @SuppressWarnings("FutureReturnValueIgnored") // A run tells the user of its own failures.
    private static void start(Workspace current, RunRequest request) {
        Runs.start(current, request);
    }

    private void runOrStop() {
        Workspace current = workspace;
        // The button does what it says, even if the run has ended since it was painted.
        if (current != null && offersStop) {
            Runs.stop(current);
        } else if (current != null) {
            start(current, amend.apply(method.applyTo(filledIn(GOALS.get(goal.getSelectedIndex())))));
        }
        refresh();
    }

    void refresh() {
        Workspace current = workspace;
        offersStop = current != null && Runs.isRunning(current);
        run.setEnabled(current != null);
        run.setText(SOLVE_BAR.text(offersStop ? "stop" : "run"));
        run.setToolTipText(SOLVE_BAR.text(offersStop ? "stop.hint" : "run.hint"));
        List.of(goal, stacks, queues, seconds).forEach(field -> field.setEnabled(current != null && !offersStop));
        // Committing the spinners here would disturb typing.
        RunRequest shown =
                GOALS.get(goal.getSelectedIndex()).pages((Integer) stacks.getValue(), (Integer) queues.getValue());
        method.refresh(offersStop ? null : current, shown, drawn);
        if (current == null) {
            allowConflicts.setVisible(false);
            gauge.showBounds(0, 0, 0);
            status.setText(SOLVE_BAR.text("noWorkspace"));
            status.setToolTipText(null);
            return;
        }
        RunStates.State state = RunStates.of(current);
        RunStates.Line line = offersStop ? state.showRunning(gauge) : state.showIdle(gauge, current, drawn);
        status.setText(line.sentence);
        state.request().ifPresent(this::mirror);
        allowConflicts.setVisible(!offersStop && state.offer().isPresent());
        // The leading words keep a tooltip from being read as HTML.
        status.setToolTipText(line.reason.isEmpty() ? null : SOLVE_BAR.text("why", line.reason));
    }
}
