package org.arcbook.solver.extension;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.Example;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.StatisticsReport;
import org.arcbook.solver.api.Goal;
import org.arcbook.solver.api.Result;
import org.arcbook.solver.api.Solver;
import org.arcbook.solver.api.Status;
import org.arcbook.solver.model.Book;
import org.arcbook.solver.model.Decision;
import org.arcbook.solver.model.IntGraph;
import org.arcbook.solver.model.problem.Instance;
import org.arcbook.solver.model.problem.Objective;
import org.arcbook.solver.model.problem.Rules;
import org.arcbook.solver.model.work.Effort;
import org.arcbook.solver.reference.BruteForce;
import org.arcbook.solver.reference.Samples;
import org.arcbook.solver.reference.Seeded;

@StatisticsReport(onFailureOnly = true)
class BranchingExtensionsTest {
    private static final String EDGES = "extension-edges";
    private static final String ONE_VERTEX = "extension-one-vertex";
    private static final String XP = "extension-xp";
    private static final String INDEPENDENT = "extension-independent";

    private static void agreeWithBruteForce(GrownLayout grown, String... algorithms) {
        int fewest = grown.pages();
        while (!grown.fitsOn(fewest)) {
            fewest++;
        }
        boolean fits = fewest == grown.pages();
        Samples.coverBothAnswers(fits, 20);
        for (String algorithm : algorithms) {
            Result<Integer, Integer> decided =
                    Solver.solve(grown.problem(algorithm).build());
            assertThat(decided.status()).as(algorithm).isEqualTo(fits ? Status.FEASIBLE : Status.INFEASIBLE);
            Result<Integer, Integer> least = Solver.solve(
                    grown.problem(algorithm).goal(Goal.FEWEST_STACKS).build());
            assertThat(least.status()).as(algorithm).isEqualTo(Status.OPTIMAL);
            assertThat(least.upperBound()).as(algorithm).hasValue(fewest);
        }
    }

    @Property(tries = 400, seed = "1")
    void addsEdges(@Seeded SplittableRandom random) {
        int pages = random.nextInt(1, 5);
        GrownLayout grown = new GrownLayout(random, random.nextInt(5, 13), 0, pages);
        agreeWithBruteForce(grown.joinOldToOld(random.nextInt(6 * pages)), EDGES, XP, INDEPENDENT);
    }

    @Property(tries = 400, seed = "2")
    void addsOneNode(@Seeded SplittableRandom random) {
        GrownLayout grown = new GrownLayout(random, random.nextInt(24), 1, random.nextInt(1, 3));
        agreeWithBruteForce(grown.joinNewToOld(random.nextInt(12)), ONE_VERTEX, XP, INDEPENDENT);
    }

    @Property(tries = 400, seed = "3")
    void addsIndependentNodes(@Seeded SplittableRandom random) {
        GrownLayout grown = new GrownLayout(random, random.nextInt(10), random.nextInt(2, 4), random.nextInt(1, 4));
        grown.joinNewToOld(random.nextInt(2, 14)).joinOldToOld(random.nextInt(3));
        agreeWithBruteForce(grown, INDEPENDENT, XP);
    }

    @Property(tries = 400, seed = "4")
    void addsAdjacentNodes(@Seeded SplittableRandom random) {
        int added = random.nextInt(2, 5);
        GrownLayout grown = new GrownLayout(random, random.nextInt(22 / added), added, random.nextInt(1, 3));
        grown.joinNewToOld(random.nextInt(10)).joinNewToNew(random.nextInt(10)).joinOldToOld(random.nextInt(3));
        agreeWithBruteForce(grown, XP);
    }

    @Property(tries = 100, seed = "5")
    void startsFromNoOldNodes(@Seeded SplittableRandom random) {
        GrownLayout grown = new GrownLayout(random, 0, random.nextInt(4, 7), random.nextInt(1, 3));
        agreeWithBruteForce(grown.joinNewToNew(random.nextInt(50)), XP);
    }

    /** Beyond brute force, where jumps back are long. */
    @Property(tries = 100, seed = "6")
    void agreeWithSatOnMoreNodes(@Seeded SplittableRandom random) {
        GrownLayout grown = new GrownLayout(random, random.nextInt(8, 16), 6, random.nextInt(2, 4));
        grown.joinNewToOld(random.nextInt(8, 20));
        Status expected = Solver.solve(grown.problem("sat").build()).status();
        Samples.coverBothAnswers(expected == Status.FEASIBLE, 20);
        for (String algorithm : List.of(XP, INDEPENDENT)) {
            assertThat(Solver.solve(grown.problem(algorithm).build()).status())
                    .as(algorithm)
                    .isEqualTo(expected);
        }
    }

    @Property(tries = 300, seed = "7")
    void runningOutOfEffortIsNeverAWrongAnswer(@Seeded SplittableRandom random) {
        IntGraph graph = Samples.graph(random, 4, 7);
        Book book = Book.of(random.nextInt(1, 3), 0);
        int[] order = Samples.fixedOrder(random, graph.nodeCount());
        OldAndNew partial = new OldAndNew(new Instance(
                graph, graph, true, book, Objective.DECIDE, Rules.ofOrder(graph.nodeCount(), order), String::valueOf));
        boolean fits = BruteForce.fits(graph, book, order);
        Samples.coverBothAnswers(fits, 20);
        for (ExtensionAlgorithm algorithm :
                List.of(new EdgesExtension(), new XpExtension(), new IndependentExtension())) {
            Decision decision = Decision.UNKNOWN;
            for (long ticks = 1;
                    algorithm.objection(partial) == null && decision.equals(Decision.UNKNOWN);
                    ticks += 1 + ticks / 4) {
                decision = algorithm.extend(partial, book, new Effort(ticks, () -> false));
                assertThat(fits ? decision.isRefuted() : decision.layout() != null)
                        .as(algorithm.label())
                        .isFalse();
            }
        }
    }

    @Example
    void extendALongLayout() {
        GrownLayout grown = new GrownLayout(new SplittableRandom(1), 20_000, 1, 2).joinNewToOld(1);
        for (String algorithm : List.of(ONE_VERTEX, XP, INDEPENDENT)) {
            assertThat(Solver.solve(grown.problem(algorithm).build()).status()).isEqualTo(Status.FEASIBLE);
        }
    }

    @Example
    void sayWhyTheyDoNotApply() {
        GrownLayout two = new GrownLayout(new SplittableRandom(1), 9, 2, 2).joinNewToNew(20);
        GrownLayout chords = new GrownLayout(new SplittableRandom(1), 9, 1, 2).joinOldToOld(20);
        assertThatThrownBy(() -> Solver.solve(two.problem(EDGES).build())).hasMessageContaining("edges only");
        assertThatThrownBy(() -> Solver.solve(two.problem(ONE_VERTEX).build())).hasMessageContaining("exactly one");
        assertThatThrownBy(() -> Solver.solve(two.problem(INDEPENDENT).build())).hasMessageContaining("both missing");
        assertThatThrownBy(() -> Solver.solve(chords.problem(ONE_VERTEX).build()))
                .hasMessageContaining("a page already");
    }
}
