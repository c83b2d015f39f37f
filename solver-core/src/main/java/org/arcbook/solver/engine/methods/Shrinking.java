package org.arcbook.solver.engine.methods;

import java.time.Duration;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.arcbook.solver.engine.run.Run;
import org.arcbook.solver.engine.techniques.SatProof;
import org.arcbook.solver.model.Book;
import org.arcbook.solver.model.IntGraph;
import org.arcbook.solver.model.Subgraph;
import org.arcbook.solver.model.problem.Halving;
import org.arcbook.solver.model.problem.Instance;
import org.arcbook.solver.model.problem.IntResult;
import org.arcbook.solver.model.problem.Objective;
import org.arcbook.solver.model.work.Deadline;

/** Makes a subgraph that the SAT solver refuted smaller, nodes first and then edges, for as long as the problem allows. */
final class Shrinking {
    private Shrinking() {}

    static void shrink(Run run) {
        IntResult result;
        Book book;
        synchronized (run.board()) {
            result = run.board().result(null);
            book = run.board().searchedBook();
        }
        if (book == null || run.shrinkTime().isZero() || !run.instance().rules().isFree()) {
            return;
        }
        Duration left = run.end().remaining();
        Deadline deadline =
                run.end().soonerBy(left.compareTo(run.shrinkTime()) > 0 ? left.minus(run.shrinkTime()) : Duration.ZERO);
        IntGraph graph = run.instance().graph();
        int[] all = result.obstruction();
        Function<List<Integer>, int[]> edgesAmong = nodes -> {
            Set<Integer> kept = new HashSet<>(nodes);
            return Arrays.stream(all)
                    .filter(e -> kept.contains(graph.source(e)) && kept.contains(graph.target(e)))
                    .toArray();
        };
        // Nodes of low degree are the likeliest to go, so they come first.
        List<Integer> nodes = Arrays.stream(all)
                .boxed()
                .flatMap(e -> Stream.of(graph.source(e), graph.target(e)))
                .distinct()
                .sorted(Comparator.comparingInt(graph::degree))
                .collect(Collectors.toList());
        Halving byNodes =
                new Halving(nodes, result, kept -> decide(run, edgesAmong.apply(kept), book, deadline), deadline);
        List<Integer> edges =
                Arrays.stream(edgesAmong.apply(byNodes.members())).boxed().collect(Collectors.toList());
        Halving byEdges = new Halving(edges, result, kept -> decide(run, toArray(kept), book, deadline), deadline);
        int[] smallest = toArray(byEdges.members());
        if (smallest.length < all.length) {
            run.board()
                    .explain(
                            book,
                            SatProof.refutation(
                                            Subgraph.ofEdges(graph, List.of(smallest))
                                                    .get(0)
                                                    .graph(),
                                            book)
                                    .reason(),
                            smallest);
        }
    }

    private static int[] toArray(List<Integer> edges) {
        return edges.stream().mapToInt(Integer::intValue).toArray();
    }

    private static IntResult decide(Run run, int[] edges, Book book, Deadline deadline) {
        IntGraph graph =
                Subgraph.ofEdges(run.instance().graph(), List.of(edges)).get(0).graph();
        Instance instance = Instance.plain(graph, book, Objective.DECIDE);
        return run.nested(instance, deadline)
                .satSolver(List.of())
                .anyLayoutWillDo()
                .execute(ScheduledMethod.GENERAL, () -> false, soFar -> {});
    }
}
