package org.arcbook.drawing.diagram;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.arcbook.network.Network;
import org.arcbook.network.internal.Attribute;
import org.arcbook.network.internal.NetworkEdge;
import org.arcbook.network.internal.NetworkNode;
import org.arcbook.solver.api.Page;
import org.arcbook.solver.api.PageKind;
import org.arcbook.solver.api.PageLane;
import org.jspecify.annotations.Nullable;

/** A network with a whole layout, a part of one or none, before it has any geometry. Immutable. */
public final class Diagram {
    /** The page of an edge that has none yet. */
    public static final int NO_PAGE = 0;

    public static final Diagram EMPTY = of(new Network(List.of(), List.of()), List.of(), List.of(), edge -> NO_PAGE);

    private final Network network;
    private final List<NetworkNode> nodes;
    private final int placed;
    private final List<Arc> edges;
    private final SortedMap<Integer, PageKind> kinds;
    private volatile @Nullable Figures figures;

    private Diagram(
            Network network, List<NetworkNode> nodes, int placed, List<Arc> edges, Map<Integer, PageKind> kinds) {
        this.network = network;
        this.nodes = List.copyOf(nodes);
        this.placed = placed;
        this.edges = List.copyOf(edges);
        this.kinds = Collections.unmodifiableSortedMap(new TreeMap<>(kinds));
    }

    /** Nodes and edges are named by their ids. Nodes that the order lacks come last, and their edges need no page. */
    public static Diagram of(Network network, List<String> order, List<Page> pages, ToIntFunction<String> pageOfEdge) {
        int[] numbers = network.edges().stream()
                .map(NetworkEdge::id)
                .mapToInt(pageOfEdge)
                .toArray();
        return of(network, order, pages, numbers);
    }

    /** The same, with the edges' pages in the network's order. */
    public static Diagram of(Network network, List<String> order, List<Page> pages, int[] pageOfEdge) {
        Map<Integer, PageKind> kinds = new HashMap<>();
        pages.forEach(page -> kinds.put(kinds.size() + 1, page.kind()));
        return of(network, order, kinds, pageOfEdge);
    }

    /** The same, for pages whose numbers may have gaps. */
    public static Diagram of(Network network, List<String> order, Map<Integer, PageKind> kinds, int[] pageOfEdge) {
        Map<String, Integer> indices = new HashMap<>();
        order.forEach(id -> indices.putIfAbsent(id, indices.size()));
        int placed = indices.size();
        network.nodes().forEach(node -> indices.putIfAbsent(node.id(), indices.size()));
        if (indices.size() != network.nodes().size()) {
            throw new IllegalArgumentException(
                    "The order names a node that the network lacks, or two nodes have the same id.");
        }
        NetworkNode[] nodes = new NetworkNode[indices.size()];
        network.nodes().forEach(node -> nodes[index(indices, node.id())] = node);
        List<Arc> arcs = new ArrayList<>(pageOfEdge.length);
        for (NetworkEdge edge : network.edges()) {
            int page = pageOfEdge[arcs.size()];
            if (page != NO_PAGE && !kinds.containsKey(page)) {
                throw new IllegalArgumentException(
                        "Edge " + edge.id() + " is on page " + page + ", which does not exist.");
            }
            arcs.add(new Arc(edge, index(indices, edge.source()), index(indices, edge.target()), page, null));
        }
        return new Diagram(network, Arrays.asList(nodes), placed, arcs, kinds);
    }

    private static int index(Map<String, Integer> indices, String node) {
        return Objects.requireNonNull(indices.get(node), node);
    }

    public Network network() {
        return network;
    }

    /** In spine order. */
    public List<NetworkNode> nodes() {
        return nodes;
    }

    /** How many of the nodes have a position. They come first. */
    public int placed() {
        return placed;
    }

    /** The ids of the nodes that have a position, from left to right. */
    public List<String> order() {
        return nodes.stream().limit(placed).map(NetworkNode::id).collect(Collectors.toList());
    }

    /** In the network's order. */
    public List<Arc> edges() {
        return edges;
    }

    /** In spine order. */
    public int[] degrees() {
        return Arc.degrees(nodes.size(), edges);
    }

    /** The kind of every page, by its number. */
    public SortedMap<Integer, PageKind> kinds() {
        return kinds;
    }

    /** Whether an edge has a choice of lanes on this page, as on a rique or a deque. */
    public boolean hasLanes(int page) {
        return lanesOf(page).size() > 1;
    }

    /** Whether any page has. */
    public boolean hasLanes() {
        return kinds.keySet().stream().anyMatch(this::hasLanes);
    }

    List<PageLane> lanesOf(int page) {
        return kinds.getOrDefault(page, PageKind.STACK).lanes();
    }

    /** Whether both have the same nodes in the same order, and the same edges on the same pages and lanes. */
    public boolean hasLayoutOf(Diagram other) {
        return nodes.size() == other.nodes.size()
                && kinds.equals(other.kinds)
                && order().equals(other.order())
                && edges.equals(other.edges);
    }

