package org.arcbook.gephi.handling;

import static org.arcbook.gephi.window.view.Screen.await;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicBoolean;
import javax.swing.Action;
import javax.swing.JComboBox;
import javax.swing.SwingUtilities;
import org.arcbook.gephi.layout.LinearLayoutBuilder;
import org.arcbook.gephi.menu.ArcbookMenu;
import org.arcbook.gephi.statistics.BookThickness;
import org.arcbook.gephi.statistics.Conflicts;
import org.arcbook.gephi.statistics.FixedOrderBookThickness;
import org.arcbook.gephi.statistics.MixedPageNumber;
import org.arcbook.gephi.statistics.QueueNumber;
import org.arcbook.gephi.window.OpenWindow;
import org.arcbook.gephi.workspace.Columns;
import org.arcbook.gephi.workspace.project.Workspaces;
import org.gephi.layout.api.LayoutController;
import org.gephi.layout.api.LayoutModel;
import org.gephi.project.api.Workspace;
import org.gephi.statistics.api.StatisticsController;
import org.gephi.statistics.spi.Statistics;
import org.gephi.statistics.spi.StatisticsUI;
import org.gephi.utils.longtask.spi.LongTask;
import org.openide.util.Lookup;

/** The ways to set Arcbook to work, each driven as Gephi's desktop drives it. */
enum WayIn {
    LAYOUT_PANEL(Columns.DRAWING),
    BOOK_THICKNESS(Columns.BOOK_THICKNESS),
    QUEUE_NUMBER(Columns.QUEUE_NUMBER),
    MIXED_PAGE_NUMBER(Columns.MIXED_PAGE_NUMBER),
    FIXED_ORDER(Columns.FIXED_ORDER_BOOK_THICKNESS),
    CONFLICTS(null),
    MENU_LAYOUT(Columns.DRAWING),
    MENU_ARC_DIAGRAM(Columns.DRAWING),
    MENU_STATISTIC(Columns.QUEUE_NUMBER),
    MENU_COMPARISON(null),
    EXTENSION(Columns.DRAWING),
    SOLVE_BAR(Columns.DRAWING),
    SOLVE_BAR_CONFLICTS(Columns.DRAWING);

    /** Where it writes its layout. Null if it writes none. */
    final Columns columns;

    WayIn(Columns columns) {
        this.columns = columns;
    }

    /** What the user has of one run. */
    static final class Controls {

        Runnable stop = () -> {};
        Callable<Boolean> buttonIsBack = () -> true;

        /** Of the Statistics panel: what stands beside the button, and the workspace that was current when Gephi asked. */
        volatile String value = "";

        volatile Optional<Workspace> valueShownIn = Optional.empty();
        volatile String report = "";
    }

    boolean isInStatisticsPanel() {
        return compareTo(BOOK_THICKNESS) >= 0 && compareTo(CONFLICTS) <= 0;
    }

    /** Whether it is a run, of which a workspace has one at a time. */
    boolean isRun() {
        return !isInStatisticsPanel() && this != MENU_STATISTIC;
    }

    /** The controls are ready before the work begins. */
    void start(Desk desk, Controls controls) throws Exception {
        switch (this) {
            case LAYOUT_PANEL:
                inLayoutPanel(controls);
                break;
            case BOOK_THICKNESS:
                inStatisticsPanel(BookThickness.Entry.class, controls);
                break;
            case QUEUE_NUMBER:
                inStatisticsPanel(QueueNumber.Entry.class, controls);
                break;
            case MIXED_PAGE_NUMBER:
                inStatisticsPanel(MixedPageNumber.Entry.class, controls);
                break;
            case FIXED_ORDER:
                inStatisticsPanel(FixedOrderBookThickness.Entry.class, controls);
                break;
            case CONFLICTS:
                inStatisticsPanel(Conflicts.Entry.class, controls);
                break;
            case MENU_LAYOUT:
                inMenu(ArcbookMenu.mixedLayout(), controls);
                break;
            case MENU_ARC_DIAGRAM:
                inMenu(ArcbookMenu.arcDiagram(), controls);
                break;
            case MENU_STATISTIC:
                inMenu(ArcbookMenu.queueNumber(), controls);
                break;
            case MENU_COMPARISON:
                inMenu(ArcbookMenu.compare(), controls);
                break;
            case EXTENSION:
                inMenu(ArcbookMenu.extend(), controls);
                break;
            default:
                inSolveBar(desk.window, this == SOLVE_BAR ? "Fewest queues" : "Fewest conflicts", controls);
        }
    }

    void run(Desk desk, Controls controls) throws Exception {
        start(desk, controls);
        await(controls.buttonIsBack);
        desk.assertAtRest();
    }

    private static void inLayoutPanel(Controls controls) {
        LayoutController panel = Lookup.getDefault().lookup(LayoutController.class);
        panel.setLayout(panel.getModel().getLayout(new LinearLayoutBuilder()));
        AtomicBoolean back = new AtomicBoolean();
        panel.getModel()
                .addPropertyChangeListener(event -> back.compareAndSet(
                        false,
                        event.getPropertyName().equals(LayoutModel.RUNNING)
                                && event.getNewValue().equals(false)));
        controls.stop = panel::stopLayout;
        controls.buttonIsBack = back::get;
        panel.executeLayout();
    }

    private static void inStatisticsPanel(Class<? extends StatisticsUI> type, Controls controls) {
        // Gephi looks the row and its builder up apart.
        StatisticsUI row = Lookup.getDefault().lookupAll(StatisticsUI.class).stream()
                .filter(type::isInstance)
                .findFirst()
                .orElseThrow();
        StatisticsController panel = Lookup.getDefault().lookup(StatisticsController.class);
        Statistics statistic = panel.getBuilder(row.getStatisticsClass()).getStatistics();
        row.setup(statistic);
        AtomicBoolean back = new AtomicBoolean();
        controls.stop = ((LongTask) statistic)::cancel;
        controls.buttonIsBack = back::get;
        panel.execute(statistic, task -> {
            controls.valueShownIn = Workspaces.current();
            controls.value = row.getValue();
            controls.report = statistic.getReport();
            row.unsetup();
            back.set(true);
        });
    }

    private static void inMenu(Action action, Controls controls) throws Exception {
        Action stop = ArcbookMenu.stop();
        controls.stop = () -> stop.actionPerformed(null);
        controls.buttonIsBack = () -> !stop.isEnabled();
        SwingUtilities.invokeAndWait(() -> action.actionPerformed(null));
    }

    private static void inSolveBar(OpenWindow window, String goal, Controls controls) throws Exception {
        controls.stop = () -> assertThatCode(() -> window.press("Stop")).doesNotThrowAnyException();
        controls.buttonIsBack = () -> !window.offersStop();
        SwingUtilities.invokeAndWait(
                () -> window.parts(JComboBox.class).findFirst().orElseThrow().setSelectedItem(goal));
        window.press("Run");
    }
}
