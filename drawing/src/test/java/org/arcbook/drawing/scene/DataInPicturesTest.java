package org.arcbook.drawing.scene;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.Color;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.arcbook.drawing.SampleDiagrams;
import org.arcbook.drawing.diagram.Arc;
import org.arcbook.drawing.diagram.Diagram;
import org.arcbook.drawing.style.Look;
import org.arcbook.drawing.style.PageStyle;
import org.arcbook.drawing.style.Palette;
import org.arcbook.drawing.style.Projection;
import org.arcbook.network.Network;
import org.arcbook.network.internal.Attribute;
import org.arcbook.network.internal.NetworkEdge;
import org.arcbook.network.internal.NetworkNode;
import org.arcbook.solver.api.Page;
import org.arcbook.solver.api.PageKind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The network is two triangles with two bridges, one of them on the second page. */
class DataInPicturesTest {
    private static final List<String> NAMES = List.of("Anna", "Bobby", "Cyril", "Delia", "Evan", "Faye");
    private static final Look ARCS = Look.DEFAULT.with(Look.Option.ARC_DIAGRAM, true);
    private static final Look GROUPED = ARCS.with(Look.Role.GROUP, "class");
    private static final int[][] LINKS = {{0, 1}, {1, 2}, {0, 2}, {3, 4}, {4, 5}, {3, 5}, {2, 3}, {1, 4}};

    private static Attribute column(String name, Object... cells) {
        return new Attribute(name, name, Object.class, Arrays.asList(cells));
    }

    private static Diagram diagram(IntFunction<NetworkNode> nodes, List<String> order) {
        List<NetworkEdge> edges = IntStream.range(0, LINKS.length)
                .mapToObj(e -> new NetworkEdge(
                        "e" + e,
                        NAMES.get(LINKS[e][0]),
                        NAMES.get(LINKS[e][1]),
                        true,
                        e == 7 ? "owes" : "",
                        e == 0 ? 0xFF112233 : 0,
                        e == 1 ? 4 : 1))
                .collect(Collectors.toList());
        List<Attribute> columns = List.of(
                column("class", 0, 0, 0, 1, 1, 1),
                column("age", 10, 20, 30, 40, 80, null),
                column("born", "1900-01-01", "1900-01-01", "1910-01-01", "1950-01-01", "1980-01-01", "2000-01-01"),
                column("town", "Oslo", "Rome", "Oslo", "Rome", "Oslo", "Rome"));
        Network network = new Network(
                IntStream.range(0, 6).mapToObj(nodes).collect(Collectors.toList()), edges, columns, List.of());
        return Diagram.of(network, order, List.of(Page.stack(), Page.stack()), edge -> edge.equals("e7") ? 2 : 1);
    }

    private static Diagram diagram(List<String> order) {
        return diagram(i -> new NetworkNode(NAMES.get(i)), order);
    }

    private static Scene scene(Look look) {
        return new SceneBuilder(diagram(NAMES)).look(look).build();
    }

    private static List<String> words(Scene scene, String layer) {
        return new Recording(scene, layer).words();
    }

    private static EdgeMark edge(Scene scene, int number) {
        return scene.edges().stream()
                .filter(mark -> mark.id().equals("e" + number))
                .findFirst()
                .orElseThrow();
    }

    @Test
    void groupsGetBandsNamedAfterTheirHubsAndAreInTheLegend() {
        Scene scene = scene(GROUPED);
        assertThat(words(scene, "groups")).containsExactly("0 · Cyril", "1 · Evan");
        assertThat(words(scene, "legend"))
                .containsSequence("0 crossings", "class", "0 · Cyril", "1 · Evan")
                .contains("between groups")
                .noneMatch(word -> word.contains("Stack"));
        Rectangle2D band = new Recording(scene, "groups").fills.get(0).getBounds2D();
        assertThat(scene.nodes().stream()
                        .filter(node -> band.contains(node.centre()))
                        .map(NodeMark::id))
                .containsExactlyElementsOf(NAMES.subList(0, 3));
    }

