package org.arcbook.gephi.workspace;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.arcbook.drawing.diagram.Arc;
import org.arcbook.gephi.Bench;
import org.arcbook.gephi.solving.RunRequest;
import org.arcbook.gephi.solving.Runs;
import org.arcbook.gephi.workspace.stored.Edits;
import org.arcbook.gephi.workspace.stored.StoredDiagram;
import org.arcbook.solver.api.Goal;
import org.arcbook.solver.api.PageKind;
import org.gephi.graph.api.Graph;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OriginalsTest {
    private final Bench bench = new Bench().complete(5);

    private void run(Goal goal) {
        assertThat(Runs.start(bench.projects.getCurrentWorkspace(), RunRequest.of(goal))
                        .join())
                .hasSize(1);
    }

    private static List<String> looks() {
        Graph graph = Bench.currentModel().getGraph();
        return Stream.concat(
                        Arrays.stream(graph.getNodes().toArray())
                                .map(n -> n.getId() + " " + n.x() + " " + n.y() + " " + n.z()),
                        Arrays.stream(graph.getEdges().toArray()).map(e -> e.getId() + " " + e.getRGBA()))
                .sorted()
                .collect(Collectors.toList());
    }

    private List<String> restored() {
        Originals.restore(bench.projects.getCurrentWorkspace());
        return looks();
    }

    @Test
    void surviveASecondRunADraggedNodeAndAReopening(@TempDir Path folder) throws IOException {
        bench.edge(0, 5, false).setColor(new Color(1, 2, 3, 0));
        bench.node(1).setZ(4);
        List<String> before = looks();
        assertThat(Originals.exist(bench.workspace)).isFalse();
        run(Goal.FEWEST_STACKS);
        bench.node(2).setY(77);
        bench.reopen(folder);
        run(Goal.FEWEST_QUEUES);
        assertThat(looks()).doesNotContainAnyElementsOf(before);
        assertThat(restored()).isEqualTo(before);
        assertThat(Originals.exist(bench.projects.getCurrentWorkspace())).isFalse();
    }

    @Test
    void anotherLayoutBetweenTwoRunsIsWhatComesBack() {
        run(Goal.FEWEST_STACKS);
        for (int v = 0; v < 5; v++) {
            bench.node(v).setPosition(v + 1, 100);
        }
        run(Goal.FEWEST_STACKS);
        assertThat(restored()).contains("3 4.0 100.0 0.0");
    }

    @Test
    void surviveSqueezingTheLine() {
        List<String> before = looks();
        run(Goal.FEWEST_STACKS);
        for (int v = 0; v < 5; v++) {
            bench.node(v).setX(Math.max(-1, Math.min(1, bench.node(v).x())));
        }
        run(Goal.FEWEST_QUEUES);
        assertThat(restored()).isEqualTo(before);
    }

    @Test
    void coverRunsOnDifferentFilters() {
        List<String> before = looks();
        bench.hide(0);
        run(Goal.FEWEST_STACKS);
        bench.hide(1);
        run(Goal.FEWEST_STACKS);
        assertThat(restored()).isEqualTo(before);
    }

    @Test
    void coverALayoutMadeByHand() {
        List<String> before = looks();
        Edits.moveNode(bench.model, "0", StoredDiagram.read(bench.model).withNodeMoved(0, 3));
        assertThat(looks()).isNotEqualTo(before);
        assertThat(restored()).isEqualTo(before);
    }

    @Test
    void surviveHandEditsAndTheirUndoBetweenRuns() {
        List<String> before = looks();
        run(Goal.FEWEST_STACKS);
        Set<String> edges =
                StoredDiagram.read(bench.model).edges().stream().map(Arc::id).collect(Collectors.toSet());
        Edits.moveEdges(bench.model, edges, 7, PageKind.STACK);
        assertThat(Edits.moveEdges(bench.model, edges, 8, PageKind.STACK).undo())
                .isTrue();
        run(Goal.FEWEST_QUEUES);
        assertThat(restored()).isEqualTo(before);
    }
}
