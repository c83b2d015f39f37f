package org.arcbook.drawing.diagram;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.arcbook.network.internal.NetworkNode;
import org.arcbook.solver.api.Layout;
import org.arcbook.solver.api.Page;
import org.arcbook.solver.api.PageLane;
import org.jgrapht.Graph;
import org.jgrapht.graph.DirectedPseudograph;
import org.jspecify.annotations.Nullable;

/** What the checker counts in a diagram, and its nodes and edges by id. Edges without a page conflict with nothing. */
public final class Figures {
    private final Diagram diagram;
    private final Map<String, Integer> indices = new HashMap<>();
    private final Map<String, Arc> edges = new HashMap<>();
    private final Map<Integer, Integer> loads = new HashMap<>();
    private final int[] degrees;
    /** The checker wants pages without gaps in their numbers. */
    private final Map<Integer, Integer> ranks = new HashMap<>();

    private final Set<String> conflicted = new HashSet<>();
    private final Layout<Integer, Arc> layout;

    /** {@link Diagram#figures} remembers them; this is for a diagram that is kept long and asked once. */
    public Figures(Diagram diagram) {
        this.diagram = diagram;
        Graph<Integer, Arc> graph = new DirectedPseudograph<>(null, null, false);
        for (NetworkNode node : diagram.nodes()) {
            graph.addVertex(indices.size());
            indices.put(node.id(), indices.size());
        }
        degrees = new int[indices.size()];
        List<Page> pages = new ArrayList<>();
        diagram.kinds().forEach((page, kind) -> {
            pages.add(Page.of(kind));
            ranks.put(page, pages.size());
        });
        for (Arc edge : diagram.edges()) {
            int source = edge.from();
            int target = edge.to();
            edges.put(edge.id(), edge);
            loads.merge(edge.page(), 1, Integer::sum);
            degrees[source]++;
            degrees[target] += source == target ? 0 : 1;
            if (edge.page() != Diagram.NO_PAGE) {
                graph.addEdge(source, target, edge);
            }
        }
        layout = Layout.of(graph, pages, List.copyOf(graph.vertexSet()), edge -> rank(edge.page()), Arc::lane);
        if (layout.conflicts() > 0) {
            graph.edgeSet().stream().filter(edge -> conflictsOf(edge) > 0).forEach(edge -> conflicted.add(edge.id()));
        }
    }

    private int rank(int page) {
        return Objects.requireNonNull(ranks.get(page), "A page has no kind.");
    }

    /** The node's index in the diagram, or -1. */
    public int indexOf(String node) {
        return indices.getOrDefault(node, -1);
    }

    public String labelOf(String node) {
        return diagram.nodes().get(indexOf(node)).label();
    }

    /** How many edges meet the node. */
    public int edgesAt(String node) {
        return degrees[indexOf(node)];
    }

    public @Nullable Arc edge(String id) {
        return edges.get(id);
    }

    /** The edge's own lane, or else the one chosen for it. Without a page it lies as on a stack. */
    public PageLane laneOf(Arc edge) {
        Arc own = Objects.requireNonNull(edges.get(edge.id()), edge.id());
        return diagram.hasLanes(own.page())
                ? layout.laneOf(own)
                : diagram.lanesOf(own.page()).get(0);
    }

    public int edgesOn(int page) {
        return loads.getOrDefault(page, 0);
    }

    public int widthOf(int page) {
        return layout.widthOf(rank(page));
    }

    public long conflictsOn(int page) {
        return layout.conflictsOn(rank(page));
    }

    public long conflicts() {
        return layout.conflicts();
    }

    public int conflictsOf(Arc edge) {
        return edge.page() == Diagram.NO_PAGE ? 0 : layout.conflictsOf(edge);
    }

    /** The ids of the edges that have a conflict. */
    public Set<String> conflicted() {
        return Collections.unmodifiableSet(conflicted);
    }

    /** The conflicts that the edge would have on the page. As in the checker, parallel edges count once. */
    public long conflictsIfOn(Arc edge, int page) {
        return rivals(edge, page).stream().map(Arc::ends).distinct().count();
    }

    /**
     * The edges that this one conflicts with if it lies on the page: on its own page in its own lane, on another in the
     * best. Takes time linear in the page's size.
     */
    public List<Arc> rivals(Arc edge, int page) {
        List<Arc> others = layout.edgesOn(rank(page));
        return (page == edge.page() ? List.of(laneOf(edge)) : diagram.lanesOf(page))
                .stream()
                        .map(lane -> others.stream()
                                .filter(other -> lane.conflict(
                                        edge.left(), edge.right(), layout.laneOf(other), other.left(), other.right()))
                                .collect(Collectors.toList()))
                        .min(Comparator.comparingInt(List::size))
                        .orElseThrow();
    }
}
