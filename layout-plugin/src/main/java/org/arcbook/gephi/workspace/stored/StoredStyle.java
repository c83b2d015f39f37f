package org.arcbook.gephi.workspace.stored;

import java.util.function.UnaryOperator;
import org.arcbook.drawing.style.Look;
import org.arcbook.drawing.style.PageStyle;
import org.arcbook.gephi.workspace.project.Workspaces;
import org.gephi.graph.api.GraphModel;
import org.gephi.preview.api.PreviewController;
import org.gephi.preview.api.PreviewProperties;
import org.gephi.project.api.Workspace;
import org.openide.util.Lookup;

/**
 * Keeps a workspace's page style and look among its Preview settings, where Preview finds them and the project saves
 * them. What draws a layout says how it was <em>made</em> (as an arc diagram or not, its groups, order and sides), and
 * the user chooses the rest of the look.
 */
public final class StoredStyle {
    private static final String KEY = "arcbook.pageStyle";

    private static final String LOOK_KEY = "arcbook.look";
    private static final Object LOOK_LOCK = new Object();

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

    public static Look lookOf(Workspace workspace) {
        return lookOf(propertiesOf(workspace));
    }

    public static Look lookOf(PreviewProperties properties) {
        Object stored = properties.getValue(LOOK_KEY);
        return stored instanceof String ? Look.parse((String) stored) : Look.DEFAULT;
    }

    /** The user's choices, for a picture of another layout of this graph that is about its pages. */
    public static Look forReport(GraphModel model) {
        Look look = Workspaces.holding(model).map(StoredStyle::lookOf).orElse(Look.DEFAULT);
        return combine(look, Look.DEFAULT).with(Look.ArcColours.PAGE);
    }

    /** Notes how the drawing was made. An arc diagram may bring a colouring too, which the user's own overrules. */
    public static void setMade(Workspace workspace, Look made) {
        change(
                workspace,
                stored -> combine(stored, made)
                        .with(
                                Look.Role.COLOUR,
                                stored.column(Look.Role.COLOUR)
                                        .or(() -> made.column(Look.Role.COLOUR))
                                        .orElse(null)));
    }

    /** The user's part of the one, and how the other was made. */
    public static Look combine(Look chosen, Look made) {
        return chosen.with(Look.Option.ARC_DIAGRAM, made.has(Look.Option.ARC_DIAGRAM))
                .with(Look.Option.ONE_SIDED, made.has(Look.Option.ONE_SIDED))
                .with(Look.Role.GROUP, made.column(Look.Role.GROUP).orElse(null))
                .with(Look.Role.ORDER, made.column(Look.Role.ORDER).orElse(null));
    }

    public static void change(Workspace workspace, UnaryOperator<Look> edit) {
        PreviewProperties properties = propertiesOf(workspace);
        synchronized (LOOK_LOCK) {
            properties.putValue(LOOK_KEY, edit.apply(lookOf(properties)).toString());
        }
    }

    /** May wait while Preview refreshes, so whoever polls keeps the answer. */
    public static PreviewProperties propertiesOf(Workspace workspace) {
        return Lookup.getDefault()
                .lookup(PreviewController.class)
                .getModel(workspace)
                .getProperties();
    }
}
