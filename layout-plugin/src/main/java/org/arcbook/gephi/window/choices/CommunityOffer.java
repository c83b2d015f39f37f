package org.arcbook.gephi.window.choices;

import static org.arcbook.gephi.Bundles.CHOICES;

import java.util.Optional;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.SwingUtilities;
import org.arcbook.drawing.diagram.Diagram;
import org.arcbook.drawing.planning.ArcPlan;
import org.arcbook.drawing.style.Look;
import org.arcbook.drawing.style.Look.Role;
import org.arcbook.gephi.notices.Notices;
import org.arcbook.gephi.settings.RunSettings;
import org.arcbook.gephi.settings.Setting;
import org.arcbook.gephi.solving.Runs;
import org.arcbook.gephi.workspace.Snapshot;
import org.arcbook.gephi.workspace.project.Workspaces;
import org.arcbook.gephi.workspace.stored.StoredStyle;
import org.gephi.graph.api.GraphModel;
import org.gephi.project.api.Workspace;
import org.gephi.utils.progress.Progress;
import org.gephi.utils.progress.ProgressTicket;
import org.gephi.utils.progress.ProgressTicketProvider;
import org.jspecify.annotations.Nullable;
import org.openide.util.Lookup;
import org.openide.util.RequestProcessor;

/** The button that finds communities and draws again. It shows beside an arc diagram that found nothing to group by. */
public final class CommunityOffer extends JButton {
    private static final long serialVersionUID = 1;
    private static final RequestProcessor THREAD = new RequestProcessor("Arcbook communities");

    private transient @Nullable Workspace offeredFor;

    public CommunityOffer() {
        super(CHOICES.text("find"));
        setToolTipText(CHOICES.text("find.hint"));
        setVisible(false);
        addActionListener(event -> Optional.ofNullable(offeredFor).ifPresent(workspace -> {
            setEnabled(false);
            THREAD.execute(() -> {
                Notices.desktop().attempt(() -> findAndDraw(workspace));
                SwingUtilities.invokeLater(() -> setEnabled(true));
            });
        }));
    }

    /** Takes the workspace if it is free for a run. */
    public void display(@Nullable Workspace idle, RunSettings settings, Diagram drawn, Look look) {
        offeredFor = idle;
        setVisible(idle != null
                && settings.asksForArcDiagram()
                && look.has(Look.Option.ARC_DIAGRAM)
                && !drawn.edges().isEmpty()
                && Stream.of(Role.GROUP, Role.ORDER, Role.SPACE)
                        .allMatch(role -> look.column(role).isEmpty()));
    }

    private static void findAndDraw(Workspace workspace) {
        GraphModel model = Workspaces.graphOf(workspace);
        RunSettings settings = RunSettings.of(workspace);
        // The user may have run Modularity since the offer was made.
        if (new ArcPlan(Snapshot.of(model).network(), StoredStyle.lookOf(workspace)).lacksPartition()) {
            Optional<String> column = find(model, settings.get(Setting.SEED));
            if (column.isEmpty()) {
                return;
            }
            settings.set(Setting.DIAGRAM_GROUP, column.get());
        }
        Runs.restart(workspace, settings.arcDiagram());
    }

    private static Optional<String> find(GraphModel model, long seed) {
        CommunityColumn communities = CommunityColumn.withWhatIsInstalled();
        ProgressTicketProvider bars = Lookup.getDefault().lookup(ProgressTicketProvider.class);
        ProgressTicket bar = bars == null ? null : bars.createTicket(CHOICES.text("find.busy"), communities::cancel);
        Progress.start(bar);
        try {
            return communities.add(model, seed);
        } finally {
            Progress.finish(bar);
        }
    }
}
