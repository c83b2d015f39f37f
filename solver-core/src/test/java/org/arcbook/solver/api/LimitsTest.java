package org.arcbook.solver.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.FutureTask;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.arcbook.graphs.Families;
import org.arcbook.solver.model.Limits;
import org.jgrapht.Graph;
import org.jgrapht.graph.DefaultEdge;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class LimitsTest {
    private static final Graph<Integer, DefaultEdge> STAR = Families.completeBipartite(1, 40_000);

    private static List<Integer> range(int from, int to) {
        return IntStream.range(from, to).boxed().collect(Collectors.toList());
    }

    private static Result<Integer, DefaultEdge> solveRepeating(Rule<Integer, DefaultEdge> rule, int times) {
        Problem.Builder<Integer, DefaultEdge> problem = Problem.of(STAR).stacks(1);
        Collections.nCopies(times, rule).forEach(problem::rule);
        return Solver.solve(problem.build());
    }

    @Test
    void tooManyNodesEdgesOrPagesAreRefused() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Limits.requireGraph(Limits.MAX_NODES + 1L, 0))
                .withMessageContaining("at most 1000000000 nodes");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Limits.requireGraph(2, Long.MAX_VALUE))
                .withMessageContaining("at most 1000000000 edges");
        assertThatThrownBy(() -> Limits.requireGraph(Limits.MAX_NODES, Limits.MAX_EDGES))
                .isInstanceOf(Limits.TooLittleMemory.class)
                .hasMessageContaining("-Xmx");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Problem.of(STAR).stacks(Limits.MAX_PAGES).queues(Integer.MAX_VALUE))
                .withMessageContaining("at most 100000 pages");
    }

    static Stream<Rule<Integer, DefaultEdge>> rulesOnEveryEdge() {
        return Stream.of(
                Rule.incidentSamePage(0),
                Rule.incidentDifferentPages(0),
                Rule.incidentOnPages(0, 1, Rule.Side.BETWEEN, List.of(1)));
    }

    @ParameterizedTest
    @MethodSource("rulesOnEveryEdge")
    void rulesThatExpandBeyondTheHeapAreRefused(Rule<Integer, DefaultEdge> rule) {
        assertThatThrownBy(() -> solveRepeating(rule, 100_000)).isInstanceOf(Limits.TooLittleMemory.class);
    }

    @Test
    void tooManyPrecedencesAreRefused() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> solveRepeating(Rule.first(1), 30_000))
                .withMessageContaining("at most 1000000000 precedences");
    }

    @Test
    void largeSetsAndEndlessTimeAndThreadsAreAccepted() {
        Result<Integer, DefaultEdge> result = Solver.solve(Problem.of(STAR)
                .rule(Rule.before(range(20_000, 40_000), range(0, 20_000)))
                .timeLimit(ChronoUnit.FOREVER.getDuration())
                .threads(Integer.MAX_VALUE)
                .build());
        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    }

    @Test
    void thousandsOfEdgesOnDifferentPagesGetALayout() {
        List<DefaultEdge> edges = List.copyOf(STAR.edgeSet()).subList(0, 20_000);
        Result<Integer, DefaultEdge> result = Solver.solve(Problem.of(STAR)
                .rule(Rule.differentPages(edges))
                .timeLimit(Duration.ofMinutes(1))
                .build());
        assertThat(result.lowerBound()).hasValue(20_000);
        assertThat(result.upperBound().orElseThrow()).isBetween(20_000L, 20_001L);
    }

    @Test
    void aDeepObstructionNeedsNoDeepStackOfTheCallers() throws Exception {
        Graph<Integer, DefaultEdge> ring = Families.cycle(16_000);
        ring.addEdge(0, 8000);
        ring.addEdge(4000, 12_000);
        FutureTask<Result<Integer, DefaultEdge>> solving = new FutureTask<>(() -> Solver.solve(
                Problem.of(ring).stacks(1).timeLimit(Duration.ofMinutes(1)).build()));
        new Thread(null, solving, "shallow", 200_000).start();
        assertThat(solving.get().status()).isEqualTo(Status.INFEASIBLE);
        assertThat(solving.get().obstruction()).hasSizeGreaterThan(8000);
    }
}
