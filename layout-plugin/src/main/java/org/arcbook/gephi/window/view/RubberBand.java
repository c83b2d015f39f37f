package org.arcbook.gephi.window.view;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.PathIterator;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.stream.Collectors;
import org.arcbook.drawing.scene.EdgeMark;
import org.arcbook.drawing.scene.NodeMark;
import org.arcbook.drawing.scene.Scene;
import org.arcbook.drawing.style.Palette;

/** A box that the user draws to select. It lies in the scene, so it stays in place under a zoom. */
final class RubberBand {
    private static final double FLATNESS = 0.1;

    private final Point2D anchor;
    private final Rectangle2D box = new Rectangle2D.Double();

    RubberBand(Point2D anchor) {
        this.anchor = anchor;
    }

    void stretchTo(Point2D corner) {
        box.setFrameFromDiagonal(anchor, corner);
    }

    /** The nodes in the box, in the spine's order. A box without any takes the edges that pass through it. */
    Elements caught(Scene scene) {
        List<String> nodes = scene.nodes().stream()
                .filter(node -> box.contains(node.centre()) || box.contains(node.foot()))
                .map(NodeMark::id)
                .collect(Collectors.toList());
        List<String> edges = scene.edges().stream()
                .filter(edge -> nodes.isEmpty() && isCrossedBy(edge.path()))
                .map(EdgeMark::id)
                .collect(Collectors.toList());
        return new Elements(nodes, edges);
    }

    /** {@link Shape#intersects} would also count the room under an arc. */
    private boolean isCrossedBy(Shape curve) {
        double[] to = new double[6];
        double x = 0;
        double y = 0;
        for (PathIterator step = curve.getPathIterator(null, FLATNESS); !step.isDone(); step.next()) {
            if (step.currentSegment(to) == PathIterator.SEG_LINETO && box.intersectsLine(x, y, to[0], to[1])) {
                return true;
            }
            x = to[0];
            y = to[1];
        }
        return false;
    }

    void paint(Graphics2D graphics, AffineTransform view, Color background) {
        Shape outline = view.createTransformedShape(box);
        Color ink = Palette.inkOn(background);
        graphics.setColor(Palette.faded(ink, 0.1));
        graphics.fill(outline);
        graphics.setColor(ink);
        graphics.draw(outline);
    }
}
