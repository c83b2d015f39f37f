package org.arcbook.gephi.window.view;

import java.awt.Color;
import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Point;
import java.awt.event.ActionEvent;
import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.Objects;
import java.util.Optional;
import javax.swing.AbstractAction;
import javax.swing.JComponent;
import javax.swing.KeyStroke;
import javax.swing.UIManager;
import org.arcbook.drawing.diagram.Diagram;
import org.arcbook.drawing.geometry.Discs;
import org.arcbook.drawing.scene.NodeMark;
import org.arcbook.drawing.scene.Scene;
import org.arcbook.drawing.style.Look;
import org.arcbook.drawing.style.PageStyle;
import org.arcbook.drawing.style.Palette;
import org.arcbook.drawing.style.Projection;
import org.jspecify.annotations.Nullable;

/**
 * Shows one diagram, to pan, zoom, hover and select in. Use it on the event thread; it draws on another. Each constant
 * names a property that fires only when it changes, so two views can simply copy each other's.
 */
public final class PagesView extends JComponent {
    public static final String VIEWPORT = "viewport";
    public static final String HOVERED = "hovered";
    public static final String HIGHLIGHTED = "highlighted";
    public static final String SELECTION = "selection";
    public static final String STYLE = "style";
    public static final String LOOK = "look";
    /** The diagram on the screen, whose figures are ready. */
    public static final String DRAWN = "drawn";

    private static final long serialVersionUID = 1;
    private static final int REACH = 5;
    private static final int LEAST_PITCH = 3;
    private static final int KEY_STEP = 80;

    /** Takes the user's edits. Without one, a view is read-only. */
    public interface Editor {
        /** The node was dropped where it stands in {@code result}. */
        void nodeMoved(String node, Diagram result);

        /** The user asks for the menu of the selection. */
        void showMenu(Point at);
    }

    private final Renderer renderer = new Renderer(this::receive);
    private final Gestures gestures = new Gestures(this);
    private Diagram diagram = Diagram.EMPTY;
    private PageStyle style = PageStyle.DEFAULT;
    private Look look = Look.DEFAULT;
    private Projection projection = Projection.SPINE;
    private Viewport viewport = Viewport.FIT;
    private Elements hovered = Elements.NONE;
    private Elements highlighted = Elements.NONE;
    private Elements selection = Elements.NONE;
    private @Nullable Editor editor;
    private @Nullable Frame frame;
    private @Nullable FrameRequest newest;

    public PagesView() {
        Color theme = Objects.requireNonNullElse(UIManager.getColor("Panel.background"), Color.WHITE);
        setBackground(Palette.isDark(theme) ? new Color(0x1E2023) : Color.WHITE);
        setFont(UIManager.getFont("Label.font"));
        setOpaque(true);
        setFocusable(true);
        setPreferredSize(new Dimension(320, 200));
        addMouseListener(gestures);
        addMouseMotionListener(gestures);
        addMouseWheelListener(gestures);
        bind("typed +", () -> zoomBy(1.5));
        bind("typed =", () -> zoomBy(1.5));
        bind("typed -", () -> zoomBy(1 / 1.5));
        bind("HOME", this::fit);
        bind("LEFT", () -> panBy(KEY_STEP, 0));
        bind("RIGHT", () -> panBy(-KEY_STEP, 0));
        bind("UP", () -> panBy(0, KEY_STEP));
        bind("DOWN", () -> panBy(0, -KEY_STEP));
        bind("ESCAPE", () -> setSelection(gestures.escape() ? selection : Elements.NONE));
    }

    /** Runs an action on a key, written as for {@link KeyStroke#getKeyStroke(String)}, while the view has the focus. */
    public void bind(String key, Runnable action) {
        getInputMap().put(KeyStroke.getKeyStroke(key), key);
        getActionMap().put(key, new AbstractAction() {
            @Override
            public void actionPerformed(ActionEvent event) {
                action.run();
            }
        });
    }

    public Diagram diagram() {
        return diagram;
    }

