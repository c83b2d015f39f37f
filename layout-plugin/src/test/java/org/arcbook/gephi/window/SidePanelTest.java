package org.arcbook.gephi.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Dimension;
import java.awt.image.BufferedImage;
import java.util.List;
import javax.swing.JPanel;
import org.arcbook.gephi.window.view.Screen;
import org.junit.jupiter.api.Test;

class SidePanelTest {
    /** Without a layout, a component's minimum size is the size that it has. */
    private final JPanel drawing = new JPanel(null);

    private final JPanel aside = new JPanel();

    private void resize(SidePanel both, int width) {
        both.setSize(width, 100);
        both.doLayout();
        both.getComponent(0).doLayout();
        // A split pane shares out a change of size only once it has been painted.
        both.paint(new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB).createGraphics());
    }

    @Test
    void closedItTakesNoRoomAndOpenItKeepsItsWidth() throws Exception {
        assertThat(Screen.ask(() -> {
                    aside.setPreferredSize(new Dimension(250, 0));
                    aside.setMinimumSize(new Dimension());
                    SidePanel both = new SidePanel(drawing, aside);
                    resize(both, 1200);
                    int alone = drawing.getWidth();
                    both.toggle.setSelected(true);
                    resize(both, 1200);
                    resize(both, 1000);
                    return List.of(alone, aside.getWidth());
                }))
                .containsExactly(1200, 250);
    }
}
