package org.arcbook.solver.search.moves;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.Property;
import org.arcbook.solver.check.Checker;
import org.arcbook.solver.model.Book;
import org.arcbook.solver.model.IntGraph;
import org.arcbook.solver.model.IntLayout;
import org.arcbook.solver.model.Kind;
import org.arcbook.solver.model.Permutations;
import org.arcbook.solver.model.Spans;
import org.arcbook.solver.model.order.Groups;
import org.arcbook.solver.model.order.Precedence;
import org.arcbook.solver.model.problem.PageLimits;
import org.arcbook.solver.model.problem.Rules;
import org.arcbook.solver.model.work.Effort;
import org.arcbook.solver.reference.BruteForce;
import org.arcbook.solver.reference.Samples;
import org.arcbook.solver.reference.Seeded;
import org.arcbook.solver.search.orders.StartOrders;
import org.arcbook.solver.search.pages.GreedyPages;

class SearchTest {
    @Property(tries = 200, seed = "1")
    void theTableStaysTrueThroughMoves(@Seeded SplittableRandom random) {
        IntGraph simple = Samples.graph(random, 5, 10);
        IntGraph graph = simple.withOnly(IntStream.range(0, simple.edgeCount() * 5 / 4)
                .map(e -> e % simple.edgeCount())
                .toArray());
        Book book = Samples.book(random, 6);
        int matchings = random.nextInt(1 << book.size());
        PageConflicts conflicts = new PageConflicts(book, page -> (matchings >> page & 1) != 0);
        ConflictTable table = new ConflictTable(graph, Samples.layout(random, graph, book), PageLimits.NONE, conflicts);
        for (int i = 0; i < 10 && graph.edgeCount() > 0; i++) {
            table.moveNode(random.nextInt(graph.nodeCount()), random.nextInt(graph.nodeCount()));
            table.setPage(random.nextInt(graph.edgeCount()), random.nextInt(book.size()));
            table.addWeight(random.nextInt(graph.edgeCount()), 1);
            int[] cuts = random.ints(0, graph.nodeCount() + 1)
                    .distinct()
                    .limit(3)
                    .sorted()
                    .toArray();
            new Reordering(table).exchange(cuts[0], cuts[1], cuts[2]);
            new Reordering(table).mirror(cuts[random.nextInt(2)], cuts[2]);
        }

        int[] expected = new int[table.cost.length];
        for (int e = 0; e < graph.edgeCount(); e++) {
            for (int f = 0; f < graph.edgeCount(); f++) {
                if (BruteForce.conflict(book.kind(table.page[f]), graph, table.position, e, f)
                        || (conflicts.meeting[table.page[f]] != 0 && meet(graph, e, f))) {
                    expected[e * book.size() + table.page[f]] += table.weight[f];
                }
            }
        }
        assertThat(table.cost).isEqualTo(expected);
        assertThat(table.conflictedCount())
                .isEqualTo(IntStream.range(0, graph.edgeCount())
                        .filter(e -> table.costOf(e) > 0)
                        .count());
    }

    private static boolean meet(IntGraph graph, int e, int f) {
        return IntStream.of(graph.source(e), graph.target(e), graph.source(f), graph.target(f))
                        .distinct()
                        .count()
                == 3;
    }

    @Property(tries = 200, seed = "2")
    void aPriceIsWhatTheMoveWouldCost(@Seeded SplittableRandom random) {
        IntGraph graph = Samples.graph(random, 5, 12);
        ConflictTable table = new ConflictTable(
                graph,
                Samples.layout(random, graph, Samples.book(random, random.nextBoolean() ? 4 : 20)),
                PageLimits.NONE);
        if (graph.edgeCount() > 0 && random.nextInt(4) == 0) {
            table.addWeight(0, 40_000);
        }
        NodePrices prices = new NodePrices(table, Rules.ofOrder(graph.nodeCount()), new Penalties(table, List.of()));
        int node = random.nextInt(graph.nodeCount());

        prices.lift(node, Long.MAX_VALUE);

        for (int at = 0; at < graph.nodeCount(); at++) {
            table.moveNode(node, at);
            long cost = IntStream.range(graph.begin(node), graph.end(node))
                    .map(graph::edgeAt)
                    .mapToLong(e ->
                            (long) table.weight[e] * table.cost[e * table.pageCount + table.cheapestPage(e, random)])
                    .sum();
            assertThat(prices.at(at)).isEqualTo(cost);
        }
    }

    @Property(tries = 200, seed = "3")
    void tidyingKeepsALayoutValidAndMakesNoEdgesLonger(@Seeded SplittableRandom random) {
        IntGraph graph = Samples.graph(random, 2, 14);
        int[] fixed = Samples.fixedOrder(random, graph.nodeCount());
        int[] order = StartOrders.keeping(fixed, Permutations.random(graph.nodeCount(), random));
        IntLayout greedy = GreedyPages.assign(graph, order, random.nextBoolean() ? Kind.STACK : Kind.QUEUE);

        IntLayout tidy = Tidying.tidy(
                graph, Rules.ofOrder(graph.nodeCount(), fixed), greedy, new Effort(Long.MAX_VALUE, () -> false));

        assertThat(BruteForce.conflicts(graph, greedy)).isZero();
        assertThat(BruteForce.conflicts(graph, tidy)).isZero();
        assertThat(Checker.keepsOrder(tidy, fixed)).isTrue();
        assertThat(new Spans(graph, tidy.order()).totalLength())
                .isLessThanOrEqualTo(new Spans(graph, order).totalLength());
    }

    @Property(tries = 200, seed = "4")
    void noMoveBreaksAGroupOrAPrecedence(@Seeded SplittableRandom random) {
        IntGraph graph = Samples.graph(random, 6, 16);
        IntLayout start = Samples.layout(random, graph, Samples.book(random, 2));
        int n = graph.nodeCount();
        List<int[]> sets = random.ints(3, 0, n - 1)
                .mapToObj(from -> Arrays.copyOfRange(start.order(), from, random.nextInt(from + 2, n + 1)))
                .collect(Collectors.toList());
        int[] fixed = Arrays.stream(start.order())
                .filter(node -> random.nextInt(6) == 0)
                .toArray();
        Rules rules = new Rules(
                fixed,
                new Precedence.Builder(n).chain(fixed).build(),
                new Groups(n, sets),
                PageLimits.NONE,
                List.of(),
                List.of());
        Mover mover = new Mover(graph, rules, start, random);
        SegmentMoves segments = new SegmentMoves(mover, rules, random);

        for (int i = 0; i < 60; i++) {
            mover.improve(random.nextInt(n), random.nextBoolean());
            segments.tryOne(20);

            IntLayout layout = mover.table.snapshot();
            assertThat(Checker.keepsOrder(layout, fixed)).isTrue();
            for (int[] set : sets) {
                int[] at = Arrays.stream(set).map(layout::position).sorted().toArray();
                assertThat(at[at.length - 1] - at[0]).isEqualTo(at.length - 1);
            }
        }
    }

    @Property(tries = 200, seed = "5")
    void tidyingAddsNoConflict(@Seeded SplittableRandom random) {
        IntGraph graph = Samples.graph(random, 2, 14);
        IntLayout rough = Samples.layout(random, graph, Samples.book(random, 3));

        IntLayout tidy =
                Tidying.tidy(graph, Rules.ofOrder(graph.nodeCount()), rough, new Effort(Long.MAX_VALUE, () -> false));

        assertThat(BruteForce.conflicts(graph, tidy)).isLessThanOrEqualTo(BruteForce.conflicts(graph, rough));
    }
}
