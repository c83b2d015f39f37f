package org.arcbook.gephi.window.view;

import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.arcbook.drawing.diagram.Diagram;
import org.arcbook.drawing.style.Look;
import org.arcbook.drawing.style.PageStyle;
import org.arcbook.drawing.style.Projection;
import org.jspecify.annotations.Nullable;

/** What a view wants drawn: a copy of its state for the drawing thread. */
final class FrameRequest {
    final Diagram diagram;
    final PageStyle style;
    final Look look;
    final Projection projection;
    final Color background;
    final Viewport viewport;
    final Elements hovered;
    final Elements highlighted;
    final Elements selection;
    final int width;
    final int height;
    /** Device pixels for each of the component's. */
    final double density;
    /** The frame that the viewport refers to, or null for the picture's own bounds. */
    final @Nullable Rectangle2D home;

    FrameRequest(PagesView view, @Nullable Rectangle2D home) {
        this.home = home;
        diagram = view.diagram();
        style = view.look().applyTo(view.style());
        look = view.look();
        projection = view.projection();
        background = view.getBackground();
        viewport = view.viewport();
        hovered = view.hovered();
        highlighted = view.highlighted();
        selection = view.selection();
        width = Math.max(1, view.getWidth());
        height = Math.max(1, view.getHeight());
        density = view.getGraphicsConfiguration() == null
                ? 1
                : view.getGraphicsConfiguration().getDefaultTransform().getScaleX();
    }

    /** Equal for two requests that show the same picture in the same space. */
    List<Object> subject() {
        return List.of(diagram, style, look, projection, background, width, height, density);
    }
}