    /** The first call runs the checker, so it belongs on a background thread. */
    public Figures figures() {
        Figures known = figures;
        if (known == null) {
            known = new Figures(this);
            figures = known;
        }
        return known;
    }

    /**
     * Moves the node at one index as near to another as the placed nodes reach, and so gives it a position. If no node
     * had one, all get one.
     */
    public Diagram withNodeMoved(int from, int to) {
        int nowPlaced = placed == 0 ? nodes.size() : from < placed ? placed : placed + 1;
        int goal = Math.min(to, nowPlaced - 1);
        List<NetworkNode> order = new ArrayList<>(nodes);
        order.add(goal, order.remove(from));
        int[] moved = IntStream.range(0, nodes.size())
                .map(i -> i == from ? goal : from < i && i <= goal ? i - 1 : goal <= i && i < from ? i + 1 : i)
                .toArray();
        List<Arc> arcs = edges.stream()
                .map(arc -> arc.movedTo(moved[arc.from()], moved[arc.to()]))
                .collect(Collectors.toList());
        return new Diagram(network, order, nowPlaced, arcs, kinds).withLanes(Arc::lane);
    }

    /** Replaces the lanes. An edge keeps one only on a rique or a deque that has it. */
    public Diagram withLanes(Function<Arc, Optional<PageLane>> laneOfArc) {
        if (!hasLanes()) {
            return this;
        }
        List<Arc> arcs = new ArrayList<>(edges.size());
        for (Arc arc : edges) {
            Optional<PageLane> lane = hasLanes(arc.page())
                    ? laneOfArc.apply(arc).filter(lanesOf(arc.page())::contains)
                    : Optional.empty();
            arcs.add(new Arc(arc.edge(), arc.from(), arc.to(), arc.page(), lane.orElse(null)));
        }
        return new Diagram(network, nodes, placed, arcs, kinds);
    }

    /**
     * Gives a lane to every edge of a rique or a deque. A page with conflicts gets new ones if those have fewer, which
     * suits a diagram that was just edited. It runs the checker and a short search.
     */
    public Diagram withBestLanes() {
        if (!hasLanes()) {
            return this;
        }
        Figures kept = figures();
        Figures fresh = kept.conflicts() == 0
                ? kept
                : withLanes(arc -> kept.conflictsOn(arc.page()) > 0 ? Optional.empty() : Optional.of(kept.laneOf(arc)))
                        .figures();
        return withLanes(arc ->
                Optional.of((fresh.conflictsOn(arc.page()) < kept.conflictsOn(arc.page()) ? fresh : kept).laneOf(arc)));
    }

    /** The same edges on two stacks: those above the spine and those below. It is this one if nothing changes. */
    public Diagram onSides(IntPredicate isAbove) {
        List<Arc> arcs = edges.stream()
                .map(arc -> new Arc(arc.edge(), arc.from(), arc.to(), isAbove.test(arc.page()) ? 1 : 2, null))
                .collect(Collectors.toList());
        return arcs.equals(edges) && kinds.values().stream().allMatch(PageKind.STACK::equals)
                ? this
                : new Diagram(network, nodes, placed, arcs, Map.of(1, PageKind.STACK, 2, PageKind.STACK));
    }

    /** The other pages keep their numbers. */
    public Diagram withoutEmptyPages() {
        Map<Integer, PageKind> used = new HashMap<>(kinds);
        used.keySet().retainAll(edges.stream().map(Arc::page).collect(Collectors.toSet()));
        return new Diagram(network, nodes, placed, edges, used);
    }

    /** The placed nodes that pass, and the edges between them that pass. Only the nodes keep their attributes. */
    public Diagram part(Predicate<NetworkNode> node, Predicate<Arc> edge) {
        List<NetworkNode> kept = nodes.stream().limit(placed).filter(node).collect(Collectors.toList());
        List<String> order = kept.stream().map(NetworkNode::id).collect(Collectors.toList());
        Set<String> ids = new HashSet<>(order);
        List<Arc> arcs = edges.stream()
                .filter(arc -> ids.contains(arc.source()) && ids.contains(arc.target()) && edge.test(arc))
                .collect(Collectors.toList());
        Map<String, Integer> rows = new HashMap<>();
        network.nodes().forEach(each -> rows.put(each.id(), rows.size()));
        List<Attribute> attributes = new ArrayList<>();
        for (Attribute whole : network.nodeAttributes()) {
            List<@Nullable Object> cells = new ArrayList<>();
            order.forEach(id -> cells.add(whole.valueAt(index(rows, id))));
            attributes.add(new Attribute(whole.id(), whole.title(), whole.type(), cells));
        }
        Network part =
                new Network(kept, arcs.stream().map(Arc::edge).collect(Collectors.toList()), attributes, List.of());
        Map<String, Optional<PageLane>> lanes = new HashMap<>();
        arcs.forEach(arc -> lanes.put(arc.id(), arc.lane()));
        return of(part, order, kinds, arcs.stream().mapToInt(Arc::page).toArray())
                .withLanes(arc -> lanes.getOrDefault(arc.id(), Optional.empty()));
    }
}
