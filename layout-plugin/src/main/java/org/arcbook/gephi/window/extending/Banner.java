package org.arcbook.gephi.window.extending;

import static org.arcbook.gephi.Bundles.BANNER;

import java.awt.BorderLayout;
import java.awt.Color;
import java.util.List;
import java.util.Optional;
import javax.swing.BorderFactory;
import javax.swing.Box;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import javax.swing.SwingUtilities;
import javax.swing.Timer;
import javax.swing.UIManager;
import org.arcbook.drawing.diagram.Diagram;
import org.arcbook.drawing.style.Look;
import org.arcbook.drawing.style.Palette;
import org.arcbook.gephi.solving.Runs;
import org.arcbook.gephi.window.proofs.ProofExport;
import org.arcbook.gephi.window.view.Elements;
import org.arcbook.gephi.window.view.PagesView;
import org.arcbook.gephi.workspace.project.Workspaces;
import org.arcbook.gephi.workspace.rules.RuleStore;
import org.gephi.project.api.Workspace;
import org.openide.util.RequestProcessor;

/** Shows the {@link BannerAdvice} above the drawing, and is hidden while there is none. */
final class Banner extends JPanel {
    private static final long serialVersionUID = 1;
    private static final int POLL_MILLIS = 200;

    /** Advice on a large graph takes too long for the event thread. */
    private static final RequestProcessor THREAD = new RequestProcessor("Arcbook banner");

    private final PagesView view;
    /** A text area wraps, and never reads a user's text as HTML. */
    private final JTextArea words = new JTextArea();

    private final JCheckBox highlight = new JCheckBox();
    private final Box buttons = Box.createHorizontalBox();
    private final Timer timer = new Timer(POLL_MILLIS, event -> refresh());
    private transient List<Object> shownFor = List.of();
    private transient Elements marked = Elements.NONE;
    private boolean litAtFirst;
    private volatile boolean thinking;

    Banner(PagesView view) {
        super(new BorderLayout(12, 0));
        this.view = view;
        setBackground(Palette.blend(view.getBackground(), new Color(0xE69F00), 0.15));
        setBorder(BorderFactory.createEmptyBorder(4, 8, 4, 8));
        words.setFont(UIManager.getFont("Label.font"));
        words.setLineWrap(true);
        words.setWrapStyleWord(true);
        words.setEditable(false);
        words.setFocusable(false);
        words.setBackground(getBackground());
        highlight.setOpaque(false);
        highlight.addActionListener(event -> light());
        add(words);
        add(buttons, BorderLayout.SOUTH);
        setVisible(false);
    }

    @Override
    public void addNotify() {
        super.addNotify();
        timer.start();
    }

    @Override
    public void removeNotify() {
        timer.stop();
        super.removeNotify();
    }

    private static Optional<Workspace> idle() {
        return Workspaces.current().filter(workspace -> !Runs.isRunning(workspace));
    }

    private void refresh() {
        Optional<Workspace> idle = idle();
        Diagram drawn = view.drawn();
        boolean arcDiagram = view.look().has(Look.Option.ARC_DIAGRAM);
        List<Object> now = List.of(
                idle,
                drawn,
                arcDiagram,
                idle.flatMap(LastRuns::of),
                idle.map(workspace -> RuleStore.peek(workspace).text()));
        if (!shownFor.isEmpty() && !shownFor.get(0).equals(idle)) {
            // The buttons must never act on another workspace.
            show(Optional.empty());
        }
        if (!now.equals(shownFor) && !thinking) {
            shownFor = now;
            thinking = true;
            THREAD.execute(() -> think(idle, drawn, arcDiagram));
        }
    }

    private void think(Optional<Workspace> idle, Diagram drawn, boolean arcDiagram) {
        try {
            Optional<BannerAdvice> advice = idle.flatMap(workspace -> BannerAdvice.on(workspace, drawn, arcDiagram));
            SwingUtilities.invokeLater(() -> show(advice.filter(unused -> idle.equals(idle()))));
        } finally {
            thinking = false;
        }
    }

    private void show(Optional<BannerAdvice> advice) {
        if (view.highlighted().equals(marked)) {
            view.setHighlighted(Elements.NONE);
        }
        advice.ifPresent(this::present);
        setVisible(advice.isPresent());
    }

    private void present(BannerAdvice advice) {
        words.setText(advice.words);
        highlight.setText(BANNER.text(advice.switchKey));
        if (!advice.marked.equals(marked) || advice.lit != litAtFirst || !advice.offers.isEmpty()) {
            highlight.setSelected(advice.lit);
        }
        marked = advice.marked;
        litAtFirst = advice.lit;
        buttons.removeAll();
        advice.offers.forEach((key, action) -> {
            JButton button = new JButton(BANNER.text(key));
            button.setToolTipText(BANNER.text(key + ".hint"));
            button.addActionListener(event -> Workspaces.current().ifPresent(action));
            buttons.add(button);
            buttons.add(Box.createHorizontalStrut(6));
        });
        if (advice.refusal != null) {
            buttons.add(ProofExport.button(() -> Optional.ofNullable(advice.refusal)));
            buttons.add(Box.createHorizontalStrut(6));
        }
        highlight.setVisible(!marked.isEmpty());
        buttons.add(highlight);
        light();
        revalidate();
        repaint();
    }

    private void light() {
        view.setHighlighted(highlight.isSelected() ? marked : Elements.NONE);
    }
}
