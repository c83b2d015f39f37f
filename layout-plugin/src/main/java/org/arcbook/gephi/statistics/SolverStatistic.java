package org.arcbook.gephi.statistics;

import static org.arcbook.gephi.Bundles.STATISTICS;

import java.util.Optional;
import org.arcbook.gephi.notices.Notices;
import org.arcbook.gephi.solving.SolverTask;
import org.arcbook.gephi.statistics.report.HtmlReport;
import org.arcbook.gephi.workspace.Snapshot;
import org.arcbook.gephi.workspace.fingerprint.GraphStructure;
import org.arcbook.gephi.workspace.project.Workspaces;
import org.arcbook.gephi.workspace.rules.AppliedRules;
import org.arcbook.gephi.workspace.rules.RuleSheet;
import org.arcbook.gephi.workspace.rules.RuleStore;
import org.gephi.graph.api.GraphModel;
import org.gephi.project.api.Workspace;
import org.gephi.statistics.spi.Statistics;
import org.gephi.utils.longtask.spi.LongTask;
import org.gephi.utils.progress.ProgressTicket;

/** A statistic that runs the solver and can be stopped. It writes columns, and moves and colours nothing. */
abstract class SolverStatistic implements Statistics, LongTask {
    /** Gephi asks for a value on the thread that computed it, and does not say for which run. */
    private static final ThreadLocal<SolverStatistic> LAST_ON_THREAD = new ThreadLocal<>();

    /** Names the statistic in the bundle. */
    final String key;

    private final SolverTask task = new SolverTask();
    private volatile int seconds;
    private volatile String value = "";
    private volatile String report = "";
    private volatile boolean inPanel;
    private volatile Runnable whenShown = () -> {};

    SolverStatistic(String key, int seconds) {
        this.key = key;
        this.seconds = seconds;
    }

    /** Ends with {@link #conclude}, unless the workspace is closed first. */
    abstract void measure(GraphModel model, SolverTask solver);

    /** What the settings dialog says after the meaning. */
    abstract String smallPrint();

    /** No value stands beside a graph that it was not found for. */
    void conclude(GraphModel model, Snapshot measured, String found, String html) {
        boolean holds = GraphStructure.isUnchanged(measured, model);
        String rules = Workspaces.holding(model)
                .map(workspace -> new AppliedRules(rulesOf(workspace), measured, model).inForce())
                .orElse("");
        String told = rules.isEmpty() ? html : warned(html, STATISTICS.text("rulesIgnored", rules));
        report = holds ? told : warned(told, STATISTICS.text("changed"));
        value = holds ? found : STATISTICS.text("changed.value");
    }

    private static String warned(String html, String warning) {
        return html.replace("<hr>", "<hr><p><b>" + warning + "</b></p>");
    }

    /** A damaged cell of rules must not cost the user a value that rules have no part in. */
    private static RuleSheet rulesOf(Workspace workspace) {
        try {
            return RuleStore.read(workspace);
        } catch (IllegalArgumentException unreadable) {
            return RuleStore.peek(workspace);
        }
    }

    /** The last run of this statistic on the calling thread, if there was one. */
    Optional<SolverStatistic> lastOnThisThread() {
        return Optional.ofNullable(LAST_ON_THREAD.get()).filter(last -> last.key.equals(key));
    }

    /** Marks a statistic that Gephi's panel will run. */
    SolverStatistic forPanel() {
        inPanel = true;
        return this;
    }

    void markShown() {
        whenShown.run();
    }

    String name() {
        return STATISTICS.text(key);
    }

    String meaning() {
        return STATISTICS.text(key + ".meaning");
    }

    int seconds() {
        return seconds;
    }

    void setSeconds(int limit) {
        seconds = limit;
    }

    /** The number or the range, or nothing before a run and after a failed one. */
    String value() {
        return value;
    }

    @Override
    public void execute(GraphModel model) {
        LAST_ON_THREAD.set(this);
        value = "";
        report = HtmlReport.note(name(), STATISTICS.text("closed"));
        // A program on the Toolkit has no panel, and no progress bars.
        Optional<PanelRun> panelRun = Workspaces.holding(model)
                .filter(workspace -> inPanel && task.hasProgressBar())
                .map(workspace -> new PanelRun(workspace, task));
        if (panelRun.isPresent()) {
            whenShown = panelRun.get().shown::countDown;
            if (!panelRun.get().around(() -> attempt(model))) {
                value = "";
            }
        } else {
            attempt(model);
        }
        task.reset();
    }

    /** After anything thrown, Gephi would leave its button on Cancel. */
    private void attempt(GraphModel model) {
        try {
            measure(model, task);
        } catch (RuntimeException | Error failure) {
            report = HtmlReport.note(name(), Notices.explain(failure));
        }
    }

    @Override
    public String getReport() {
        return report;
    }

    @Override
    public boolean cancel() {
        return task.cancel();
    }

    @Override
    public void setProgressTicket(ProgressTicket ticket) {
        task.setProgressTicket(ticket);
    }
}
