package org.arcbook.gephi.window.choices;

import static org.arcbook.gephi.Bundles.CHOICES;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.arcbook.drawing.planning.Communities;
import org.arcbook.gephi.workspace.Snapshot;
import org.arcbook.gephi.workspace.SnapshotNode;
import org.arcbook.gephi.workspace.Transaction;
import org.arcbook.gephi.workspace.project.Workspaces;
import org.arcbook.network.Network;
import org.arcbook.network.internal.NetworkEdge;
import org.gephi.graph.api.Column;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.Graph;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.Node;
import org.gephi.graph.api.Table;
import org.gephi.statistics.spi.Statistics;
import org.gephi.statistics.spi.StatisticsBuilder;
import org.gephi.utils.longtask.spi.LongTask;
import org.jspecify.annotations.Nullable;
import org.openide.util.Lookup;

/** Finds the communities of a workspace's visible graph, and writes them to a new column. */
final class CommunityColumn {
    private static final String MODULARITY = "org.gephi.statistics.plugin.Modularity";
    private static final String ITS_COLUMN = "modularity_class";

    private final @Nullable Statistics modularity;
    private volatile boolean cancelled;

    /** Without Gephi's statistic, the command line's method is used. */
    CommunityColumn(@Nullable Statistics modularity) {
        this.modularity = modularity;
    }

    static CommunityColumn withWhatIsInstalled() {
        return new CommunityColumn(Lookup.getDefault().lookupAll(StatisticsBuilder.class).stream()
                .filter(builder -> builder.getStatisticsClass().getName().equals(MODULARITY))
                .findFirst()
                .map(StatisticsBuilder::getStatistics)
                .orElse(null));
    }

    boolean cancel() {
        cancelled = true;
        return !(modularity instanceof LongTask) || ((LongTask) modularity).cancel();
    }

    /** Returns the new column's id, unless the work was cancelled or the workspace closed. */
    Optional<String> add(GraphModel model, long seed) {
        Snapshot snapshot = Snapshot.of(model);
        Network network = snapshot.network();
        IntFunction<@Nullable Object> communityAt =
                modularity == null ? new Communities(network).asColumn(seed)::valueAt : onCopy(modularity, network);
        if (cancelled || Workspaces.holding(model).isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(Transaction.call(model, transaction -> {
            Column column = freshColumn(transaction, model.getNodeTable());
            List<SnapshotNode> nodes = snapshot.nodes();
            for (int i = 0; i < nodes.size(); i++) {
                if (model.getGraph().contains(nodes.get(i).origin())) {
                    transaction.set(nodes.get(i).origin(), column, communityAt.apply(i));
                }
            }
            return column.getId();
        }));
    }

    /** On the workspace's own graph the statistic would hold the lock throughout, and overwrite the user's classes. */
    private static IntFunction<@Nullable Object> onCopy(Statistics modularity, Network network) {
        GraphModel copy = GraphModel.Factory.newInstance();
        Graph graph = copy.getGraph();
        for (NetworkEdge edge : network.edges()) {
            if (!edge.source().equals(edge.target())) {
                double weight = edge.weight() > 0 && Double.isFinite(edge.weight()) ? edge.weight() : 1;
                Node source = nodeOf(graph, edge.source());
                Node target = nodeOf(graph, edge.target());
                Edge twin = copy.getUndirectedGraph().getEdge(source, target);
                if (twin == null) {
                    graph.addEdge(copy.factory().newEdge(source, target, 0, weight, false));
                } else {
                    twin.setWeight(twin.getWeight() + weight);
                }
            }
        }
        modularity.execute(copy);
        // A node without neighbours is in no community.
        return index -> {
            Node node = graph.getNode(network.nodes().get(index).id());
            Object found = node == null ? null : node.getAttribute(ITS_COLUMN);
            return found instanceof Integer ? Integer.valueOf((Integer) found + 1) : null;
        };
    }

    private static Node nodeOf(Graph graph, String id) {
        if (!graph.hasNode(id)) {
            graph.addNode(graph.getModel().factory().newNode(id));
        }
        return graph.getNode(id);
    }

    private static Column freshColumn(Transaction transaction, Table table) {
        int number = 1;
        String id = Communities.COLUMN;
        while (table.hasColumn(id)) {
            number++;
            id = Communities.COLUMN + "_" + number;
        }
        return transaction.column(table, id, CHOICES.text("community", number), Integer.class);
    }
}
