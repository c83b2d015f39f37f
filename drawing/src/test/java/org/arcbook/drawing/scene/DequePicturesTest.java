package org.arcbook.drawing.scene;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.geom.Line2D;
import java.awt.geom.PathIterator;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.arcbook.drawing.SampleDiagrams;
import org.arcbook.drawing.diagram.Arc;
import org.arcbook.drawing.diagram.Diagram;
import org.arcbook.drawing.style.Look;
import org.arcbook.drawing.style.PageStyle;
import org.arcbook.drawing.style.Projection;
import org.arcbook.solver.api.PageKind;
import org.arcbook.solver.api.PageLane;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class DequePicturesTest {
    private static final Map<Integer, PageKind> KINDS = Map.of(1, PageKind.DEQUE, 2, PageKind.RIQUE, 3, PageKind.STACK);

    enum View {
        SPINE(scene -> scene),
        ZOOMED(scene -> scene.zoom(40)),
        FLIPPED(scene -> scene.style(PageStyle.DEFAULT.withAbove(1, false))),
        VERTICAL(scene -> scene.look(Look.DEFAULT.with(Look.Option.VERTICAL, true))),
        ONE_SIDED(scene -> scene.look(Look.DEFAULT.with(Look.Option.ONE_SIDED, true))),
        STRIPS(scene -> scene.projection(Projection.STRIPS)),
        CIRCLE(scene -> scene.projection(Projection.CIRCLE));

        @SuppressWarnings("ImmutableEnumChecker")
        private final UnaryOperator<SceneBuilder> settings;

        View(UnaryOperator<SceneBuilder> settings) {
            this.settings = settings;
        }

        Scene of(Diagram diagram) {
            return settings.apply(new SceneBuilder(diagram)).build();
        }
    }

    /** Random edges in random lanes, without parallel ones on a page. Those that conflict are left out if asked. */
    private static Diagram random(int nodes, int tries, boolean valid, long seed) {
        Random random = new Random(seed);
        List<int[]> edges = new ArrayList<>();
        List<PageLane> lanes = new ArrayList<>();
        for (int i = 0; i < tries; i++) {
            int left = random.nextInt(nodes - 1);
            int right = left + 1 + random.nextInt(1 + random.nextInt(nodes - 1 - left));
            int page = 1 + random.nextInt(KINDS.size());
            List<PageLane> choice = KINDS.get(page).lanes();
            PageLane lane = choice.get(random.nextInt(choice.size()));
            boolean fits = true;
            for (int e = 0; e < edges.size(); e++) {
                int from = Math.min(edges.get(e)[0], edges.get(e)[1]);
                int to = Math.max(edges.get(e)[0], edges.get(e)[1]);
                fits &= edges.get(e)[2] != page
                        || !((from == left && to == right)
                                || (valid && lane.conflict(left, right, lanes.get(e), from, to)));
            }
            if (fits) {
                edges.add(random.nextBoolean() ? new int[] {left, right, page} : new int[] {right, left, page});
                lanes.add(lane);
            }
        }
        return SampleDiagrams.of(SampleDiagrams.nodes(nodes), edges, KINDS)
                .withLanes(arc -> Optional.of(lanes.get(Integer.parseInt(arc.id()))));
    }

    private static List<Line2D> segments(EdgeMark mark, Scene scene) {
        List<Line2D> segments = new ArrayList<>();
        double[] at = new double[6];
        Point2D last = null;
        for (PathIterator it = mark.path().getPathIterator(null, scene.extent() / 3e5); !it.isDone(); it.next()) {
            it.currentSegment(at);
            Point2D next = new Point2D.Double(at[0], at[1]);
            if (last != null) {
                segments.add(new Line2D.Double(last, next));
            }
            last = next;
        }
        return segments;
    }

    /** The curve without its tips, where the arcs of one node touch. */
    private static List<Line2D> body(EdgeMark mark, Scene scene) {
        List<Line2D> all = segments(mark, scene);
        Point2D start = all.get(0).getP1();
        Point2D end = all.get(all.size() - 1).getP2();
        double tip = scene.nodes().get(0).radius() / 2 + scene.extent() / 400;
        return all.stream()
                .filter(line -> line.ptSegDist(start) > tip && line.ptSegDist(end) > tip)
                .collect(Collectors.toList());
    }

    /** The pairs of edges whose curves cross, on any page or on the same. */
    private static Set<Set<String>> crossings(Scene scene, boolean acrossPages) {
        List<Map.Entry<Arc, Line2D>> lines = new ArrayList<>();
        scene.edges().forEach(mark -> body(mark, scene).forEach(line -> lines.add(Map.entry(mark.arc(), line))));
        lines.sort(Comparator.comparingDouble(line -> leftOf(line.getValue())));
        Set<Set<String>> pairs = new HashSet<>();
        for (int i = 0; i < lines.size(); i++) {
            Arc arc = lines.get(i).getKey();
            Line2D line = lines.get(i).getValue();
            double right = Math.max(line.getX1(), line.getX2());
            for (int j = i + 1; j < lines.size() && leftOf(lines.get(j).getValue()) <= right; j++) {
                Arc other = lines.get(j).getKey();
                if (line.intersectsLine(lines.get(j).getValue())
                        && !arc.equals(other)
                        && (acrossPages || arc.page() == other.page())) {
                    pairs.add(Set.of(arc.id(), other.id()));
                }
            }
        }
        return pairs;
    }

    private static double leftOf(Line2D line) {
        return Math.min(line.getX1(), line.getX2());
    }

    private static boolean touchesAnotherDisc(EdgeMark mark, Scene scene) {
        List<Line2D> lines = segments(mark, scene);
        return scene.nodes().stream()
                .filter(node ->
                        !Set.of(mark.arc().source(), mark.arc().target()).contains(node.id()))
                .anyMatch(node -> lines.stream().anyMatch(line -> line.ptSegDist(node.centre()) < node.radius()));
    }

    @ParameterizedTest
    @EnumSource(View.class)
    void noTwoCurvesOfAValidPageCross(View view) {
        for (int nodes : new int[] {3, 5, 8, 13, 30}) {
            Diagram diagram = random(nodes, 15 * nodes, true, 100L * view.ordinal() + nodes);
            assertThat(diagram.figures().conflicts()).isZero();
            Scene scene = view.of(diagram);
            assertThat(scene.edges()).hasSameSizeAs(diagram.edges());
            assertThat(crossings(scene, view == View.STRIPS))
                    .as(nodes + " nodes")
                    .isEmpty();
            assertThat(scene.edges())
                    .allMatch(mark -> scene.bounds().contains(mark.reach().getBounds2D()));
            assertThat(scene.edges().stream()
                            .filter(mark -> touchesAnotherDisc(mark, scene))
                            .map(EdgeMark::id))
                    .as(nodes + " nodes")
                    .isEmpty();
        }
    }

    @ParameterizedTest
    @EnumSource(View.class)
    void curvesCrossExactlyWhereEdgesConflict(View view) {
        for (int seed = 0; seed < 3; seed++) {
            Diagram diagram = random(9, 45, false, 10L * view.ordinal() + seed);
            Set<Set<String>> conflicts = new HashSet<>();
            for (Arc arc : diagram.edges()) {
                diagram.figures().rivals(arc, arc.page()).forEach(rival -> conflicts.add(Set.of(arc.id(), rival.id())));
            }
            assertThat(conflicts).isNotEmpty().hasSize((int) diagram.figures().conflicts());
            assertThat(crossings(view.of(diagram), view == View.STRIPS)).isEqualTo(conflicts);
        }
    }

    @Test
    void anEdgeLeavesAndArrivesOnTheSidesOfItsLane() {
        Diagram diagram = random(8, 120, true, 1);
        assertThat(diagram.edges().stream().flatMap(arc -> arc.lane().stream())).contains(PageLane.values());
        Scene scene = View.SPINE.of(diagram);
        for (EdgeMark mark : scene.edges()) {
            Arc arc = mark.arc();
            PageLane lane = diagram.figures().laneOf(arc);
            List<Line2D> lines = segments(mark, scene);
            Line2D first = lines.get(0);
            Line2D last = lines.get(lines.size() - 1);
            assertThat(first.getX1()).isEqualTo(scene.places().get(arc.from()).getX());
            assertThat(last.getX2()).isEqualTo(scene.places().get(arc.to()).getX());
            boolean forward = arc.from() < arc.to();
            assertThat(first.getY2() < 0).isEqualTo(forward ? lane.entersAtHead() : lane.leavesAtHead());
            assertThat(last.getY1() < 0).isEqualTo(forward ? lane.leavesAtHead() : lane.entersAtHead());
        }
    }

    @Test
    void missingLanesAreChosenAndSpoiltOnesMended() {
        Diagram valid = random(12, 150, true, 2);
        assertThat(crossings(View.SPINE.of(valid.withLanes(arc -> Optional.empty())), false))
                .isEmpty();
        Diagram spoilt = valid.withLanes(arc -> Optional.of(PageLane.HEAD_HEAD));
        assertThat(spoilt.figures().conflicts()).isPositive();
        assertThat(spoilt.withBestLanes().figures().conflicts()).isZero();
        assertThat(valid.withBestLanes().hasLayoutOf(valid)).isTrue();
        assertThat(valid.part(node -> true, arc -> true).hasLayoutOf(valid)).isTrue();
    }

    @Test
    void parallelEdgesAndLoopsGetCurvesOfTheirOwn() {
        List<int[]> edges = Stream.of(
                        new int[] {0, 1, 1}, new int[] {1, 0, 1}, new int[] {0, 1, 1}, new int[] {2, 2, 1})
                .collect(Collectors.toList());
        Diagram diagram = SampleDiagrams.of(SampleDiagrams.nodes(3), edges, KINDS)
                .withLanes(arc -> Optional.of(PageLane.HEAD_TAIL));
        for (View view : View.values()) {
            Scene scene = view.of(diagram);
            assertThat(scene.edges().stream().map(mark -> mark.curve().middle))
                    .doesNotHaveDuplicates()
                    .hasSize(4);
            assertThat(crossings(scene, false)).as(view.name()).isEmpty();
        }
    }
}
