package org.arcbook.solver.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.time.Duration;
import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.Property;
import org.arcbook.graphs.Families;
import org.arcbook.solver.reference.Seeded;
import org.jgrapht.Graph;
import org.jgrapht.graph.DefaultEdge;
import org.junit.jupiter.api.Test;

class ContinuingTest {
    private static final Duration NO_TIME = Duration.ofNanos(1);

    @Property(tries = 150, seed = "1")
    void aContinuedRunKnowsAtOnceWhatTheEarlierOneDid(@Seeded SplittableRandom random) {
        RuledCase problem = new RuledCase(random, 6, 12, 2, random.nextBoolean());
        if (random.nextBoolean()) {
            problem.addRule(random.nextInt(RuledCase.RULE_KINDS));
        }
        Goal goal = List.of(Goal.FEWEST_STACKS, Goal.FEWEST_QUEUES, Goal.FEWEST_PAGES, Goal.FEWEST_CONFLICTS)
                .get(random.nextInt(4));
        Result<Integer, Integer> earlier = Solver.solve(
                problem.problem().goal(goal).timeLimit(Duration.ofSeconds(2)).build());

        Result<Integer, Integer> later = Solver.solve(problem.problem()
                .goal(goal)
                .continueFrom(earlier)
                .timeLimit(NO_TIME)
                .build());

        if (earlier.status() == Status.OPTIMAL) {
            assertThat(later.status()).isEqualTo(Status.OPTIMAL);
            assertThat(later.upperBound()).isEqualTo(earlier.upperBound());
            assertThat(later.outlook()).isEmpty();
        }
    }

    @Test
    void aBoundCountsOnlyForItsOwnProblem() {
        Graph<Integer, DefaultEdge> graph = Families.complete(4);
        Rule<Integer, DefaultEdge> apart = Rule.differentPages(graph.edgeSet());
        Result<Integer, DefaultEdge> ruled =
                Solver.solve(Problem.of(graph).rule(apart).build());
        Layout<Integer, DefaultEdge> layout = ruled.layout().orElseThrow();

        assertThat(ruled.lowerBound()).hasValue(6);
        assertThat(Solver.solve(Problem.of(graph).continueFrom(ruled).build()).upperBound())
                .hasValue(2);
        for (String token : List.of("", "nonsense", ruled.boundToken().replace("1:6:", "1:5:"))) {
            Problem<Integer, DefaultEdge> hurried = Problem.of(graph)
                    .rule(apart)
                    .continueFrom(layout, token)
                    .timeLimit(NO_TIME)
                    .build();
            assertThat(Solver.solve(hurried).lowerBound().orElseThrow()).isLessThan(5);
        }
    }

    @Test
    void aLayoutThatIsNoAnswerIsRefused() {
        Graph<Integer, DefaultEdge> graph = Families.complete(4);
        Layout<Integer, DefaultEdge> crossed = Solver.solve(
                        Problem.of(graph).stacks(1).goal(Goal.FEWEST_CONFLICTS).build())
                .layout()
                .orElseThrow();
        Result<Integer, DefaultEdge> onStacks = Solver.solve(Problem.of(graph).build());
        int last = onStacks.layout().orElseThrow().order().get(3);

        assertThatIllegalArgumentException()
                .isThrownBy(() ->
                        Solver.solve(Problem.of(graph).continueFrom(crossed, "").build()))
                .withMessageContaining("has conflicts");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Solver.solve(Problem.of(graph)
                        .goal(Goal.FEWEST_QUEUES)
                        .continueFrom(onStacks)
                        .build()))
                .withMessageContaining("not on the pages");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Solver.solve(Problem.of(graph)
                        .rule(Rule.first(last))
                        .continueFrom(onStacks)
                        .build()))
                .withMessageContaining("rules");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Solver.solve(
                        Problem.of(Families.complete(5)).continueFrom(onStacks).build()))
                .withMessageContaining("lacks some");
    }

    @Test
    void theOutlookGoesByTheSecondHalfOfTheRun() {
        Outlook outlook = new Outlook(false);

        assertThat(outlook.at(Duration.ofSeconds(1), 7, 40)).contains("only begun", "a wide range");
        assertThat(outlook.at(Duration.ofSeconds(3), 7, 38)).contains("saved 2 pages", "likely to help");
        assertThat(outlook.at(Duration.ofSeconds(10), 7, 38)).contains("nothing better");
    }
}
