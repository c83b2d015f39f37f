package org.arcbook.gephi.window;

import java.awt.BorderLayout;
import java.awt.Dimension;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JSplitPane;
import javax.swing.JToggleButton;

/** The drawing, and beside it a panel that takes room only while it has news or the user has asked for it. */
final class SidePanel extends JPanel {
    private static final long serialVersionUID = 1;

    final JToggleButton toggle;
    private final JComponent aside;
    private final JSplitPane split;
    private final int dividerSize;
    private boolean askedFor;

    SidePanel(JComponent drawing, JComponent aside) {
        super(new BorderLayout());
        this.aside = aside;
        // Hidden and not removed, since the panel must keep watching for news.
        aside.setVisible(false);
        // Or a window that shrinks takes the room from the panel.
        drawing.setMinimumSize(new Dimension());
        split = new JSplitPane(JSplitPane.HORIZONTAL_SPLIT, true, drawing, aside);
        split.setResizeWeight(1);
        split.setBorder(null);
        dividerSize = split.getDividerSize();
        split.setDividerSize(0);
        add(split);
        toggle = new JToggleButton(aside.getName());
        toggle.setToolTipText(aside.getAccessibleContext().getAccessibleDescription());
        toggle.addItemListener(event -> setOpen(toggle.isSelected()));
        toggle.addActionListener(event -> askedFor = toggle.isSelected());
        aside.addPropertyChangeListener(
                PagesExtension.NEWS, event -> toggle.setSelected(askedFor || event.getNewValue() != null));
    }

    private void setOpen(boolean open) {
        aside.setVisible(open);
        split.setDividerSize(open ? dividerSize : 0);
        // Without a location the panel gets its preferred width, also in a window that has no size yet.
        split.setDividerLocation(open && getWidth() > 0 ? widthLeft() : -1);
    }

    private int widthLeft() {
        return Math.max(getWidth() / 2, getWidth() - dividerSize - aside.getPreferredSize().width);
    }
}
