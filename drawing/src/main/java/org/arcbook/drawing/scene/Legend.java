package org.arcbook.drawing.scene;

import java.awt.Color;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.arcbook.drawing.canvas.Text;
import org.arcbook.drawing.diagram.Arc;
import org.arcbook.drawing.diagram.Diagram;
import org.arcbook.drawing.style.PageStyle;
import org.arcbook.drawing.style.Palette;
import org.arcbook.solver.api.PageKind;

/** The caption and a key to the pages, under the drawing. */
final class Legend {
    private static final int MOST_ENTRIES = 48;

    private Legend() {}

    static String title(int page, Map<Integer, PageKind> kinds) {
        String kind = kinds.getOrDefault(page, PageKind.STACK).name().toLowerCase(Locale.ROOT);
        return page == Diagram.NO_PAGE ? "No page" : "Page " + page + " (" + kind + ")";
    }

    /** Both maps are by page number. */
    static void draw(
            Layer layer,
            Rectangle2D drawing,
            double size,
            Color background,
            PageStyle style,
            String caption,
            Map<Integer, PageKind> kinds,
            Map<Integer, List<Arc>> pages) {
        Color ink = Palette.inkOn(background);
        double y = drawing.getMaxY() + 2.4 * size;
        if (!caption.isEmpty()) {
            Point2D at = new Point2D.Double(drawing.getCenterX(), y);
            layer.text(new Text(Text.tidy(caption, 200), at, 1.15 * size, 0, Text.Anchor.MIDDLE, ink));
            y += 2.1 * size;
        }
        boolean brief = kinds.size() > 12;
        List<Integer> listed = kinds.keySet().stream().limit(MOST_ENTRIES).collect(Collectors.toList());
        List<String> entries = new ArrayList<>();
        for (int page : listed) {
            int edges = pages.getOrDefault(page, List.of()).size();
            String kind = kinds.getOrDefault(page, PageKind.STACK) == PageKind.STACK ? "Stack " : "Queue ";
            entries.add(kind + page + (brief ? " (" + edges + ")" : ": " + edges + (edges == 1 ? " edge" : " edges")));
        }
        double cell =
                size * (3.6 + entries.stream().mapToDouble(Text::widthOf).max().orElse(0));
        int fit = Math.max(2, (int) (drawing.getWidth() / cell));
        int rows = Math.max(1, (entries.size() + fit - 1) / fit);
        int columns = Math.max(1, (entries.size() + rows - 1) / rows);
        double left = drawing.getCenterX() - (columns * cell - 1.4 * size) / 2;
        for (int i = 0; i < entries.size(); i++) {
            int row = i / columns;
            double x = left + i % columns * cell;
            double rowY = y + 1.55 * size * row;
            layer.stroke(
                    new Line2D.Double(x, rowY, x + 1.5 * size, rowY),
                    style.colourOf(listed.get(i), background),
                    0.3 * size);
            layer.text(new Text(
                    entries.get(i), new Point2D.Double(x + 2.2 * size, rowY), size, 0, Text.Anchor.START, ink));
        }
        if (kinds.size() > listed.size()) {
            String more =
                    "and " + (kinds.size() - listed.size()) + " more, up to page " + Collections.max(kinds.keySet());
            layer.text(new Text(
                    more,
                    new Point2D.Double(drawing.getCenterX(), y + 1.55 * size * rows),
                    size,
                    0,
                    Text.Anchor.MIDDLE,
                    ink));
        }
    }
}
