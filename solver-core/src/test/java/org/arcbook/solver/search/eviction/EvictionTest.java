package org.arcbook.solver.search.eviction;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.StatisticsReport;
import org.arcbook.solver.check.Checker;
import org.arcbook.solver.model.Book;
import org.arcbook.solver.model.IntGraph;
import org.arcbook.solver.model.IntLayout;
import org.arcbook.solver.model.IntList;
import org.arcbook.solver.model.Kind;
import org.arcbook.solver.model.Permutations;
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

@StatisticsReport(onFailureOnly = true)
class EvictionTest {
    private static Effort ticks(long ticks) {
        return new Effort(ticks, () -> false);
    }

    /** One page, filled by trying each edge of a graph and taking some out again. */
    private static final class Filled {
        final IntGraph graph;
        final Kind kind;
        final int[] position;
        final int[] weight;
        final OpenPage page;
        final List<Integer> edges = new ArrayList<>();

        Filled(SplittableRandom random, int nodes) {
            graph = Samples.graph(random, nodes, (u, v) -> random.nextInt(nodes) < 8);
            kind = random.nextBoolean() ? Kind.STACK : Kind.QUEUE;
            position = Permutations.random(nodes, random);
            weight = random.ints(graph.edgeCount(), 1, 4).toArray();
            page = OpenPage.of(kind, nodes, weight);
            for (int edge : Permutations.random(weight.length, random)) {
                if (inTheWay(position[graph.source(edge)], position[graph.target(edge)])
                        .isEmpty()) {
                    page.add(edge, position[left(edge)], position[graph.opposite(edge, left(edge))]);
                    edges.add(edge);
                }
                if (random.nextInt(8) == 0 && !edges.isEmpty()) {
                    int out = edges.remove(random.nextInt(edges.size()));
                    page.remove(out, position[left(out)]);
                }
            }
        }

        int left(int edge) {
            return position[graph.source(edge)] < position[graph.target(edge)]
                    ? graph.source(edge)
                    : graph.target(edge);
        }

        List<Integer> inTheWay(int a, int b) {
            return inTheWayOfDoubled(2 * a, 2 * b);
        }

        List<Integer> inTheWayOfDoubled(int a, int b) {
            return edges.stream()
                    .filter(e -> BruteForce.conflict(
                            kind, a, b, 2 * position[graph.source(e)], 2 * position[graph.target(e)]))
                    .collect(Collectors.toList());
        }
    }

    @Property(tries = 300, seed = "1")
    void aPageKnowsWhatIsInAnEdgesWay(@Seeded SplittableRandom random) {
        Filled filled = new Filled(random, random.nextInt(2, 16));
        for (int right = 0; right < 2 * filled.position.length; right++) {
            for (int left = -1; left < right; left++) {
                IntList found = new IntList();

                int sum = filled.page.blockers(left, right, Integer.MAX_VALUE, found);

                assertThat(Arrays.stream(found.toArray()).boxed())
                        .containsExactlyInAnyOrderElementsOf(filled.inTheWayOfDoubled(left, right));
                assertThat(sum)
                        .isEqualTo(Arrays.stream(found.toArray())
                                .map(e -> filled.weight[e])
                                .sum());
            }
        }
    }

    @Property(tries = 500, seed = "2")
    void theBestGapHasTheLeastWeightInItsWay(@Seeded SplittableRandom random) {
        int nodes = random.nextBoolean() ? random.nextInt(2, 16) : random.nextInt(60, 140);
        Filled filled = new Filled(random, nodes);
        int end = random.nextInt(nodes);
        int limit = random.nextInt(1, 4);
        int one = random.nextInt(nodes + 1);
        int other = random.nextInt(nodes + 1);
        IntUnaryOperator cost = gap -> Math.min(
                limit,
                filled.inTheWayOfDoubled(2 * gap - 1, 2 * end).stream()
                        .mapToInt(e -> filled.weight[e])
                        .sum());
        GapPrices prices = new GapPrices(nodes);

        prices.beginEdge(limit);

        filled.page.offerGaps(end, limit, prices);
        prices.endEdge(1);

        assertThat(prices.best(gap -> gap == one || gap == other, one))
                .isEqualTo(cost.applyAsInt(other) < cost.applyAsInt(one) ? other : one);
    }

    @Property(tries = 200, seed = "3")
    void itFindsALayoutExactlyIfThereIsOne(@Seeded SplittableRandom random) {
        IntGraph graph = Samples.graph(random, 5, 7);
        Book book = Samples.book(random, 2);
        int[] fixed = random.nextBoolean() ? new int[0] : Permutations.random(graph.nodeCount(), random);

        // One search can go round in circles, so it restarts as a descent does.
        IntLayout layout = null;
        for (int starts = 0; starts < 10 && layout == null; starts++) {
            IntLayout start = GreedyPages.assign(
                    graph, StartOrders.keeping(fixed, Permutations.random(graph.nodeCount(), random)), Kind.STACK);
            EvictionSearch search = new EvictionSearch(graph, Rules.ofOrder(graph.nodeCount(), fixed), start, random);
            IntStream.range(0, book.size()).forEach(page -> search.addPage(book.kind(page)));
            IntStream.range(0, start.book().size()).forEach(page -> search.dropPage(Kind.STACK));
            layout = search.advance(ticks(2_000_000));
        }

        boolean fits = BruteForce.fits(graph, book, fixed);
        Samples.coverBothAnswers(fits, 20);
        assertThat(layout != null).isEqualTo(fits);
        if (fits) {
            assertThat(BruteForce.conflicts(graph, layout)).isZero();
            assertThat(Checker.keepsOrder(layout, fixed)).isTrue();
        }
    }

