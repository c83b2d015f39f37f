package org.arcbook.gephi.window.view;

import java.awt.Graphics2D;
import java.awt.event.InputEvent;
import java.awt.event.MouseEvent;
import java.awt.geom.Point2D;
import java.awt.image.BufferedImage;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;
import javax.swing.SwingUtilities;

/** Drives a view as a user would, on the event thread but without a display. */
public final class Screen {
    public final PagesView view;

    private final BufferedImage image;

    public Screen(PagesView view, int width, int height) throws Exception {
        this.view = view;
        image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        act(() -> view.setSize(width, height));
    }

    public static <T> T ask(Callable<T> question) throws Exception {
        FutureTask<T> task = new FutureTask<>(question);
        SwingUtilities.invokeLater(task);
        return task.get();
    }

    public static void await(Callable<Boolean> condition) throws Exception {
        long deadline = System.nanoTime() + 60_000_000_000L;
        while (!ask(condition)) {
            if (System.nanoTime() > deadline) {
                throw new AssertionError("The view never got there.");
            }
            Thread.sleep(2);
        }
    }

    /** Does something, and waits until it is drawn. */
    public void act(Runnable action) throws Exception {
        SwingUtilities.invokeAndWait(action);
        await(view::isSharp);
    }

    /** Must be called on the event thread. */
    public BufferedImage paint() {
        Graphics2D graphics = image.createGraphics();
        view.paint(graphics);
        graphics.dispose();
        return image;
    }

    public Point2D at(String node) throws Exception {
        return ask(() -> view.locationOf(node).orElseThrow());
    }

    public void mouse(int type, Point2D at, int modifiers) throws Exception {
        act(() -> view.dispatchEvent(new MouseEvent(
                view, type, 0, modifiers, (int) at.getX(), (int) at.getY(), 0, 0, 1, false, MouseEvent.BUTTON1)));
    }

    public void click(Point2D at, int modifiers) throws Exception {
        mouse(MouseEvent.MOUSE_PRESSED, at, modifiers | InputEvent.BUTTON1_DOWN_MASK);
        mouse(MouseEvent.MOUSE_RELEASED, at, modifiers);
    }

    /** Leaves the button down. */
    public void drag(Point2D from, Point2D to) throws Exception {
        mouse(MouseEvent.MOUSE_PRESSED, from, InputEvent.BUTTON1_DOWN_MASK);
        mouse(MouseEvent.MOUSE_DRAGGED, to, InputEvent.BUTTON1_DOWN_MASK);
    }
}