    /** Keeps the viewport if the number of nodes stays. It may be called as often as a run improves. */
    public void setDiagram(Diagram shown) {
        gestures.cancel();
        if (shown.nodes().size() != diagram.nodes().size()) {
            fit();
        }
        preview(shown);
    }

    /** The diagram on the screen, which may lag behind the one that was set. Its figures are ready. */
    public Diagram drawn() {
        return frame == null ? Diagram.EMPTY : frame.request.diagram;
    }

    /** Whether the screen shows all that has been asked for. */
    public boolean isSharp() {
        return frame != null && frame.request == newest;
    }

    public PageStyle style() {
        return style;
    }

    public void setStyle(PageStyle chosen) {
        PageStyle old = style;
        style = chosen;
        changed(STYLE, old, chosen);
    }

    /** The colour that a page's arcs have here, or would have if it showed alone. */
    public Color colourOf(int page) {
        return style.coloursOf(diagram.kinds().keySet(), projection, getBackground())
                .getOrDefault(page, style.colourOf(page, getBackground()));
    }

    public Look look() {
        return look;
    }

    public void setLook(Look chosen) {
        Look old = look;
        look = chosen;
        if (old.has(Look.Option.VERTICAL) != chosen.has(Look.Option.VERTICAL)) {
            fit();
        }
        changed(LOOK, old, chosen);
    }

    public Projection projection() {
        return projection;
    }

    public void setProjection(Projection chosen) {
        projection = chosen;
        fit();
        redraw();
    }

    public Viewport viewport() {
        return viewport;
    }

    public void setViewport(Viewport chosen) {
        Viewport old = viewport;
        viewport = chosen;
        changed(VIEWPORT, old, chosen);
    }

    public Elements hovered() {
        return hovered;
    }

    /** Lights up nodes with their neighbours, and edges with those that they conflict with. */
    public void setHovered(Elements elements) {
        Elements old = hovered;
        hovered = elements;
        changed(HOVERED, old, elements);
    }

    public Elements highlighted() {
        return highlighted;
    }

    /** Lights up just these, and dims the rest. Unknown ids are ignored. */
    public void setHighlighted(Elements elements) {
        Elements old = highlighted;
        highlighted = elements;
        changed(HIGHLIGHTED, old, elements);
    }

    /** In click order. */
    public Elements selection() {
        return selection;
    }

    public void setSelection(Elements elements) {
        Elements old = selection;
        selection = elements;
        changed(SELECTION, old, elements);
    }

    public void setEditor(Editor receiver) {
        editor = receiver;
    }

    public void fit() {
        setViewport(Viewport.FIT);
    }

    /** Moves the picture by so many pixels. */
    public void panBy(double right, double down) {
        centreOn(toScene(new Point2D.Double(getWidth() / 2.0 - right, getHeight() / 2.0 - down)), viewport.zoom());
    }

    public void zoomBy(double factor) {
        zoomBy(factor, new Point2D.Double(getWidth() / 2.0, getHeight() / 2.0));
    }

    /** Zooms about a point of the component. */
    public void zoomBy(double factor, Point2D about) {
        double closest = Math.max(8, diagram.nodes().size() / 4.0);
        double zoom = Math.max(0.5, Math.min(closest, viewport.zoom() * factor));
        double kept = viewport.zoom() / zoom;
        centreOn(
                toScene(new Point2D.Double(
                        about.getX() + kept * (getWidth() / 2.0 - about.getX()),
                        about.getY() + kept * (getHeight() / 2.0 - about.getY()))),
                zoom);
    }

    /** Brings a node into view, close enough to read the labels around it. */
    public void reveal(String node) {
        double zoom = Math.max(viewport.zoom(), diagram.nodes().size() / 80.0);
        if (zoom > 1 || !viewport.equals(Viewport.FIT)) {
            markOf(node).ifPresent(mark -> centreOn(mark.centre(), zoom));
        }
    }

