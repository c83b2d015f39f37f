package org.arcbook.solver.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalLong;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.StatisticsReport;
import org.arcbook.graphs.Families;
import org.arcbook.solver.check.RuleChecker;
import org.arcbook.solver.model.Book;
import org.arcbook.solver.model.EdgeList;
import org.arcbook.solver.model.IntGraph;
import org.arcbook.solver.model.IntLayout;
import org.arcbook.solver.model.Kind;
import org.arcbook.solver.model.Permutations;
import org.arcbook.solver.model.problem.Instance;
import org.arcbook.solver.model.problem.RuleSpec;
import org.arcbook.solver.model.problem.RuleType;
import org.arcbook.solver.reference.BruteForce;
import org.arcbook.solver.reference.DequeBruteForce;
import org.arcbook.solver.reference.Samples;
import org.arcbook.solver.reference.Seeded;
import org.arcbook.solver.search.pages.ShapedPages;
import org.jgrapht.Graph;
import org.jgrapht.graph.DefaultEdge;
import org.junit.jupiter.api.Test;

/** The two demands that bear on added pages: their shape, and the most pages at a node. */
@StatisticsReport(onFailureOnly = true)
class AddedShapeTest {
    private static final List<Goal> GOALS = List.of(Goal.FEWEST_STACKS, Goal.FEWEST_QUEUES, Goal.FEWEST_PAGES);

    private static PageShape anyShape(SplittableRandom random) {
        return PageShape.values()[random.nextInt(1, 4)];
    }

    private static OptionalLong agrees(RuledCase sample, Goal goal) {
        Instance books = Instance.plain(new IntGraph.Builder(0).build(), Page.book(sample.pages), goal.internal());
        OptionalLong fewest = LongStream.rangeClosed(
                        sample.pages.size(),
                        sample.pages.size() + sample.graph.edgeSet().size())
                .filter(size -> books.booksOfSize((int) size).stream()
                        .anyMatch(book -> sample.anyLayout(book, sample.rules, layout -> true)))
                .findFirst();
        for (String algorithm : List.of("auto", "sat")) {
            Result<Integer, Integer> result = Solver.solve(
                    sample.problem().goal(goal).algorithm(algorithm).build());
            assertThat(result.status())
                    .as(
                            "%s %s %s on %s, %s, %s",
                            algorithm, goal, sample.addedShape, sample.graph, sample.pages, sample.rules)
                    .isEqualTo(fewest.isPresent() ? Status.OPTIMAL : Status.INFEASIBLE);
            assertThat(result.upperBound()).isEqualTo(fewest);
            result.layout()
                    .ifPresent(layout -> assertThat(layout.pages()
                                    .subList(sample.pages.size(), layout.pages().size()))
                            .allMatch(page -> page.shape() == sample.addedShape));
        }
        return fewest;
    }

    @Property(tries = 150, seed = "1")
    void findsTheFewestShapedPages(@Seeded SplittableRandom random) {
        RuledCase sample = new RuledCase(random, 5, 7, 1, random.nextInt(4) == 0);
        sample.addShapes();
        if (random.nextBoolean()) {
            sample.pages.clear();
        } else if (random.nextBoolean()) {
            sample.addPartialLayout();
        }
        Goal goal = GOALS.get(random.nextInt(3));
        OptionalLong unshaped =
                Solver.solve(sample.problem().goal(goal).build()).upperBound();
        sample.addedShape = anyShape(random);
        if (unshaped.isPresent()) {
            Samples.coverBothAnswers(agrees(sample, goal).equals(unshaped), 25);
        }
    }

    @Property(tries = 200, seed = "2")
    void saysNoOnlyIfNoNumberOfPagesWillDo(@Seeded SplittableRandom random) {
        RuledCase sample = new RuledCase(random, 4, 4, 1, false);
        sample.addedShape = PageShape.values()[random.nextInt(4)];
        sample.addShapes();
        random.ints(random.nextInt(1, 3), 11, RuledCase.RULE_KINDS).forEach(sample::addRule);
        if (random.nextBoolean()) {
            sample.rules.add(Rule.pagesPerNode(random.nextInt(1, 3)));
        }
        Samples.coverBothAnswers(agrees(sample, GOALS.get(random.nextInt(3))).isPresent(), 25);
    }

