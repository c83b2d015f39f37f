package org.arcbook.gephi.window.comparison;

import static org.arcbook.gephi.Bundles.COMPARISON;

import java.awt.BorderLayout;
import java.awt.Component;
import java.awt.Dimension;
import java.awt.GridLayout;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import javax.swing.AbstractButton;
import javax.swing.BorderFactory;
import javax.swing.Box;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JLabel;
import javax.swing.JOptionPane;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JSplitPane;
import javax.swing.JTable;
import javax.swing.JTextField;
import javax.swing.SwingUtilities;
import javax.swing.Timer;
import org.arcbook.drawing.style.Look;
import org.arcbook.drawing.style.Projection;
import org.arcbook.gephi.notices.Notices;
import org.arcbook.gephi.settings.RunSettings;
import org.arcbook.gephi.solving.FinishedRun;
import org.arcbook.gephi.solving.RunRequest;
import org.arcbook.gephi.solving.Runs;
import org.arcbook.gephi.solving.Wording;
import org.arcbook.gephi.solving.results.KeptLayout;
import org.arcbook.gephi.solving.results.KeptResult;
import org.arcbook.gephi.solving.results.Refit;
import org.arcbook.gephi.solving.results.Results;
import org.arcbook.gephi.window.proofs.ProofExport;
import org.arcbook.gephi.window.solvebar.SolveBar;
import org.arcbook.gephi.workspace.Snapshot;
import org.arcbook.gephi.workspace.SnapshotEdge;
import org.arcbook.gephi.workspace.SnapshotNode;
import org.arcbook.gephi.workspace.WriteBack;
import org.arcbook.gephi.workspace.fingerprint.GraphStamp;
import org.arcbook.gephi.workspace.fingerprint.GraphStructure;
import org.arcbook.gephi.workspace.project.Workspaces;
import org.arcbook.gephi.workspace.rules.RuleStore;
import org.arcbook.gephi.workspace.stored.History;
import org.arcbook.gephi.workspace.stored.StoredStyle;
import org.arcbook.solver.api.Layout;
import org.gephi.project.api.Workspace;
import org.jspecify.annotations.Nullable;
import org.openide.util.RequestProcessor;

/** The current workspace's results: a table above, and the chosen ones drawn below. One worker does all slow work. */
final class ComparisonPanel extends JPanel {
    private static final long serialVersionUID = 1;
    private static final int POLL_MILLIS = 200;
    private static final RequestProcessor WORKER = new RequestProcessor("Arcbook comparison");

    final Panes panes = new Panes(this::apply);
    final ResultRows rows = new ResultRows(this::tick, this::rename);
    final JButton keep = button(new JButton(), "keep", this::keepCurrent);
    final JCheckBox markEdges = button(new JCheckBox(), "markEdges", this::reload);
    final JCheckBox markNodes = button(new JCheckBox(), "markNodes", this::reload);
    private final JCheckBox lineUp = button(new JCheckBox("", true), "lineUp", this::reload);
    private final JTable table = rows.table();
    private final SolveBar solveBar = new SolveBar(RunRequest::withoutDrawing);
    private final JButton kinds = button(new JButton(), "kinds", () -> work(Comparison::compareKinds));
    private final JButton ends = button(new JButton(), "ends", () -> work(Comparison::compareEnds));
    private final JButton heuristics = button(new JButton(), "heuristics", () -> work(Comparison::compareHeuristics));
    private final JButton rename = button(new JButton(), "rename", this::editName);
    private final JButton delete = button(new JButton(), "delete", this::deleteSelected);
    final JButton exportProof = ProofExport.button(this::provedRun);
    private transient List<KeptResult> listed = List.of();
    private final JLabel note = Panes.plainLabel();
    private final Timer timer = new Timer(POLL_MILLIS, event -> poll());
    private final transient Consumer<Workspace> onResults = this::resultsChanged;
    private final transient Notices notices;
    private transient Runnable unfollow = () -> {};
    private transient @Nullable Workspace workspace;
    private transient @Nullable Object stamp;
    private transient ShownResults choice = new ShownResults();
    private final AtomicInteger newestLoad = new AtomicInteger();

