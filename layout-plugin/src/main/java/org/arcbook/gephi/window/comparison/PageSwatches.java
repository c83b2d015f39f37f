package org.arcbook.gephi.window.comparison;

import java.awt.Color;
import java.awt.Component;
import java.awt.Graphics;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import javax.swing.Box;
import javax.swing.Icon;
import javax.swing.JLabel;
import javax.swing.SwingConstants;
import org.arcbook.gephi.solving.Wording;
import org.arcbook.solver.api.Page;
import org.arcbook.solver.api.PageKind;

/** The colours of the pages of one kind, as a strip of swatches. */
final class PageSwatches implements Icon {
    private static final int SIZE = 12;
    private static final int WIDEST = 72;

    private final List<Color> colours;

    private PageSwatches(List<Color> colours) {
        this.colours = colours;
    }

    /** Adds a label such as "3 stacks", with its colours, for each kind of page that there is. */
    static void addTo(Box row, Map<Integer, PageKind> kinds, IntFunction<Color> colourOfPage) {
        for (PageKind kind : PageKind.values()) {
            List<Color> colours = kinds.keySet().stream()
                    .filter(page -> kinds.get(page) == kind)
                    .map(colourOfPage::apply)
                    .collect(Collectors.toList());
            if (!colours.isEmpty()) {
                String words = Wording.pages(Collections.nCopies(colours.size(), Page.of(kind)));
                row.add(new JLabel(words, new PageSwatches(colours), SwingConstants.LEADING));
                row.add(Box.createHorizontalStrut(SIZE));
            }
        }
    }

    @Override
    public void paintIcon(Component component, Graphics graphics, int x, int y) {
        for (int column = 0; column < getIconWidth(); column++) {
            graphics.setColor(colours.get(column * colours.size() / getIconWidth()));
            graphics.fillRect(x + column, y, 1, SIZE);
        }
    }

    @Override
    public int getIconWidth() {
        return Math.min(WIDEST, SIZE * colours.size());
    }

    @Override
    public int getIconHeight() {
        return SIZE;
    }
}
