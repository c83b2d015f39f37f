package org.arcbook.gephi.window.solvebar;

import static org.arcbook.gephi.Bundles.SOLVE_BAR;

import java.awt.Color;
import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import javax.swing.JComponent;
import javax.swing.UIManager;

/** A scale of page counts: those ruled out in gray, those still open in amber, and the best layout so far in blue. */
final class BoundsGauge extends JComponent {
    private static final long serialVersionUID = 1;
    private static final Color RULED_OUT = new Color(128, 128, 128, 70);
    private static final Color OPEN = new Color(0xF0C05A);
    private static final Color BEST = new Color(0x0072B2);
    private static final Color BEATEN = new Color(0, 114, 178, 50);
    private static final int NUMBERED_CELL = 16;

    private long lower;
    private long upper;
    private long scale;

    BoundsGauge() {
        setPreferredSize(new Dimension(220, 18));
        setFont(UIManager.getFont("Label.font"));
        setToolTipText(SOLVE_BAR.text("gauge.hint"));
        setVisible(false);
    }

    /** An upper bound of 0 hides the gauge. The scale shows a little of what the run has beaten. */
    void showBounds(long lowerBound, long upperBound, long firstUpperBound) {
        lower = lowerBound;
        upper = upperBound;
        scale = Math.max(upperBound, Math.min(firstUpperBound, upperBound + 2));
        setVisible(upper > 0);
        repaint();
    }

    /** The dark blue number, or 0 while the gauge is hidden. */
    long best() {
        return upper;
    }

    @Override
    protected void paintComponent(Graphics graphics) {
        Graphics2D g = (Graphics2D) graphics.create();
        g.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
        g.setFont(getFont().deriveFont(getFont().getSize2D() - 1));
        double cell = getWidth() / (double) Math.max(1, scale);
        for (long pages = 1; pages <= scale; pages++) {
            int left = (int) ((pages - 1) * cell);
            int width = (int) (pages * cell) - left - (cell >= 5 ? 1 : 0);
            g.setColor(pages == upper ? BEST : pages > upper ? BEATEN : pages < lower ? RULED_OUT : OPEN);
            g.fillRect(left, 0, pages == upper ? Math.max(2, width) : width, getHeight());
            if (cell >= NUMBERED_CELL) {
                String number = Long.toString(pages);
                boolean open = pages >= lower && pages < upper;
                g.setColor(pages == upper ? Color.WHITE : open ? Color.BLACK : Color.GRAY);
                g.drawString(
                        number,
                        left + (width - g.getFontMetrics().stringWidth(number)) / 2,
                        (getHeight() + g.getFontMetrics().getAscent()) / 2 - 1);
            }
        }
        g.dispose();
    }
}
