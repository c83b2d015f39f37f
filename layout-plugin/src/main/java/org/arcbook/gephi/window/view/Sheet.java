package org.arcbook.gephi.window.view;

import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import org.arcbook.drawing.scene.NodeMark;
import org.arcbook.drawing.scene.Scene;

/** A part of a scene as pixels, with the node or edge that lies under each. */
final class Sheet {
    final Scene scene;
    final BufferedImage image;
    /** From the scene to the image. */
    final AffineTransform transform;

    /** An edge's index plus 1, minus a node's index plus 1, or 0. */
    private final int[] owners;

    Sheet(Scene scene, AffineTransform transform, int width, int height) {
        this.scene = scene;
        this.transform = transform;
        image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        Arrays.fill(ImageCanvas.pixelsOf(image), scene.background().getRGB());
        try (ImageCanvas canvas =
                new ImageCanvas(image, transform, scene.edges().size())) {
            scene.paint(canvas);
        }
        owners = new int[width * height];
        Tracer tracer = new Tracer(owners, width, height, transform);
        for (int i = 0; i < scene.edges().size(); i++) {
            tracer.stamp(scene.edges().get(i).path(), i + 1);
        }
        for (int i = 0; i < scene.nodes().size(); i++) {
            NodeMark node = scene.nodes().get(i);
            claim(node.centre(), node.radius() * transform.getScaleX(), -i - 1);
            claim(node.foot(), 0, -i - 1);
        }
    }

    static Point2D back(AffineTransform transform, Point2D point) {
        return new Point2D.Double(
                (point.getX() - transform.getTranslateX()) / transform.getScaleX(),
                (point.getY() - transform.getTranslateY()) / transform.getScaleY());
    }

    private void claim(Point2D centre, double radius, int owner) {
        Point2D at = transform.transform(centre, null);
        int right = (int) Math.min(image.getWidth() - 1, Math.floor(at.getX() + radius));
        int bottom = (int) Math.min(image.getHeight() - 1, Math.floor(at.getY() + radius));
        for (int y = (int) Math.max(0, at.getY() - radius); y <= bottom; y++) {
            for (int x = (int) Math.max(0, at.getX() - radius); x <= right; x++) {
                if (at.distance(x + 0.5, y + 0.5) <= radius + 1) {
                    owners[y * image.getWidth() + x] = owner;
                }
            }
        }
    }

    /** The nearest node within so many pixels of a point of the scene, or else the nearest edge. */
    Elements pick(Point2D point, int reach) {
        Point2D at = transform.transform(point, null);
        int best = 0;
        double least = Double.MAX_VALUE;
        for (int dy = -reach; dy <= reach; dy++) {
            for (int dx = -reach; dx <= reach; dx++) {
                int x = (int) at.getX() + dx;
                int y = (int) at.getY() + dy;
                boolean inside = x >= 0 && y >= 0 && x < image.getWidth() && y < image.getHeight();
                int owner = inside ? owners[y * image.getWidth() + x] : 0;
                double distance = Math.hypot(dx, dy) + (owner > 0 ? 2 * reach : 0);
                if (owner != 0 && distance < least) {
                    least = distance;
                    best = owner;
                }
            }
        }
        if (best == 0) {
            return Elements.NONE;
        }
        return best > 0
                ? Elements.edge(scene.edges().get(best - 1).id())
                : Elements.node(scene.nodes().get(-best - 1).id());
    }

    /** Copies this sheet's image, or one of the same area, to where it lies under another view of the scene. */
    void blit(Graphics2D graphics, BufferedImage pixels, AffineTransform view) {
        double ratio = view.getScaleX() / transform.getScaleX();
        Point2D corner = view.transform(back(transform, new Point2D.Double()), null);
        graphics.drawImage(
                pixels,
                new AffineTransform(ratio, 0, 0, ratio, Math.rint(corner.getX()), Math.rint(corner.getY())),
                null);
    }
}
