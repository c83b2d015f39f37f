package org.arcbook.gephi.workspace;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.util.List;
import org.arcbook.drawing.diagram.Diagram;
import org.arcbook.gephi.Bench;
import org.arcbook.gephi.workspace.stored.StoredDiagram;
import org.arcbook.network.Network;
import org.arcbook.network.internal.Attribute;
import org.arcbook.network.internal.NetworkEdge;
import org.arcbook.network.internal.NetworkNode;
import org.arcbook.solver.api.Layout;
import org.arcbook.solver.api.Page;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.Interval;
import org.gephi.graph.api.TimeRepresentation;
import org.gephi.graph.api.types.IntervalDoubleMap;
import org.gephi.graph.api.types.TimestampDoubleMap;
import org.junit.jupiter.api.Test;

class WorkspaceNetworkTest {
    private final Bench bench = new Bench();
    private final Edge edge = bench.edge(0, 1, true);

    @Test
    void aRunAndTheColumnsShowTheSameLooks() {
        bench.node(1).setColor(Color.RED);
        bench.node(1).setSize(25);
        bench.model.getNodeTable().addColumn("deleted", String.class);
        bench.node(1).setAttribute(bench.model.getNodeTable().addColumn("club", "Club", Integer.class, null), 7);
        bench.model.getNodeTable().removeColumn("deleted");
        edge.setWeight(2.5);
        edge.setLabel("likes");
        Snapshot snapshot = Snapshot.of(bench.model);
        Layout<SnapshotNode, SnapshotEdge> layout =
                Layout.of(snapshot.graph(), List.of(Page.stack()), snapshot.nodes(), any -> 1);
        new WriteBack(snapshot, layout).apply();
        for (Diagram diagram : List.of(snapshot.diagram(layout), StoredDiagram.read(bench.model))) {
            Network network = diagram.network();
            assertThat(network.nodes().get(1))
                    .extracting(NetworkNode::colour, NetworkNode::size)
                    .containsExactly(Color.RED.getRGB(), 25f);
            assertThat(network.edges().get(0))
                    .extracting(NetworkEdge::label, NetworkEdge::weight, NetworkEdge::isDirected)
                    .containsExactly("likes", 2.5, true);
            assertThat(network.nodeAttributes())
                    .singleElement()
                    .extracting(Attribute::title, Attribute::type, club -> club.valueAt(0), club -> club.valueAt(1))
                    .containsExactly("Club", Integer.class, null, 7);
            assertThat(network.edgeAttributes()).isEmpty();
        }
    }

    @Test
    void aColumnThatChangesOverTimeGivesPlainValues() {
        if (bench.model.getConfiguration().getTimeRepresentation() == TimeRepresentation.INTERVAL) {
            edge.setAttribute(
                    bench.model.getEdgeTable().addColumn("flow", IntervalDoubleMap.class), 4.0, new Interval(1, 2));
        } else {
            edge.setAttribute(bench.model.getEdgeTable().addColumn("flow", TimestampDoubleMap.class), 4.0, 1);
        }
        bench.edge(1, 2, false);
        assertThat(StoredDiagram.read(bench.model).network().edgeAttributes())
                .singleElement()
                .extracting(Attribute::type, flow -> flow.valueAt(0), flow -> flow.valueAt(1))
                .containsExactly(Double.class, 4.0, null);
    }

    @Test
    void resizingANodeRedrawsThePages() {
        long stamp = StoredDiagram.stamp(bench.model);
        bench.node(0).setSize(30);
        assertThat(StoredDiagram.stamp(bench.model)).isNotEqualTo(stamp);
    }
}
