package org.arcbook.gephi.window.comparison;

import static org.arcbook.gephi.Bundles.COMPARISON;

import java.awt.Color;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.arcbook.drawing.diagram.Arc;
import org.arcbook.drawing.diagram.Diagram;
import org.arcbook.drawing.style.PageStyle;
import org.arcbook.gephi.solving.results.KeptLayout;
import org.arcbook.gephi.solving.results.KeptResult;
import org.arcbook.gephi.solving.results.Moves;
import org.arcbook.gephi.window.view.Elements;
import org.arcbook.gephi.workspace.fingerprint.GraphStructure;
import org.arcbook.network.Network;
import org.arcbook.network.internal.NetworkEdge;
import org.arcbook.network.internal.NetworkNode;

/** A result as one pane shows it: lined up with the first pane, and with what moved marked. Slow to make. */
final class PaneContent {
    private static final int FEW = 8;
    private static final int MOVED = 0xFFF5C710;
    private static final int STILL = 0xFFF2F3F5;

    final KeptResult result;
    final Diagram diagram;
    private final List<String> movedNodes;
    private final List<String> changedEdges;
    final List<String> caption;
    final boolean mirrored;

    /** For each page, the number of the page whose colour it takes. */
    private final Map<Integer, Integer> looks = new HashMap<>();

    private PaneContent(KeptResult result, BitSet nodes, BitSet arcs, boolean mirrored, List<String> caption) {
        this.result = result;
        this.caption = caption;
        this.mirrored = mirrored;
        KeptLayout drawing = result.drawing();
        List<NetworkNode> marked = new ArrayList<>();
        for (NetworkNode node : drawing.diagram().nodes()) {
            marked.add(new NetworkNode(node.id(), node.label(), nodes.get(marked.size()) ? MOVED : STILL, 0));
        }
        List<String> order = new ArrayList<>(drawing.ids());
        if (mirrored) {
            Collections.reverse(order);
        }
        List<NetworkEdge> edges = edgesOf(drawing);
        diagram = Diagram.of(
                new Network(marked, edges),
                order,
                drawing.pages(),
                drawing.arcs().stream().mapToInt(Arc::page).toArray());
        movedNodes = nodes.stream().mapToObj(drawing.ids()::get).collect(Collectors.toList());
        changedEdges = arcs.stream().mapToObj(e -> edges.get(e).id()).collect(Collectors.toList());
    }

    /** A few moved nodes bring their edges along, unless lit edges are to mean a change of page. */
    Elements moved(boolean nodes, boolean edges) {
        if (nodes && !edges && movedNodes.size() <= FEW) {
            return new Elements(
                    movedNodes,
                    diagram.edges().stream()
                            .filter(edge -> movedNodes.contains(edge.source()) || movedNodes.contains(edge.target()))
                            .map(Arc::id)
                            .collect(Collectors.toList()));
        }
        return new Elements(nodes ? movedNodes : List.of(), edges ? changedEdges : List.of());
    }

    /** Each later result is measured against the first, which carries marks too if there is just one other. */
    static List<PaneContent> of(List<KeptResult> results, boolean lineUp) {
        List<PaneContent> exhibits = new ArrayList<>();
        BitSet firstNodes = new BitSet();
        BitSet firstArcs = new BitSet();
        for (int i = 1; i < results.size(); i++) {
            KeptResult first = results.get(0);
            KeptResult result = results.get(i);
            Moves moves = new Moves(first.drawing(), result.drawing());
            BitSet nodes = moves.movedNodes();
            PaneContent exhibit = new PaneContent(
                    result, nodes, moves.movedArcs(), lineUp && moves.isMirrored(), caption(first, result, moves));
            if (lineUp) {
                exhibit.takeLooks(moves, first.drawing().pages().size());
            }
            exhibits.add(exhibit);
            if (results.size() == 2) {
                nodes.stream().map(moves::nodeBefore).forEach(firstNodes::set);
                moves.movedArcs().stream().map(moves::arcBefore).forEach(firstArcs::set);
            }
        }
        if (!results.isEmpty()) {
            List<String> caption = List.of(COMPARISON.text(results.size() == 1 ? "alone" : "reference"), " ");
            exhibits.add(0, new PaneContent(results.get(0), firstNodes, firstArcs, false, caption));
        }
        return exhibits;
    }

    /** Edges are named by their ends, so that a hover finds the same edge in a result for an earlier graph. */
    private static List<NetworkEdge> edgesOf(KeptLayout drawing) {
        Map<List<String>, Integer> copies = new HashMap<>();
        List<NetworkEdge> edges = new ArrayList<>();
        for (Arc arc : drawing.arcs()) {
            List<String> ends = GraphStructure.pair(arc.source(), arc.target());
            String id = copies.merge(ends, 1, Integer::sum) + " " + ends.get(0).length() + " " + ends;
            edges.add(new NetworkEdge(id, arc.source(), arc.target(), arc.isDirected()));
        }
        return edges;
    }

    private static List<String> caption(KeptResult first, KeptResult result, Moves moves) {
        String shared = first.drawing().structure().isSameAs(result.drawing().structure()) ? "" : ".shared";
        return List.of(
                COMPARISON.text("movedNodes" + shared, moves.movedNodes().cardinality(), moves.sharedNodes()),
                COMPARISON.text("movedEdges" + shared, moves.movedArcs().cardinality(), moves.sharedArcs()));
    }

    private void takeLooks(Moves moves, int firstPages) {
        int spare = firstPages;
        for (int page : diagram.kinds().keySet()) {
            looks.put(page, moves.pageBefore(page) > 0 ? moves.pageBefore(page) : ++spare);
        }
    }

    /** A page looks like its counterpart in the first pane, except that a mixed layout keeps its queues below. */
    PageStyle style(PaneContent first, Color background) {
        boolean mixed = diagram.kinds().values().stream().distinct().count() > 1;
        PageStyle style = PageStyle.DEFAULT;
        for (Map.Entry<Integer, Integer> look : looks.entrySet()) {
            style = style.withColour(look.getKey(), PageStyle.DEFAULT.colourOf(look.getValue(), background));
            if (!mixed) {
                style = style.withAbove(
                        look.getKey(), PageStyle.DEFAULT.isAbove(look.getValue(), first.diagram.kinds()));
            }
        }
        return style;
    }
}
