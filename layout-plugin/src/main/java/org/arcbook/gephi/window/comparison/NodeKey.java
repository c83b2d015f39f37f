package org.arcbook.gephi.window.comparison;

import java.awt.Component;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import javax.swing.Icon;

/** A moved node, as the key to those in the drawing. */
final class NodeKey implements Icon {
    private static final int SIZE = 12;

    @Override
    public void paintIcon(Component component, Graphics graphics, int x, int y) {
        Graphics2D smooth = (Graphics2D) graphics.create();
        smooth.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        smooth.setColor(PaneContent.MOVED);
        smooth.fillOval(x, y, SIZE - 1, SIZE - 1);
        smooth.setColor(component.getForeground());
        smooth.drawOval(x, y, SIZE - 1, SIZE - 1);
        smooth.dispose();
    }

    @Override
    public int getIconWidth() {
        return SIZE;
    }

    @Override
    public int getIconHeight() {
        return SIZE;
    }
}
