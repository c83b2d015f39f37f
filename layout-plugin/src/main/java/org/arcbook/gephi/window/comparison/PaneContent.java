package org.arcbook.gephi.window.comparison;

import static org.arcbook.gephi.Bundles.COMPARISON;

import java.awt.Color;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.arcbook.drawing.columns.NodeColumn;
import org.arcbook.drawing.diagram.Arc;
import org.arcbook.drawing.diagram.Diagram;
import org.arcbook.drawing.style.Look;
import org.arcbook.drawing.style.PageStyle;
import org.arcbook.gephi.solving.results.KeptLayout;
import org.arcbook.gephi.solving.results.KeptResult;
import org.arcbook.gephi.solving.results.Mirroring;
import org.arcbook.gephi.solving.results.Moves;
import org.arcbook.gephi.window.view.Elements;
import org.arcbook.gephi.workspace.fingerprint.GraphStructure;
import org.arcbook.gephi.workspace.rules.RuleSheet;
import org.arcbook.network.Network;
import org.arcbook.network.internal.Attribute;
import org.arcbook.network.internal.NetworkEdge;
import org.arcbook.network.internal.NetworkNode;
import org.arcbook.solver.api.PageKind;
import org.arcbook.solver.api.PageLane;

/** A result as one pane shows it: lined up with the first pane, and with what moved marked. Slow to make. */
final class PaneContent {
    private static final int FEW = 8;
    static final Color MOVED = new Color(0xF5C710);
    private static final int STILL = 0xFFF2F3F5;

    final KeptResult result;
    final Diagram diagram;

    /** An arc diagram shows its groups while the network has their column. Any other drawing shows its pages. */
    final Look look;

    private final List<String> movedNodes;
    private final List<String> changedEdges;
    final List<String> caption;
    final boolean mirrored;

    /** The style on a background. */
    final Function<Color, PageStyle> style;

    private PaneContent(
            KeptResult result,
            Network now,
            BitSet nodes,
            BitSet arcs,
            boolean mirrored,
            List<String> caption,
            Function<Color, PageStyle> style) {
        this.style = style;
        this.result = result;
        this.caption = caption;
        this.mirrored = mirrored;
        KeptLayout drawing = result.drawing();
        List<NetworkNode> marked = new ArrayList<>();
        for (NetworkNode node : drawing.diagram().nodes()) {
            marked.add(new NetworkNode(node.id(), node.label(), nodes.get(marked.size()) ? MOVED.getRGB() : STILL, 0));
        }
        List<String> order = new ArrayList<>(drawing.ids());
        if (mirrored) {
            Collections.reverse(order);
        }
        List<NetworkEdge> edges = edgesOf(drawing);
        Map<String, PageLane> lanes = new HashMap<>();
        for (int e = 0; e < edges.size(); e++) {
            String id = edges.get(e).id();
            drawing.arcs()
                    .get(e)
                    .lane()
                    .map(lane -> mirrored ? PageLane.of(lane.leavesAtHead(), lane.entersAtHead()) : lane)
                    .ifPresent(lane -> lanes.put(id, lane));
        }
        List<Attribute> groups = groupsOf(result, now);
        look = groups.isEmpty()
                ? Look.DEFAULT
                : result.look().with(Look.Role.COLOUR, groups.get(0).id()).with(Look.Role.SIZE, Look.NONE);
        diagram = Diagram.of(
                        new Network(marked, edges, groups, List.of()),
                        order,
                        drawing.pages(),
                        drawing.arcs().stream().mapToInt(Arc::page).toArray())
                .withLanes(arc -> Optional.ofNullable(lanes.get(arc.id())));
        movedNodes = nodes.stream().mapToObj(drawing.ids()::get).collect(Collectors.toList());
        changedEdges = arcs.stream().mapToObj(e -> edges.get(e).id()).collect(Collectors.toList());
    }

    private static List<Attribute> groupsOf(KeptResult result, Network now) {
        return result.look()
                .column(Look.Role.GROUP)
                .filter(id -> result.isArcDiagram())
                .flatMap(id -> NodeColumn.find(now, id))
                .map(column -> List.of(new Attribute(
                        column.id(),
                        column.title(),
                        String.class,
                        result.drawing().ids().stream().map(column::textOf).collect(Collectors.toList()))))
                .orElse(List.of());
    }

    /** Where the colours show groups, moved nodes are only lit. */
    boolean marksNodes() {
        return !movedNodes.isEmpty() && look.equals(Look.DEFAULT);
    }

    /** A few moved nodes bring their edges along, unless lit edges are to mean a change of page. */
    Elements lit(boolean edges) {
        if (!edges && movedNodes.size() <= FEW) {
            return new Elements(
                    movedNodes,
                    diagram.edges().stream()
                            .filter(edge -> movedNodes.contains(edge.source()) || movedNodes.contains(edge.target()))
                            .map(Arc::id)
                            .collect(Collectors.toList()));
        }
        return new Elements(movedNodes, edges ? changedEdges : List.of());
    }

    /** Each later result is measured against the first, which carries marks too if there is just one other. */
    static List<PaneContent> of(
            List<KeptResult> results, Network now, RuleSheet rules, boolean lineUp, boolean markNodes) {
        if (results.isEmpty()) {
            return List.of();
        }
        KeptResult first = results.get(0);
        SharedColours colours = new SharedColours(kindsOf(first));
        Function<Color, PageStyle> firstStyle = colours.inTurn(kindsOf(first));
        List<PaneContent> contents = new ArrayList<>();
        BitSet firstNodes = new BitSet();
        BitSet firstArcs = new BitSet();
        for (KeptResult result : results.subList(1, results.size())) {
            Moves moves = new Moves(first.drawing(), result.drawing(), Mirroring.isAllowed(result, rules));
            BitSet nodes = markNodes ? moves.movedNodes() : new BitSet();
            contents.add(new PaneContent(
                    result,
                    now,
                    nodes,
                    moves.movedArcs(),
                    lineUp && moves.isMirrored(),
                    caption(first, result, moves),
                    lineUp ? colours.matched(kindsOf(result), moves::pageBefore) : colours.inTurn(kindsOf(result))));
            if (results.size() == 2) {
                nodes.stream().map(moves::nodeBefore).forEach(firstNodes::set);
                moves.movedArcs().stream().map(moves::arcBefore).forEach(firstArcs::set);
            }
        }
        String role = COMPARISON.text(results.size() == 1 ? "alone" : "reference");
        List<String> caption = firstNodes.isEmpty() ? List.of(role, " ") : List.of(COMPARISON.text("movedThere"), role);
        contents.add(0, new PaneContent(first, now, firstNodes, firstArcs, false, caption, firstStyle));
        return contents;
    }

    private static SortedMap<Integer, PageKind> kindsOf(KeptResult result) {
        return result.drawing().diagram().kinds();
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
}
