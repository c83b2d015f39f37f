package org.arcbook.solver.construction;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.StatisticsReport;
import org.arcbook.solver.model.Book;
import org.arcbook.solver.model.IntGraph;
import org.arcbook.solver.model.IntLayout;
import org.arcbook.solver.model.Kind;
import org.arcbook.solver.model.Permutations;
import org.arcbook.solver.reference.BruteForce;
import org.arcbook.solver.reference.Samples;
import org.arcbook.solver.reference.Seeded;
import org.arcbook.solver.structure.Planarity;
import org.junit.jupiter.api.Test;

@StatisticsReport(onFailureOnly = true)
class FourStacksTest {
    @Property(tries = 40, seed = "1")
    void triangulationsAndGridsFit(@Seeded SplittableRandom random) {
        for (PlanarFamily family : PlanarFamily.values()) {
            assertLaidOut(family.sample(random, random.nextInt(3, 200), 1));
        }
    }

    @Property(tries = 40, seed = "2")
    void subgraphsWithCutNodesAndSeveralComponentsFit(@Seeded SplittableRandom random) {
        for (PlanarFamily family : PlanarFamily.values()) {
            assertLaidOut(family.sample(random, random.nextInt(3, 120), random.nextDouble()));
        }
    }

    @Property(tries = 400, seed = "3")
    void exactlyThePlanarGraphsAreLaidOut(@Seeded SplittableRandom random) {
        IntGraph graph = Samples.graph(random, 5, 10);
        Optional<IntLayout> layout = FourStacks.of(graph);

        Samples.coverBothAnswers(layout.isPresent(), 20);
        assertThat(layout.isPresent()).isEqualTo(Planarity.isPlanar(graph));
        layout.ifPresent(found -> assertValid(graph, found));
    }

    @Test
    void graphsSmallerThanATriangleFit() {
        for (int nodes = 0; nodes < 3; nodes++) {
            assertLaidOut(new IntGraph.Builder(nodes).build());
        }
        assertLaidOut(new IntGraph(2, new int[] {1}, new int[] {0}));
    }

    @Test
    void itIsTriedOnlyWhenItSavesAPage() {
        IntGraph graph = PlanarFamily.DELAUNAY.sample(new SplittableRandom(4), 1000, 1);
        List<IntLayout> layouts = Constructions.below(5, Kind.STACK, graph);

        assertThat(layouts).hasSize(1);
        assertValid(graph, layouts.get(0));
        assertThat(Constructions.below(4, Kind.STACK, graph)).isEmpty();
    }

    private static void assertLaidOut(IntGraph graph) {
        assertValid(graph, FourStacks.of(graph).orElseThrow());
    }

    private static void assertValid(IntGraph graph, IntLayout layout) {
        assertThat(BruteForce.conflicts(graph, layout)).isZero();
        assertThat(layout.book().fitsIn(Book.of(4, 0))).isTrue();
        assertThat(layout.order()).containsExactlyInAnyOrder(Permutations.identity(graph.nodeCount()));
    }
}
