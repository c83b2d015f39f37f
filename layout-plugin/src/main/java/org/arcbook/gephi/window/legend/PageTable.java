package org.arcbook.gephi.window.legend;

import static org.arcbook.gephi.Bundles.WINDOW;

import java.awt.Color;
import java.awt.Component;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.Graphics;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.text.NumberFormat;
import java.util.ArrayList;
import java.util.List;
import javax.swing.Icon;
import javax.swing.JColorChooser;
import javax.swing.JComponent;
import javax.swing.JTable;
import javax.swing.KeyStroke;
import javax.swing.SwingConstants;
import javax.swing.table.AbstractTableModel;
import javax.swing.table.DefaultTableCellRenderer;
import org.arcbook.drawing.diagram.Diagram;
import org.arcbook.drawing.diagram.Figures;
import org.arcbook.drawing.style.PageStyle;
import org.arcbook.gephi.window.view.PagesView;
import org.jspecify.annotations.Nullable;

/** The legend: a row of figures for each page, whose cells show, solo, recolour and flip it. */
public final class PageTable extends JTable {
    private static final long serialVersionUID = 1;
    private static final int MOST_ROWS = 7;

    /** The columns. */
    public enum Field {
        SHOWN,
        SOLO,
        PAGE,
        SIDE,
        EDGES,
        WIDTH,
        CONFLICTS
    }

    private final PagesView view;
    private final Rows rows = new Rows();
    private List<Integer> pages = List.of();

    public PageTable(PagesView view) {
        this.view = view;
        setModel(rows);
        setRowHeight(Math.max(20, getFontMetrics(getFont()).getHeight() + 4));
        setRowSelectionAllowed(false);
        setShowGrid(false);
        setFillsViewportHeight(true);
        getTableHeader().setReorderingAllowed(false);
        setDefaultRenderer(Object.class, new Cells());
        columnModel.getColumn(Field.SHOWN.ordinal()).setMaxWidth(60);
        columnModel.getColumn(Field.SOLO.ordinal()).setMaxWidth(60);
        addMouseListener(new MouseAdapter() {
            @Override
            public void mousePressed(MouseEvent event) {
                press(rowAtPoint(event.getPoint()), columnAtPoint(event.getPoint()));
            }
        });
        registerKeyboardAction(
                event -> press(
                        selectionModel.getLeadSelectionIndex(),
                        columnModel.getSelectionModel().getLeadSelectionIndex()),
                KeyStroke.getKeyStroke("SPACE"),
                JComponent.WHEN_FOCUSED);
        view.addPropertyChangeListener(PagesView.DRAWN, event -> refresh());
        view.addPropertyChangeListener(PagesView.STYLE, event -> repaint());
    }

    @Override
    public Dimension getPreferredScrollableViewportSize() {
        return new Dimension(520, getRowHeight() * Math.min(MOST_ROWS, pages.size()) + 2);
    }

    @Override
    public @Nullable String getToolTipText(MouseEvent event) {
        int column = columnAtPoint(event.getPoint());
        return column < 0 ? null : WINDOW.text("column." + Field.values()[column] + ".hint");
    }

    public static String pageName(Diagram diagram, int page) {
        return page == Diagram.NO_PAGE
                ? WINDOW.text("page.none")
                : WINDOW.text("page." + diagram.kinds().get(page), page);
    }

    /** The page of each row. */
    public List<Integer> pages() {
        return pages;
    }

    public void press(int row, int column) {
        if (row < 0 || row >= pages.size() || column < 0) {
            return;
        }
        int page = pages.get(row);
        Field field = Field.values()[column];
        PageStyle style = view.style();
        if (field == Field.SHOWN) {
            view.setStyle(style.withShown(page, !style.isShown(page)));
        } else if (field == Field.SOLO) {
            view.setStyle(style.withSolo(page, pages));
        } else if (field == Field.SIDE) {
            view.setStyle(
                    style.withAbove(page, !style.isAbove(page, view.drawn().kinds())));
        } else if (field == Field.PAGE) {
            Color chosen = JColorChooser.showDialog(
                    view,
                    WINDOW.text("colour", pageName(view.drawn(), page)),
                    style.colourOf(page, view.getBackground()),
                    false);
            if (chosen != null) {
                view.setStyle(view.style().withColour(page, chosen));
            }
        }
    }

    private void refresh() {
        List<Integer> listed = new ArrayList<>(view.drawn().kinds().keySet());
        if (view.drawn().figures().edgesOn(Diagram.NO_PAGE) > 0) {
            listed.add(Diagram.NO_PAGE);
        }
        int before = pages.size();
        pages = listed;
        rows.fireTableDataChanged();
        firePropertyChange("rowCount", before, pages.size());
    }

    private final class Rows extends AbstractTableModel {
        private static final long serialVersionUID = 1;

        @Override
        public int getRowCount() {
            return pages.size();
        }

        @Override
        public int getColumnCount() {
            return Field.values().length;
        }

        @Override
        public String getColumnName(int column) {
            return WINDOW.text("column." + Field.values()[column]);
        }

        @Override
        public Class<?> getColumnClass(int column) {
            return column <= Field.SOLO.ordinal() ? Boolean.class : Object.class;
        }

        @Override
        public Object getValueAt(int row, int column) {
            int page = pages.get(row);
            Figures figures = view.drawn().figures();
            NumberFormat numbers = NumberFormat.getIntegerInstance();
            switch (Field.values()[column]) {
                case SHOWN:
                    return view.style().isShown(page);
                case SOLO:
                    return view.style().isAlone(page, pages);
                case PAGE:
                    return pageName(view.drawn(), page);
                case SIDE:
                    return WINDOW.text((view.drawn().hasLanes(page) ? "head." : "side.")
                            + (view.style().isAbove(page, view.drawn().kinds()) ? "above" : "below"));
                case EDGES:
                    return numbers.format(figures.edgesOn(page));
                case WIDTH:
                    return page == Diagram.NO_PAGE ? "" : numbers.format(figures.widthOf(page));
                default:
                    return page == Diagram.NO_PAGE ? "" : numbers.format(figures.conflictsOn(page));
            }
        }
    }

    private final class Cells extends DefaultTableCellRenderer {
        private static final long serialVersionUID = 1;

        @Override
        public Component getTableCellRendererComponent(
                JTable table, Object value, boolean selected, boolean focused, int row, int column) {
            super.getTableCellRendererComponent(table, value, selected, focused, row, column);
            int page = pages.get(row);
            boolean named = column == Field.PAGE.ordinal();
            setIcon(named ? new Swatch(view.colourOf(page)) : null);
            setHorizontalAlignment(named ? SwingConstants.LEADING : SwingConstants.CENTER);
            if (column == Field.CONFLICTS.ordinal()
                    && page != Diagram.NO_PAGE
                    && view.drawn().figures().conflictsOn(page) > 0) {
                setFont(getFont().deriveFont(Font.BOLD));
            }
            return this;
        }
    }

    /** A patch of a page's colour. */
    public static final class Swatch implements Icon {
        private final Color colour;

        public Swatch(Color colour) {
            this.colour = colour;
        }

        @Override
        public void paintIcon(Component owner, Graphics graphics, int x, int y) {
            graphics.setColor(colour);
            graphics.fillRect(x, y, getIconWidth(), getIconHeight());
        }

        @Override
        public int getIconWidth() {
            return 16;
        }

        @Override
        public int getIconHeight() {
            return 10;
        }
    }
}
