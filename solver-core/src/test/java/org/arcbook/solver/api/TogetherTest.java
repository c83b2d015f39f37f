package org.arcbook.solver.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.OptionalLong;
import java.util.SplittableRandom;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.StatisticsReport;
import org.arcbook.solver.model.IntGraph;
import org.arcbook.solver.model.Permutations;
import org.arcbook.solver.reference.Samples;
import org.arcbook.solver.reference.Seeded;
import org.jgrapht.Graph;
import org.junit.jupiter.api.Test;

@StatisticsReport(onFailureOnly = true)
class TogetherTest {
    private static final int TOGETHER = RuledCase.RULE_KINDS - 1;

    private static RuledCase grouped(SplittableRandom random, int maxNodes, int maxEdges) {
        RuledCase problem = new RuledCase(random, maxNodes, maxEdges, 2, random.nextInt(4) == 0);
        for (int i = random.nextInt(1, 5); i > 0; i--) {
            problem.addRule(TOGETHER);
        }
        if (random.nextBoolean()) {
            problem.addRule(random.nextInt(TOGETHER));
        }
        if (random.nextInt(5) == 0) {
            problem.addPartialLayout();
        }
        return problem;
    }

    @Property(tries = 300, seed = "1")
    void decidingAgreesWithBruteForce(@Seeded SplittableRandom random) {
        RuledCase problem = grouped(random, 6, 10);
        boolean fits = problem.fits(problem.rules);
        Samples.coverBothAnswers(fits, 25);

        for (String algorithm : fits ? List.of("auto", "sat", "local-search") : List.of("auto", "sat")) {
            assertThat(Solver.solve(problem.problem().algorithm(algorithm).build())
                            .status())
                    .as(algorithm)
                    .isEqualTo(fits ? Status.FEASIBLE : Status.INFEASIBLE);
        }
    }

    @Property(tries = 100, seed = "2")
    void theFewestConflictsAgreeWithBruteForce(@Seeded SplittableRandom random) {
        RuledCase problem = new RuledCase(random, 6, 10, 1, false);
        problem.addRule(TOGETHER);
        problem.addRule(TOGETHER);
        OptionalLong fewest = problem.fewestConflicts();
        Samples.coverBothAnswers(fewest.orElse(0) > 0, 15);

        Result<Integer, Integer> result =
                Solver.solve(problem.problem().goal(Goal.FEWEST_CONFLICTS).build());

        assertThat(result.lowerBound()).isEqualTo(fewest);
        assertThat(result.upperBound()).isEqualTo(fewest);
    }

    /** Cliques in a ring have no conflict on two stacks only if the groups stand in the ring's order. */
    @Test
    void theSearchOrdersAndMirrorsManyGroups() {
        int groups = 60;
        int[] name = Permutations.random(4 * groups, new SplittableRandom(1));
        IntGraph.Builder ring = new IntGraph.Builder(name.length);
        for (int v = 0; v < name.length; v++) {
            for (int u = v - v % 4; u < v; u++) {
                ring.add(name[u], name[v]);
            }
            if (v % 4 == 3) {
                ring.add(name[v], name[(v + 1) % name.length]);
            }
        }
        Graph<Integer, Integer> graph = Samples.asJGraphT(ring.build());
        for (Goal goal : List.of(Goal.FEWEST_CONFLICTS, Goal.DECIDE)) {
            Problem.Builder<Integer, Integer> problem =
                    Problem.of(graph).stacks(2).goal(goal).threads(1).timeLimit(Duration.ofMinutes(2));
            for (int v = 0; v < name.length; v += 4) {
                problem.rule(Rule.together(List.of(name[v], name[v + 1], name[v + 2], name[v + 3])));
            }

            assertThat(Solver.solve(problem.build()).layout().orElseThrow().conflicts())
                    .isZero();
        }
    }
}
