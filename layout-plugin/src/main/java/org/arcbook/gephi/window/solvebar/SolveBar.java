package org.arcbook.gephi.window.solvebar;

import static org.arcbook.gephi.Bundles.SOLVE_BAR;

import java.awt.BorderLayout;
import java.awt.Dimension;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.UnaryOperator;
import javax.swing.BorderFactory;
import javax.swing.Box;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.Timer;
import org.arcbook.drawing.diagram.Diagram;
import org.arcbook.drawing.style.Look;
import org.arcbook.gephi.notices.Notices;
import org.arcbook.gephi.settings.RunSettings;
import org.arcbook.gephi.settings.Setting;
import org.arcbook.gephi.settings.SettingSpinner;
import org.arcbook.gephi.solving.FinishedRun;
import org.arcbook.gephi.solving.RunRequest;
import org.arcbook.gephi.solving.Runs;
import org.arcbook.gephi.window.choices.CommunityOffer;
import org.arcbook.gephi.window.choices.DiagramChoices;
import org.arcbook.gephi.window.proofs.ProofExport;
import org.arcbook.gephi.workspace.project.Workspaces;
import org.arcbook.gephi.workspace.rules.RuleStore;
import org.gephi.project.api.Workspace;
import org.jspecify.annotations.Nullable;

/**
 * Chooses pages and a goal, runs, shows the bounds closing, and stops. It follows the current workspace and its runs,
 * whoever started them, for as long as it is part of a window.
 */
public final class SolveBar extends JPanel {
    private static final long serialVersionUID = 1;
    private static final int REFRESH_MILLIS = 150;

    final JComboBox<String> goal = new JComboBox<>();
    final SettingSpinner<Integer> stacks = SettingSpinner.pages(Setting.STACKS);
    final SettingSpinner<Integer> queues = SettingSpinner.pages(Setting.QUEUES);
    final SettingSpinner<Double> seconds = SettingSpinner.seconds();
    final JButton run = new JButton(SOLVE_BAR.text("stop"));
    final JButton allowConflicts = new JButton(SOLVE_BAR.text("allowConflicts"));
    final JLabel status = new JLabel();
    final AlgorithmRow method = new AlgorithmRow();
    final MorePagesRow more = new MorePagesRow();
    final BoundsGauge gauge = new BoundsGauge();
    final ContinueRow goOn = new ContinueRow(this::startHere);
    private transient @Nullable FinishedRun proved;
    final JButton exportProof = ProofExport.button(() -> Optional.ofNullable(proved));
    private final Box pageChoices = Box.createHorizontalBox();
    private final DiagramChoices diagramChoices = new DiagramChoices(this::drawAgain);
    private final CommunityOffer communities = new CommunityOffer();
    private final Timer timer = new Timer(REFRESH_MILLIS, event -> refresh());
    private transient volatile @Nullable Workspace workspace;
    private transient Runnable unfollow = () -> {};
    private final transient UnaryOperator<RunRequest> amend;
    private boolean offersStop;
    private transient RunSettings settings = new RunSettings(null);
    private transient Diagram drawn = Diagram.EMPTY;
    private transient Look look = Look.DEFAULT;
    private transient BooleanSupplier behind = () -> false;

    public SolveBar() {
        this(UnaryOperator.identity());
    }

    /** Lets the window that holds the bar amend each request. */
    public SolveBar(UnaryOperator<RunRequest> amend) {
        super(new BorderLayout(8, 4));
        this.amend = amend;
        setBorder(BorderFactory.createEmptyBorder(4, 6, 4, 6));
        Setting.GOAL.choices.forEach(each -> goal.addItem(Setting.GOAL.nameOf(each)));
        goal.setMaximumRowCount(goal.getItemCount());
        goal.addActionListener(event -> chooseGoal());
        run.setPreferredSize(run.getPreferredSize());
        run.addActionListener(event -> runOrStop());
        allowConflicts.addActionListener(event -> Optional.ofNullable(workspace)
                .ifPresent(current -> RunStates.of(current).offer().ifPresent(request -> {
                    settings.follow(request);
                    start(current, request);
                })));
        status.putClientProperty("html.disable", true);

        Box choices = Box.createHorizontalBox();
        addChoice(choices, "goal", goal);
        addChoice(pageChoices, "stacks", stacks);
        addChoice(pageChoices, "queues", queues);
        addChoice(pageChoices, "seconds", seconds);
        choices.add(pageChoices);
        choices.add(diagramChoices);
        choices.add(run);
        choices.add(Box.createHorizontalStrut(6));
        choices.add(allowConflicts);
        JPanel news = new JPanel(new BorderLayout(8, 0));
        news.add(gauge, BorderLayout.WEST);
        news.add(status);
        Box offers = Box.createHorizontalBox();
        offers.add(communities);
        offers.add(exportProof);
        news.add(offers, BorderLayout.EAST);
        news.setPreferredSize(
                new Dimension(0, Math.max(gauge.getPreferredSize().height, exportProof.getPreferredSize().height)));
        JPanel firstRow = new JPanel(new BorderLayout()) {
            private static final long serialVersionUID = 1;

            /** In a narrow window the lists give way, so that Run stays in sight. */
            @Override
            public void doLayout() {
                choices.setBounds(0, 0, Math.min(getWidth(), choices.getPreferredSize().width), getHeight());
            }
        };
        firstRow.add(choices, BorderLayout.WEST);
        add(firstRow, BorderLayout.NORTH);
        method.offer(more.toggle);
        more.toggle.addActionListener(event -> refresh());
        JPanel middleRows = new JPanel(new BorderLayout(0, 4));
        middleRows.add(method, BorderLayout.NORTH);
        middleRows.add(more, BorderLayout.SOUTH);
        add(middleRows);
        JPanel lastRows = new JPanel(new BorderLayout(0, 4));
        lastRows.add(news, BorderLayout.NORTH);
        lastRows.add(goOn, BorderLayout.SOUTH);
        add(lastRows, BorderLayout.SOUTH);
        refresh();
    }

