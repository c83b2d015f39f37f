package org.arcbook.solver.search.lifting;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.SplittableRandom;
import org.arcbook.graphs.Families;
import org.arcbook.solver.model.Book;
import org.arcbook.solver.model.IntGraph;
import org.arcbook.solver.model.IntLayout;
import org.arcbook.solver.model.Kind;
import org.arcbook.solver.model.Permutations;
import org.arcbook.solver.model.work.Effort;
import org.arcbook.solver.reference.BruteForce;
import org.arcbook.solver.reference.Samples;
import org.arcbook.solver.search.pages.GreedyPages;
import org.junit.jupiter.api.Test;

class ClimbTest {
    private static IntGraph deBruijn(int nodes) {
        return Samples.graph(
                new SplittableRandom(1), nodes, (u, v) -> 2 * u % nodes / 2 == v / 2 || 2 * v % nodes / 2 == u / 2);
    }

    private static void assertClimbs(IntGraph graph, Book book) {
        IntLayout layout =
                new Climb(graph, book, new SplittableRandom(1)).advance(new Effort(10_000_000_000L, () -> false));

        assertThat(layout).isNotNull();
        assertThat(layout.book()).isEqualTo(book);
        assertThat(BruteForce.conflicts(graph, layout)).isZero();
    }

    @Test
    void aDeBruijnGraphFitsOnThreeStacks() {
        assertClimbs(deBruijn(128), Book.of(3, 0));
    }

    @Test
    void aCubeKeepsTheQueueThatTheFourCubeSaves() {
        assertClimbs(Samples.asIntGraph(Families.hypercube(8)), Book.of(0, 6));
    }

    @Test
    void liftingAFactorAddsItsPagesAndNoConflict() {
        SplittableRandom random = new SplittableRandom(1);
        IntGraph grid = Samples.asIntGraph(Families.grid(5, 7));
        for (Kind kind : Kind.ONE_LANE) {
            Lift lift = ProductLift.of(grid, kind, random);
            IntLayout below = GreedyPages.assign(lift.coarse, Permutations.random(7, random), kind);

            IntLayout lifted = lift.layout(below, kind, random);

            assertThat(BruteForce.conflicts(grid, lifted)).isZero();
            assertThat(lifted.book().size()).isEqualTo(below.book().size() + lift.addedPages);
        }
    }

    @Test
    void irregularAndDenseGraphsRepeatNothing() {
        assertThat(List.of(Families.randomConnected(100, 300, 1), Families.delaunay(100, 1), Families.complete(14)))
                .noneMatch(graph ->
                        new Climb(Samples.asIntGraph(graph), Book.of(3, 0), new SplittableRandom(1)).isPromising());
    }
}
