package org.arcbook.drawing.scene;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.util.List;
import org.arcbook.gephi.window.view.Diagrams;
import org.junit.jupiter.api.Test;

class DiagramTest {
    @Test
    void theConflictsThatTheMenuForetellsAreTheCheckers() {
        int conflicted = 0;
        for (int seed = 0; seed < 50; seed++) {
            Diagram diagram = Diagrams.random(9, 20, 2, seed);
            Figures figures = diagram.figures();
            for (DiagramEdge edge : diagram.edges()) {
                assertThat(figures.conflictsIfOn(edge, edge.page())).isEqualTo(figures.conflictsOf(edge));
            }
            conflicted += figures.conflicted().size();
        }
        assertThat(conflicted).isBetween(200, 800);
    }

    @Test
    void aHiddenPageIsLeftOutOfEveryProjection() {
        Diagram diagram = Diagrams.random(20, 60, 3, 1);
        for (Projection projection : Projection.values()) {
            Scene scene = diagram.picture(projection, PageStyle.DEFAULT.withShown(2, false), Color.WHITE)
                    .build();
            assertThat(scene.layers())
                    .extracting(Layer::id)
                    .contains("conflicts", "page-1", "page-3")
                    .doesNotContain("page-2");
            assertThat(scene.edges()).hasSize(60 - diagram.figures().edgesOn(2));
        }
    }

    @Test
    void aPageGoesToTheChosenSide() {
        PageStyle below = PageStyle.DEFAULT.withAbove(1, false);
        Scene scene = Diagrams.random(20, 30, 1, 1)
                .picture(Projection.SPINE, below, Color.WHITE)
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
