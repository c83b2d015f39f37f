package org.arcbook.solver.heuristics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.arcbook.solver.api.Goal;
import org.arcbook.solver.api.Layout;
import org.arcbook.solver.api.Problem;
import org.arcbook.solver.api.Result;
import org.arcbook.solver.api.Solver;
import org.arcbook.solver.api.Status;
import org.arcbook.solver.model.Book;
import org.arcbook.solver.model.IntGraph;
import org.arcbook.solver.model.IntLayout;
import org.arcbook.solver.model.Permutations;
import org.arcbook.solver.model.work.Deadline;
import org.arcbook.solver.reference.Samples;
import org.arcbook.solver.reference.Seeded;
import org.arcbook.solver.search.pages.ConflictCount;

class NamedHeuristicsTest {
    private static final Deadline AMPLE = new Deadline(Duration.ofDays(1));
    private static final Book MIXED = Book.of(1, 1);
    private static final long SEED = 5;
    private static final IntGraph K4 = Samples.graph(new SplittableRandom(1), 4, (u, v) -> true);

    private static Problem.Builder<Integer, Integer> problem(IntGraph graph, String algorithm) {
        return Problem.of(Samples.asJGraphT(graph))
                .stacks(1)
                .queues(1)
                .goal(Goal.FEWEST_CONFLICTS)
                .seed(SEED)
                .algorithm(algorithm);
    }

    /** Returns the conflicts. */
    private static long assertOwnLayout(
            Problem.Builder<Integer, Integer> problem, IntGraph graph, PageAssignment assignment, int[] order) {
        IntLayout own = Objects.requireNonNull(assignment.of(graph, order, MIXED, AMPLE));
        Result<Integer, Integer> result = Solver.solve(problem.build());
        Layout<Integer, Integer> layout = result.layout().orElseThrow();
        assertThat(layout.order()).isEqualTo(Published.list(order));
        assertThat(layout.conflicts()).isEqualTo(ConflictCount.of(graph, own));
        assertThat(result.status() == Status.OPTIMAL).isEqualTo(layout.conflicts() == 0);
        assertThat(result.algorithm()).startsWith(assignment.label());
        return layout.conflicts();
    }

    @Property(tries = 90)
    void aNameGivesItsOwnLayoutAndABareNameTheBestOrder(
            @Seeded SplittableRandom random, @ForAll PageAssignment assignment) {
        IntGraph graph = Samples.graph(random, 1, 14);
        long[] conflicts = Arrays.stream(NodeOrder.values())
                .mapToLong(order -> assertOwnLayout(
                        problem(graph, assignment.label() + "+" + order.label()),
                        graph,
                        assignment,
                        order.of(graph, MIXED, SEED, AMPLE)))
                .sorted()
                .toArray();
        assertThat(Solver.solve(problem(graph, assignment.label()).build()).upperBound())
                .hasValue(conflicts[0]);
    }

    @Property(tries = 90)
    void aFixedOrderIsKept(@Seeded SplittableRandom random, @ForAll PageAssignment assignment) {
        IntGraph graph = Samples.graph(random, 1, 14);
        int[] order = Permutations.random(graph.nodeCount(), random);
        assertOwnLayout(problem(graph, assignment.label()).order(Published.list(order)), graph, assignment, order);
    }

    @Example
    void graphsWithoutEdgesHaveALayout() {
        for (int nodes = 0; nodes < 3; nodes++) {
            assertThat(Solver.solve(problem(new IntGraph.Builder(nodes).build(), "stack-queue")
                                    .build())
                            .upperBound())
                    .hasValue(0);
        }
    }

    @Example
    void outOfTimeGivesNoOtherAlgorithmsLayout() {
        Result<Integer, Integer> result =
                Solver.solve(problem(K4, "elen").timeLimit(Duration.ofNanos(1)).build());
        assertThat(result.status()).isEqualTo(Status.UNKNOWN);
        assertThat(result.layout()).isEmpty();
    }

    @Example
    void aRefusalSaysWhy() {
        assertRefused(problem(K4, "elen").goal(Goal.DECIDE), "minimises conflicts");
        assertRefused(problem(K4, "elen").order(List.of(0, 1)), "an order of some");
        assertRefused(problem(K4, "elen").order(List.of(0, 1, 2, 3)).assign(0, 1), "assigned pages");
        assertRefused(problem(K4, "elen+avsdf").order(List.of(0, 1, 2, 3)), "elen keeps a fixed one");
    }

    private static void assertRefused(Problem.Builder<Integer, Integer> problem, String why) {
        assertThatThrownBy(() -> Solver.solve(problem.build()))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining(why);
    }
}
