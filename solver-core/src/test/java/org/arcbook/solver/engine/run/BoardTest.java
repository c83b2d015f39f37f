package org.arcbook.solver.engine.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.SplittableRandom;
import org.arcbook.solver.bounds.Refutation;
import org.arcbook.solver.model.Book;
import org.arcbook.solver.model.IntGraph;
import org.arcbook.solver.model.Kind;
import org.arcbook.solver.model.Permutations;
import org.arcbook.solver.model.problem.Instance;
import org.arcbook.solver.model.problem.Objective;
import org.arcbook.solver.model.work.Deadline;
import org.arcbook.solver.reference.Samples;
import org.arcbook.solver.search.pages.GreedyPages;
import org.junit.jupiter.api.Test;

class BoardTest {
    @Test
    void aReasonAgainstASmallerBookDoesNotReplaceThatOfTheBound() {
        IntGraph graph = Samples.graph(new SplittableRandom(1), 6, (u, v) -> true);
        Board board =
                new Board(Instance.plain(graph, new Book(), Objective.STACKS), new Deadline(Duration.ofMinutes(1)));
        board.offer(GreedyPages.assign(graph, Permutations.identity(6), Kind.STACK), "test");
        board.refute(Book.of(1, 0), "Not on 1.", "test");
        board.explain(Book.of(1, 0), "Not on 1, in short.", new int[] {1});
        assertThat(board.result(null).obstruction()).containsExactly(1);

        board.refute(Book.of(2, 0), new Refutation("Not on 2.", () -> new int[] {2}), "test");
        board.explain(Book.of(1, 0), "Not on 1, shorter still.", new int[] {0});

        assertThat(board.result(null).reason()).isEqualTo("Not on 2.");
        assertThat(board.result(null).obstruction()).containsExactly(2);
    }
}