    /** Each page is judged alone, by a simulated deque. */
    @Property(tries = 100, seed = "3")
    void shapesRiquesAndDeques(@Seeded SplittableRandom random) {
        IntGraph graph = Samples.graph(random, 5, 6);
        int[] order = Permutations.random(graph.nodeCount(), random);
        Kind kind = random.nextBoolean() ? Kind.RIQUE : Kind.DEQUE;
        PageShape shape = anyShape(random);
        Result<Integer, Integer> result = Solver.solve(Problem.of(Samples.asJGraphT(graph))
                .order(Arrays.stream(order).boxed().collect(Collectors.toList()))
                .goal(kind == Kind.RIQUE ? Goal.FEWEST_RIQUES : Goal.FEWEST_DEQUES)
                .addedShape(shape)
                .threads(1)
                .timeLimit(Duration.ofMinutes(1))
                .build());
        int fewest = fewestPages(graph, order, kind, shape);
        Samples.coverBothAnswers(fewest > 2, 25);
        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(result.upperBound()).hasValue(fewest);
    }

    private static int fewestPages(IntGraph graph, int[] order, Kind kind, PageShape shape) {
        boolean[] isPage = new boolean[1 << graph.edgeCount()];
        int[] fewest = new int[isPage.length];
        for (int set = 1; set < fewest.length; set++) {
            int[] edges = BitSet.valueOf(new long[] {set}).stream().toArray();
            IntGraph page = graph.withOnly(edges);
            EdgeList list = new EdgeList(
                    graph.nodeCount(),
                    Arrays.stream(edges).map(graph::source).toArray(),
                    Arrays.stream(edges).map(graph::target).toArray());
            isPage[set] = edges.length < graph.nodeCount()
                    && new RuleChecker(list, new IntLayout(new Book(kind), order, new int[edges.length]))
                            .holds(RuleSpec.shape(RuleType.valueOf(shape.name()), 0))
                    && DequeBruteForce.fits(page, new Book(kind), Permutations.inverse(order), 0);
            fewest[set] = edges.length;
            for (int part = set; part > 0; part = (part - 1) & set) {
                fewest[set] = isPage[part] ? Math.min(fewest[set], fewest[set ^ part] + 1) : fewest[set];
            }
        }
        return fewest[fewest.length - 1];
    }

    @Property(tries = 300, seed = "4")
    void greedyPagesHaveTheShapeAndNoConflict(@Seeded SplittableRandom random) {
        IntGraph graph = Samples.graph(random, 2, 16);
        Problem<Integer, Integer> problem = Problem.of(Samples.asJGraphT(graph))
                .goal(Goal.FEWEST_PAGES)
                .addedShape(anyShape(random))
                .build();
        IntLayout layout = ShapedPages.assign(
                graph,
                Permutations.random(graph.nodeCount(), random),
                Kind.ONE_LANE.get(random.nextInt(2)),
                RuleType.valueOf(problem.addedShape().name()));
        assertThat(BruteForce.conflicts(graph, layout)).isZero();
        assertThat(new RuleChecker(problem.index().edgeList(), layout)
                        .holds(problem.shapes().get(0)))
                .isTrue();
    }

    private static Result<Integer, DefaultEdge> onMatchings(Graph<Integer, DefaultEdge> graph) {
        return Solver.solve(Problem.of(graph)
                .addedShape(PageShape.MATCHING)
                .timeLimit(Duration.ofMinutes(1))
                .build());
    }

    @Test
    void matchingBookThicknessStartsFromTheLargestDegree() {
        Result<Integer, DefaultEdge> planar = onMatchings(Families.delaunay(300, 1));
        assertThat(planar.status()).isEqualTo(Status.OPTIMAL);
        assertThat(planar.reason())
                .startsWith("A node has " + planar.upperBound().getAsLong() + " neighbours");
        assertThat(onMatchings(Families.complete(20)).upperBound()).hasValue(20);
        assertThat(onMatchings(Families.complete(20)).reason()).contains("odd cycle");
        assertThat(onMatchings(Families.cycle(100)).upperBound()).hasValue(2);
    }

    @Test
    void boundsBelongToOneShapeAndOneLimit() {
        Graph<Integer, DefaultEdge> graph = Families.complete(5);
        Problem.Builder<Integer, DefaultEdge> problem = Problem.of(graph);
        Result<Integer, DefaultEdge> matchings = onMatchings(graph);
        assertThat(Solver.solve(problem.continueFrom(matchings).build()).upperBound())
                .hasValue(3);
        assertThat(BoundToken.of(
                        Problem.of(Families.complete(5))
                                .rule(Rule.pagesPerNode(2))
                                .build(),
                        3,
                        ""))
                .isNotEqualTo(BoundToken.of(
                        Problem.of(Families.complete(5))
                                .rule(Rule.pagesPerNode(3))
                                .build(),
                        3,
                        ""));
        assertThatThrownBy(() -> Rule.pagesPerNode(0)).hasMessageContaining("from 1 to");
    }
}
