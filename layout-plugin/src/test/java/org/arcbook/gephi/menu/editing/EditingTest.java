package org.arcbook.gephi.menu.editing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.arcbook.gephi.Bench;
import org.arcbook.gephi.workspace.Snapshot;
import org.arcbook.solver.api.Problem;
import org.arcbook.solver.api.Solver;
import org.gephi.graph.api.Graph;
import org.junit.jupiter.api.Test;

class EditingTest {
    private static GraphProperties current() {
        return new GraphProperties(Snapshot.of(Bench.currentModel()));
    }

    private static int stellate(Bench bench) {
        return Stellation.openStellated(bench.projects.getCurrentWorkspace(), Snapshot.of(Bench.currentModel()));
    }

    @Test
    void outerplanarMeansOneStackAndStellatingKeepsAGraphPlanar() {
        Random random = new Random(3);
        List<String> kinds = new ArrayList<>();
        for (int round = 0; round < 60; round++) {
            Bench bench = new Bench();
            bench.edge(0, 1, false);
            for (int i = random.nextInt(36); i > 0; i--) {
                bench.edge(random.nextInt(8), random.nextInt(8), false);
            }
            GraphProperties before = current();
            kinds.add(before.planar + " " + before.outerplanar);
            assertThat(Solver.solve(Problem.of(Snapshot.of(bench.model).graph())
                                    .stacks(1)
                                    .build())
                            .layout()
                            .isPresent())
                    .isEqualTo(before.outerplanar);
            if (before.planar) {
                int faces = stellate(bench);
                assertThat(faces)
                        .isBetween(before.independentCycles() + 1, before.independentCycles() + before.components);
                assertThat(current().nodes).isEqualTo(before.nodes + faces);
                assertThat(current().planar).isTrue();
            } else {
                assertThatThrownBy(() -> stellate(bench)).hasMessageContaining("not planar");
            }
        }
        assertThat(kinds).contains("true true", "true false", "false false");
    }

    @Test
    void stellatesTheVisibleGraphInACopy() {
        Bench bench = new Bench().complete(5);
        bench.node(0).setLabel("kept");
        bench.hide(4);
        assertThat(stellate(bench)).isEqualTo(4);
        assertThat(stellate(bench)).isEqualTo(12);
        Graph copy = Bench.currentModel().getGraph();
        assertThat(List.of(copy.getNodeCount(), copy.getEdgeCount())).containsExactly(20, 3 * 20 - 6);
        assertThat(copy.getNode("0").getLabel()).isEqualTo("kept");
        assertThat(bench.graph.getNodeCount()).isEqualTo(5);
    }

    @Test
    void theDrawnFacesAreTheOnesStellated() {
        for (int y : new int[] {1, -1}) {
            Bench bench = new Bench().complete(3);
            bench.edge(0, 3, false);
            int[][] places = {{0, 0}, {-9, 9}, {9, 9}, {0, y}};
            for (int v = 0; v < 4; v++) {
                bench.node(v).setPosition(places[v][0], places[v][1]);
            }
            stellate(bench);
            Graph copy = Bench.currentModel().getGraph();
            boolean inside = y > 0;
            assertThat(copy.getNeighbors(copy.getNode("3")).toArray())
                    .filteredOn(node -> node.y() > 0)
                    .singleElement()
                    .matches(hub -> (hub.y() < 9) == inside);
        }
    }

    @Test
    void tellsDirectedCyclesFromUndirectedOnes() {
        Bench bench = new Bench();
        bench.edge(0, 1, true);
        bench.edge(1, 2, true);
        bench.edge(0, 2, true);
        bench.node(3);
        assertThat(PropertyReport.html(current()))
                .contains("4 nodes and 3 edges", "2 components", "1 independent cycle", "pointing forwards");
        bench.edge(1, 1, true);
        assertThat(PropertyReport.html(current())).contains("There is a directed cycle", "1 loop");
    }

    @Test
    void aLongPathDoesNotExhaustTheStack() {
        Bench bench = new Bench();
        for (int v = 0; v < 20_000; v++) {
            bench.edge(v, v + 1, true);
        }
        GraphProperties path = current();
        assertThat(path.outerplanar && path.directedAcyclic).isTrue();
    }
}
