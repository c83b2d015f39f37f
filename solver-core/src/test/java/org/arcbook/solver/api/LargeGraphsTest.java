package org.arcbook.solver.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.arcbook.graphs.Families;
import org.arcbook.solver.model.IntLayout;
import org.arcbook.solver.model.Kind;
import org.arcbook.solver.model.Permutations;
import org.arcbook.solver.model.work.Effort;
import org.arcbook.solver.search.RulesFirst;
import org.jgrapht.Graph;
import org.jgrapht.graph.DefaultEdge;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class LargeGraphsTest {
    @ParameterizedTest
    @EnumSource(Kind.class)
    void searchingOnlyTheEdgesOfTheRulesGivesALayoutThatPassesTheChecker(Kind kind) {
        for (int seed = 0; seed < 20; seed++) {
            Graph<Integer, DefaultEdge> graph = Families.randomConnected(60, 300, seed);
            List<DefaultEdge> edges = List.copyOf(graph.edgeSet());
            Translation<Integer, DefaultEdge> translation = new Translation<>(Problem.of(graph)
                    .pages(List.of(Page.stack().withShape(PageShape.FOREST), Page.queue()))
                    .goal(Goal.FEWEST_PAGES)
                    .order(List.of(9, 3, 7))
                    .rule(Rule.samePage(edges.subList(10, 14)))
                    .rule(Rule.differentPages(edges.subList(100, 140)))
                    .rule(Rule.onPages(edges.subList(200, 206), List.of(1, 2)))
                    .rule(Rule.consecutive(20, 50))
                    .build());
            IntLayout layout = new RulesFirst(translation.instance(), kind)
                    .layout(
                            Permutations.identity(60),
                            new SplittableRandom(seed),
                            new Effort(1_000_000_000, () -> false));
            assertThat(layout).isNotNull();
            assertThat(translation.checkedLayout(layout).conflicts()).isZero();
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"FEWEST_STACKS", "FEWEST_QUEUES", "FEWEST_PAGES"})
    void withoutAnyTimeADenseGraphStillGetsALayoutAndABound(Goal goal) {
        Result<Integer, DefaultEdge> result = Solver.solve(Problem.of(Families.randomConnected(200, 10_000, 1))
                .goal(goal)
                .timeLimit(Duration.ofNanos(1))
                .build());
        assertThat(result.lowerBound().orElseThrow())
                .isBetween(25L, result.upperBound().orElseThrow());
    }

    @Test
    void aLongPathFitsOnOneStack() {
        Result<Integer, DefaultEdge> result = Solver.solve(Problem.of(Families.path(250_000))
                .stacks(1)
                .timeLimit(Duration.ofMinutes(1))
                .build());
        assertThat(result.status()).isEqualTo(Status.FEASIBLE);
    }

    @Test
    void aBoundThatRestsOnRulesIsProvedThoughTheRangeIsWide() {
        int nodes = 320;
        int rainbow = 7;
        Graph<Integer, DefaultEdge> graph = Families.path(nodes);
        IntStream.range(0, rainbow - 1).forEach(i -> graph.addEdge(3 * i, nodes - 1 - 3 * i));
        Problem.Builder<Integer, DefaultEdge> problem = Problem.of(graph).goal(Goal.FEWEST_QUEUES);
        for (int i = 0; i + 2 < nodes; i += 2) {
            problem.rule(Rule.before(List.of(i, i + 1), List.of(i + 2, i + 3)));
        }

        Result<Integer, DefaultEdge> result =
                Solver.solve(problem.threads(1).timeLimit(Duration.ofMinutes(1)).build());

        assertThat(result.lowerBound()).hasValue(rainbow);
        assertThat(result.upperBound()).hasValue(rainbow);
        assertThat(result.reason()).contains("SAT solver");
    }
}
