package org.arcbook.gephi.window.view;

import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.Comparator;
import java.util.Optional;
import org.arcbook.drawing.scene.NodeMark;
import org.arcbook.drawing.scene.Scene;
import org.jspecify.annotations.Nullable;

/** The answer to a request: pixels that the event thread only has to copy. */
final class Frame {
    final FrameRequest request;
    final Rectangle2D home;
    /** The scene before any zoom. */
    final Scene whole;

    final Sheet sheet;

    private final BufferedImage lit;
    private final @Nullable Sheet overview;

    Frame(
            FrameRequest request,
            Rectangle2D home,
            Scene whole,
            Sheet sheet,
            BufferedImage lit,
            @Nullable Sheet overview) {
        this.request = request;
        this.home = home;
        this.whole = whole;
        this.sheet = sheet;
        this.lit = lit;
        this.overview = overview;
    }

    /** Where a quick pan has outrun the sheet, the coarse overview stands in. */
    void paint(Graphics2D graphics, AffineTransform view, int width, int height) {
        Graphics2D device = (Graphics2D) graphics.create();
        device.scale(1 / request.density, 1 / request.density);
        AffineTransform fine = AffineTransform.getScaleInstance(request.density, request.density);
        fine.concatenate(view);
        if (overview != null && !covers(sheet, view, width, height, 0)) {
            overview.blit(device, overview.image, fine);
        }
        sheet.blit(device, lit, fine);
        device.dispose();
    }

    Optional<Point2D> nearestNode(Point2D inScene) {
        return whole.nodes().stream().map(NodeMark::centre).min(Comparator.comparingDouble(inScene::distanceSq));
    }

    /** Whether the sheet holds all that is in view, and so many pixels around it. */
    static boolean covers(Sheet sheet, AffineTransform view, int width, int height, int spare) {
        Point2D first = sheet.transform.transform(Sheet.back(view, new Point2D.Double(-spare, -spare)), null);
        Point2D last =
                sheet.transform.transform(Sheet.back(view, new Point2D.Double(width + spare, height + spare)), null);
        return first.getX() > -1
                && first.getY() > -1
                && last.getX() < sheet.image.getWidth() + 1
                && last.getY() < sheet.image.getHeight() + 1;
    }
}
