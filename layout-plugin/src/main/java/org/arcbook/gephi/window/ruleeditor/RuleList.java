package org.arcbook.gephi.window.ruleeditor;

import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.event.ComponentAdapter;
import java.awt.event.ComponentEvent;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.swing.BorderFactory;
import javax.swing.JCheckBox;
import javax.swing.JComponent;
import javax.swing.JList;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import javax.swing.KeyStroke;
import javax.swing.SwingUtilities;
import javax.swing.UIManager;
import org.arcbook.drawing.style.Palette;
import org.arcbook.solver.api.Rule;

/** The rules, each with a switch, its words and how it stands. */
final class RuleList extends JList<RuleStatuses.Row> {
    private static final long serialVersionUID = 1;
    private static final int SWITCH_WIDTH = 28;

    /** Measuring a row takes up to a millisecond, so in a longer list each gets the same height. */
    private static final int MOST_ROWS_MEASURED = 200;

    RuleList(Consumer<List<RuleStatuses.Row>> toggle, Runnable remove) {
        // A row is as wide as the list, whatever this says.
        setFixedCellWidth(SWITCH_WIDTH);
        setCellRenderer((list, row, index, selected, focused) -> cell(row, selected));
        addMouseListener(new MouseAdapter() {
            @Override
            public void mousePressed(MouseEvent event) {
                int index = locationToIndex(event.getPoint());
                if (index < 0 || !getCellBounds(index, index).contains(event.getPoint())) {
                    clearSelection();
                } else if (event.getX() < SWITCH_WIDTH && SwingUtilities.isLeftMouseButton(event)) {
                    toggle.accept(List.of(getModel().getElementAt(index)));
                }
            }
        });
        addComponentListener(new ComponentAdapter() {
            @Override
            public void componentResized(ComponentEvent event) {
                // Makes the list measure its wrapped rows again.
                setFixedCellHeight(1);
                setFixedCellHeight(rowHeight(getModel().getSize()));
            }
        });
        onKey("SPACE", () -> toggle.accept(getSelectedValuesList()));
        onKey("DELETE", remove);
        onKey("ESCAPE", this::clearSelection);
    }

    /** A label that wraps, and never reads its text as HTML. */
    static JTextArea wrapped() {
        JTextArea area = new JTextArea();
        area.setFont(UIManager.getFont("Label.font"));
        area.setLineWrap(true);
        area.setWrapStyleWord(true);
        area.setEditable(false);
        area.setFocusable(false);
        area.setOpaque(false);
        area.setBorder(BorderFactory.createEmptyBorder());
        return area;
    }

    static Color alarm(Color background) {
        return new Color(Palette.isDark(background) ? 0xFF8A80 : 0xB3261E);
    }

    /** Keeps the picked rules picked. */
    void showRows(List<RuleStatuses.Row> rows) {
        Set<Rule<String, String>> picked =
                getSelectedValuesList().stream().map(row -> row.rule).collect(Collectors.toSet());
        setFixedCellHeight(rowHeight(rows.size()));
        setValueIsAdjusting(true);
        setListData(rows.toArray(new RuleStatuses.Row[0]));
        setSelectedIndices(IntStream.range(0, rows.size())
                .filter(index -> picked.contains(rows.get(index).rule))
                .toArray());
        setValueIsAdjusting(false);
    }

    private int rowHeight(int rows) {
        return rows > MOST_ROWS_MEASURED ? 3 * getFontMetrics(getFont()).getHeight() + 8 : -1;
    }

    @Override
    public boolean getScrollableTracksViewportWidth() {
        return true;
    }

    private void onKey(String key, Runnable action) {
        registerKeyboardAction(event -> action.run(), KeyStroke.getKeyStroke(key), WHEN_FOCUSED);
    }

    private JComponent cell(RuleStatuses.Row row, boolean selected) {
        boolean idle = row.state == RuleStatuses.State.OFF || row.state == RuleStatuses.State.INACTIVE;
        JPanel lines = new JPanel(new BorderLayout());
        lines.setOpaque(false);
        lines.add(line(row.words, selected ? getSelectionForeground() : idle ? Color.GRAY : getForeground()));
        lines.add(line(row.note, selected ? getSelectionForeground() : colourOf(row.state)), BorderLayout.SOUTH);
        JCheckBox on = new JCheckBox("", row.state != RuleStatuses.State.OFF);
        on.setOpaque(false);
        on.setVerticalAlignment(JCheckBox.TOP);
        on.setPreferredSize(new Dimension(SWITCH_WIDTH - 4, 0));
        JPanel cell = new JPanel(new BorderLayout());
        cell.setBorder(BorderFactory.createEmptyBorder(4, 4, 4, 4));
        cell.setBackground(selected ? getSelectionBackground() : getBackground());
        cell.add(on, BorderLayout.WEST);
        cell.add(lines);
        cell.getAccessibleContext().setAccessibleName(row.words + ". " + row.note);
        return cell;
    }

    private JTextArea line(String words, Color colour) {
        JTextArea area = wrapped();
        area.setText(words);
        area.setForeground(new Color(colour.getRGB()));
        area.setSize(Math.max(80, getWidth() - SWITCH_WIDTH - 4), Short.MAX_VALUE);
        return area;
    }

    private Color colourOf(RuleStatuses.State state) {
        if (state == RuleStatuses.State.CLASHING) {
            return alarm(getBackground());
        }
        boolean warns = state == RuleStatuses.State.BROKEN || state == RuleStatuses.State.INACTIVE;
        return warns ? new Color(Palette.isDark(getBackground()) ? 0xFFC266 : 0xA85A00) : Color.GRAY;
    }
}
