package org.arcbook.gephi.window.view;

import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The part of a picture that is in view, in shares of the whole, so that it means the same in two views. Immutable. */
public final class Viewport {
    /** The whole picture. */
    public static final Viewport FIT = new Viewport(0.5, 0.5, 1);

    private final double x;
    private final double y;
    private final double zoom;

    /** The centre runs from 0 to 1 across and down the picture. At a zoom of 1 the picture just fits. */
    public Viewport(double x, double y, double zoom) {
        this.x = Math.max(-0.5, Math.min(1.5, x));
        this.y = Math.max(-0.5, Math.min(1.5, y));
        this.zoom = zoom;
    }

    public double x() {
        return x;
    }

    public double y() {
        return y;
    }

    public double zoom() {
        return zoom;
    }

    /** From the picture's coordinates to those of a component of this size. */
    AffineTransform transform(Rectangle2D picture, int width, int height) {
        double scale = zoom * Math.min(width / picture.getWidth(), height / picture.getHeight());
        AffineTransform transform = AffineTransform.getTranslateInstance(width / 2.0, height / 2.0);
        transform.scale(scale, scale);
        transform.translate(-picture.getX() - x * picture.getWidth(), -picture.getY() - y * picture.getHeight());
        return transform;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        if (!(other instanceof Viewport)) {
            return false;
        }
        Viewport that = (Viewport) other;
        return Double.compare(x, that.x) == 0 && Double.compare(y, that.y) == 0 && Double.compare(zoom, that.zoom) == 0;
    }

    @Override
    public int hashCode() {
        return Objects.hash(x, y, zoom);
    }
}
