package org.arcbook.gephi.window.view;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.Point;
import java.awt.event.InputEvent;
import java.awt.event.MouseEvent;
import java.awt.event.MouseWheelEvent;
import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.arcbook.drawing.diagram.Diagram;
import org.arcbook.drawing.scene.EdgeMark;
import org.arcbook.drawing.scene.Scene;
import org.arcbook.drawing.scene.SceneBuilder;
import org.arcbook.drawing.style.Look;
import org.arcbook.drawing.style.Projection;
import org.junit.jupiter.api.Test;

class PagesViewTest {
    private static Screen showing(Diagram diagram) throws Exception {
        Screen screen = new Screen(Screen.ask(PagesView::new), 800, 500);
        screen.act(() -> screen.view.setDiagram(diagram));
        return screen;
    }

    @Test
    void hoverNamesANodeInEveryProjection() throws Exception {
        Screen screen = showing(Diagrams.random(12, 20, 3, 1));
        for (Projection projection : Projection.values()) {
            screen.act(() -> screen.view.setProjection(projection));
            screen.mouse(MouseEvent.MOUSE_MOVED, screen.at("7"), 0);
            assertThat(Card.lines(screen.view.drawn(), Look.DEFAULT, screen.view.hovered()))
                    .startsWith("Node 7");
        }
    }

    @Test
    void selectionKeepsClickOrder() throws Exception {
        Screen screen = showing(Diagrams.random(12, 20, 3, 1));
        for (String node : new String[] {"9", "2", "5", "2", "0"}) {
            screen.click(screen.at(node), InputEvent.SHIFT_DOWN_MASK);
        }
        assertThat(screen.view.selection().nodes()).containsExactly("9", "5", "0");
    }

    @Test
    void zoomKeepsThePointUnderThePointer() throws Exception {
        Screen screen = showing(Diagrams.random(300, 600, 3, 1));
        Point2D before = screen.at("40");
        screen.act(() -> screen.view.zoomBy(10, before));
        assertThat(screen.at("40").distance(before)).isLessThan(0.01);
        assertThat(Screen.ask(() -> screen.view.elementAt(before))).isEqualTo(Elements.node("40"));
    }

    @Test
    void aDragInAReadOnlyViewPans() throws Exception {
        Screen screen = showing(Diagrams.random(12, 20, 3, 1));
        Point2D target = screen.at("6");
        screen.drag(screen.at("3"), target);
        assertThat(screen.at("3").distance(target)).isLessThan(2);
        assertThat(screen.view.drawn().figures().indexOf("3")).isEqualTo(3);
    }

    @Test
    void aNodeIsDraggedAlongAVerticalSpineOfUnevenSteps() throws Exception {
        Screen screen = showing(Diagrams.random(12, 20, 2, 1));
        List<Diagram> results = new ArrayList<>();
        screen.act(() -> {
            screen.view.setLook(Look.DEFAULT
                    .with(Look.Option.VERTICAL, true)
                    .with(Look.Role.SIZE, "degree")
                    .with(Look.Role.SPACE, "id"));
            screen.view.setEditor(new PagesView.Editor() {
                @Override
                public void nodeMoved(String node, Diagram result) {
                    results.add(result);
                }

                @Override
                public void showMenu(Point at) {}
            });
        });
        assertThat(screen.at("3").getX()).isEqualTo(screen.at("8").getX());
        Point2D grip = screen.at("3");
        assertThat(Screen.ask(() -> screen.view.elementAt(grip))).isEqualTo(Elements.node("3"));
        Point2D target = screen.at("8");
        screen.drag(grip, target);
        screen.mouse(MouseEvent.MOUSE_RELEASED, target, 0);
        assertThat(results).singleElement().matches(result -> result.order().indexOf("3") == 8);
    }

    @Test
    void tracedCurvesLookLikeJava2Ds() {
        Scene scene = new SceneBuilder(Diagrams.random(40, 60, 2, 3))
                .projection(Projection.CIRCLE)
                .build();
        AffineTransform transform = new Viewport(0.4, 0.4, 1.5).transform(scene.bounds(), 400, 400);
        int[] exact = pixels(scene, transform, 0);
        int[] traced = pixels(scene, transform, Integer.MAX_VALUE);
        long ink = 0;
        long error = 0;
        for (int i = 0; i < exact.length; i++) {
            ink += 255 - (exact[i] & 255);
            error += Math.abs((exact[i] & 255) - (traced[i] & 255));
        }
        assertThat(error).isPositive().isLessThan(ink / 8);
    }

