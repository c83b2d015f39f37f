package org.arcbook.host;

import java.nio.file.FileSystemException;
import java.util.Arrays;
import java.util.Objects;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import javax.swing.SwingUtilities;
import org.openide.DialogDisplayer;
import org.openide.NotifyDescriptor;
import org.openide.util.NbBundle;

/** The host's texts, and dialogs that show a file's words as they are, never as HTML. */
final class Messages {
    private static final int COLUMNS = 56;

    private Messages() {}

    static String text(String key, Object... values) {
        return NbBundle.getMessage(Messages.class, key, values);
    }

    static String shortened(String text, int letters) {
        return text.codePointCount(0, text.length()) <= letters
                ? text
                : text.substring(0, text.offsetByCodePoints(0, letters - 1)) + "…";
    }

    /** The words of the innermost cause. */
    static String cause(Throwable fault) {
        if (fault instanceof OutOfMemoryError) {
            return text("memory");
        }
        Throwable cause = fault.getCause();
        // A file system's exception names a temporary file.
        return cause == null || cause instanceof FileSystemException
                ? Objects.requireNonNullElse(fault.getMessage(), fault.toString())
                : cause(cause);
    }

    /** Returns at once. The kind is one of {@link NotifyDescriptor}'s message types. */
    static void show(String title, String message, int kind) {
        SwingUtilities.invokeLater(() -> {
            NotifyDescriptor dialog = new NotifyDescriptor.Message(plain(message), kind);
            dialog.setTitle(title);
            DialogDisplayer.getDefault().notify(dialog);
        });
    }

    /** Waits for one of the answers, of which the first is the default. Anything else means Cancel. */
    static Object ask(String title, String question, String... answers) {
        Object[] buttons = Arrays.copyOf(answers, answers.length + 1, Object[].class);
        buttons[answers.length] = NotifyDescriptor.CANCEL_OPTION;
        return DialogDisplayer.getDefault()
                .notify(new NotifyDescriptor(
                        plain(question),
                        title,
                        NotifyDescriptor.DEFAULT_OPTION,
                        NotifyDescriptor.QUESTION_MESSAGE,
                        buttons,
                        buttons[0]));
    }

    private static JScrollPane plain(String message) {
        int rows = message.lines().mapToInt(line -> 1 + line.length() / COLUMNS).sum();
        JTextArea area = new JTextArea(message, Math.min(rows + 1, 16), COLUMNS * 2 / 3);
        area.setEditable(false);
        area.setFocusable(false);
        area.setOpaque(false);
        area.setLineWrap(true);
        area.setWrapStyleWord(true);
        JScrollPane pane = new JScrollPane(area);
        pane.setBorder(null);
        return pane;
    }
}
