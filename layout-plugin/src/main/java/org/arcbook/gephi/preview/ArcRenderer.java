package org.arcbook.gephi.preview;

import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.Set;
import java.util.stream.Stream;
import org.arcbook.drawing.scene.Scene;
import org.arcbook.gephi.notices.Notices;
import org.gephi.preview.api.CanvasSize;
import org.gephi.preview.api.Item;
import org.gephi.preview.api.PreviewModel;
import org.gephi.preview.api.PreviewProperties;
import org.gephi.preview.api.PreviewProperty;
import org.gephi.preview.api.RenderTarget;
import org.gephi.preview.plugin.renderers.EdgeRenderer;
import org.openide.util.NbBundle;

/**
 * Takes the place of Gephi's edge renderer: it draws edges that have a page as arcs, and leaves the others to Gephi.
 * It is registered just after Gephi's, which makes a project that names that one open with this one.
 */
public final class ArcRenderer extends EdgeRenderer {
    /** Gephi draws the nodes, and the labels must come after those. */
    private static final Set<String> LATER_LAYERS = Set.of("nodes", "labels");

    @Override
    public String getDisplayName() {
        return text("edges");
    }

    @Override
    public PreviewProperty[] getProperties() {
        Stream<PreviewProperty> own = Stream.of(
                        PreviewScene.SHOW_PAGES,
                        PreviewScene.PAGE_COLOURS,
                        PreviewScene.SHOW_LABELS,
                        PreviewScene.SHOW_LEGEND)
                .map(name -> PreviewProperty.createProperty(
                                this, name, Boolean.class, text(name), text(name + ".hint"), text("category"))
                        .setValue(true));
        return Stream.concat(Arrays.stream(super.getProperties()), own).toArray(PreviewProperty[]::new);
    }

    @Override
    public void preProcess(PreviewModel preview) {
        super.preProcess(preview);
        // After anything thrown, Gephi would leave its Refresh button disabled.
        Notices.desktop().attempt(() -> PreviewScene.attach(preview));
    }

    @Override
    public void render(Item item, RenderTarget target, PreviewProperties properties) {
        if (PreviewScene.of(item) == null) {
            super.render(item, target, properties);
        }
    }

    @Override
    public void postProcess(PreviewModel preview, RenderTarget target, PreviewProperties properties) {
        Targets.paint(preview, target, id -> !LATER_LAYERS.contains(id));
    }

    @Override
    public CanvasSize getCanvasSize(Item item, PreviewProperties properties) {
        Scene scene = PreviewScene.of(item);
        if (scene == null) {
            return super.getCanvasSize(item, properties);
        }
        Rectangle2D box = scene.bounds();
        return new CanvasSize((float) box.getX(), (float) box.getY(), (float) box.getWidth(), (float) box.getHeight());
    }

    static String text(String key) {
        return NbBundle.getMessage(ArcRenderer.class, key);
    }
}
