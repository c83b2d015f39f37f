package org.arcbook.gephi.menu;

import java.awt.Dimension;
import java.awt.GraphicsEnvironment;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JEditorPane;
import javax.swing.JScrollPane;
import javax.swing.SwingUtilities;
import javax.swing.UIManager;
import org.openide.DialogDescriptor;
import org.openide.DialogDisplayer;
import org.openide.NotifyDescriptor;

/** The menu's dialogs. They need none of Gephi's panels. */
final class Dialogs {
    private static final Dimension LONG_REPORT = new Dimension(720, 640);

    private Dialogs() {}

    /** Whether the user pressed OK. */
    static boolean confirm(String title, JComponent form) {
        return NotifyDescriptor.OK_OPTION.equals(
                DialogDisplayer.getDefault().notify(new DialogDescriptor(form, title)));
    }

    /** Shows selectable text beside the main window, from any thread. The HTML must be escaped already. */
    static void report(String title, String html, boolean scrolls) {
        if (GraphicsEnvironment.isHeadless()) {
            return;
        }
        SwingUtilities.invokeLater(() -> {
            JEditorPane page = new JEditorPane();
            page.putClientProperty(JEditorPane.HONOR_DISPLAY_PROPERTIES, true);
            page.setContentType("text/html");
            page.setFont(UIManager.getFont("Label.font"));
            page.setText(html);
            page.setEditable(false);
            page.setCaretPosition(0);
            page.setBorder(BorderFactory.createEmptyBorder(8, 16, 12, 16));
            JScrollPane frame = new JScrollPane(page);
            frame.setBorder(BorderFactory.createEmptyBorder());
            if (scrolls) {
                frame.setPreferredSize(LONG_REPORT);
            }
            DialogDescriptor dialog = new DialogDescriptor(frame, title, false, null);
            Object[] close = {NotifyDescriptor.CLOSED_OPTION};
            dialog.setOptions(close);
            dialog.setClosingOptions(close);
            DialogDisplayer.getDefault().createDialog(dialog).setVisible(true);
        });
    }
}
