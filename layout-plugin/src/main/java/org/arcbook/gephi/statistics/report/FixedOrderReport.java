package org.arcbook.gephi.statistics.report;

import static org.arcbook.gephi.Bundles.STATISTICS;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.arcbook.drawing.scene.Scene;
import org.arcbook.drawing.scene.SceneBuilder;
import org.arcbook.gephi.statistics.FixedOrderBookThickness;
import org.arcbook.gephi.workspace.Snapshot;
import org.arcbook.gephi.workspace.SnapshotEdge;
import org.arcbook.gephi.workspace.SnapshotNode;
import org.arcbook.solver.api.Result;

/** The report of {@link FixedOrderBookThickness}. */
public final class FixedOrderReport {
    private static final List<String> PARAMETERS =
            List.of("vertexCover", "pathwidth", "blocks", "largestTwist", "twistAtLeast");
    private static final int MOST_EDGES_LISTED = 50;

    private final Map<SnapshotNode, Integer> positions = new HashMap<>();
    private final List<SnapshotEdge> obstruction;

    private FixedOrderReport(List<SnapshotNode> order, List<SnapshotEdge> edges) {
        order.forEach(node -> positions.put(node, positions.size()));
        obstruction = new ArrayList<>(edges);
        obstruction.sort(Comparator.comparingInt(this::left));
    }

    public static String of(
            String statistic, GivenOrder order, Result<SnapshotNode, SnapshotEdge> result, boolean stopped) {
        HtmlReport report = HtmlReport.opening(statistic, order.snapshot, result, stopped);
        report.add("h2", STATISTICS.text("order"));
        report.add("p", order.name + " " + STATISTICS.text("order.counts", order.tied, order.empty));
        report.add(
                "p",
                STATISTICS.text("order.rules")
                        + (order.tied > 0 || order.empty > 1 ? " " + STATISTICS.text("order.open") : ""));
        report.add("p", STATISTICS.text("algorithm", result.algorithm()));
        for (String key : PARAMETERS) {
            if (result.parameters().containsKey(key)) {
                report.add(
                        "div",
                        STATISTICS.text("parameter." + key, result.parameters().get(key)));
            }
        }
        report.lowerBound(result);
        if (!result.obstruction().isEmpty()) {
            new FixedOrderReport(order.snapshot.nodes(), result.obstruction()).addObstruction(report);
        }
        return report.closing(statistic, order.snapshot, result);
    }

    private void addObstruction(HtmlReport report) {
        report.add("p", STATISTICS.text(isTwist() ? "twist" : "obstruction.inOrder", obstruction.size()));
        report.picture(obstruction.size(), this::picture, HtmlReport.OBSTRUCTION_SIZE);
        report.table(
                List.of("from", "to"),
                obstruction.stream()
                        .limit(MOST_EDGES_LISTED)
                        .map(edge ->
                                List.of(edge.source().label(), edge.target().label())),
                false);
        if (obstruction.size() > MOST_EDGES_LISTED) {
            report.add("p", STATISTICS.text("moreEdges", obstruction.size() - MOST_EDGES_LISTED));
        }
    }

    private boolean isTwist() {
        return left(obstruction.get(obstruction.size() - 1)) < right(obstruction.get(0))
                && IntStream.range(1, obstruction.size())
                        .allMatch(i -> left(obstruction.get(i - 1)) < left(obstruction.get(i))
                                && right(obstruction.get(i - 1)) < right(obstruction.get(i)));
    }

    /** On one page, so that the crossings show. */
    private Scene picture() {
        List<SnapshotNode> nodes = obstruction.stream()
                .flatMap(edge -> Stream.of(edge.source(), edge.target()))
                .distinct()
                .sorted(Comparator.comparingInt(this::position))
                .collect(Collectors.toList());
        return new SceneBuilder(Snapshot.onOnePage(nodes, obstruction))
                .legend(false)
                .build();
    }

    private int position(SnapshotNode node) {
        return positions.getOrDefault(node, 0);
    }

    private int left(SnapshotEdge edge) {
        return Math.min(position(edge.source()), position(edge.target()));
    }

    private int right(SnapshotEdge edge) {
        return Math.max(position(edge.source()), position(edge.target()));
    }
}
