package org.arcbook.gephi.window.extending;

import static org.arcbook.gephi.Bundles.BANNER;

import java.util.List;
import java.util.Optional;
import javax.swing.JComponent;
import javax.swing.JMenuItem;
import org.arcbook.gephi.solving.Runs;
import org.arcbook.gephi.window.PagesExtension;
import org.arcbook.gephi.window.selection.SelectionRelease;
import org.arcbook.gephi.window.view.Elements;
import org.arcbook.gephi.window.view.PagesView;
import org.gephi.project.api.Workspace;

/** Brings "Release selection" and the banner into the Pages window. */
public final class BannerExtension implements PagesExtension {
    @Override
    public List<JMenuItem> menuItems(Workspace workspace, PagesView view) {
        JMenuItem release = new JMenuItem(BANNER.text("release"));
        release.setEnabled(!view.selection().isEmpty() && !Runs.isRunning(workspace));
        release.addActionListener(event -> {
            SelectionRelease.start(workspace, view.selection());
            view.setSelection(Elements.NONE);
        });
        return List.of(release);
    }

    @Override
    public Optional<JComponent> banner(PagesView view) {
        return Optional.of(new Banner(view));
    }
}