    /** Where a node is drawn in the component. */
    public Optional<Point2D> locationOf(String node) {
        return markOf(node).map(mark -> transform().transform(mark.centre(), null));
    }

    /** The node or edge at a point of the component, if any. */
    public Elements elementAt(Point2D point) {
        return frame == null ? Elements.NONE : frame.sheet.pick(toScene(point), (int) (REACH * frame.request.density));
    }

    @Override
    public void setBounds(int x, int y, int width, int height) {
        boolean resized = width != getWidth() || height != getHeight();
        super.setBounds(x, y, width, height);
        if (resized) {
            redraw();
        }
    }

    @Override
    protected void paintComponent(Graphics graphics) {
        Graphics2D copy = (Graphics2D) graphics.create();
        copy.setColor(getBackground());
        copy.fillRect(0, 0, getWidth(), getHeight());
        if (frame != null) {
            frame.paint(copy, transform(), getWidth(), getHeight());
            gestures.band().ifPresent(band -> band.paint(copy, transform(), getBackground()));
            Point pointer = gestures.pointer();
            if (pointer != null) {
                Card.paint(copy, Card.lines(drawn(), look, hovered), pointer, this);
            }
        }
        copy.dispose();
    }

    Optional<Editor> editor() {
        return Optional.ofNullable(editor);
    }

    Optional<Scene> scene() {
        return Optional.ofNullable(frame).map(shown -> shown.sheet.scene);
    }

    void preview(Diagram shown) {
        diagram = shown;
        redraw();
    }

    @Nullable
    NodeDrag startDrag(String node, Point grip) {
        // Where nodes are too close to be aimed at, a drag is meant as a pan.
        if (Discs.SPACING * transform().getScaleX() < LEAST_PITCH) {
            return null;
        }
        return editor == null
                        || frame == null
                        || drawn() != diagram
                        || diagram.figures().indexOf(node) < 0
                ? null
                : new NodeDrag(this, frame, node, toScene(grip));
    }

    /** Where the nearest node is drawn, if that is within so many pixels. */
    Optional<Point2D> nodeNear(Point2D point, int pixels) {
        return Optional.ofNullable(frame)
                .flatMap(shown -> shown.nearestNode(toScene(point)))
                .map(centre -> transform().transform(centre, null))
                .filter(at -> at.distance(point) <= pixels);
    }

    Point2D toScene(Point2D point) {
        return Sheet.back(transform(), point);
    }

    private Optional<NodeMark> markOf(String node) {
        return Optional.ofNullable(frame)
                .flatMap(shown -> shown.whole.nodes().stream()
                        .filter(mark -> mark.id().equals(node))
                        .findFirst());
    }

    private AffineTransform transform() {
        return frame == null
                ? new AffineTransform()
                : viewport.transform(frame.home, Math.max(1, getWidth()), Math.max(1, getHeight()));
    }

    private void centreOn(Point2D centre, double zoom) {
        if (frame != null) {
            Rectangle2D home = frame.home;
            setViewport(new Viewport(
                    (centre.getX() - home.getX()) / home.getWidth(),
                    (centre.getY() - home.getY()) / home.getHeight(),
                    zoom));
        }
    }

    private void changed(String property, Object old, Object now) {
        if (!old.equals(now)) {
            redraw();
            firePropertyChange(property, old, now);
        }
    }

    private void redraw() {
        // While the user drags or looks closely, a change in the picture's bounds must not move it.
        Rectangle2D home = frame != null
                        && frame.request.projection == projection
                        && drawn().nodes().size() == diagram.nodes().size()
                        && (gestures.isDraggingNode() || !viewport.equals(Viewport.FIT))
                ? frame.home
                : null;
        if (getWidth() > 0 && getHeight() > 0) {
            newest = new FrameRequest(this, home);
            renderer.submit(newest);
        }
        repaint();
    }

    private void receive(Frame next) {
        Diagram old = drawn();
        frame = next;
        repaint();
        firePropertyChange(DRAWN, old, drawn());
    }
}