    static String nameOf(RunRequest request) {
        String name = Setting.GOAL.nameOf(RunSettings.goalOf(request));
        return request.algorithm().equals(RunRequest.AUTO)
                ? name
                : SOLVE_BAR.text("byAlgorithm", name, request.algorithm());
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

    public void setLook(Look drawnWith) {
        look = drawnWith;
    }

    /** Tells the bar when the drawing is older than the last run's end, which must not pass for an edit. */
    public void setBehind(BooleanSupplier test) {
        behind = test;
    }

    private void chooseGoal() {
        Workspace current = workspace;
        int index = goal.getSelectedIndex();
        if (current != null && index != Setting.GOAL.choices.indexOf(settings.get(Setting.GOAL))) {
            settings.chooseGoal(
                    Setting.GOAL.choices.get(index),
                    !RuleStore.peek(current).pages().isEmpty());
            refresh();
        }
    }

    @SuppressWarnings("FutureReturnValueIgnored") // A run tells the user of its own failures.
    private static void start(Workspace current, RunRequest request) {
        Runs.start(current, request);
    }

    private void startHere(RunRequest request) {
        Optional.ofNullable(workspace).ifPresent(current -> start(current, amend.apply(request)));
        refresh();
    }

    private void drawAgain() {
        Optional.ofNullable(workspace)
                .ifPresent(current ->
                        Notices.desktop().attempt(() -> Runs.restart(current, amend.apply(settings.arcDiagram()))));
    }

    private void runOrStop() {
        Workspace current = workspace;
        // The button does what it says, even if the run has ended since it was painted.
        if (current != null && offersStop) {
            Runs.stop(current);
        } else if (current != null) {
            Notices.desktop()
                    .attempt(() ->
                            start(current, amend.apply(RunSettings.of(current).request())));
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
        settings = current == null ? new RunSettings(null) : RunSettings.of(current);
        int chosen = Setting.GOAL.choices.indexOf(settings.get(Setting.GOAL));
        if (chosen != goal.getSelectedIndex()) {
            goal.setSelectedIndex(chosen);
        }
        List.of(stacks, queues, seconds).forEach(field -> field.display(settings));
        method.refresh(offersStop ? null : current, settings, drawn);
        more.refresh(settings, current != null && !offersStop);
        boolean arcs = current != null && settings.asksForArcDiagram();
        List.of(pageChoices, method, gauge).forEach(part -> part.setVisible(!arcs));
        diagramChoices.setVisible(arcs);
        communities.display(offersStop ? null : current, settings, drawn, look);
        if (current == null) {
            allowConflicts.setVisible(false);
            proved = null;
            exportProof.setVisible(false);
            goOn.display(null, settings);
            gauge.showBounds(0, 0, 0);
            status.setText(SOLVE_BAR.text("noWorkspace"));
            status.setToolTipText(null);
            return;
        }
        if (arcs) {
            diagramChoices.display(settings, Workspaces.graphOf(current), look);
        }
        RunStates.State state = RunStates.of(current);
        RunStates.BarText line =
                offersStop ? state.showRunning(gauge) : state.showIdle(gauge, current, drawn, behind.getAsBoolean());
        status.setText(line.sentence);
        goOn.display(line.range, settings);
        proved = line.proved;
        exportProof.setVisible(proved != null);

        allowConflicts.setVisible(!offersStop && state.offer().isPresent());
        // The leading words keep a tooltip from being read as HTML.
        status.setToolTipText(line.reason.isEmpty() ? null : SOLVE_BAR.text("why", line.reason));
    }
}
