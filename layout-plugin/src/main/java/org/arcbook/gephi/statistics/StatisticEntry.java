package org.arcbook.gephi.statistics;

import static org.arcbook.gephi.Bundles.STATISTICS;

import java.awt.BorderLayout;
import java.awt.GridLayout;
import java.util.Map;
import java.util.function.Supplier;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JSpinner;
import javax.swing.SpinnerNumberModel;
import org.gephi.statistics.spi.Statistics;
import org.gephi.statistics.spi.StatisticsBuilder;
import org.gephi.statistics.spi.StatisticsUI;
import org.jspecify.annotations.Nullable;

/** A statistic's row in Gephi's Statistics panel, and its settings dialog. */
abstract class StatisticEntry implements StatisticsBuilder, StatisticsUI {
    private static final int MOST_SECONDS = 1_000_000;

    private final Supplier<SolverStatistic> factory;
    private final SolverStatistic sample;
    private final int position;
    private final SpinnerNumberModel seconds;
    private volatile @Nullable SolverStatistic current;

    StatisticEntry(Supplier<SolverStatistic> factory, int position) {
        this.factory = factory;
        this.position = position;
        sample = factory.get();
        seconds = new SpinnerNumberModel(sample.seconds(), 1, MOST_SECONDS, 1);
    }

    @Override
    public String getName() {
        return sample.name();
    }

    @Override
    public Statistics getStatistics() {
        return factory.get().forPanel();
    }

    @Override
    public Class<? extends Statistics> getStatisticsClass() {
        return sample.getClass();
    }

    @Override
    public JPanel getSettingsPanel() {
        JPanel form = new JPanel(new GridLayout(0, 2, 8, 6));
        fields(new JSpinner(seconds)).forEach((key, field) -> {
            form.add(new JLabel(STATISTICS.text(key)));
            form.add(field);
        });
        JPanel panel = new JPanel(new BorderLayout(0, 12));
        panel.setBorder(BorderFactory.createEmptyBorder(14, 14, 8, 14));
        panel.add(new JLabel(STATISTICS.text("dialog", sample.meaning(), sample.smallPrint())), BorderLayout.CENTER);
        panel.add(form, BorderLayout.SOUTH);
        return panel;
    }

    /** The dialog's fields in order, by the keys of their labels. */
    Map<String, JComponent> fields(JSpinner timeLimit) {
        return Map.of("timeLimit", timeLimit);
    }

    /** Gephi calls this before the dialog, and again just before the run. */
    @Override
    public void setup(Statistics statistics) {
        SolverStatistic statistic = (SolverStatistic) statistics;
        statistic.setSeconds(seconds.getNumber().intValue());
        current = statistic;
    }

    /** Gephi calls this after the dialog, and again after it has taken the value. */
    @Override
    public void unsetup() {
        sample.lastOnThisThread().ifPresent(SolverStatistic::markShown);
    }

    @Override
    public String getValue() {
        SolverStatistic statistic = sample.lastOnThisThread().orElse(current);
        return statistic == null ? "" : statistic.value();
    }

    @Override
    public String getDisplayName() {
        return sample.name();
    }

    @Override
    public String getShortDescription() {
        return sample.meaning();
    }

    @Override
    public String getCategory() {
        return CATEGORY_NETWORK_OVERVIEW;
    }

    @Override
    public int getPosition() {
        return position;
    }
}
