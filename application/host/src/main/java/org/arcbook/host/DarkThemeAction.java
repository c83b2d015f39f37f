package org.arcbook.host;

import java.awt.event.ActionEvent;
import java.util.prefs.Preferences;
import javax.swing.AbstractAction;
import javax.swing.JCheckBoxMenuItem;
import javax.swing.JMenuItem;
import org.openide.NotifyDescriptor;
import org.openide.util.NbPreferences;
import org.openide.util.actions.Presenter;

/** View &gt; Dark Theme: the one setting of the platform's Options dialog that matters here. */
public final class DarkThemeAction extends AbstractAction implements Presenter.Menu {
    private static final long serialVersionUID = 1;
    private static final String KEY = "laf";
    private static final String DARK = "com.formdev.flatlaf.FlatDarkLaf";
    private static final String LIGHT = "com.formdev.flatlaf.FlatLightLaf";

    public DarkThemeAction() {
        super(Messages.text("theme.action"));
        putValue(SELECTED_KEY, DARK.equals(settings().get(KEY, LIGHT)));
    }

    @Override
    public JMenuItem getMenuPresenter() {
        return new JCheckBoxMenuItem(this);
    }

    @Override
    public void actionPerformed(ActionEvent event) {
        settings().put(KEY, Boolean.TRUE.equals(getValue(SELECTED_KEY)) ? DARK : LIGHT);
        Messages.show(
                Messages.text("theme.action"), Messages.text("theme.restart"), NotifyDescriptor.INFORMATION_MESSAGE);
    }

    private static Preferences settings() {
        return NbPreferences.root().node(KEY);
    }
}