    private static int[] pixels(Scene scene, AffineTransform transform, int curves) {
        BufferedImage image = new BufferedImage(400, 400, BufferedImage.TYPE_INT_RGB);
        Arrays.fill(ImageCanvas.pixelsOf(image), 0xFFFFFF);
        try (ImageCanvas canvas = new ImageCanvas(image, transform, curves)) {
            scene.paint(canvas);
        }
        return ImageCanvas.pixelsOf(image);
    }

    @Test
    void theWheelBesideTheSpineKeepsItInSight() throws Exception {
        Screen screen = showing(Diagrams.random(600, 900, 3, 1));
        Point2D before = screen.at("300");
        for (int turn = 0; turn < 20; turn++) {
            screen.act(() -> screen.view.dispatchEvent(new MouseWheelEvent(
                    screen.view,
                    MouseEvent.MOUSE_WHEEL,
                    0,
                    0,
                    (int) before.getX(),
                    (int) before.getY() - 12,
                    0,
                    0,
                    0,
                    false,
                    MouseWheelEvent.WHEEL_UNIT_SCROLL,
                    1,
                    -1)));
        }
        assertThat(screen.view.viewport().zoom()).isGreaterThan(50);
        assertThat(screen.at("300").getY()).isCloseTo(before.getY(), within(1.0));
    }

    private static Point2D beside(Point2D point, double right, double down) {
        return new Point2D.Double(point.getX() + right, point.getY() + down);
    }

    private static void stretchBox(Screen screen, Point2D from, Point2D to) throws Exception {
        int held = InputEvent.SHIFT_DOWN_MASK | InputEvent.BUTTON1_DOWN_MASK;
        screen.mouse(MouseEvent.MOUSE_PRESSED, from, held);
        screen.mouse(MouseEvent.MOUSE_DRAGGED, to, held);
    }

    @Test
    void aBoxAddsItsNodesAndDoesNotPan() throws Exception {
        Screen screen = showing(Diagrams.random(12, 20, 3, 1));
        screen.click(screen.at("9"), 0);
        stretchBox(screen, beside(screen.at("5"), 5, 5), beside(screen.at("3"), -5, -5));
        screen.mouse(MouseEvent.MOUSE_RELEASED, screen.at("3"), 0);
        assertThat(screen.view.selection()).isEqualTo(new Elements(List.of("9", "3", "4", "5"), List.of()));
        assertThat(screen.view.viewport()).isEqualTo(Viewport.FIT);
    }

    @Test
    void aBoxTakesEachNodeOnceInEveryProjectionUnlessItIsCancelled() throws Exception {
        Screen screen = showing(Diagrams.random(12, 20, 3, 1));
        Point2D corner = new Point2D.Double(800, 500);
        for (Projection projection : Projection.values()) {
            screen.act(() -> screen.view.setProjection(projection));
            screen.act(() -> screen.view.setSelection(Elements.NONE));
            stretchBox(screen, new Point2D.Double(), corner);
            screen.act(() -> screen.view.getActionMap().get("ESCAPE").actionPerformed(null));
            screen.mouse(MouseEvent.MOUSE_RELEASED, corner, 0);
            assertThat(screen.view.selection()).isEqualTo(Elements.NONE);
            stretchBox(screen, new Point2D.Double(), corner);
            screen.mouse(MouseEvent.MOUSE_RELEASED, corner, 0);
            assertThat(screen.view.selection().nodes())
                    .containsExactlyElementsOf(screen.view.drawn().order());
        }
    }

    @Test
    void aBoxWithoutNodesTakesTheEdgesThroughItAndNotThoseAroundIt() {
        Scene scene = new SceneBuilder(Diagrams.random(12, 20, 1, 1)).build();
        int caught = 0;
        for (EdgeMark edge : scene.edges()) {
            Rectangle2D around = edge.path().getBounds2D();
            if (around.getHeight() > 40) {
                RubberBand band = new RubberBand(new Point2D.Double(around.getCenterX() - 1, around.getCenterY()));
                band.stretchTo(new Point2D.Double(around.getCenterX() + 1, around.getCenterY() + 1));
                assertThat(band.caught(scene).edges()).doesNotContain(edge.id());
                band.stretchTo(new Point2D.Double(around.getCenterX() + 1, around.getMinY() - 1));
                assertThat(band.caught(scene).edges()).contains(edge.id());
                caught++;
            }
        }
        assertThat(caught).isPositive();
    }
}
