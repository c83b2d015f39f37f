package org.arcbook.gephi.window;

import static org.arcbook.gephi.Bundles.WINDOW;

import java.awt.BorderLayout;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import javax.swing.AbstractButton;
import javax.swing.BorderFactory;
import javax.swing.Box;
import javax.swing.ButtonGroup;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JToggleButton;
import javax.swing.JToolBar;
import javax.swing.KeyStroke;
import org.arcbook.drawing.diagram.Diagram;
import org.arcbook.drawing.style.Look;
import org.arcbook.drawing.style.Projection;
import org.arcbook.gephi.window.choices.LookBar;
import org.arcbook.gephi.window.legend.PageKeys;
import org.arcbook.gephi.window.legend.PageTable;
import org.arcbook.gephi.window.selection.SharedSelection;
import org.arcbook.gephi.window.solvebar.SolveBar;
import org.arcbook.gephi.window.view.PagesView;
import org.openide.util.Lookup;

/** The content of the Pages window: the solve bar, the tools, the drawing and its legend. */
final class PagesPanel extends JPanel {
    private static final long serialVersionUID = 1;

    private static final List<String> MODIFIERS = List.of("control ", "meta ");

    final PagesView view = new PagesView();
    final WorkspaceLink link = new WorkspaceLink(view);
    final SharedSelection selection = new SharedSelection(view);
    final PageMenu menu = new PageMenu(view, link);
    final PageTable table = new PageTable(view);
    final PageKeys keys = new PageKeys(view, table);
    final JToggleButton details = new JToggleButton(WINDOW.text("details"));
    final JToggleButton looks = new JToggleButton();
    private final transient List<JComponent> aboutPages = new ArrayList<>(List.of(keys, details));
    private final transient Map<Projection, AbstractButton> views = new EnumMap<>(Projection.class);
    final FindField find = new FindField(view);
    final JLabel summary = new JLabel(WINDOW.text("summary.empty"));

    PagesPanel() {
        super(new BorderLayout());
        view.setEditor(menu);
        for (String modifier : MODIFIERS) {
            view.bind(modifier + "F", find::requestFocusInWindow);
        }
        bindUndo(view);
        for (String property : List.of(PagesView.DRAWN, PagesView.LOOK)) {
            view.addPropertyChangeListener(property, event -> summary.setText(summaryOf(view.drawn())));
        }
        JPanel top = new JPanel(new BorderLayout());
        SolveBar solveBar = new SolveBar();
        view.addPropertyChangeListener(PagesView.DRAWN, event -> solveBar.setDrawn(view.drawn()));
        view.addPropertyChangeListener(PagesView.LOOK, event -> solveBar.setLook(view.look()));
        solveBar.setBehind(link::isBehind);
        top.add(solveBar, BorderLayout.NORTH);
        JToolBar tools = tools();
        top.add(tools);
        LookBar lookBar = new LookBar(view, link::workspace);
        lookBar.setVisible(false);
        looks.addItemListener(event -> lookBar.setVisible(looks.isSelected()));
        top.add(lookBar, BorderLayout.SOUTH);
        add(top, BorderLayout.NORTH);
        add(withSidePanel(withLegend(), tools));
        view.addPropertyChangeListener(PagesView.LOOK, event -> {
            if (((Look) event.getOldValue()).has(Look.Option.ARC_DIAGRAM) != showsArcDiagram()) {
                suitTools();
            }
        });
    }

    private boolean showsArcDiagram() {
        return view.look().has(Look.Option.ARC_DIAGRAM);
    }

    /** An arc diagram has its looks at hand, and nothing that speaks of pages. */
    private void suitTools() {
        boolean arcs = showsArcDiagram();
        looks.setSelected(arcs);
        aboutPages.forEach(tool -> tool.setVisible(!arcs));
        views.forEach((projection, button) -> button.setVisible(!arcs || projection != Projection.STRIPS));
        if (arcs && view.projection() == Projection.STRIPS) {
            Objects.requireNonNull(views.get(Projection.SPINE)).doClick(0);
        }
        if (arcs) {
            details.setSelected(false);
        }
    }

    /** Not on the whole window, where the keys would surprise someone who is typing in a field. */
    private void bindUndo(JComponent part) {
        Map<String, Runnable> actions = Map.of("Z", link::undo, "Y", link::redo, "shift Z", link::redo);
        for (String modifier : MODIFIERS) {
            actions.forEach((key, action) -> part.registerKeyboardAction(
                    event -> action.run(), KeyStroke.getKeyStroke(modifier + key), WHEN_ANCESTOR_OF_FOCUSED_COMPONENT));
        }
    }

