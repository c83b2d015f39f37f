package org.arcbook.gephi.window.solvebar;

import static org.arcbook.gephi.Bundles.SOLVE_BAR;

import java.awt.BorderLayout;
import java.awt.Dimension;
import java.time.Duration;
import java.util.function.Consumer;
import javax.swing.JButton;
import javax.swing.JLabel;
import javax.swing.JPanel;
import org.arcbook.gephi.notices.Notices;
import org.arcbook.gephi.settings.RunSettings;
import org.arcbook.gephi.settings.Setting;
import org.arcbook.gephi.solving.RunRequest;
import org.jspecify.annotations.Nullable;

/** Says what an open range means and offers to go on. Hidden while there is none, or the settings ask something else. */
final class ContinueRow extends JPanel {
    private static final long serialVersionUID = 1;

    final JButton button = new JButton();
    final JLabel outlook = new JLabel();

    private transient @Nullable OpenRange range;
    private transient RunSettings settings = new RunSettings(null);

    ContinueRow(Consumer<RunRequest> start) {
        super(new BorderLayout(8, 0));
        button.addActionListener(event -> {
            OpenRange offered = range;
            if (offered != null) {
                Notices.desktop()
                        .attempt(() ->
                                start.accept(settings.complete(offered.request).continuing(offered.continuation)));
            }
        });
        outlook.setPreferredSize(new Dimension());
        add(button, BorderLayout.WEST);
        add(outlook);
        setVisible(false);
    }

    void display(@Nullable OpenRange open, RunSettings shown) {
        settings = shown;
        range = open != null && shown.asks(open.request) ? open : null;
        setVisible(range != null);
        if (open != null) {
            Duration limit = Duration.ofSeconds((long) Math.ceil(shown.get(Setting.TIME_LIMIT)));
            long seconds = open.request
                    .timeLimit(limit)
                    .continuing(open.continuation)
                    .timeLimit()
                    .toSeconds();
            String key = open.request.isArcDiagram() ? "improve" : "continue";
            button.setText(SOLVE_BAR.text(key, seconds));
            button.setToolTipText(SOLVE_BAR.text(key + ".hint"));
            outlook.setText(open.sentence);
            outlook.setToolTipText(open.account.isEmpty() ? null : SOLVE_BAR.text("range.hint", open.account));
        }
    }
}
