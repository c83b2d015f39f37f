package org.arcbook.drawing.scene;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.arcbook.drawing.SampleDiagrams;
import org.arcbook.drawing.diagram.Arc;
import org.arcbook.drawing.diagram.Diagram;
import org.arcbook.drawing.diagram.Figures;
import org.arcbook.drawing.style.PageStyle;
import org.arcbook.drawing.style.Projection;
import org.arcbook.network.internal.NetworkNode;
import org.junit.jupiter.api.Test;

class DiagramTest {
    @Test
    void theConflictsThatTheMenuForetellsAreTheCheckers() {
        int conflicted = 0;
        for (int seed = 0; seed < 50; seed++) {
            Diagram diagram = SampleDiagrams.random(9, 20, 2, seed);
            Figures figures = diagram.figures();
            for (Arc edge : diagram.edges()) {
                assertThat(figures.conflictsIfOn(edge, edge.page())).isEqualTo(figures.conflictsOf(edge));
            }
            conflicted += figures.conflicted().size();
        }
        assertThat(conflicted).isBetween(200, 800);
    }

    @Test
    void aHiddenPageIsLeftOutOfEveryProjection() {
        Diagram diagram = SampleDiagrams.random(20, 60, 3, 1);
        for (Projection projection : Projection.values()) {
            Scene scene = new SceneBuilder(diagram)
                    .projection(projection)
                    .style(PageStyle.DEFAULT.withShown(2, false))
                    .build();
            assertThat(scene.layers())
                    .extracting(Layer::id)
                    .contains("conflicts", "page-1", "page-3")
                    .doesNotContain("page-2");
            assertThat(scene.edges()).hasSize(60 - diagram.figures().edgesOn(2));
        }
    }

    @Test
    void aMovedNodeTakesItsEdgesAlong() {
        Diagram diagram = SampleDiagrams.random(6, 20, 2, 1);
        for (int move = 0; move < 36; move++) {
            Diagram moved = diagram.withNodeMoved(move / 6, move % 6);
            assertThat(moved.order().get(move % 6)).isEqualTo("" + move / 6);
            assertThat(moved.edges())
                    .allMatch(arc -> moved.order().get(arc.from()).equals(arc.source())
                            && moved.order().get(arc.to()).equals(arc.target()));
        }
    }

    @Test
    void nodesOfAnySizeKeepTheirRanksAndNeverOverlap() {
        Random random = new Random(1);
        for (int count = 2; count < 80; count++) {
            List<NetworkNode> nodes = IntStream.range(0, count)
                    .mapToObj(i -> new NetworkNode("" + i, null, 0, (float) Math.pow(100, random.nextDouble())))
                    .collect(Collectors.toList());
            for (Projection projection : Projection.values()) {
                List<NodeMark> marks = new SceneBuilder(SampleDiagrams.of(nodes, List.of(), Map.of()))
                        .projection(projection)
                        .build()
                        .nodes();
                assertThat(marks.stream().map(NodeMark::radius).distinct()).hasSizeGreaterThan(1);
                for (int i = 0; i < count; i++) {
                    for (int j = 0; j < i; j++) {
                        NodeMark one = marks.get(i);
                        NodeMark other = marks.get(j);
                        assertThat(one.centre().distance(other.centre())).isGreaterThan(one.radius() + other.radius());
                        assertThat((one.radius() - other.radius())
                                        * (nodes.get(i).size() - nodes.get(j).size()))
                                .isGreaterThanOrEqualTo(-0.0);
                    }
                }
            }
        }
    }

    @Test
    void aPageGoesToTheChosenSide() {
        PageStyle below = PageStyle.DEFAULT.withAbove(1, false);
        Scene scene = new SceneBuilder(SampleDiagrams.random(20, 30, 1, 1))
                .style(below)
                .build();
        assertThat(scene.edges())
                .isNotEmpty()
                .allMatch(edge -> edge.path().getBounds2D().getMinY() > 0);
    }

    @Test
    void aStyleSurvivesAsTextAndSoloTogglesBack() {
        List<Integer> pages = List.of(1, 2, 3);
        PageStyle style =
                PageStyle.DEFAULT.withColour(1, Color.BLUE).withAbove(2, true).withConflictsMarked(false);
        PageStyle solo = style.withSolo(2, pages);
        assertThat(solo).hasToString("v1 1.colour=0000ff 1.layer=hidden 2.side=above 3.layer=hidden conflicts=hidden");
        assertThat(PageStyle.parse(solo.toString()).withSolo(2, pages)).isEqualTo(style);
        assertThat(PageStyle.parse("v2 1.layer=hidden")).isEqualTo(PageStyle.DEFAULT);
    }
}
