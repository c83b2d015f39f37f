package org.arcbook.gephi.window.view;

import java.awt.Color;
import java.awt.FontMetrics;
import java.awt.Graphics2D;
import java.awt.Point;
import java.awt.RenderingHints;
import java.util.List;
import org.arcbook.drawing.canvas.Text;
import org.arcbook.drawing.diagram.Arc;
import org.arcbook.drawing.diagram.Diagram;
import org.arcbook.drawing.diagram.Figures;
import org.arcbook.drawing.style.Look;
import org.arcbook.drawing.style.Palette;
import org.openide.util.NbBundle;

/** The note beside the pointer that names a node or an edge. It is painted, so a label is never taken for HTML. */
final class Card {
    private static final int PADDING = 7;
    private static final int LONGEST = 80;

    private Card() {}

    /** A name and a line of facts, or nothing. */
    static List<String> lines(Diagram diagram, Look look, Elements hovered) {
        Figures figures = diagram.figures();
        for (String node : hovered.nodes()) {
            int index = figures.indexOf(node);
            if (index >= 0) {
                String key = index < diagram.placed() ? "node" : "node.unplaced";
                return List.of(name(figures, node), text(key, index + 1, figures.edgesAt(node)));
            }
        }
        for (String id : hovered.edges()) {
            Arc edge = figures.edge(id);
            if (edge != null) {
                String ends = name(figures, edge.source())
                        + (edge.isDirected() ? " → " : " – ")
                        + name(figures, edge.target());
                String key = edge.page() == Diagram.NO_PAGE
                        ? "edge.unplaced"
                        : look.has(Look.Option.ARC_DIAGRAM)
                                ? "edge.arc"
                                : "edge." + diagram.kinds().get(edge.page());
                String facts = text(key, edge.page(), figures.conflictsOf(edge));
                double weight = edge.edge().weight();
                return List.of(
                        ends, weight == 1 ? facts : NbBundle.getMessage(Card.class, "edge.weighted", facts, weight));
            }
        }
        return List.of();
    }

    private static String name(Figures figures, String node) {
        return Text.tidy(figures.labelOf(node), LONGEST);
    }

    private static String text(String key, int first, int second) {
        return NbBundle.getMessage(Card.class, key, first, second);
    }

    static void paint(Graphics2D graphics, List<String> lines, Point near, PagesView view) {
        if (lines.isEmpty()) {
            return;
        }
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        FontMetrics metrics = graphics.getFontMetrics();
        int width = lines.stream().mapToInt(metrics::stringWidth).max().orElse(0) + 2 * PADDING;
        int height = lines.size() * metrics.getHeight() + 2 * PADDING;
        int x = Math.max(0, Math.min(near.x + 16, view.getWidth() - width - 2));
        int y = near.y > height + 18 ? near.y - height - 16 : near.y + 22;
        Color ink = Palette.inkOn(view.getBackground());
        graphics.setColor(Palette.faded(ink, 0.92));
        graphics.fillRoundRect(x, y, width, height, 8, 8);
        for (int i = 0; i < lines.size(); i++) {
            graphics.setColor(Palette.blend(view.getBackground(), ink, i == 0 ? 0 : 0.25));
            graphics.drawString(lines.get(i), x + PADDING, y + PADDING + metrics.getAscent() + i * metrics.getHeight());
        }
    }
}
