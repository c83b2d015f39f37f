package org.arcbook.gephi.window.view;

import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import javax.swing.SwingUtilities;
import org.arcbook.drawing.scene.Scene;
import org.arcbook.drawing.scene.SceneBuilder;
import org.jspecify.annotations.Nullable;

/**
 * Turns requests into frames on a thread of its own. It skips all but the newest request, and redoes only the steps that
 * the request changes: scene, sheet, spotlight.
 */
final class Renderer {
    /** The pixels drawn beyond each side of the view, for a pan to uncover. */
    private static final int MARGIN = 240;

    private static final double PIXELS_PER_EXTENT = 1200;

    private final AtomicReference<@Nullable FrameRequest> waiting = new AtomicReference<>();
    private final Executor thread =
            new ThreadPoolExecutor(0, 1, 5, TimeUnit.SECONDS, new LinkedBlockingQueue<>(), job -> {
                Thread drawing = new Thread(job, "Arcbook drawing");
                drawing.setDaemon(true);
                return drawing;
            });
    private final Consumer<Frame> receiver;
    private @Nullable Picture picture;

    /** The receiver is called on the event thread. */
    Renderer(Consumer<Frame> receiver) {
        this.receiver = receiver;
    }

    void submit(FrameRequest request) {
        if (waiting.getAndSet(request) == null) {
            thread.execute(this::drawNewest);
        }
    }

    private void drawNewest() {
        FrameRequest request = waiting.getAndSet(null);
        if (request != null) {
            if (picture == null || !picture.subject.equals(request.subject())) {
                picture = new Picture(request);
            }
            Frame frame = picture.draw(request);
            SwingUtilities.invokeLater(() -> receiver.accept(frame));
        }
    }

    /** What has been worked out for one subject. */
    private static final class Picture {
        private final List<Object> subject;
        private final SceneBuilder builder;
        private final Scene whole;
        private final double fitZoom;
        private Scene scene;
        private double level = 1;
        private @Nullable Sheet sheet;
        private @Nullable Sheet overview;

        Picture(FrameRequest request) {
            subject = request.subject();
            builder = new SceneBuilder(request.diagram)
                    .projection(request.projection)
                    .style(request.style)
                    .look(request.look)
                    .background(request.background)
                    .withoutPageKey();
            Scene plain = builder.build();
            double scale = Viewport.FIT
                    .transform(plain.bounds(), request.width, request.height)
                    .getScaleX();
            fitZoom = scale * plain.extent() / PIXELS_PER_EXTENT;
            whole = fitZoom < 0.9 ? builder.zoom(fitZoom).build() : plain;
            scene = whole;
        }

        Frame draw(FrameRequest request) {
            Rectangle2D home = request.home == null ? whole.bounds() : request.home;
            // The scene is rebuilt at every second step of the wheel or so.
            double wanted =
                    Math.max(1, Math.pow(2, Math.rint(2 * Math.log(request.viewport.zoom()) / Math.log(2)) / 2));
            if (wanted != level) {
                level = wanted;
                scene = level == 1 ? whole : builder.zoom(level * fitZoom).build();
            }
            AffineTransform view = request.viewport.transform(home, request.width, request.height);
            Sheet current = sheet;
            if (current == null
                    || current.scene != scene
                    || current.transform.getScaleX() != view.getScaleX() * request.density
                    || !Frame.covers(current, view, request.width, request.height, MARGIN / 2)) {
                AffineTransform transform = AffineTransform.getScaleInstance(request.density, request.density);
                transform.translate(MARGIN, MARGIN);
                transform.concatenate(view);
                current = new Sheet(scene, transform, (int) ((request.width + 2 * MARGIN) * request.density), (int)
                        ((request.height + 2 * MARGIN) * request.density));
                sheet = current;
            }
            if (request.viewport.equals(Viewport.FIT)) {
                overview = current;
            }
            return new Frame(request, home, whole, current, new Spotlight(current, request).paint(), overview);
        }
    }
}
