package org.arcbook.gephi.statistics.report;

import static org.arcbook.gephi.Bundles.STATISTICS;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.Predicate;
import org.arcbook.gephi.settings.NodeOrders;
import org.arcbook.gephi.workspace.Snapshot;
import org.gephi.graph.api.Graph;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.Node;
import org.jspecify.annotations.Nullable;

/** The visible graph in the order that the user chose, and how much of that order the values left open. */
public final class GivenOrder {
    public final Snapshot snapshot;
    final String name;
    /** The nodes that share their value with another. Empty cells do not count. */
    final int tied;

    final int empty;

    /** Without a column, the order is from left to right. */
    public GivenOrder(GraphModel model, @Nullable String column) {
        Comparator<Node> order = column == null ? NodeOrders.LEFT_TO_RIGHT : NodeOrders.byColumn(model, column);
        Predicate<Node> isEmpty = column == null ? node -> false : NodeOrders.emptyIn(model, column);
        name = column == null
                ? STATISTICS.text("order.byPlace")
                : STATISTICS.text(
                        "order.byColumn", model.getNodeTable().getColumn(column).getTitle());
        Graph whole = model.getGraph();
        whole.readLock();
        try {
            snapshot = Snapshot.of(model, order);
            Node[] nodes = model.getGraphVisible().getNodes().toArray();
            Node[] valued =
                    Arrays.stream(nodes).filter(isEmpty.negate()).sorted(order).toArray(Node[]::new);
            empty = nodes.length - valued.length;
            tied = countTied(valued, order);
        } finally {
            whole.readUnlock();
        }
    }

    private static int countTied(Node[] sorted, Comparator<Node> order) {
        int count = 0;
        boolean likePrevious = false;
        for (int i = 0; i < sorted.length; i++) {
            boolean likeNext = i + 1 < sorted.length && order.compare(sorted[i], sorted[i + 1]) == 0;
            count += likePrevious || likeNext ? 1 : 0;
            likePrevious = likeNext;
        }
        return count;
    }
}
