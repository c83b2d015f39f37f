package org.arcbook.gephi.window;

import java.awt.Component;
import java.awt.Container;
import java.lang.reflect.InvocationTargetException;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.AbstractButton;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JLabel;
import javax.swing.JTextArea;
import javax.swing.SwingUtilities;
import org.arcbook.drawing.diagram.Diagram;
import org.arcbook.drawing.style.Look;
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
                .filter(OpenWindow::isInSight)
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

    /** Waits until the list with this label offers the name, and chooses it. */
    public void choose(String label, String name) throws Exception {
        Screen.await(() -> {
            JComboBox<?> list = list(label);
            OptionalInt index = IntStream.range(0, list.getItemCount())
                    .filter(i -> list.getItemAt(i).toString().equals(name))
                    .findFirst();
            boolean ready = index.isPresent() && list.isEnabled() && isInSight(list);
            if (ready) {
                list.setSelectedIndex(index.getAsInt());
            }
            return ready;
        });
    }

    public JComboBox<?> list(String label) {
        return (JComboBox<?>) parts(JLabel.class)
                .filter(each -> label.equals(each.getText()))
                .findFirst()
                .orElseThrow()
                .getLabelFor();
    }

    /** The text of every label, button and banner in sight. */
    public String words() {
        return parts(Component.class)
                .filter(OpenWindow::isInSight)
                .map(part -> part instanceof JLabel
                        ? ((JLabel) part).getText()
                        : part instanceof AbstractButton
                                ? ((AbstractButton) part).getText()
                                : part instanceof JTextArea ? ((JTextArea) part).getText() : "")
                .collect(Collectors.joining("\n"));
    }

    private static boolean isInSight(Component part) {
        return Stream.iterate(part, Objects::nonNull, Component::getParent).allMatch(Component::isVisible);
    }

    public Look look() {
        return panel.view.look();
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
