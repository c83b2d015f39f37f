package org.arcbook.host;

import java.awt.AWTEvent;
import java.awt.Component;
import java.awt.Toolkit;
import java.awt.event.AWTEventListener;
import java.awt.event.ContainerEvent;
import org.netbeans.swing.tabcontrol.TabDataModel;
import org.netbeans.swing.tabcontrol.TabDisplayer;

/** Keeps a workspace's name text on its tab. The tabs paint HTML by themselves, out of {@link PlainText}'s reach. */
final class WorkspaceTabs implements AWTEventListener {
    private static final String PANEL = "org.gephi.desktop.banner.workspace.WorkspacePanel";

    private WorkspaceTabs() {}

    /** To be called before a project is open: Gephi's panel gets its tabs with the first workspace. */
    static void keepPlain() {
        Toolkit.getDefaultToolkit().addAWTEventListener(new WorkspaceTabs(), AWTEvent.CONTAINER_EVENT_MASK);
    }

    @Override
    public void eventDispatched(AWTEvent event) {
        Component child = ((ContainerEvent) event).getChild();
        if (child instanceof TabDisplayer
                && event.getSource().getClass().getName().equals(PANEL)) {
            Toolkit.getDefaultToolkit().removeAWTEventListener(this);
            TabDataModel tabs = ((TabDisplayer) child).getModel();
            tabs.addChangeListener(change -> indentMarkup(tabs));
            indentMarkup(tabs);
        }
    }

    private static void indentMarkup(TabDataModel tabs) {
        for (int i = 0; i < tabs.size(); i++) {
            String name = tabs.getTab(i).getText();
            if (name != null && name.startsWith("<")) {
                tabs.setText(i, " " + name);
            }
        }
    }
}
