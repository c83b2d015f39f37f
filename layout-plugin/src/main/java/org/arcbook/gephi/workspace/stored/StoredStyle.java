package org.arcbook.gephi.workspace.stored;

import org.arcbook.drawing.style.PageStyle;
import org.gephi.preview.api.PreviewController;
import org.gephi.preview.api.PreviewProperties;
import org.gephi.project.api.Workspace;
import org.openide.util.Lookup;

/** Keeps a workspace's page style among its Preview settings, where Preview finds it and the project saves it. */
public final class StoredStyle {
    private static final String KEY = "arcbook.pageStyle";

    private StoredStyle() {}

    public static PageStyle of(Workspace workspace) {
        return of(propertiesOf(workspace));
    }

    public static PageStyle of(PreviewProperties properties) {
        Object stored = properties.getValue(KEY);
        return stored instanceof String ? PageStyle.parse((String) stored) : PageStyle.DEFAULT;
    }

    public static void set(Workspace workspace, PageStyle style) {
        propertiesOf(workspace).putValue(KEY, style.toString());
    }

    private static PreviewProperties propertiesOf(Workspace workspace) {
        return Lookup.getDefault()
                .lookup(PreviewController.class)
                .getModel(workspace)
                .getProperties();
    }
}
