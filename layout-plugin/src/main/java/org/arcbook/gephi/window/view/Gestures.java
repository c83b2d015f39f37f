package org.arcbook.gephi.window.view;

import java.awt.Cursor;
import java.awt.Point;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.event.MouseWheelEvent;
import java.awt.geom.Point2D;
import java.util.Optional;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;

/** What the mouse does in a view: hover, select by a click or a box, pan, zoom, drag a node and ask for the menu. */
final class Gestures extends MouseAdapter {
    private static final int SLACK = 4;
    private static final int MAGNET = 40;
    private static final double WHEEL_STEP = 1.25;

    private final PagesView view;
    private @Nullable Point pointer;
    private @Nullable Point pressed;
    private Elements grabbed = Elements.NONE;
    private boolean dragging;
    private @Nullable NodeDrag drag;
    private @Nullable RubberBand band;
    private boolean banding;

    Gestures(PagesView view) {
        this.view = view;
    }

    @Nullable
    Point pointer() {
        return pointer;
    }

    boolean isDraggingNode() {
        return drag != null;
    }

    Optional<RubberBand> band() {
        return Optional.ofNullable(band);
    }

    /** Ends a box or a drag without any effect, and says whether there was one. */
    boolean escape() {
        if (band == null) {
            return cancel();
        }
        band = null;
        pressed = null;
        view.repaint();
        return true;
    }

    private static boolean adds(MouseEvent event) {
        return event.isShiftDown() || event.isControlDown() || event.isMetaDown();
    }

    /** Ends a drag without an edit, and says whether there was one. */
    boolean cancel() {
        NodeDrag cancelled = drag;
        if (cancelled != null) {
            drag = null;
            pressed = null;
            view.preview(cancelled.before);
        }
        return cancelled != null;
    }

    @Override
    public void mouseMoved(MouseEvent event) {
        pointer = event.getPoint();
        view.setHovered(view.elementAt(event.getPoint()));
        view.setCursor(
                Cursor.getPredefinedCursor(view.hovered().isEmpty() ? Cursor.DEFAULT_CURSOR : Cursor.HAND_CURSOR));
        if (!view.hovered().isEmpty()) {
            view.repaint();
        }
    }

    @Override
    public void mouseExited(MouseEvent event) {
        if (pressed == null) {
            pointer = null;
            view.setHovered(Elements.NONE);
        }
    }

    @Override
    public void mousePressed(MouseEvent event) {
        view.requestFocusInWindow();
        if (!offerMenu(event) && !SwingUtilities.isRightMouseButton(event)) {
            pressed = event.getPoint();
            grabbed = view.elementAt(event.getPoint());
            dragging = false;
            banding = adds(event) && SwingUtilities.isLeftMouseButton(event);
        }
    }

    @Override
    public void mouseDragged(MouseEvent event) {
        Point last = pressed;
        if (last == null || (!dragging && last.distance(event.getPoint()) < SLACK)) {
            return;
        }
        if (!dragging && banding) {
            band = new RubberBand(view.toScene(last));
        } else if (!dragging
                && SwingUtilities.isLeftMouseButton(event)
                && !grabbed.nodes().isEmpty()) {
            drag = view.startDrag(grabbed.nodes().iterator().next(), last);
        }
        dragging = true;
        pressed = event.getPoint();
        pointer = event.getPoint();
        if (drag != null) {
            drag.moveTo(event.getPoint());
        } else if (band != null) {
            band.stretchTo(view.toScene(event.getPoint()));
            view.setHovered(Elements.NONE);
            view.repaint();
        } else {
            view.setHovered(Elements.NONE);
            view.panBy(event.getX() - last.x, event.getY() - last.y);
        }
    }

    @Override
    public void mouseReleased(MouseEvent event) {
        NodeDrag finished = drag;
        RubberBand drawn = band;
        band = null;
        boolean clicked = pressed != null && !dragging && SwingUtilities.isLeftMouseButton(event);
        drag = null;
        pressed = null;
        if (finished != null) {
            finished.drop();
        } else if (drawn != null) {
            view.scene().ifPresent(scene -> view.setSelection(view.selection().plus(drawn.caught(scene))));
            view.repaint();
        } else if (!offerMenu(event) && clicked) {
            view.setSelection(adds(event) ? view.selection().toggled(grabbed) : grabbed);
            if (event.getClickCount() == 2 && grabbed.isEmpty()) {
                view.fit();
            }
        }
    }

    @Override
    public void mouseWheelMoved(MouseWheelEvent event) {
        // Magnified a hundredfold, a miss of a few pixels would put the spine out of sight.
        Point2D about = view.nodeNear(event.getPoint(), MAGNET).orElse(event.getPoint());
        view.setHovered(Elements.NONE);
        view.zoomBy(Math.pow(WHEEL_STEP, -event.getPreciseWheelRotation()), about);
    }

    private boolean offerMenu(MouseEvent event) {
        if (event.isPopupTrigger()) {
            Elements under = view.elementAt(event.getPoint());
            if (!view.selection().containsAll(under)) {
                view.setSelection(under);
            }
            view.editor().ifPresent(editor -> editor.showMenu(event.getPoint()));
        }
        return event.isPopupTrigger();
    }
}
