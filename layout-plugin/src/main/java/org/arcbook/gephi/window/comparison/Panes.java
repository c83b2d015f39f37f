package org.arcbook.gephi.window.comparison;

import static org.arcbook.gephi.Bundles.COMPARISON;

import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.GridLayout;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import javax.swing.BorderFactory;
import javax.swing.Box;
import javax.swing.JButton;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.SwingConstants;
import org.arcbook.drawing.diagram.Diagram;
import org.arcbook.drawing.planning.ArcPlan;
import org.arcbook.drawing.style.PageStyle;
import org.arcbook.drawing.style.Projection;
import org.arcbook.gephi.solving.results.KeptLayout;
import org.arcbook.gephi.solving.results.KeptResult;
import org.arcbook.gephi.window.view.Elements;
import org.arcbook.gephi.window.view.PagesView;
import org.arcbook.gephi.window.view.Viewport;

/** Up to four drawings side by side, which zoom, hover and select as one. */
final class Panes extends JPanel {
    static final int MOST = 4;
    private static final long serialVersionUID = 1;

    final transient List<Pane> all = new ArrayList<>();
    private transient List<PaneContent> contents = List.of();
    private boolean following;

    Panes(Consumer<KeptResult> apply) {
        super(new GridLayout(1, 0, 6, 0));
        for (int i = 0; i < MOST; i++) {
            Pane pane = new Pane();
            int index = i;
            pane.apply.addActionListener(event -> apply.accept(contents.get(index).result));
            pane.view.addPropertyChangeListener(PagesView.VIEWPORT, event -> follow(pane.view));
            link(pane.view, PagesView.HOVERED, other -> other.setHovered(pane.view.hovered()));
            link(pane.view, PagesView.SELECTION, other -> other.setSelection(pane.view.selection()));
            pane.view.addPropertyChangeListener(PagesView.SELECTION, event -> reveal(pane.view));
            all.add(pane);
        }
    }

    private void link(PagesView view, String property, Consumer<PagesView> copy) {
        view.addPropertyChangeListener(property, event -> all.forEach(pane -> copy.accept(pane.view)));
    }

    /** Spines lie at different heights in their pictures, so a close look would lose them unless they are levelled. */
    private void follow(PagesView leader) {
        if (following) {
            return;
        }
        following = true;
        try {
            boolean level = leader.projection() == Projection.SPINE
                    && !leader.viewport().equals(Viewport.FIT);
            for (Pane pane : all) {
                pane.view.setViewport(leader.viewport());
                if (level && !pane.view.equals(leader)) {
                    spineHeight(leader)
                            .ifPresent(wanted ->
                                    spineHeight(pane.view).ifPresent(actual -> pane.view.panBy(0, wanted - actual)));
                }
            }
        } finally {
            following = false;
        }
    }

    /** A selected node may stand elsewhere in another order, beyond the edge of a zoomed pane. */
    private void reveal(PagesView view) {
        if (view.selection().nodes().size() != 1 || view.viewport().equals(Viewport.FIT)) {
            return;
        }
        following = true;
        try {
            view.locationOf(view.selection().nodes().iterator().next())
                    .filter(at -> !view.contains((int) at.getX(), (int) at.getY()))
                    .ifPresent(at -> view.panBy(
                            view.getWidth() / 2.0 - at.getX(),
                            view.projection() == Projection.SPINE ? 0 : view.getHeight() / 2.0 - at.getY()));
        } finally {
            following = false;
        }
    }

    private static Optional<Double> spineHeight(PagesView view) {
        return view.drawn().nodes().stream()
                .findFirst()
                .flatMap(node -> view.locationOf(node.id()))
                .map(Point2D::getY);
    }

    private static List<KeptLayout> drawings(List<PaneContent> shown) {
        return shown.stream().map(content -> content.result.drawing()).collect(Collectors.toList());
    }

    /** A label that never reads a user's text as HTML. */
    static JLabel plainLabel() {
        JLabel label = new JLabel();
        label.putClientProperty("html.disable", true);
        return label;
    }

    void show(List<PaneContent> shown, Function<PaneContent, Elements> lit, String ifNone) {
        if (!drawings(shown).equals(drawings(contents))) {
            fit();
        }
        contents = shown;
        removeAll();
        for (int i = 0; i < MOST; i++) {
            if (i < shown.size()) {
                all.get(i).show(shown.get(i), lit.apply(shown.get(i)));
                add(all.get(i));
            } else if (!all.get(i).view.diagram().nodes().isEmpty()) {
                // Lets go of the drawing.
                all.get(i).view.setDiagram(Diagram.EMPTY);
            }
        }
        if (shown.isEmpty()) {
            add(new JLabel(ifNone, SwingConstants.CENTER));
        }
        revalidate();
        repaint();
    }

    void project(Projection projection) {
        all.forEach(pane -> pane.view.setProjection(projection));
    }

    void fit() {
        all.get(0).view.fit();
    }

    /** One drawing under its name and over its caption. */
    static final class Pane extends JPanel {
        private static final long serialVersionUID = 1;

        final PagesView view = new PagesView();
        final JButton apply = new JButton(COMPARISON.text("apply"));
        final JLabel title = plainLabel();
        private final Box pages = Box.createHorizontalBox();
        final JPanel caption = new JPanel(new GridLayout(2, 1));

        Pane() {
            super(new BorderLayout());
            title.setFont(title.getFont().deriveFont(Font.BOLD));
            apply.setToolTipText(COMPARISON.text("apply.hint"));
            JPanel head = new JPanel(new BorderLayout(10, 0));
            head.setBorder(BorderFactory.createEmptyBorder(4, 6, 4, 6));
            JPanel names = new JPanel(new GridLayout(2, 1, 0, 2));
            names.add(title);
            names.add(pages);
            head.add(names);
            Box button = Box.createHorizontalBox();
            button.add(apply);
            head.add(button, BorderLayout.EAST);
            caption.setBorder(head.getBorder());
            add(head, BorderLayout.NORTH);
            add(view);
            add(caption, BorderLayout.SOUTH);
            setMinimumSize(new Dimension(100, 100));
        }

        void show(PaneContent content, Elements lit) {
            boolean arcs = content.result.isArcDiagram();
            PageStyle style = content.style.apply(view.getBackground()).withConflictsMarked(!arcs);
            title.setText(content.result.name());
            pages.removeAll();
            if (arcs) {
                pages.add(new JLabel(ArcPlan.crossings(content.result.drawing().conflicts()) + " "));
            } else {
                PageSwatches.addTo(pages, content.diagram.kinds(), page -> style.colourOf(page, view.getBackground()));
            }
            pages.add(new JLabel(content.mirrored ? COMPARISON.text("mirrored") : ""));
            pages.revalidate();
            caption.removeAll();
            content.caption.forEach(line -> caption.add(new JLabel(line)));
            ((JLabel) caption.getComponent(0)).setIcon(content.marksNodes() ? new NodeKey() : null);
            caption.revalidate();
            caption.setToolTipText(COMPARISON.text("moves.hint"));
            view.setStyle(style);
            view.setLook(content.look);
            view.setDiagram(content.diagram);
            view.setHighlighted(lit);
        }
    }
}
