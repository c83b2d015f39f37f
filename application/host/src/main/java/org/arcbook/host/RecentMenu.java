package org.arcbook.host;

import java.awt.event.ActionEvent;
import java.io.File;
import java.util.stream.Stream;
import javax.swing.AbstractAction;
import javax.swing.JComponent;
import javax.swing.JMenu;
import javax.swing.JMenuItem;
import org.gephi.desktop.mrufiles.api.MostRecentFiles;
import org.gephi.project.api.Project;
import org.gephi.project.api.ProjectController;
import org.openide.awt.DynamicMenuContent;
import org.openide.awt.Mnemonics;
import org.openide.util.Lookup;

/** File &gt; Open Recent: projects, then graph files. */
public final class RecentMenu extends AbstractAction implements DynamicMenuContent {
    private static final long serialVersionUID = 1;
    private static final int MAX_PROJECTS = 8;

    public RecentMenu() {
        super(Messages.text("recent.menu"));
    }

    @Override
    public JComponent[] getMenuPresenters() {
        JMenu menu = new JMenu();
        Mnemonics.setLocalizedText(menu, (String) getValue(NAME));
        files().forEach(file -> {
            JMenuItem item = menu.add(file.getName());
            item.setToolTipText(file.getAbsolutePath());
            item.addActionListener(event -> Opener.open(file));
        });
        menu.setEnabled(menu.getItemCount() > 0);
        return new JComponent[] {menu};
    }

    @Override
    public JComponent[] synchMenuPresenters(JComponent[] old) {
        return getMenuPresenters();
    }

    @Override
    public void actionPerformed(ActionEvent event) {
        // Only the items act.
    }

    private static Stream<File> files() {
        Stream<File> projects = Lookup.getDefault().lookup(ProjectController.class).getAllProjects().stream()
                .filter(Project::hasFile)
                .map(Project::getFile)
                .limit(MAX_PROJECTS);
        Stream<File> graphs = Lookup.getDefault().lookup(MostRecentFiles.class).getMRUFileList().stream()
                .map(File::new);
        return Stream.concat(projects, graphs).distinct().filter(File::isFile);
    }
}
