package org.arcbook.gephi.window.view;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import org.arcbook.drawing.canvas.Canvas;
import org.arcbook.drawing.canvas.Text;
import org.arcbook.drawing.export.GraphicsCanvas;

/** Paints the part of a scene that falls on an image. */
final class ImageCanvas implements Canvas, AutoCloseable {
    /** With more curves than this, Java 2D takes too long. */
    private static final int MANY_CURVES = 400;

    private final Graphics2D graphics;
    private final Canvas exact;
    private final Tracer tracer;
    private final boolean traced;
    private final double scale;
    private final Rectangle2D area;

    ImageCanvas(BufferedImage image, AffineTransform transform, int curves) {
        graphics = image.createGraphics();
        graphics.transform(transform);
        exact = new GraphicsCanvas(graphics);
        tracer = new Tracer(pixelsOf(image), image.getWidth(), image.getHeight(), transform);
        traced = curves > MANY_CURVES;
        scale = transform.getScaleX();
        Point2D corner = Sheet.back(transform, new Point2D.Double());
        area = new Rectangle2D.Double(
                corner.getX(), corner.getY(), image.getWidth() / scale, image.getHeight() / scale);
    }

    static int[] pixelsOf(BufferedImage image) {
        return ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
    }

    boolean shows(Shape shape) {
        return shape.getBounds2D().intersects(area);
    }

    @Override
    public void stroke(Shape shape, Color colour, double width) {
        if (traced) {
            tracer.stroke(shape, colour.getRGB(), width * scale);
        } else {
            exact.stroke(shape, colour, width);
        }
    }

    @Override
    public void fill(Shape shape, Color colour) {
        if (shows(shape)) {
            exact.fill(shape, colour);
        }
    }

    @Override
    public void text(Text text) {
        if (text.size() * scale > 3 && shows(text.box())) {
            exact.text(text);
        }
    }

    @Override
    public void close() {
        graphics.dispose();
    }
}
