package org.arcbook.gephi.window;

import static org.arcbook.gephi.Bundles.WINDOW;

import java.awt.Point;
import java.util.List;
import java.util.Set;
import javax.swing.JMenu;
import javax.swing.JMenuItem;
import javax.swing.JPopupMenu;
import org.arcbook.drawing.diagram.Arc;
import org.arcbook.drawing.diagram.Diagram;
import org.arcbook.drawing.style.Look;
import org.arcbook.drawing.style.PageStyle;
import org.arcbook.gephi.window.legend.PageTable;
import org.arcbook.gephi.window.selection.SharedSelection;
import org.arcbook.gephi.window.view.PagesView;
import org.arcbook.solver.api.PageKind;
import org.gephi.project.api.Workspace;
import org.openide.util.Lookup;

/** The drawing's context menu, and the keys that move the selected edges to a page. */
final class PageMenu implements PagesView.Editor {
    private static final int PAGES_PER_MENU = 24;
    /** Up to this many edges, counting a move's conflicts for every page is quick enough for the event thread. */
    private static final int MOST_COUNTED = 50_000;

    private final PagesView view;
    private final WorkspaceLink link;

    PageMenu(PagesView view, WorkspaceLink link) {
        this.view = view;
        this.link = link;
        for (int digit = 1; digit <= 9; digit++) {
            int page = digit;
            view.bind("typed " + digit, () -> {
                PageKind kind = view.drawn().kinds().get(page);
                if (kind != null && !view.selection().edges().isEmpty()) {
                    link.moveEdges(view.selection().edges(), page, kind);
                }
            });
        }
    }

    @Override
    public void nodeMoved(String node, Diagram result) {
        link.moveNode(node, result);
    }

    @Override
    public void showMenu(Point at) {
        link.workspace().ifPresent(workspace -> menu(workspace).show(view, at.x, at.y));
    }

    JPopupMenu menu(Workspace workspace) {
        JPopupMenu menu = new JPopupMenu();
        if (!view.selection().edges().isEmpty() && !view.look().has(Look.Option.ONE_SIDED)) {
            menu.add(moves(view.selection().edges()));
            menu.addSeparator();
        }
        for (PagesExtension extension : Lookup.getDefault().lookupAll(PagesExtension.class)) {
            List<JMenuItem> items = extension.menuItems(workspace, view);
            items.forEach(menu::add);
            if (!items.isEmpty()) {
                menu.addSeparator();
            }
        }
        SharedSelection.overview().ifPresent(overview -> {
            menu.add(item(
                            WINDOW.text("overview.to"),
                            () -> SharedSelection.showIn(overview, workspace, view.selection())))
                    .setEnabled(!view.selection().isEmpty());
            menu.add(item(WINDOW.text("overview.from"), () -> view.setSelection(SharedSelection.of(overview))));
            menu.addSeparator();
        });
        menu.add(item(WINDOW.text("reset"), () -> view.setStyle(PageStyle.DEFAULT)))
                .setEnabled(!view.style().equals(PageStyle.DEFAULT));
        menu.add(item(WINDOW.text("fit"), view::fit));
        return menu;
    }

    private JMenu moves(Set<String> edges) {
        Diagram diagram = view.drawn();
        Arc only = edges.size() == 1 && diagram.edges().size() <= MOST_COUNTED
                ? diagram.figures().edge(edges.iterator().next())
                : null;
        JMenu moves = new JMenu(WINDOW.text("move", edges.size()));
        JMenu part = moves;
        boolean arcs = view.look().has(Look.Option.ARC_DIAGRAM);
        for (int page : diagram.kinds().keySet()) {
            if (part.getItemCount() == PAGES_PER_MENU) {
                part = (JMenu) part.add(new JMenu(WINDOW.text("move.more")));
            }
            String name = arcs
                    ? WINDOW.text(page % 2 == 1 ? "move.firstSide" : "move.secondSide")
                    : PageTable.pageName(diagram, page);
            PageKind kind = diagram.kinds().getOrDefault(page, PageKind.STACK);
            JMenuItem item = part.add(item(
                    only == null
                            ? name
                            : WINDOW.text(
                                    arcs ? "move.crossings" : "move.cost",
                                    name,
                                    diagram.figures().conflictsIfOn(only, page)),
                    () -> link.moveEdges(edges, page, kind)));
            item.setIcon(arcs ? null : new PageTable.Swatch(view.style().colourOf(page, view.getBackground())));
            item.setEnabled(only == null || only.page() != page);
        }
        if (arcs) {
            return moves;
        }
        int next = diagram.kinds().isEmpty() ? 1 : diagram.kinds().lastKey() + 1;
        for (PageKind kind : PageKind.values()) {
            moves.add(item(WINDOW.text("move.new." + kind), () -> link.moveEdges(edges, next, kind)));
        }
        return moves;
    }

    private static JMenuItem item(String name, Runnable action) {
        JMenuItem item = new JMenuItem(name);
        item.addActionListener(event -> action.run());
        return item;
    }
}