    ComparisonPanel(Notices notices) {
        super(new BorderLayout());
        this.notices = notices;
        // Taking the focus would end the edit that the button starts.
        rename.setRequestFocusEnabled(false);
        JComboBox<String> view = new JComboBox<>();
        Arrays.stream(Projection.values()).forEach(each -> view.addItem(COMPARISON.text("view." + each)));
        view.addActionListener(event -> panes.project(Projection.values()[view.getSelectedIndex()]));
        view.setMaximumSize(view.getPreferredSize());

        JPanel top = new JPanel(new BorderLayout());
        top.add(solveBar);
        JPanel corner = new JPanel(new BorderLayout());
        JPanel rivals = new JPanel(new GridLayout(0, 1, 0, 4));
        rivals.setBorder(BorderFactory.createEmptyBorder(4, 6, 0, 6));
        List.of(kinds, ends, heuristics).forEach(rivals::add);
        corner.add(rivals, BorderLayout.NORTH);
        top.add(corner, BorderLayout.EAST);
        JScrollPane scroller = new JScrollPane(table);
        scroller.setPreferredSize(new Dimension(0, 6 * table.getRowHeight()));
        JPanel below = new JPanel(new BorderLayout());
        JButton fit = button(new JButton(), "fit", panes::fit);
        note.setMinimumSize(new Dimension());
        below.add(
                row(
                        keep,
                        rename,
                        delete,
                        exportProof,
                        note,
                        Box.createHorizontalGlue(),
                        markNodes,
                        markEdges,
                        lineUp,
                        view,
                        fit),
                BorderLayout.NORTH);
        below.add(panes);
        JSplitPane split = new JSplitPane(JSplitPane.VERTICAL_SPLIT, true, scroller, below);
        split.setDividerLocation(scroller.getPreferredSize().height);
        add(top, BorderLayout.NORTH);
        add(split);
        table.getSelectionModel().addListSelectionListener(event -> enableButtons());
    }

    private static <B extends AbstractButton> B button(B button, String key, Runnable action) {
        button.setText(COMPARISON.text(key));
        button.setToolTipText(COMPARISON.text(key + ".hint"));
        button.addActionListener(event -> action.run());
        return button;
    }

    private static Box row(Component... parts) {
        Box row = Box.createHorizontalBox();
        row.setBorder(BorderFactory.createEmptyBorder(4, 6, 4, 0));
        for (Component part : parts) {
            row.add(part);
            row.add(Box.createHorizontalStrut(6));
        }
        return row;
    }

    @Override
    public void addNotify() {
        super.addNotify();
        Results.addListener(onResults);
        unfollow = Workspaces.follow(current -> SwingUtilities.invokeLater(() -> switchTo(current)));
        timer.start();
    }

    @Override
    public void removeNotify() {
        timer.stop();
        unfollow.run();
        Results.removeListener(onResults);
        switchTo(null);
        super.removeNotify();
    }

    private void resultsChanged(Workspace owner) {
        SwingUtilities.invokeLater(() -> {
            if (owner.equals(workspace)) {
                reload();
            }
        });
    }

    private void switchTo(@Nullable Workspace current) {
        workspace = current;
        choice = new ShownResults();
        note.setText("");
        listed = List.of();
        present(List.of(), List.of(), COMPARISON.text(current == null ? "noWorkspace" : "loading"));
        reload();
    }

    /** Gephi has no events for changes to a graph, and a proof must not outlive one. */
    private void poll() {
        if (workspace != null && !GraphStamp.of(Workspaces.graphOf(workspace)).equals(stamp)) {
            reload();
        }
        enableButtons();
    }

    private void enableButtons() {
        boolean free = workspace != null && !Runs.isRunning(workspace);
        List.of(kinds, ends, heuristics).forEach(button -> button.setEnabled(free));
        keep.setEnabled(workspace != null);
        rename.setEnabled(table.getSelectedRowCount() == 1);
        delete.setEnabled(table.getSelectedRowCount() > 0);
        exportProof.setEnabled(provedRun().isPresent());
        panes.all.forEach(pane -> pane.apply.setEnabled(free));
    }

    /** Shows just these results, if their workspace is still the current one. */
    void choose(Workspace owner, List<String> names) {
        if (owner.equals(workspace) && !names.isEmpty()) {
            rechoose(chosen -> chosen.only(names));
        }
    }

    private void tick(String name, boolean show) {
        rechoose(chosen -> chosen.set(name, show));
    }

    private void rechoose(Consumer<ShownResults> change) {
        ShownResults chosen = choice;
        work(current -> {
            chosen.update(Results.of(current).all());
            change.accept(chosen);
        });
        reload();
    }

