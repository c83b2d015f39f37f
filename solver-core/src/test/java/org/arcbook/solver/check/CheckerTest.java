package org.arcbook.solver.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.StatisticsReport;
import org.arcbook.solver.model.Book;
import org.arcbook.solver.model.EdgeList;
import org.arcbook.solver.model.IntGraph;
import org.arcbook.solver.model.IntLayout;
import org.arcbook.solver.model.Permutations;
import org.arcbook.solver.reference.BruteForce;
import org.arcbook.solver.reference.Samples;
import org.arcbook.solver.reference.Seeded;
import org.junit.jupiter.api.Test;

@StatisticsReport(onFailureOnly = true)
class CheckerTest {
    @Property(tries = 500, seed = "1")
    void countsWhatComparingAllPairsCounts(@Seeded SplittableRandom random) {
        IntGraph graph = Samples.graph(random, 2, 11);
        IntLayout layout = Samples.layout(random, graph, Samples.book(random, 4));
        int[] position = Permutations.inverse(layout.order());
        int m = graph.edgeCount();
        EdgeList edges = new EdgeList(
                graph.nodeCount(),
                IntStream.range(0, m).map(graph::source).toArray(),
                IntStream.range(0, m).map(graph::target).toArray());

        Audit audit = Checker.audit(edges, layout);

        assertThat(audit.conflicts()).isEqualTo(BruteForce.conflicts(graph, layout));
        Samples.coverBothAnswers(audit.conflicts() == 0, 15);
        int[][] over = new int[layout.book().size()][graph.nodeCount()];
        for (int e = 0; e < m; e++) {
            int edge = e;
            long partners = IntStream.range(0, m)
                    .filter(f -> layout.page(f) == layout.page(edge))
                    .filter(f -> BruteForce.conflict(layout.book().kind(layout.page(f)), graph, position, edge, f))
                    .count();
            assertThat(audit.conflictsOfEdge(e)).isEqualTo(partners);
            int a = position[graph.source(e)];
            int b = position[graph.target(e)];
            IntStream.range(Math.min(a, b), Math.max(a, b)).forEach(gap -> over[layout.page(edge)][gap]++);
        }
        for (int page = 0; page < over.length; page++) {
            assertThat(audit.width(page))
                    .isEqualTo(Arrays.stream(over[page]).max().orElse(0));
        }
    }

    @Test
    void countsParallelEdgesOnceAndLoopsNever() {
        EdgeList edges = new EdgeList(4, new int[] {0, 2, 1, 1}, new int[] {2, 0, 3, 1});

        Audit audit = Checker.audit(edges, new IntLayout(Book.of(1, 0), new int[] {0, 1, 2, 3}, new int[4]));

        assertThat(audit.conflicts()).isEqualTo(1);
        assertThat(audit.width(0)).isEqualTo(2);
        assertThat(IntStream.range(0, 4).map(audit::conflictsOfEdge)).containsExactly(1, 1, 1, 0);
    }

    @Test
    void refusesWhatIsNoLayout() {
        EdgeList edge = new EdgeList(2, new int[] {0}, new int[] {1});
        Book book = Book.of(1, 0);

        assertThatThrownBy(() -> Checker.audit(edge, new IntLayout(book, new int[] {0, 0}, new int[1])))
                .hasMessageContaining("twice");
        assertThatThrownBy(() -> Checker.audit(edge, new IntLayout(book, new int[] {0}, new int[1])))
                .hasMessageContaining("length");
        assertThatThrownBy(() -> Checker.audit(edge, new IntLayout(book, new int[] {0, 1}, new int[] {1})))
                .hasMessageContaining("does not exist");
    }
}
