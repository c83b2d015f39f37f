package org.arcbook.solver.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.Property;
import org.arcbook.solver.model.Book;
import org.arcbook.solver.model.IntGraph;
import org.arcbook.solver.model.IntLayout;
import org.arcbook.solver.model.Kind;
import org.arcbook.solver.model.Lane;
import org.arcbook.solver.model.Permutations;
import org.arcbook.solver.model.Spans;
import org.arcbook.solver.reference.BruteForce;
import org.arcbook.solver.reference.DequeBruteForce;
import org.arcbook.solver.reference.Samples;
import org.arcbook.solver.reference.Seeded;
import org.arcbook.solver.search.pages.ConflictCount;
import org.jgrapht.Graph;
import org.junit.jupiter.api.Test;

class RiquesAndDequesTest {
    private static List<Page> pages(SplittableRandom random, int count) {
        List<Page> pages = new ArrayList<>(List.of(random.nextInt(3) == 0 ? Page.deque() : Page.rique()));
        while (pages.size() < count) {
            pages.add(random.nextInt(pages.size() + 1), Page.of(PageKind.values()[random.nextInt(3)]));
        }
        return pages;
    }

    private static Problem.Builder<Integer, Integer> problem(IntGraph graph, int... order) {
        return Problem.of(Samples.asJGraphT(graph))
                .order(Arrays.stream(order).boxed().collect(Collectors.toList()))
                .threads(1);
    }

    private static boolean fits(IntGraph graph, Book book, int[] order, int conflicts) {
        return BruteForce.anyPositions(
                graph.nodeCount(), order, at -> DequeBruteForce.fits(graph, book, at, conflicts));
    }

    private static IntGraph complete(int nodes) {
        return Samples.graph(new SplittableRandom(1), nodes, (u, v) -> true);
    }

    @Property(tries = 300, seed = "1")
    void theCheckerAndThePairwiseRuleCountWhatTheDataStructureBlocks(@Seeded SplittableRandom random) {
        IntGraph graph = Samples.graph(random, 3, 7);
        int[] order = Permutations.random(graph.nodeCount(), random);
        Lane[] lanes = random.ints(graph.edgeCount(), 0, 4)
                .mapToObj(i -> Lane.values()[i])
                .toArray(Lane[]::new);
        IntLayout ints = new IntLayout(new Book(Kind.DEQUE), order, new int[lanes.length], lanes);
        Spans spans = new Spans(graph, order);
        IntFunction<int[]> way = e -> new int[] {
            spans.left(e), spans.right(e), lanes[e].entersAtHead() ? 1 : 0, lanes[e].leavesAtHead() ? 1 : 0
        };
        Layout<Integer, Integer> layout = Layout.of(
                Samples.asJGraphT(graph),
                List.of(Page.deque()),
                Arrays.stream(order).boxed().collect(Collectors.toList()),
                e -> 1,
                e -> Optional.of(PageLane.of(lanes[e])));
        for (int e = 0; e < lanes.length; e++) {
            int[] own = way.apply(e);
            assertThat(layout.conflictsOf(e))
                    .isEqualTo(IntStream.range(0, lanes.length)
                            .filter(f -> !DequeBruteForce.pass(own, way.apply(f)))
                            .count());
        }
        assertThat(ConflictCount.of(graph, ints)).isEqualTo(layout.conflicts());
        Samples.coverBothAnswers(layout.conflicts() == 0, 15);
    }

    @Property(tries = 240, seed = "2")
    void decidesAsBruteForceDoes(@Seeded SplittableRandom random) {
        boolean fixed = random.nextBoolean();
        List<Page> pages = pages(random, fixed ? 1 + random.nextInt(2) : 1);
        IntGraph graph =
                fixed ? Samples.graph(random, 4 + 2 * pages.size(), 7 + pages.size()) : Samples.graph(random, 5, 6);
        int[] order =
                fixed ? Permutations.random(graph.nodeCount(), random) : Samples.fixedOrder(random, graph.nodeCount());
        boolean fits = fits(graph, Page.book(pages), order, 0);
        for (String algorithm : List.of("auto", "sat")) {
            assertThat(Solver.solve(problem(graph, order)
                                    .pages(pages)
                                    .algorithm(algorithm)
                                    .build())
                            .status())
                    .isEqualTo(fits ? Status.FEASIBLE : Status.INFEASIBLE);
        }
        if (fits) {
            assertThat(Solver.solve(problem(graph, order)
                                    .pages(pages)
                                    .algorithm("local-search")
                                    .build())
                            .status())
                    .isEqualTo(Status.FEASIBLE);
        }
        Samples.coverBothAnswers(fits, 20);
    }

