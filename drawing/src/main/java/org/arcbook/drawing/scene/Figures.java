package org.arcbook.drawing.scene;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.arcbook.solver.api.Layout;
import org.arcbook.solver.api.Page;
import org.arcbook.solver.api.PageKind;
import org.jgrapht.Graph;
import org.jgrapht.graph.DirectedPseudograph;
import org.jspecify.annotations.Nullable;

/** What the checker counts in a diagram, and its nodes and edges by id. Edges without a page conflict with nothing. */
public final class Figures {
    private final Diagram diagram;
    private final Map<String, Integer> indices = new HashMap<>();
    private final Map<String, DiagramEdge> edges = new HashMap<>();
    private final Map<Integer, Integer> loads = new HashMap<>();
    private final int[] degrees;
    /** The checker wants pages without gaps in their numbers. */
    private final Map<Integer, Integer> ranks = new HashMap<>();

    private final Set<String> conflicted = new HashSet<>();
    private final Layout<Integer, DiagramEdge> layout;

    Figures(Diagram diagram) {
        this.diagram = diagram;
        Graph<Integer, DiagramEdge> graph = new DirectedPseudograph<>(null, null, false);
        for (DiagramNode node : diagram.nodes()) {
            graph.addVertex(indices.size());
            indices.put(node.id(), indices.size());
        }
        degrees = new int[indices.size()];
        List<Page> pages = new ArrayList<>();
        diagram.kinds().forEach((page, kind) -> {
            pages.add(Page.of(kind));
            ranks.put(page, pages.size());
        });
        for (DiagramEdge edge : diagram.edges()) {
            int source = indexOf(edge.source());
            int target = indexOf(edge.target());
            edges.put(edge.id(), edge);
            loads.merge(edge.page(), 1, Integer::sum);
            degrees[source]++;
            degrees[target] += source == target ? 0 : 1;
            if (edge.page() != Diagram.NO_PAGE) {
                graph.addEdge(source, target, edge);
            }
        }
        layout = Layout.of(graph, pages, List.copyOf(graph.vertexSet()), edge -> rank(edge.page()));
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

    public @Nullable DiagramEdge edge(String id) {
        return edges.get(id);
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

    public int conflictsOf(DiagramEdge edge) {
        return edge.page() == Diagram.NO_PAGE ? 0 : layout.conflictsOf(edge);
    }

    /** The ids of the edges that have a conflict. */
    public Set<String> conflicted() {
        return Collections.unmodifiableSet(conflicted);
    }

    /** The conflicts that the edge would have on the page. As in the checker, parallel edges count once. */
    public long conflictsIfOn(DiagramEdge edge, int page) {
        return rivals(edge, page).stream()
                .map(rival -> Set.of(rival.source(), rival.target()))
                .distinct()
                .count();
    }

    /** The edges that this one conflicts with if it lies on the page. Takes time linear in the page's size. */
    public List<DiagramEdge> rivals(DiagramEdge edge, int page) {
        boolean stack = diagram.kinds().get(page) == PageKind.STACK;
        int left = Math.min(indexOf(edge.source()), indexOf(edge.target()));
        int right = Math.max(indexOf(edge.source()), indexOf(edge.target()));
        return layout.edgesOn(rank(page)).stream()
                .filter(other -> {
                    int from = Math.min(indexOf(other.source()), indexOf(other.target()));
                    int to = Math.max(indexOf(other.source()), indexOf(other.target()));
                    boolean overlap = left < right && from < to && from < right && left < to;
                    int lean = Integer.signum(from - left) * Integer.signum(to - right);
                    return overlap && lean == (stack ? 1 : -1);
                })
                .collect(Collectors.toList());
    }
}