    @Test
    void scatteredGroupsKeepTheirColoursAndGetNoBands() {
        Scene scene = scene(ARCS.with(Look.Role.GROUP, "town"));
        assertThat(new Recording(scene, "groups").fills).isEmpty();
        assertThat(scene.nodes().get(0).colour())
                .isEqualTo(scene.nodes().get(2).colour())
                .isNotEqualTo(scene.nodes().get(1).colour());
    }

    @Test
    void arcsTakeTheColoursOfTheirEndsTheirPagesOrTheirOwn() {
        Scene ends = scene(GROUPED);
        assertThat(edge(ends, 3).colour()).isEqualTo(ends.nodes().get(3).colour());
        assertThat(edge(ends, 6).colour()).matches(Palette::isGrey);
        assertThat(edge(scene(GROUPED.with(Look.ArcColours.PAGE)), 7).colour()).isEqualTo(Palette.ofPage(2));
        assertThat(edge(scene(GROUPED.with(Look.ArcColours.OWN)), 0).colour()).isEqualTo(new Color(0x112233));
    }

    @Test
    void aNumberGivesARampAndSizes() {
        Scene scene = scene(ARCS.with(Look.Role.COLOUR, "age").with(Look.Role.SIZE, "age"));
        assertThat(scene.nodes().get(0).colour()).isEqualTo(Palette.ofAmount(0));
        assertThat(scene.nodes().get(4).colour()).isEqualTo(Palette.ofAmount(1));
        assertThat(scene.nodes().stream().limit(5).map(NodeMark::radius).collect(Collectors.toList()))
                .isSorted()
                .doesNotHaveDuplicates();
        assertThat(words(scene, "legend")).containsSequence("age", "10", "80", "no value", "age", "10", "30", "80");
    }

    @Test
    void theLegendFindsTheColumnsBehindTheNetworksOwnLooks() {
        int[] degrees = diagram(NAMES).degrees();
        Diagram coloured = diagram(
                i -> new NetworkNode(NAMES.get(i), null, i % 2 == 0 ? 0xFFFF0000 : 0xFF0000FF, degrees[i]), NAMES);
        Scene scene = new SceneBuilder(coloured).build();
        assertThat(scene.nodes().get(0).colour()).isEqualTo(Color.RED);
        assertThat(words(scene, "legend")).containsSequence("town", "Oslo", "Rome");
        Scene bare = new SceneBuilder(coloured)
                .look(Look.DEFAULT.with(Look.Role.COLOUR, Look.NONE).with(Look.Role.SIZE, Look.NONE))
                .build();
        assertThat(bare.nodes().stream()
                        .map(node -> List.of(node.colour(), node.radius()))
                        .distinct())
                .hasSize(1);
    }

    @Test
    void weightsAndEdgeLabelsShowUnlessTurnedOff() {
        Scene scene = scene(Look.DEFAULT);
        assertThat(edge(scene, 1).width() / edge(scene, 0).width()).isCloseTo(4, within(1e-9));
        assertThat(words(scene, "legend")).containsSequence("Weight", "1", "4");
        assertThat(words(scene, "labels")).contains("owes");
        Scene bare = scene(Look.DEFAULT.with(Look.Option.WEIGHTS, false).with(Look.Option.EDGE_LABELS, false));
        assertThat(edge(bare, 1).width()).isEqualTo(edge(bare, 0).width());
        assertThat(words(bare, "")).doesNotContain("Weight", "owes");
    }

    @Test
    void labelsComeFromAColumnAndAMissingOneCountsAsNotChosen() {
        assertThat(words(scene(ARCS.with(Look.Role.LABEL, "town")), "labels")).startsWith("Oslo", "Rome");
        assertThat(words(scene(ARCS.with(Look.Role.LABEL, "gone")), "labels")).containsAll(NAMES);
        assertThat(words(scene(ARCS.with(Look.Role.LABEL, Look.NONE)), "labels"))
                .containsExactly("owes");
    }

