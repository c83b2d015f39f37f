package org.arcbook.solver.heuristics;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.Property;
import org.arcbook.solver.model.Book;
import org.arcbook.solver.model.IntGraph;
import org.arcbook.solver.model.Kind;
import org.arcbook.solver.model.Permutations;
import org.arcbook.solver.model.Spans;
import org.arcbook.solver.model.work.Deadline;
import org.arcbook.solver.reference.Samples;
import org.arcbook.solver.reference.Seeded;

class HeuristicsTest {
    private static final Deadline AMPLE = new Deadline(Duration.ofDays(1));
    private static final Book MIXED = Book.of(1, 1);

    /** Each word is an edge between two one-digit nodes. */
    private static IntGraph graph(int nodes, String edges) {
        IntGraph.Builder graph = new IntGraph.Builder(nodes);
        Arrays.stream(edges.split(" ", -1)).forEach(edge -> graph.add(edge.charAt(0) - '0', edge.charAt(1) - '0'));
        return graph.build();
    }

    private static IntGraph anyDensity(SplittableRandom random, int mostNodes) {
        double density = random.nextDouble();
        return Samples.graph(random, random.nextInt(mostNodes + 1), (u, v) -> random.nextDouble() < density);
    }

    private static int[] pages(PageAssignment assignment, IntGraph graph, int[] order, Book book) {
        return Objects.requireNonNull(assignment.of(graph, order, book, AMPLE)).pages();
    }

    private static int[] pages(PageAssignment assignment, IntGraph graph, Book book) {
        return pages(assignment, graph, Permutations.identity(graph.nodeCount()), book);
    }

    @Example
    void stackQueueLooksAhead() {
        // 02 would cross the open 13, so it takes the queue although the stack is still empty.
        assertThat(pages(PageAssignment.STACK_QUEUE, graph(4, "02 13"), MIXED)).containsExactly(1, 0);
        // 13 has 24 above it in the stack and 05 ahead of it in the queue: a tie. 24 then avoids a certain crossing.
        assertThat(pages(PageAssignment.STACK_QUEUE, graph(6, "13 24 05"), MIXED))
                .containsExactly(0, 1, 0);
    }

    @Example
    void elenAndCeilFloorDisagreeOnWhichEdgeIsLonger() {
        // On a circle of 7 nodes, 05 has length 2 and 36 has length 3. The longer edge gets the stack.
        IntGraph crossing = graph(7, "05 36");
        assertThat(pages(PageAssignment.ELEN, crossing, MIXED)).containsExactly(0, 1);
        assertThat(pages(PageAssignment.CEIL_FLOOR, crossing, MIXED)).containsExactly(1, 0);
    }

    @Example
    void aTieGoesToTheStackWhereverItIsListed() {
        for (PageAssignment assignment : PageAssignment.values()) {
            assertThat(pages(assignment, graph(2, "01"), new Book(Kind.QUEUE, Kind.STACK)))
                    .containsExactly(1);
        }
    }

    @Property(tries = 400)
    void assignmentsMatchThePublishedSteps(@Seeded SplittableRandom random) {
        IntGraph graph = anyDensity(random, 16);
        int n = graph.nodeCount();
        int[] order = Permutations.random(n, random);
        Spans spans = new Spans(graph, order);
        Book book = Samples.book(random, 5);
        assertThat(pages(PageAssignment.STACK_QUEUE, graph, order, book))
                .isEqualTo(Published.stackQueue(spans, n, book));
        assertThat(pages(PageAssignment.ELEN, graph, order, book))
                .isEqualTo(Published.longestFirst(spans, book, span -> span));
        assertThat(pages(PageAssignment.CEIL_FLOOR, graph, order, book))
                .isEqualTo(Published.longestFirst(spans, book, span -> Math.min(span, n - span)));
    }

    @Example
    void avsdfStartsAtALeafAndPrefersSmallDegrees() {
        // From 0, the neighbour 2 of degree 2 goes before 1 of degree 3.
        assertThat(Traversals.smallestDegreeFirst(graph(5, "40 01 03 12 13 20"), Permutations.identity(5), AMPLE))
                .containsExactly(4, 0, 2, 1, 3);
    }

    @Example
    void conGreedyAvoidsTheConflictsOfTheBooksKind() {
        // 0, 1 and 2 each go to the front. There, the edge 30 of the last node would nest 21 and cross nothing.
        IntGraph cycle = graph(4, "01 12 23 30");
        int[] ties = Permutations.identity(4);
        assertThat(new ConGreedy(cycle, Book.of(1, 0)).order(ties, AMPLE)).containsExactly(3, 2, 1, 0);
        assertThat(new ConGreedy(cycle, Book.of(0, 1)).order(ties, AMPLE)).containsExactly(2, 3, 1, 0);
    }

    @Property(tries = 300)
    void ordersMatchThePublishedSteps(@Seeded SplittableRandom random) {
        IntGraph graph = anyDensity(random, 12);
        int[] ties = Permutations.random(graph.nodeCount(), random);
        Book book = Samples.book(random, 3);
        assertThat(Published.list(Traversals.smallestDegreeFirst(graph, ties, AMPLE)))
                .isEqualTo(Published.avsdf(graph, ties));
        assertThat(Published.list(new ConGreedy(graph, book).order(ties, AMPLE)))
                .isEqualTo(Published.conGreedy(graph, book, ties));
    }

    @Property(tries = 200)
    void theRandomOrderIsBreadthFirst(@Seeded SplittableRandom random) {
        IntGraph graph = anyDensity(random, 16);
        int[] order = NodeOrder.RANDOM_BFS.of(graph, MIXED, random.nextLong(), AMPLE);
        assertThat(order).containsExactlyInAnyOrder(Permutations.identity(graph.nodeCount()));
        int[] position = Permutations.inverse(order);
        // A node's parent is its first neighbour, and a root its own. Breadth-first means that parents never go back.
        assertThat(Arrays.stream(order)
                        .map(node -> Arrays.stream(graph.neighbours(node))
                                .map(neighbour -> position[neighbour])
                                .reduce(position[node], Math::min))
                        .toArray())
                .isSorted();
    }

    @Example
    void theSeedChoosesAmongAllBreadthFirstOrders() {
        IntGraph path = graph(3, "01 12");
        assertThat(IntStream.range(0, 100)
                        .mapToObj(seed -> Published.list(NodeOrder.RANDOM_BFS.of(path, MIXED, seed, AMPLE))))
                .containsOnly(List.of(0, 1, 2), List.of(1, 0, 2), List.of(1, 2, 0), List.of(2, 1, 0));
    }

    @Example
    void nothingIsFinishedAfterTheDeadline() {
        IntGraph path = graph(3, "01 12");
        Deadline passed = new Deadline(Duration.ZERO);
        assertThat(NodeOrder.values())
                .allSatisfy(
                        order -> assertThat(order.of(path, MIXED, 1, passed)).isEmpty());
        assertThat(PageAssignment.values())
                .allSatisfy(each -> assertThat(each.of(path, Permutations.identity(3), MIXED, passed))
                        .isNull());
    }
}
