package org.arcbook.drawing.scene;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.arcbook.drawing.canvas.Canvas;
import org.arcbook.drawing.canvas.Text;
import org.jspecify.annotations.Nullable;

/** A named part of a scene: a page, the nodes, the labels or the legend. Immutable once its scene is built. */
public final class Layer {
    private final String id;
    private final String title;
    private final List<Consumer<Canvas>> marks = new ArrayList<>();
    private @Nullable Rectangle2D bounds;

    Layer(String id, String title) {
        this.id = id;
        this.title = title;
    }

    /** {@code groups}, {@code spine}, {@code conflicts}, {@code page-1} and so on, {@code nodes}, {@code labels} or {@code legend}. */
    public String id() {
        return id;
    }

    public void paint(Canvas canvas) {
        if (!marks.isEmpty()) {
            canvas.beginLayer(id, title);
            marks.forEach(mark -> mark.accept(canvas));
            canvas.endLayer();
        }
    }

    void stroke(Shape shape, Color colour, double width) {
        add(canvas -> canvas.stroke(shape, colour, width), shape);
    }

    void fill(Shape shape, Color colour) {
        add(canvas -> canvas.fill(shape, colour), shape);
    }

    void text(Text text) {
        add(canvas -> canvas.text(text), text.box());
    }

    void extend(Rectangle2D box) {
        if (bounds != null) {
            box.add(bounds);
        }
    }

    void add(Consumer<Canvas> mark, Shape shape) {
        marks.add(mark);
        Rectangle2D box = shape.getBounds2D();
        if (bounds == null) {
            bounds = new Rectangle2D.Double(box.getX(), box.getY(), box.getWidth(), box.getHeight());
        } else {
            bounds.add(box);
        }
    }
}