    @Test
    void aVerticalSpineRunsDownWithLevelLabelsThatNoArcTouches() {
        Scene scene = scene(GROUPED.with(Look.Option.VERTICAL, true));
        assertThat(scene.places())
                .allMatch(place -> place.getX() == 0)
                .isSortedAccordingTo(Comparator.comparingDouble(Point2D::getY));
        for (NodeMark node : scene.nodes()) {
            Rectangle2D label = node.label().box().getBounds2D();
            assertThat(node.label().angle()).isZero();
            assertThat(scene.edges())
                    .noneMatch(edge -> edge.path().getBounds2D().intersects(label));
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void datesSpaceTheNodesAndTicksLieWhereTheirNodesDo(boolean falling) {
        List<String> order = new ArrayList<>(NAMES);
        if (falling) {
            Collections.reverse(order);
        }
        Scene scene = new SceneBuilder(diagram(order))
                .look(ARCS.with(Look.Role.SPACE, "born"))
                .build();
        Function<String, Double> x =
                name -> scene.places().get(order.indexOf(name)).getX();
        assertThat((x.apply("Evan") - x.apply("Delia")) / (x.apply("Faye") - x.apply("Evan")))
                .isCloseTo(1.5, within(0.01));
        assertThat(Math.abs(x.apply("Anna") - x.apply("Bobby")))
                .isGreaterThan(2 * scene.nodes().get(order.indexOf("Anna")).radius());
        assertThat(new Recording(scene, "groups").texts)
                .filteredOn(tick -> tick.content().equals("1980"))
                .singleElement()
                .matches(tick -> Math.abs(tick.pin().getX() - x.apply("Evan")) < 1e-6);
    }

    @Test
    void anOrderAgainstTheColumnGetsNoAxis() {
        List<String> order = new ArrayList<>(NAMES);
        Collections.swap(order, 2, 4);
        assertThat(words(scene(ARCS.with(Look.Role.SPACE, "age")), "groups")).contains("10", "80");
        assertThat(words(
                        new SceneBuilder(diagram(order))
                                .look(ARCS.with(Look.Role.SPACE, "age"))
                                .build(),
                        "groups"))
                .isEmpty();
    }

    @Test
    void anArcDiagramCountsTheCrossingsThatItShowsAndMarksNone() {
        Scene scene = new SceneBuilder(diagram(NAMES))
                .look(ARCS.with(Look.Option.ONE_SIDED, true))
                .style(PageStyle.DEFAULT.withShown(2, false))
                .build();
        assertThat(words(scene, "legend")).startsWith("2 crossings");
        assertThat(scene.edges())
                .hasSize(8)
                .allMatch(edge -> edge.path().getBounds2D().getMaxY() <= 0);
        assertThat(new Recording(scene, "page").fills).isEmpty();
        assertThat(new Recording(scene(ARCS.with(Look.Option.ARROWS, true)), "page").fills)
                .hasSize(8);
        assertThat(new SceneBuilder(SampleDiagrams.random(20, 60, 1, 1))
                        .look(ARCS)
                        .build()
                        .layers())
                .extracting(Layer::id)
                .doesNotContain("conflicts");
    }

    @Test
    void crowdedArcsArePalerThanLonelyOnes() {
        Random random = new Random(1);
        List<int[]> links = Stream.generate(() -> new int[] {random.nextInt(100), random.nextInt(100), 1})
                .limit(3000)
                .collect(Collectors.toList());
        links.add(new int[] {200, 299, 1});
        List<Color> colours = new Recording(
                        new SceneBuilder(SampleDiagrams.of(SampleDiagrams.nodes(300), links, Map.of(1, PageKind.STACK)))
                                .build(),
                        "page")
                .strokeColours;
        assertThat(colours.get(3000).getAlpha()).isEqualTo(255);
        assertThat(colours.stream().mapToInt(Color::getAlpha).average().orElseThrow())
                .isLessThan(80);
    }

    @Test
    void ofManyPagesAFewStandOutInFrontOfTheRest() {
        SceneBuilder builder = new SceneBuilder(SampleDiagrams.random(40, 600, 27, 1));
        Scene scene = builder.build();
        assertThat(scene.edges().stream().map(EdgeMark::colour).distinct()).hasSize(9);
        assertThat(words(scene, "legend")).anyMatch(word -> word.startsWith("19 more pages"));
        assertThat(scene.layers()).extracting(Layer::id).containsSubsequence("page-27", "page-1");
        assertThat(builder.projection(Projection.STRIPS).build().edges().stream()
                        .map(EdgeMark::colour)
                        .distinct())
                .hasSize(27);
    }

    @Test
    void hundredsOfEqualGroupsDifferFromTheirNeighboursAndARibbonShowsThem() {
        List<NetworkNode> nodes = SampleDiagrams.nodes(3000);
        Attribute classes =
                column("class", IntStream.range(0, 3000).mapToObj(i -> i / 10).toArray());
        Diagram diagram = Diagram.of(
                new Network(nodes, List.of(), List.of(classes), List.of()),
                nodes.stream().map(NetworkNode::id).collect(Collectors.toList()),
                List.of(),
                edge -> 0);
        Scene scene = new SceneBuilder(diagram).look(GROUPED).build();
        assertThat(IntStream.range(1, 300))
                .allMatch(group -> !scene.nodes()
                        .get(10 * group)
                        .colour()
                        .equals(scene.nodes().get(10 * group - 1).colour()));
        assertThat(words(scene, "legend")).contains("300 groups, shown as bands");
        // The ribbon, the tint and the bar.
        assertThat(new Recording(scene, "groups").fills).hasSize(3 * 300);
    }

    @Test
    void anyLookOfOddDataGivesAFinitePicture() {
        Random random = new Random(1);
        Object[][] pools = {
            {null, ""},
            {7},
            {0, 1, null},
            {-1e300, 1e300, 0.0},
            {1e-200, 2e-200},
            {"a", "b", 3},
            {"0001-01-01", "9999-12-31"},
            {"2020-01-01T10:00", "2020-01-01T10:01"}
        };
        double[] weights = {1, 0, -3, 1e300, Double.NaN, Double.POSITIVE_INFINITY};
        for (int round = 0; round < 600; round++) {
            Diagram plain = SampleDiagrams.random(1 + random.nextInt(5), random.nextInt(6), 2, round);
            Object[] pool = pools[random.nextInt(pools.length)];
            Object[] cells = plain.nodes().stream()
                    .map(node -> pool[random.nextInt(pool.length)])
                    .toArray();
            List<NetworkEdge> edges = plain.edges().stream()
                    .map(arc -> new NetworkEdge(
                            arc.id(),
                            arc.source(),
                            arc.target(),
                            true,
                            "x",
                            0,
                            weights[random.nextInt(weights.length)]))
                    .collect(Collectors.toList());
            Look look = Look.DEFAULT;
            for (Look.Role role : Look.Role.values()) {
                look = look.with(role, random.nextBoolean() ? "c" : null);
            }
            for (Look.Option option : Look.Option.values()) {
                look = look.with(option, random.nextBoolean());
            }
            Diagram diagram = Diagram.of(
                    new Network(plain.nodes(), edges, List.of(column("c", cells)), List.of()),
                    plain.order(),
                    plain.kinds(),
                    plain.edges().stream().mapToInt(Arc::page).toArray());
            Rectangle2D bounds = new SceneBuilder(diagram)
                    .look(look)
                    .projection(Projection.values()[round % 3])
                    .build()
                    .bounds();
            assertThat(bounds.getWidth() + bounds.getHeight())
                    .as("%s %s", look, Arrays.toString(cells))
                    .isBetween(1.0, 1e5);
        }
    }
}
