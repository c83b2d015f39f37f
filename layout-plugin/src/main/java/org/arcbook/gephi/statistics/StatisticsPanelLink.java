package org.arcbook.gephi.statistics;

import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.gephi.project.api.Workspace;
import org.gephi.statistics.api.StatisticsController;
import org.gephi.statistics.spi.Statistics;
import org.gephi.statistics.spi.StatisticsUI;
import org.openide.util.Lookup;

/**
 * Gives Gephi's Statistics panel the value and the report of a statistic that ran elsewhere. The panel's own way to run
 * one could not cancel it, and is in a module that the application lacks, so its models are reached by reflection.
 */
public final class StatisticsPanelLink {
    private StatisticsPanelLink() {}

    /** Call it on the thread that ran the statistic, which is how its row finds the value. */
    public static void post(Statistics statistic, Workspace workspace) {
        // The report comes first, since the row looks for one when it gets the value.
        StatisticsController controller = Lookup.getDefault().lookup(StatisticsController.class);
        offer(controller.getModel(workspace), "addReport", Statistics.class, statistic);
        for (StatisticsUI row : Lookup.getDefault().lookupAll(StatisticsUI.class)) {
            if (row.getStatisticsClass().equals(statistic.getClass())) {
                workspace
                        .getLookup()
                        .lookupAll(Object.class)
                        .forEach(model -> offer(model, "addResult", StatisticsUI.class, row));
            }
        }
    }

    private static <T> void offer(Object model, String name, Class<T> type, T news) {
        try {
            for (Method method : model.getClass().getMethods()) {
                if (method.getName().equals(name) && Arrays.equals(method.getParameterTypes(), new Class<?>[] {type})) {
                    method.invoke(model, news);
                }
            }
        } catch (ReflectiveOperationException | LinkageError changed) {
            Logger.getLogger(StatisticsPanelLink.class.getName())
                    .log(Level.INFO, "The Statistics panel took no value", changed);
        }
    }
}