    private JToolBar tools() {
        JToolBar bar = new JToolBar();
        bar.setFloatable(false);
        ButtonGroup projections = new ButtonGroup();
        for (Projection projection : Projection.values()) {
            AbstractButton button =
                    tool(bar, new JToggleButton(), "view." + projection, () -> view.setProjection(projection));
            projections.add(button);
            button.setSelected(projection == view.projection());
            views.put(projection, button);
        }
        bar.addSeparator();
        tool(bar, new JButton(), "zoomOut", () -> view.zoomBy(1 / 1.5));
        tool(bar, new JButton(), "zoomIn", () -> view.zoomBy(1.5));
        tool(bar, new JButton(), "fit", view::fit);
        bar.addSeparator();
        AbstractButton undo = tool(bar, new JButton(), "undo", link::undo);
        AbstractButton redo = tool(bar, new JButton(), "redo", link::redo);
        Runnable enable = () -> {
            undo.setEnabled(link.canUndo());
            redo.setEnabled(link.canRedo());
        };
        enable.run();
        link.onHistoryChange(enable);
        bar.addSeparator();
        tool(bar, looks, "looks", () -> {});
        JCheckBox marks = new JCheckBox("", true);
        tool(bar, marks, "marks", () -> view.setStyle(view.style().withConflictsMarked(marks.isSelected())));
        aboutPages.add(marks);
        view.addPropertyChangeListener(
                PagesView.STYLE, event -> marks.setSelected(view.style().marksConflicts()));
        bar.add(Box.createHorizontalGlue());
        bar.add(find);
        bar.addSeparator();
        AbstractButton export = tool(bar, new JButton(), "export", new PictureChooser(view)::export);
        export.setEnabled(false);
        view.addPropertyChangeListener(
                PagesView.DRAWN,
                event -> export.setEnabled(!view.drawn().nodes().isEmpty()));
        return bar;
    }

    private AbstractButton tool(JToolBar bar, AbstractButton button, String key, Runnable action) {
        button.setText(WINDOW.text(key));
        button.setToolTipText(WINDOW.text(key + ".hint"));
        button.addActionListener(event -> {
            view.requestFocusInWindow();
            action.run();
        });
        bar.add(button);
        return button;
    }

    private JComponent withLegend() {
        JPanel line = new JPanel(new BorderLayout(12, 0));
        line.setBorder(BorderFactory.createEmptyBorder(2, 6, 2, 6));
        // A long summary ends in an ellipsis before the button, and its tooltip has the rest.
        JPanel words = new JPanel(new BorderLayout(12, 0)) {
            private static final long serialVersionUID = 1;

            @Override
            public void doLayout() {
                super.doLayout();
                boolean cut = summary.getWidth() > getWidth();
                summary.setSize(cut ? getWidth() : summary.getWidth(), summary.getHeight());
                summary.setToolTipText(cut ? summary.getText() : null);
            }
        };
        words.add(summary, BorderLayout.WEST);
        words.add(keys);
        line.add(words);
        line.add(details, BorderLayout.EAST);
        JScrollPane rows = new JScrollPane(table);
        rows.setVisible(false);
        JPanel legend = new JPanel(new BorderLayout());
        legend.add(line, BorderLayout.SOUTH);
        legend.add(rows);
        JPanel both = new JPanel(new BorderLayout());
        both.add(view);
        Lookup.getDefault().lookupAll(PagesExtension.class).stream()
                .flatMap(extension -> extension.banner(view).stream())
                .findFirst()
                .ifPresent(banner -> both.add(banner, BorderLayout.NORTH));
        both.add(legend, BorderLayout.SOUTH);
        details.setToolTipText(WINDOW.text("details.hint"));
        details.addItemListener(event -> {
            rows.setVisible(details.isSelected());
            legend.revalidate();
        });
        table.addPropertyChangeListener("rowCount", event -> legend.revalidate());
        return both;
    }

    private JComponent withSidePanel(JComponent drawing, JToolBar tools) {
        Optional<JComponent> aside = Lookup.getDefault().lookupAll(PagesExtension.class).stream()
                .flatMap(extension -> extension.sidePanel(view).stream())
                .findFirst();
        if (aside.isEmpty()) {
            return drawing;
        }
        bindUndo(aside.get());
        SidePanel both = new SidePanel(drawing, aside.get());
        // A panel that closes must not take the keys with it.
        both.toggle.addItemListener(event -> {
            if (!both.toggle.isSelected()) {
                view.requestFocusInWindow();
            }
        });
        tools.addSeparator();
        tools.add(both.toggle);
        return both;
    }

    private String summaryOf(Diagram diagram) {
        int nodes = diagram.nodes().size();
        if (nodes == 0) {
            return WINDOW.text("summary.empty");
        }
        String size = WINDOW.text("summary.size", nodes, diagram.edges().size());
        if (diagram.placed() == 0) {
            return WINDOW.text("summary.none", size);
        }
        // An arc diagram's caption counts its crossings.
        String layout = showsArcDiagram()
                ? WINDOW.text("summary.arcs", size)
                : WINDOW.text(
                        "summary",
                        size,
                        diagram.kinds().size(),
                        diagram.figures().conflicts());
        int loose = diagram.figures().edgesOn(Diagram.NO_PAGE);
        return loose == 0 && diagram.placed() == nodes
                ? layout
                : WINDOW.text("summary.part", layout, WINDOW.text("summary.size", nodes - diagram.placed(), loose));
    }
}
