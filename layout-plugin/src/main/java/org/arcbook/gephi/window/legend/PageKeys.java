package org.arcbook.gephi.window.legend;

import static org.arcbook.gephi.Bundles.WINDOW;

import java.awt.Color;
import java.awt.FontMetrics;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.List;
import javax.swing.JPanel;
import org.arcbook.drawing.diagram.Diagram;
import org.arcbook.drawing.style.Palette;
import org.arcbook.gephi.window.view.PagesView;
import org.jspecify.annotations.Nullable;

/** The legend in one line: a coloured key for each page, which hides it or shows it alone. */
public final class PageKeys extends JPanel {
    private static final long serialVersionUID = 1;

    private final PagesView view;
    private final PageTable table;

    public PageKeys(PagesView view, PageTable table) {
        this.view = view;
        this.table = table;
        setToolTipText("");
        view.addPropertyChangeListener(PagesView.DRAWN, event -> repaint());
        view.addPropertyChangeListener(PagesView.STYLE, event -> repaint());
        addMouseListener(new MouseAdapter() {
            @Override
            public void mousePressed(MouseEvent event) {
                PageTable.Field field = event.isShiftDown() ? PageTable.Field.SOLO : PageTable.Field.SHOWN;
                table.press(rowAt(event), field.ordinal());
            }
        });
    }

    private double keyWidth() {
        FontMetrics font = getFontMetrics(getFont());
        int roomy = 20
                + table.pages().stream()
                        .mapToInt(page -> font.stringWidth(PageTable.pageName(view.drawn(), page)))
                        .max()
                        .orElse(0);
        return Math.min(roomy, getWidth() / (double) Math.max(1, table.pages().size()));
    }

    private int rowAt(MouseEvent event) {
        return (int) (event.getX() / keyWidth());
    }

    @Override
    public @Nullable String getToolTipText(MouseEvent event) {
        int row = rowAt(event);
        if (row < 0 || row >= table.pages().size()) {
            return null;
        }
        int page = table.pages().get(row);
        return WINDOW.text(
                "key.hint",
                PageTable.pageName(view.drawn(), page),
                view.drawn().figures().edgesOn(page));
    }

    @Override
    protected void paintComponent(Graphics graphics) {
        super.paintComponent(graphics);
        ((Graphics2D) graphics)
                .setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
        FontMetrics font = graphics.getFontMetrics();
        List<Integer> pages = table.pages();
        double step = keyWidth();
        int width = Math.max(1, (int) step - (step > 20 ? 2 : 1));
        boolean named =
                pages.stream().allMatch(page -> font.stringWidth(PageTable.pageName(view.drawn(), page)) + 6 < width);
        for (int i = 0; i < pages.size(); i++) {
            int page = pages.get(i);
            int x = (int) (i * step);
            Color colour = view.colourOf(page);
            Color fill = view.style().isShown(page) ? colour : getBackground();
            graphics.setColor(fill);
            graphics.fillRect(x, 2, width, getHeight() - 4);
            graphics.setColor(colour);
            graphics.drawRect(x, 2, width - 1, getHeight() - 5);
            String name = named
                    ? PageTable.pageName(view.drawn(), page)
                    : page == Diagram.NO_PAGE ? "" : String.valueOf(page);
            if (font.stringWidth(name) < width) {
                graphics.setColor(Palette.inkOn(fill));
                graphics.drawString(
                        name,
                        x + (width - font.stringWidth(name)) / 2,
                        (getHeight() + font.getAscent() - font.getDescent()) / 2);
            }
        }
    }
}
