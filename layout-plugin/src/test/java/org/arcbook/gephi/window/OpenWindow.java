package org.arcbook.gephi.window;

import java.awt.Component;
import java.awt.Container;
import java.lang.reflect.InvocationTargetException;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.SwingUtilities;
import org.arcbook.drawing.diagram.Diagram;
import org.arcbook.gephi.window.view.Screen;

/** The whole Pages window, at work as on a screen, for the tests of other packages. */
public final class OpenWindow {
    private final PagesPanel panel = Screen.ask(PagesPanel::new);

    public OpenWindow() throws Exception {
        SwingUtilities.invokeAndWait(() -> {
            panel.view.setSize(200, 120);
            panel.addNotify();
            panel.link.start();
        });
        Screen.await(() -> panel.link.workspace().isPresent());
    }

    private static Stream<Component> within(Component parent) {
        Component[] children = parent instanceof Container ? ((Container) parent).getComponents() : new Component[0];
        return Stream.concat(Stream.of(parent), Arrays.stream(children).flatMap(OpenWindow::within));
    }

    /** In the order in which they were added. */
    public <T> Stream<T> parts(Class<T> type) {
        return within(panel).filter(type::isInstance).map(type::cast);
    }

    private Optional<JButton> button(String text) {
        return parts(JButton.class).filter(each -> text.equals(each.getText())).findFirst();
    }

    public boolean offers(String text) {
        return button(text)
                .filter(JButton::isEnabled)
                .filter(each -> Stream.<Component>iterate(each, Objects::nonNull, Component::getParent)
                        .allMatch(Component::isVisible))
                .isPresent();
    }

    public boolean offersStop() {
        return offers("Stop");
    }

    /** Waits until the button can be pressed. */
    public void press(String text) throws Exception {
        Screen.await(() -> {
            boolean ready = offers(text);
            if (ready) {
                button(text).orElseThrow().doClick(0);
            }
            return ready;
        });
    }

    /** Spares a test the wait for the window's next look at the columns. */
    public void lookNow() throws InterruptedException, InvocationTargetException {
        SwingUtilities.invokeAndWait(() -> {
            panel.link.stop();
            panel.link.start();
        });
    }

    public Diagram drawn() {
        return panel.view.drawn();
    }

    public void close() throws InterruptedException, InvocationTargetException {
        SwingUtilities.invokeAndWait(() -> {
            panel.link.stop();
            panel.removeNotify();
        });
    }
}
