package org.arcbook.application.driver;

import java.awt.Component;
import java.awt.Container;
import java.awt.Dialog;
import java.awt.Window;
import java.awt.event.WindowEvent;
import java.io.File;
import java.util.Arrays;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.AbstractButton;
import javax.swing.JFileChooser;
import javax.swing.JFrame;
import javax.swing.JMenu;
import javax.swing.JMenuItem;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import javax.swing.MenuElement;
import javax.swing.MenuSelectionManager;
import javax.swing.SwingUtilities;
import org.openide.windows.WindowManager;

/** Finds and presses what is on the screen, from a thread other than the event thread. */
final class Screen {
    private static final int PATIENCE_SECONDS = 30;

    private Screen() {}

    static <T> T ask(Callable<T> question) throws Exception {
        FutureTask<T> task = new FutureTask<>(question);
        SwingUtilities.invokeLater(task);
        return task.get(PATIENCE_SECONDS, TimeUnit.SECONDS);
    }

    /** The first answer that is neither null nor false. */
    static <T> T await(String what, Callable<T> question) throws Exception {
        long end = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS);
        while (System.nanoTime() < end) {
            T answer = ask(question);
            if (answer != null && !Boolean.FALSE.equals(answer)) {
                return answer;
            }
            Thread.sleep(100);
        }
        throw new TimeoutException("Waited for " + what);
    }

    static JFrame frame() {
        return (JFrame) WindowManager.getDefault().getMainWindow();
    }

    static <T> T showing(String what, Class<T> type, Predicate<T> test) throws Exception {
        return await(
                what,
                () -> Arrays.stream(Window.getWindows())
                        .flatMap(window -> inside(window, type))
                        .filter(test)
                        .findFirst()
                        .orElse(null));
    }

    static AbstractButton button(String text) throws Exception {
        return showing(text, AbstractButton.class, found -> text.equals(found.getText()));
    }

    static void press(String text) throws Exception {
        SwingUtilities.invokeLater(button(text)::doClick);
    }

    /** Closes the dialog that has this button, by its title bar. */
    static void dismiss(String text) throws Exception {
        Window dialog = SwingUtilities.getWindowAncestor(button(text));
        SwingUtilities.invokeLater(() -> dialog.dispatchEvent(new WindowEvent(dialog, WindowEvent.WINDOW_CLOSING)));
    }

    /** The first text field of a dialog. */
    static JTextField field() throws Exception {
        return showing("a text field", JTextField.class, field -> field.getTopLevelAncestor() instanceof Dialog);
    }

    static void type(JTextField field, String text) {
        SwingUtilities.invokeLater(() -> field.setText(text));
    }

    static void cancelChooser() throws Exception {
        SwingUtilities.invokeLater(showing("a file chooser", JFileChooser.class, any -> true)::cancelSelection);
    }

    static String menus() throws Exception {
        return ask(() ->
                inside(frame().getJMenuBar(), JMenu.class).map(JMenu::getText).collect(Collectors.joining(", ")));
    }

    /** Opens a menu and clicks the item whose text starts so, once it is enabled. */
    static void choose(String menuText, String itemText) throws Exception {
        SwingUtilities.invokeLater(item(menuText, itemText)::doClick);
    }

    static JMenuItem item(String menuText, String itemText) throws Exception {
        JMenu menu = showing(menuText, JMenu.class, found -> menuText.equals(found.getText()));
        return await(menuText + " > " + itemText, () -> {
            MenuSelectionManager selection = MenuSelectionManager.defaultManager();
            selection.setSelectedPath(new MenuElement[] {frame().getJMenuBar(), menu, menu.getPopupMenu()});
            JMenuItem found = inside(menu.getPopupMenu(), JMenuItem.class)
                    .filter(each -> each.isEnabled() && each.getText().startsWith(itemText))
                    .findFirst()
                    .orElse(null);
            selection.clearSelectedPath();
            return found;
        });
    }

    static void pick(File file) throws Exception {
        JFileChooser chooser = showing("a file chooser", JFileChooser.class, any -> true);
        ask(() -> {
            chooser.setSelectedFile(file);
            if (chooser.isMultiSelectionEnabled()) {
                chooser.setSelectedFiles(new File[] {file});
            }
            chooser.approveSelection();
            return null;
        });
    }

    static void open(String name) throws Exception {
        choose("File", "Open...");
        pick(new File(name).getAbsoluteFile());
    }

    /** Reads a message and closes it. */
    static String message() throws Exception {
        JTextArea text = showing("a message", JTextArea.class, area -> area.getTopLevelAncestor() instanceof Dialog);
        press("OK");
        await("the message to close", () -> !text.isShowing());
        return ask(text::getText);
    }

    static <T> Stream<T> inside(Component root, Class<T> type) {
        if (!root.isShowing()) {
            return Stream.empty();
        }
        Stream<T> children = root instanceof Container
                ? Arrays.stream(((Container) root).getComponents()).flatMap(child -> inside(child, type))
                : Stream.empty();
        return Stream.concat(Stream.of(root).filter(type::isInstance).map(type::cast), children);
    }
}
