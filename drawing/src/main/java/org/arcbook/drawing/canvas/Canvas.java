package org.arcbook.drawing.canvas;

import java.awt.Color;
import java.awt.Shape;

/** What a scene needs from a file format or a screen. Coordinates are the scene's, with y growing downwards. */
public interface Canvas {
    /** Starts a named group, which lasts until {@link #endLayer}. */
    default void beginLayer(String id, String title) {}

    default void endLayer() {}

    /** Draws an outline with round ends. */
    void stroke(Shape shape, Color colour, double width);

    void fill(Shape shape, Color colour);

    void text(Text text);
}
