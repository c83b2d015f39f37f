package org.arcbook.gephi.window.ruleeditor;

import static org.arcbook.gephi.Bundles.RULE_EDITOR;

import java.util.List;
import java.util.Optional;
import javax.swing.JComponent;
import javax.swing.JMenu;
import javax.swing.JMenuItem;
import javax.swing.JPopupMenu;
import org.arcbook.drawing.diagram.Arc;
import org.arcbook.drawing.diagram.Diagram;
import org.arcbook.drawing.diagram.Figures;
import org.arcbook.gephi.window.PagesExtension;
import org.arcbook.gephi.window.view.Elements;
import org.arcbook.gephi.window.view.PagesView;
import org.arcbook.gephi.workspace.rules.RuleWords;
import org.gephi.project.api.Workspace;

/** Brings rules into the Pages window. */
public final class RulesExtension implements PagesExtension {
    @Override
    public List<JMenuItem> menuItems(Workspace workspace, PagesView view) {
        JMenu menu = new JMenu(RULE_EDITOR.text("add.menu"));
        fill(menu.getPopupMenu(), workspace, view.selection().isEmpty() ? RuleOffer.forWholeGraph() : offers(view));
        return List.of(menu);
    }

    @Override
    public Optional<JComponent> sidePanel(PagesView view) {
        view.addPropertyChangeListener(PagesView.SELECTION, event -> {
            if (view.isShowing()) {
                ClickOrder.set(view.selection());
            }
        });
        return Optional.of(new RulesPanel(view));
    }

    static List<RuleOffer> offers(PagesView view) {
        Diagram diagram = view.drawn();
        Figures figures = diagram.figures();
        Elements selection = view.selection().within(figures);
        RuleWords words =
                new RuleWords(id -> diagram.nodes().get(figures.indexOf(id)).label(), id -> {
                    Arc edge = figures.edge(id);
                    return edge == null ? null : List.of(edge.source(), edge.target());
                });
        return RuleOffer.fitting(List.copyOf(selection.nodes()), List.copyOf(selection.edges()), words);
    }

    static void fill(JPopupMenu menu, Workspace workspace, List<RuleOffer> offers) {
        for (int i = 0; i < offers.size(); i++) {
            RuleOffer offer = offers.get(i);
            if (i > 0 && offer.group != offers.get(i - 1).group) {
                menu.addSeparator();
            }
            menu.add(offer.name).addActionListener(event -> RuleEdits.accept(workspace, offer));
        }
    }
}
