package org.arcbook.drawing.scene;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Shape;
import java.awt.geom.Area;
import java.awt.geom.FlatteningPathIterator;
import java.awt.geom.Line2D;
import java.awt.geom.PathIterator;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.arcbook.drawing.SampleDiagrams;
import org.arcbook.drawing.canvas.Text;
import org.arcbook.drawing.geometry.Placement;
import org.arcbook.solver.api.PageKind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class SceneTest {
    private static final Map<Integer, PageKind> TWO_STACKS = Map.of(1, PageKind.STACK, 2, PageKind.STACK);

    private static int[] link(int source, int target, int page) {
        return new int[] {source, target, page};
    }

    private static Scene scene(Placement placement, int nodes, List<int[]> links, Map<Integer, PageKind> kinds) {

        return new SceneBuilder(SampleDiagrams.of(SampleDiagrams.nodes(nodes), links, kinds))
                .projection(placement.projection())
                .build();
    }

    /** The curve as short lines, without the ends, where curves that share a node meet. */
    private static List<Line2D> pieces(Shape curve) {
        List<Point2D> points = new ArrayList<>();
        double[] point = new double[6];
        for (PathIterator it = new FlatteningPathIterator(curve.getPathIterator(null), 0, 5); !it.isDone(); it.next()) {
            it.currentSegment(point);
            points.add(new Point2D.Double(point[0], point[1]));
        }
        return IntStream.range(7, points.size() - 6)
                .<Line2D>mapToObj(i -> new Line2D.Double(points.get(i - 1), points.get(i)))
                .collect(Collectors.toList());
    }

    private static long crossings(Scene scene) {
        List<List<Line2D>> curves = new Recording(scene, "page-")
                .strokes.stream().map(SceneTest::pieces).collect(Collectors.toList());
        long count = 0;
        for (int i = 0; i < curves.size(); i++) {
            List<Line2D> one = curves.get(i);
            count += curves.subList(0, i).stream()
                    .filter(other ->
                            other.stream().anyMatch(piece -> one.stream().anyMatch(piece::intersectsLine)))
                    .count();
        }
        return count;
    }

    @ParameterizedTest
    @CsvSource({"LINE,12,2", "LINE,60,2", "LINE,400,2", "CIRCLE,12,1", "CIRCLE,60,1"})
    void curvesCrossExactlyWhenTheirEdgesDo(Placement placement, int nodes, int copies) {
        List<int[]> links = new ArrayList<>();
        for (int copy = 0; copy < copies; copy++) {
            for (int v : new int[] {1, 2, 3, 2 * nodes / 3 + 1, 3 * nodes / 4 + 1}) {
                links.add(link(0, v, 1));
            }
            links.addAll(List.of(link(4, 2 * nodes / 3 + 1, 1), link(5, 7, 1), link(nodes - 1, 0, 1)));
        }
        assertThat(crossings(scene(placement, nodes, links, TWO_STACKS))).isZero();
        links.add(link(6, 8, 1));
        assertThat(crossings(scene(placement, nodes, links, TWO_STACKS))).isEqualTo(copies);
    }

    @Test
    void loopsOnTheCircleCrossNothing() {
        List<int[]> links =
                IntStream.range(0, 6).mapToObj(v -> link(v, (v + 1) % 6, 1)).collect(Collectors.toList());
        links.addAll(List.of(link(0, 3, 1), link(0, 0, 1), link(2, 2, 1), link(4, 4, 1)));
        Scene scene = scene(Placement.CIRCLE, 6, links, TWO_STACKS);
        assertThat(crossings(scene)).isZero();
        Shape loop = scene.edges().get(7).path();
        assertThat(loop.getBounds2D().getCenterY())
                .isLessThan(scene.nodes().get(0).centre().getY());
        assertThat(loop.intersects(scene.nodes().get(0).label().box().getBounds2D()))
                .isFalse();
    }

    @Test
    void stacksTakeTurnsAndQueuesOfAMixedLayoutGoBelow() {
        List<int[]> links = List.of(link(0, 2, 1), link(1, 3, 2));
        Scene stacks = scene(Placement.LINE, 4, links, TWO_STACKS);
        assertThat(height(stacks, "page-1")).isNegative();
        assertThat(height(stacks, "page-2")).isPositive();
        Scene mixed = scene(Placement.LINE, 4, links, Map.of(1, PageKind.QUEUE, 2, PageKind.STACK));
        assertThat(height(mixed, "page-1")).isPositive();
        assertThat(height(mixed, "page-2")).isNegative();
    }

    private static double height(Scene scene, String page) {
        return new Recording(scene, page).strokes.get(0).getBounds2D().getCenterY();
    }

    @ParameterizedTest
    @EnumSource
    void loopsAndParallelEdgesEachGetACurveAndAnArrowhead(Placement placement) {
        Scene scene = scene(
                placement,
                4,
                List.of(link(0, 2, 1), link(2, 0, 1), link(0, 2, 1), link(1, 1, 1), link(1, 1, 1)),
                TWO_STACKS);
        Recording page = new Recording(scene, "page-1");
        assertThat(page.strokes)
                .hasSize(5)
                .allMatch(curve -> scene.bounds()
                        .contains(
                                curve.getBounds2D().getX(), curve.getBounds2D().getY()));
        assertThat(page.fills.stream()
                        .map(head -> head.getBounds2D().getCenterX() + " "
                                + head.getBounds2D().getCenterY()))
                .hasSize(5)
                .doesNotHaveDuplicates();
    }

    @Test
    void arrowheadsPointAtTheTarget() {
        for (int target : new int[] {0, 1}) {
            Shape head = new Recording(
                            scene(Placement.LINE, 2, List.of(link(1 - target, target, 1)), TWO_STACKS), "page-1")
                    .fills.get(0);
            double[] tip = new double[6];
            head.getPathIterator(null).currentSegment(tip);
            assertThat(Math.signum(tip[0])).isEqualTo(target == 1 ? 1 : -1);
        }
    }

    @ParameterizedTest
    @EnumSource
    void labelsNeverTouchAndHubsKeepTheirs(Placement placement) {
        List<int[]> star = IntStream.range(0, 50).mapToObj(v -> link(777, v, 2)).collect(Collectors.toList());
        Scene scene = scene(placement, 2000, star, TWO_STACKS);
        List<Text> labels = new Recording(scene, "labels").texts;
        assertThat(labels).extracting(Text::content).contains("node 777").hasSizeBetween(30, 300);
        Area covered = new Area();
        for (Text label : labels) {
            Area overlap = new Area(label.box());
            overlap.intersect(covered);
            assertThat(overlap.isEmpty()).as(label.content()).isTrue();
            assertThat(scene.bounds().contains(label.box().getBounds2D())).isTrue();
            covered.add(new Area(label.box()));
        }
    }
}
