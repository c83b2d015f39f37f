package org.arcbook.solver.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.arcbook.graphs.Families;
import org.arcbook.solver.model.IntGraph;
import org.arcbook.solver.reference.Samples;
import org.jgrapht.Graph;
import org.junit.jupiter.api.Test;

class OddProblemsTest {
    private static Graph<Integer, Integer> graph(int nodes, int... ends) {
        Graph<Integer, Integer> graph = Samples.asJGraphT(new IntGraph.Builder(nodes).build());
        for (int e = 0; e < ends.length / 2; e++) {
            graph.addEdge(ends[2 * e], ends[2 * e + 1], e);
        }
        return graph;
    }

    @Test
    void aRuleThatOnlyNamesAParallelEdgeIsNotBlamed() {
        Result<Integer, Integer> result = Solver.solve(Problem.of(graph(4, 0, 1, 1, 2, 1, 2, 2, 3))
                .pages(List.of(Page.stack().withShape(PageShape.TREE), Page.stack()))
                .assign(0, 1)
                .assign(3, 1)
                .assign(1, 2)
                .rule(Rule.onPages(List.of(2), List.of(2)))
                .build());

        assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
        assertThat(result.clashingRules()).isEmpty();
    }

    @Test
    void aRuleThatAlwaysHoldsSetsNoParallelEdgeFree() {
        for (Rule<Integer, Integer> rule : List.<Rule<Integer, Integer>>of(
                Rule.onPages(List.of(2), List.of(1, 2)), Rule.samePage(List.of(2, 2)))) {
            Graph<Integer, Integer> graph = graph(4, 0, 1, 1, 2, 1, 2, 2, 3);
            Problem.Builder<Integer, Integer> problem = Problem.of(graph)
                    .pages(List.of(Page.stack().withShape(PageShape.TREE), Page.stack()))
                    .assign(0, 1)
                    .assign(3, 1)
                    .assign(1, 2)
                    .rule(rule);
            Result<Integer, Integer> result = Solver.solve(problem.build());
            assertThat(ProofCopy.verified(graph, problem).claim()).isEqualTo("infeasible");

            assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
            assertThat(result.clashingRules()).isEmpty();
        }
    }

    @Test
    void narrowingAClashOnParallelEdgesGivesTheKernelASimpleGraph() {
        Graph<Integer, Integer> doubledStar = graph(
                32,
                IntStream.range(0, 62).flatMap(e -> IntStream.of(0, 1 + e / 2)).toArray());
        Rule<Integer, Integer> rule = Rule.notSamePage(doubledStar.edgeSet());

        Result<Integer, Integer> result =
                Solver.solve(Problem.of(doubledStar).stacks(1).rule(rule).build());

        assertThat(result.clashingRules()).containsExactly(rule);
    }

    @Test
    void rulesClashOnAGraphWithoutEdges() {
        Problem<Integer, Integer> problem = Problem.of(graph(3))
                .stacks(1)
                .rule(Rule.consecutive(0, 1))
                .rule(Rule.notConsecutive(0, 1))
                .build();

        assertThat(Solver.solve(problem).clashingRules()).hasSize(2);
    }

    @Test
    void aLoopThatARuleBearsOnBreaksNoSymmetry() {
        Problem.Builder<Integer, Integer> problem =
                Problem.of(graph(3, 0, 0, 0, 1, 1, 2)).stacks(1).rule(Rule.incidentSamePage(0));

        assertThat(Solver.list(problem.build(), 10, new Monitor<>() {}).layouts())
                .hasSize(1);
        assertThat(Solver.list(problem.rule(Rule.first(0)).build(), 10, new Monitor<>() {})
                        .layouts())
                .hasSize(2);
    }

    @Test
    void aNamedAlgorithmSaysWhenTheLayoutIsNotItsOwn() {
        for (int nodes : new int[] {4, 6}) {
            var complete = Families.complete(nodes);
            var result = Solver.solve(Problem.of(complete)
                    .order(List.copyOf(complete.vertexSet()))
                    .algorithm("fixed-two-pages")
                    .build());

            assertThat(result.layout()).isPresent();
            assertThat(result.reason().contains("The layout is a greedy one")).isEqualTo(nodes == 6);
        }
    }
}
