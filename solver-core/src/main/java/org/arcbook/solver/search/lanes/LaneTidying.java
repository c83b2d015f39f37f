package org.arcbook.solver.search.lanes;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.arcbook.solver.model.IntGraph;
import org.arcbook.solver.model.IntLayout;
import org.arcbook.solver.model.Kind;
import org.arcbook.solver.model.Lane;
import org.arcbook.solver.model.Permutations;
import org.arcbook.solver.model.Spans;
import org.arcbook.solver.model.work.Effort;

/** Lets edges enter and leave at the same end wherever that adds no conflict, since the others are drawn round the spine. */
public final class LaneTidying {
    private static final int TICKS_PER_PAIR = 10;

    private LaneTidying() {}

    public static IntLayout tidy(IntGraph graph, IntLayout layout, Effort effort) {
        Spans spans = new Spans(graph, layout.order());
        Lane[] lanes =
                IntStream.range(0, graph.edgeCount()).mapToObj(layout::lane).toArray(Lane[]::new);
        Map<Integer, List<Integer>> byPage = Arrays.stream(
                        Permutations.sortedBy(lanes.length, e -> spans.right(e) - spans.left(e)))
                .boxed()
                .collect(Collectors.groupingBy(layout::page));
        byPage.forEach((page, edges) -> {
            for (Lane calm : layout.book().kind(page).lanesFor(Kind.STACK)) {
                for (int edge : edges) {
                    if (lanes[edge].entersAtHead() != lanes[edge].leavesAtHead() && !effort.isOver()) {
                        effort.spend((long) TICKS_PER_PAIR * edges.size());
                        boolean harmless = conflicts(edge, calm, edges, lanes, spans)
                                <= conflicts(edge, lanes[edge], edges, lanes, spans);
                        lanes[edge] = harmless ? calm : lanes[edge];
                    }
                }
            }
        });
        return new IntLayout(layout.book(), layout.order(), layout.pages(), lanes);
    }

    private static long conflicts(int edge, Lane lane, List<Integer> page, Lane[] lanes, Spans spans) {
        return page.stream()
                .filter(f -> f != edge
                        && lane.conflict(spans.left(edge), spans.right(edge), lanes[f], spans.left(f), spans.right(f)))
                .count();
    }
}