    @Property(tries = 100, seed = "4")
    void itKeepsGroupsAndPrecedences(@Seeded SplittableRandom random) {
        IntGraph graph = Samples.graph(random, 10, 20);
        int n = graph.nodeCount();
        Kind kind = random.nextBoolean() ? Kind.STACK : Kind.QUEUE;
        int[] order = Permutations.random(n, random);
        List<int[]> sets = random.ints(3, 0, n - 5)
                .mapToObj(from -> Arrays.copyOfRange(order, from, from + 5))
                .collect(Collectors.toList());
        int[] fixed =
                Arrays.stream(order).filter(node -> random.nextInt(5) == 0).toArray();
        Rules rules = new Rules(
                fixed,
                new Precedence.Builder(n).chain(fixed).build(),
                new Groups(n, sets),
                PageLimits.NONE,
                List.of(),
                List.of());
        EvictionSearch search = new EvictionSearch(graph, rules, GreedyPages.assign(graph, order, kind), random);

        Effort effort = ticks(5_000_000);
        for (IntLayout layout = search.advance(effort);
                layout != null && layout.book().size() > 1;
                layout = search.advance(effort)) {
            assertThat(BruteForce.conflicts(graph, layout)).isZero();
            assertThat(Checker.keepsOrder(layout, fixed)).isTrue();
            for (int[] set : sets) {
                int[] at = Arrays.stream(set).map(layout::position).sorted().toArray();
                assertThat(at[at.length - 1] - at[0]).isEqualTo(at.length - 1);
            }
            search.dropPage(kind);
        }
    }

    private static List<Object> contentOf(OpenBook book) {
        return List.of(
                book.book(), Arrays.toString(book.order), Arrays.toString(book.page), Arrays.toString(book.weight));
    }

    @Property(tries = 20, seed = "5")
    void followersOfALogHaveEqualBooksHoweverLongOneRests(@Seeded SplittableRandom random) {
        IntGraph graph = Samples.graph(random, 30, (u, v) -> random.nextBoolean());
        Kind kind = random.nextBoolean() ? Kind.STACK : Kind.QUEUE;
        IntLayout start = GreedyPages.assign(graph, Permutations.identity(graph.nodeCount()), kind);
        EvictionSearch search = new EvictionSearch(graph, Rules.ofOrder(graph.nodeCount()), start, random);
        OpenBook eager = new OpenBook(graph);
        OpenBook lazy = new OpenBook(graph);
        StepLog.Follower often = search.log().new Follower(eager);
        StepLog.Follower seldom = search.log().new Follower(lazy);

        for (int turn = random.nextInt(1, 400); turn > 0; turn--) {
            if (search.advance(ticks(100_000)) != null) {
                search.dropPage(kind);
            }
            often.catchUp();
        }
        seldom.catchUp();

        assertThat(contentOf(lazy)).isEqualTo(contentOf(eager));
        assertThat(eager.book()).isEqualTo(search.book());
    }

    @Property(tries = 20, seed = "6")
    void threadsThatShareALayoutKeepItValidAndSkipNoNumberOfPages(@Seeded SplittableRandom random) {
        int n = 40;
        IntGraph graph = Samples.graph(random, n, (u, v) -> random.nextInt(4) == 0);
        Kind kind = random.nextBoolean() ? Kind.STACK : Kind.QUEUE;
        int[] fixed = random.ints(0, n).distinct().limit(6).sorted().toArray();
        IntLayout start = GreedyPages.assign(graph, Permutations.identity(n), kind);
        Lead lead = new Lead();
        Queue<IntLayout> found = new ConcurrentLinkedQueue<>();
        List<Runnable> descents = new ArrayList<>();
        for (int thread = 0; thread < 3; thread++) {
            EvictionSearch search = new EvictionSearch(graph, Rules.ofOrder(n, fixed), start, random.split());
            lead.offer(search, start.book().size());
            lead.enlist(search);
            descents.add(() -> {
                Effort effort = ticks(10_000_000);
                for (IntLayout layout = search.advance(effort); layout != null; layout = search.advance(effort)) {
                    found.add(layout);
                    search.dropPage(kind);
                }
            });
        }

        descents.stream()
                .map(descent -> CompletableFuture.runAsync(descent, work -> new Thread(work).start()))
                .collect(Collectors.toList())
                .forEach(CompletableFuture::join);

        assertThat(found)
                .allMatch(layout -> BruteForce.conflicts(graph, layout) == 0 && Checker.keepsOrder(layout, fixed));
        Map<Integer, Set<String>> bySize = found.stream()
                .collect(Collectors.groupingBy(
                        layout -> layout.book().size(),
                        Collectors.mapping(
                                layout -> Arrays.toString(layout.order()) + Arrays.toString(layout.pages()),
                                Collectors.toSet())));
        assertThat(bySize).hasSizeGreaterThan(1).hasSize(start.book().size() + 1 - Collections.min(bySize.keySet()));
        assertThat(bySize.values()).allMatch(layouts -> layouts.size() == 1);
    }
}