    private void reload() {
        int load = newestLoad.incrementAndGet();
        ShownResults chosen = choice;
        boolean linedUp = lineUp.isSelected();
        boolean marked = markNodes.isSelected();
        stamp = workspace == null ? null : GraphStamp.of(Workspaces.graphOf(workspace));
        work(current -> {
            if (load != newestLoad.get()) {
                return;
            }
            List<KeptResult> results = Results.of(current).all();
            boolean unreadable = Results.of(current).hasUnreadable();
            Snapshot now = Snapshot.of(Workspaces.graphOf(current));
            GraphStructure graph = GraphStructure.of(now);
            List<List<String>> cells = results.stream()
                    .map(result -> ResultRows.cells(result, graph))
                    .collect(Collectors.toList());
            List<PaneContent> contents =
                    PaneContent.of(chosen.update(results), now.network(), RuleStore.peek(current), linedUp, marked);
            SwingUtilities.invokeLater(() -> {
                // While the graph keeps changing, a load that has been overtaken is still the newest news.
                if (chosen.equals(choice)) {
                    listed = results;
                    present(cells, contents, COMPARISON.text(results.isEmpty() ? "noResults" : "noneShown"));
                    note.setText(unreadable ? COMPARISON.text("unreadable") : note.getText());
                }
            });
        });
    }

    private void present(List<List<String>> cells, List<PaneContent> contents, String ifNone) {
        boolean grown = cells.size() > rows.getRowCount();
        if (table.isEditing() && cells.size() != rows.getRowCount()) {
            table.getCellEditor().cancelCellEditing();
        }
        rows.set(cells, contents.stream().map(content -> content.result.name()).collect(Collectors.toList()));
        panes.show(contents, content -> content.lit(markEdges.isSelected()), ifNone);
        if (grown) {
            table.scrollRectToVisible(table.getCellRect(cells.size() - 1, 0, true));
        }
        enableButtons();
    }

    private void work(Consumer<Workspace> job) {
        Workspace current = workspace;
        if (current != null) {
            WORKER.execute(() -> notices.attempt(() -> job.accept(current)));
        }
    }

    private void keepCurrent() {
        work(current -> Results.of(current).keep(KeptLayout.drawnIn(Workspaces.graphOf(current))));
    }

    private Optional<FinishedRun> provedRun() {
        return table.getSelectedRowCount() != 1
                ? Optional.empty()
                : listed.stream()
                        .filter(result -> result.name().equals(rows.nameAt(table.getSelectedRow())))
                        .findFirst()
                        .flatMap(KeptResult::provedRun);
    }

    private void editName() {
        if (table.editCellAt(table.getSelectedRow(), ResultRows.NAME)) {
            table.getEditorComponent().requestFocusInWindow();
            ((JTextField) table.getEditorComponent()).selectAll();
        }
    }

    private void rename(String name, String wanted) {
        work(current -> Results.of(current).rename(name, wanted));
    }

    private void deleteSelected() {
        List<String> names =
                Arrays.stream(table.getSelectedRows()).mapToObj(rows::nameAt).collect(Collectors.toList());
        JLabel question = Panes.plainLabel();
        question.setText(COMPARISON.text(names.size() == 1 ? "delete.one" : "delete.many", names.get(0), names.size()));
        if (JOptionPane.showConfirmDialog(this, question, delete.getText(), JOptionPane.OK_CANCEL_OPTION)
                == JOptionPane.OK_OPTION) {
            work(current -> names.forEach(Results.of(current)::delete));
        }
    }

    private void apply(KeptResult result) {
        work(current -> {
            Snapshot graph = Snapshot.of(Workspaces.graphOf(current));
            Layout<SnapshotNode, SnapshotEdge> layout = Refit.onto(graph, result.drawing());
            WriteBack writeBack = new WriteBack(graph, layout);
            RunSettings.of(current).drawing().accept(result.isArcDiagram() ? writeBack.inOwnColours() : writeBack);

            History.of(current).forgetDrawing();
            int added = layout.pages().size() - result.drawing().pages().size();
            // An arc diagram has no room for further pages.
            StoredStyle.setMade(current, added == 0 ? result.look() : Look.DEFAULT);
            String news = COMPARISON.text(added == 0 ? "applied" : "applied.added", result.name(), added);
            notices.done(
                    result.isArcDiagram() && added == 0
                            ? news + " " + Wording.crossings(layout.conflicts(), "") + "."
                            : COMPARISON.text(
                                    "applied.status", news, Wording.pages(layout.pages()), layout.conflicts()),
                    "");
            SwingUtilities.invokeLater(() -> note.setText(news));
        });
    }
}
