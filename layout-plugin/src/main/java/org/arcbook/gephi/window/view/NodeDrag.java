package org.arcbook.gephi.window.view;

import java.awt.geom.Point2D;
import java.util.Comparator;
import java.util.List;
import org.arcbook.drawing.scene.Diagram;
import org.arcbook.drawing.scene.NodeMark;
import org.arcbook.drawing.scene.Projection;

/** One node on its way along the spine. The view shows the order that dropping it would give. */
final class NodeDrag {
    final Diagram before;

    private final PagesView view;
    private final String node;
    private final int from;
    private final Point2D origin;
    private int to;

    NodeDrag(PagesView view, Frame frame, String node, Point2D grip) {
        this.view = view;
        this.node = node;
        before = frame.request.diagram;
        from = before.figures().indexOf(node);
        to = from;
        List<NodeMark> marks = frame.sheet.scene.nodes();
        origin = marks.stream()
                .filter(mark -> mark.id().equals(node))
                .map(NodeMark::centre)
                .min(Comparator.comparingDouble(grip::distance))
                .orElse(grip);
    }

    void moveTo(Point2D pointer) {
        Point2D at = view.toScene(pointer);
        int count = before.nodes().size();
        int index = view.projection() == Projection.CIRCLE
                ? Math.floorMod(Math.round(Math.atan2(at.getX(), -at.getY()) / (2 * Math.PI) * count), count)
                : (int) Math.max(
                        0, Math.min(count - 1, from + Math.rint((at.getX() - origin.getX()) / Diagram.SPACING)));
        if (index != to) {
            to = index;
            view.preview(to == from ? before : before.withNodeMoved(from, to));
        }
        view.repaint();
    }

    void drop() {
        if (to != from) {
            view.editor().ifPresent(editor -> editor.nodeMoved(node, view.diagram()));
        }
    }
}