    @Property(tries = 60, seed = "3")
    void findsTheFewestPagesAndConflicts(@Seeded SplittableRandom random) {
        IntGraph graph = Samples.graph(random, 5, 6);
        int[] order = Permutations.random(graph.nodeCount(), random);
        Kind kind = random.nextBoolean() ? Kind.RIQUE : Kind.DEQUE;
        Result<Integer, Integer> pages = Solver.solve(problem(graph, order)
                .goal(kind == Kind.RIQUE ? Goal.FEWEST_RIQUES : Goal.FEWEST_DEQUES)
                .build());
        Result<Integer, Integer> conflicts = Solver.solve(problem(graph, order)
                .pages(List.of(Page.rique()))
                .goal(Goal.FEWEST_CONFLICTS)
                .build());

        assertThat(List.of(pages.status(), conflicts.status())).containsOnly(Status.OPTIMAL);
        assertThat(pages.lowerBound())
                .hasValue(IntStream.range(0, 9)
                        .filter(k -> fits(graph, Book.of(kind, k), order, 0))
                        .findFirst()
                        .orElseThrow());
        assertThat(conflicts.lowerBound())
                .hasValue(IntStream.range(0, 99)
                        .filter(k -> fits(graph, new Book(Kind.RIQUE), order, k))
                        .findFirst()
                        .orElseThrow());
        Samples.coverBothAnswers(conflicts.upperBound().getAsLong() == 0, 20);
    }

    @Property(tries = 150, seed = "4")
    void lanesLeftOpenAreChosenWithoutConflictsWherePossible(@Seeded SplittableRandom random) {
        IntGraph graph = Samples.graph(random, 5, 8);
        int[] order = Permutations.random(graph.nodeCount(), random);
        List<Page> pages = pages(random, 1);
        boolean fits = fits(graph, Page.book(pages), order, 0);
        Layout<Integer, Integer> layout = Layout.of(
                Samples.asJGraphT(graph), pages, Arrays.stream(order).boxed().collect(Collectors.toList()), e -> 1);
        assertThat(layout.conflicts() == 0).isEqualTo(fits);
        Samples.coverBothAnswers(fits, 20);
    }

    /** Some graphs fit a rique in an order but not in its mirror image, so one node first and one last are different rules. */
    @Property(tries = 80, seed = "5")
    void aRiqueIsNotMirrored(@Seeded SplittableRandom random) {
        IntGraph graph = Samples.graph(random, 6, (u, v) -> random.nextDouble() < 0.75);
        boolean fits = BruteForce.anyPositions(
                6,
                new int[0],
                at -> Math.abs(at[0] - at[1]) == 1
                        && Math.abs(at[1] - at[2]) == 1
                        && DequeBruteForce.fits(graph, new Book(Kind.RIQUE), at, 0));
        Result<Integer, Integer> result = Solver.solve(problem(graph)
                .pages(List.of(Page.rique()))
                .rule(Rule.consecutive(0, 1))
                .rule(Rule.consecutive(1, 2))
                .algorithm("sat")
                .build());
        assertThat(result.status()).isEqualTo(fits ? Status.FEASIBLE : Status.INFEASIBLE);
        Samples.coverBothAnswers(fits, 20);
    }

    @Test
    void aCompleteGraphNeedsADequeForEveryFourNodes() {
        for (int n = 5; n <= 16; n++) {
            Result<Integer, Integer> result =
                    Solver.solve(problem(complete(n)).goal(Goal.FEWEST_DEQUES).build());
            assertThat(result.status()).isEqualTo(Status.OPTIMAL);
            assertThat(result.upperBound()).hasValue((n + 3) / 4);
        }
    }

    @Test
    void parallelEdgesShareALaneAndOldEdgesMayChangeTheirs() {
        Graph<Integer, Integer> graph = Samples.asJGraphT(complete(4));
        IntStream.range(0, 6).forEach(e -> graph.addEdge(graph.getEdgeTarget(e), graph.getEdgeSource(e), 6 + e));
        graph.addEdge(0, 0, 12);
        Problem.Builder<Integer, Integer> problem = Problem.of(graph)
                .pages(List.of(Page.rique()))
                .goal(Goal.FEWEST_RIQUES)
                .order(List.of(0, 1, 2, 3));
        graph.edgeSet().forEach(e -> problem.assign(e, 1));

        Layout<Integer, Integer> layout = Solver.solve(problem.build()).layout().orElseThrow();

        assertThat(layout.pages()).containsExactly(Page.rique());
        IntStream.range(0, 6).forEach(e -> assertThat(layout.laneOf(6 + e)).isEqualTo(layout.laneOf(e)));
    }

    @Test
    void anEdgeThatNothingIsInTheWayOfKeepsToOneEnd() {
        IntGraph graph = complete(4);
        Layout<Integer, Integer> layout = Solver.solve(
                        problem(graph).goal(Goal.FEWEST_RIQUES).build())
                .layout()
                .orElseThrow();

        assertThat(layout.pages()).hasSize(1);
        assertThat(IntStream.range(0, 6)
                        .filter(e -> layout.laneOf(e) == PageLane.HEAD_HEAD)
                        .count())
                .isBetween(2L, 5L);
    }

    @Test
    void anAlgorithmForStacksAndQueuesSaysSo() {
        assertThatThrownBy(() -> Solver.solve(problem(complete(4))
                        .pages(List.of(Page.deque()))
                        .algorithm("kernel")
                        .build()))
                .hasMessageContaining("it takes no riques and no deques");
    }
}
