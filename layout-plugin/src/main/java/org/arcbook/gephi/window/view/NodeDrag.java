package org.arcbook.gephi.window.view;

import java.awt.geom.Point2D;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.arcbook.drawing.diagram.Diagram;
import org.arcbook.drawing.scene.NodeMark;

/** One node on its way along the spine. The view shows the order that dropping it would give. */
final class NodeDrag {
    /** Up to this many edges, choosing all lanes again is quick enough for the event thread. */
    private static final int MOST_CHOSEN = 300;

    final Diagram before;

    private final PagesView view;
    private final String node;
    private final int from;
    private final Point2D origin;
    private final List<Point2D> slots;
    private int to;

    NodeDrag(PagesView view, Frame frame, String node, Point2D grip) {
        this.view = view;
        this.node = node;
        before = frame.request.diagram;
        from = before.figures().indexOf(node);
        to = from;
        slots = frame.sheet.scene.places();
        List<NodeMark> marks = frame.sheet.scene.nodes();
        origin = marks.stream()
                .filter(mark -> mark.id().equals(node))
                .map(NodeMark::centre)
                .min(Comparator.comparingDouble(grip::distance))
                .orElse(grip);
    }

    void moveTo(Point2D pointer) {
        Point2D at = view.toScene(pointer);
        // A strip is a shifted copy of the spine.
        Point2D start = slots.get(from);
        Point2D aim =
                new Point2D.Double(start.getX() + at.getX() - origin.getX(), start.getY() + at.getY() - origin.getY());
        int index = IntStream.range(0, slots.size())
                .boxed()
                .min(Comparator.comparingDouble(slot -> aim.distanceSq(slots.get(slot))))
                .orElse(from);
        if (index != to) {
            to = index;
            view.preview(to == from ? before : withLanesChosen(before.withNodeMoved(from, to)));
        }
        view.repaint();
    }

    void drop() {
        if (to != from) {
            view.editor().ifPresent(editor -> editor.nodeMoved(node, view.diagram()));
        }
    }

    /** On a large graph only the node's own edges change lanes before the drop, which may so leave fewer conflicts. */
    private Diagram withLanesChosen(Diagram moved) {
        Diagram open = moved.withLanes(
                arc -> node.equals(arc.source()) || node.equals(arc.target()) ? Optional.empty() : arc.lane());
        return open.edges().size() <= MOST_CHOSEN
                        && open.kinds().keySet().stream().anyMatch(open::hasLanes)
                ? open.withBestLanes()
                : open;
    }
}
