package org.arcbook.solver.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.OptionalLong;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicBoolean;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.StatisticsReport;
import org.arcbook.graphs.Families;
import org.arcbook.solver.reference.Samples;
import org.arcbook.solver.reference.Seeded;
import org.jgrapht.graph.DefaultEdge;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@StatisticsReport(onFailureOnly = true)
class FewestConflictsTest {
    @Property(tries = 200, seed = "1")
    void findsAndProvesTheMinimumOfBruteForce(@Seeded SplittableRandom random) {
        RuledCase sample = new RuledCase(random, 6, 11, 2, false);
        if (sample.pages.size() > 1 && sample.graph.edgeSet().size() > 8) {
            sample.pages.remove(1);
        }
        if (random.nextBoolean()) {
            sample.addPartialLayout();
        }
        random.ints(random.nextInt(3), 0, RuledCase.RULE_KINDS).forEach(sample::addRule);
        OptionalLong fewest = sample.fewestConflicts();
        Samples.coverBothAnswers(fewest.orElse(0) > 0, 15);

        Result<Integer, Integer> result =
                Solver.solve(sample.problem().goal(Goal.FEWEST_CONFLICTS).build());

        assertThat(result.status()).isEqualTo(fewest.isPresent() ? Status.OPTIMAL : Status.INFEASIBLE);
        assertThat(result.upperBound()).isEqualTo(fewest);
    }

    @ParameterizedTest
    @CsvSource({"5, 1", "6, 3", "7, 9", "8, 18", "9, 36", "10, 60", "11, 100", "12, 150"})
    void reachesTheTwoPageCrossingNumbersOfCompleteGraphs(int n, long crossings) {
        AtomicBoolean reached = new AtomicBoolean();
        Result<Integer, DefaultEdge> result = Solver.solve(
                Problem.of(Families.complete(n))
                        .stacks(2)
                        .goal(Goal.FEWEST_CONFLICTS)
                        .timeLimit(Duration.ofMinutes(1))
                        .build(),
                new Monitor<>() {
                    @Override
                    public boolean isCancelled() {
                        return reached.get();
                    }

                    @Override
                    public void onProgress(Result<Integer, DefaultEdge> soFar) {
                        reached.set(soFar.upperBound().orElseThrow() <= crossings);
                    }
                });

        assertThat(result.upperBound()).hasValue(crossings);
        assertThat(result.lowerBound().orElseThrow()).isBetween(1L, crossings);
    }
}
