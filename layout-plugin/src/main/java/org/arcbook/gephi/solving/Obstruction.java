package org.arcbook.gephi.solving;

import static org.arcbook.gephi.Bundles.SOLVING;

import java.awt.Color;
import java.util.ArrayList;
import java.util.List;
import org.arcbook.drawing.scene.Scene;
import org.arcbook.drawing.scene.SceneBuilder;
import org.arcbook.drawing.style.PageStyle;
import org.arcbook.drawing.style.Projection;
import org.arcbook.gephi.workspace.Snapshot;
import org.arcbook.gephi.workspace.SnapshotEdge;
import org.arcbook.gephi.workspace.SnapshotNode;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.graph.Pseudograph;
import org.jgrapht.traverse.DepthFirstIterator;

/** The part of a graph that a "no" or a lower bound rests on. */
public final class Obstruction {
    /** No page has this colour, since the picture is not a layout. */
    private static final Color INK = new Color(0x3C4043);

    private final List<SnapshotEdge> edges;
    private final List<SnapshotNode> nodes = new ArrayList<>();

    public Obstruction(List<SnapshotEdge> edges) {
        this.edges = edges;
        Graph<SnapshotNode, SnapshotEdge> part = new Pseudograph<>(null, null, false);
        for (SnapshotEdge edge : edges) {
            Graphs.addAllVertices(part, List.of(edge.source(), edge.target()));
            part.addEdge(edge.source(), edge.target(), edge);
        }
        new DepthFirstIterator<>(part).forEachRemaining(nodes::add);
    }

    public List<SnapshotEdge> edges() {
        return edges;
    }

    /** In depth-first order, which keeps the long paths of a subdivision together. */
    public List<SnapshotNode> nodes() {
        return List.copyOf(nodes);
    }

    /** Such as "5 nodes and 10 edges". */
    public String size() {
        return SOLVING.text("obstruction.size", nodes.size(), edges.size());
    }

    /** The obstruction alone, on a circle. */
    public Scene picture() {

        PageStyle plain = PageStyle.DEFAULT.withColour(1, INK).withConflictsMarked(false);
        return new SceneBuilder(Snapshot.onOnePage(nodes, edges))
                .projection(Projection.CIRCLE)
                .style(plain)
                .legend(false)
                .build();
    }
}
