package org.arcbook.formats.results;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.arcbook.formats.problem.FileEdge;
import org.arcbook.formats.problem.Json;
import org.arcbook.formats.problem.ProblemJson;
import org.arcbook.formats.results.LayoutFile.PagedEdge;
import org.arcbook.formats.text.Phrases;
import org.arcbook.solver.api.Goal;
import org.arcbook.solver.api.Layout;
import org.arcbook.solver.api.Page;
import org.arcbook.solver.api.PageLane;
import org.arcbook.solver.api.Problem;
import org.jgrapht.Graph;

/** What is left of an earlier layout in a graph that has changed since. Nodes match by id, and edges by their ends. */
public final class EarlierLayout {
    private static final int NAMES_SHOWN = 5;

    public final List<Page> pages;
    public final List<String> order = new ArrayList<>();
    /** By the graph's own edge ids. */
    public final Map<String, Integer> pageOfEdge = new LinkedHashMap<>();

    public final List<String> warnings = new ArrayList<>();
    private final Map<String, PageLane> laneOfEdge = new HashMap<>();
    private final Path path;
    private final LayoutFile file;

    public EarlierLayout(Path path, Graph<String, String> graph) throws IOException {
        this.path = path;
        file = LayoutFile.read(path);
        pages = file.pages();
        file.warnings().forEach(warning -> warnings.add("In " + path + ": " + warning));
        List<String> vanished = new ArrayList<>();
        file.order().forEach(node -> (graph.containsVertex(node) ? order : vanished).add(node));
        if (order.isEmpty() && !vanished.isEmpty()) {
            throw new IOException(path + ": None of this layout's nodes, such as " + vanished.get(0)
                    + ", is in the graph. Nodes are matched by id.");
        }
        reportVanished("node", vanished);
        reportVanished("edge", match(file.edges(), graph));
    }

    /** The pages that were asked for, and after them any more of the earlier ones. */
    public List<Page> joinedWith(List<Page> asked) {
        List<Page> joined = new ArrayList<>(asked);
        for (int page = 0; page < pages.size(); page++) {
            if (page >= asked.size()) {
                joined.add(pages.get(page));
            } else if (asked.get(page).kind() != pages.get(page).kind()) {
                throw new IllegalArgumentException("Page " + (page + 1) + " is a "
                        + Json.word(pages.get(page).kind()) + " in " + path + ", and cannot become a "
                        + Json.word(asked.get(page).kind()) + ".");
            }
        }
        return joined;
    }

    /** Builds the problem so that it goes on from this layout and its bound, which must be of that graph and goal. */
    public Problem<String, FileEdge> continuedIn(
            Problem.Builder<String, FileEdge> builder, Graph<String, String> graph) {
        int nodes = graph.vertexSet().size();
        int edges = graph.edgeSet().size();
        int sharedNodes = new HashSet<>(order).size();
        if (sharedNodes != nodes
                || file.order().size() != nodes
                || pageOfEdge.size() != edges
                || file.edges().size() != edges) {
            throw new IllegalArgumentException(path + " is a result for another graph: it has "
                    + Phrases.count(file.order().size(), "node") + " and "
                    + Phrases.count(file.edges().size(), "edge")
                    + ", of which " + sharedNodes + " and " + pageOfEdge.size() + " are among this graph's " + nodes
                    + " and " + edges + ". To keep its layout in a changed graph, extend it.");
        }
        Layout<String, FileEdge> layout = Layout.of(
                FileEdge.graphOf(graph),
                pages,
                order,
                edge -> Objects.requireNonNull(pageOfEdge.get(edge.id())),
                edge -> Optional.ofNullable(laneOfEdge.get(edge.id())));
        Problem<String, FileEdge> problem =
                builder.continueFrom(layout, file.boundToken()).build();
        Goal then = file.goal().orElse(problem.goal());
        if (then != problem.goal()) {
            throw new IllegalArgumentException(path + " is a result for the fewest " + ProblemJson.word(then)
                    + ", and this run asks for the fewest " + ProblemJson.word(problem.goal())
                    + ". To continue it, ask what the earlier run asked.");
        }
        return problem;
    }

    /** Pairs edges off one to one, and names those left over. Ids and directions only choose among parallel edges. */
    private List<String> match(List<PagedEdge> earlier, Graph<String, String> graph) {
        List<PagedEdge> left = new ArrayList<>();
        for (PagedEdge edge : earlier) {
            boolean same = graph.containsEdge(edge.id)
                    && graph.getEdgeSource(edge.id).equals(edge.source)
                    && graph.getEdgeTarget(edge.id).equals(edge.target);
            if (same && !pageOfEdge.containsKey(edge.id)) {
                keep(edge.id, edge);
            } else {
                left.add(edge);
            }
        }
        Map<List<String>, Deque<String>> free = new HashMap<>();
        for (String id : graph.edgeSet()) {
            if (!pageOfEdge.containsKey(id)) {
                free.computeIfAbsent(
                                List.of(graph.getEdgeSource(id), graph.getEdgeTarget(id)),
                                unused -> new ArrayDeque<>(1))
                        .add(id);
            }
        }
        return pairOff(pairOff(left, free, false), free, true).stream()
                .map(edge -> "(" + edge.source + ", " + edge.target + ")")
                .collect(Collectors.toList());
    }

    private List<PagedEdge> pairOff(List<PagedEdge> edges, Map<List<String>, Deque<String>> free, boolean reversed) {
        List<PagedEdge> left = new ArrayList<>();
        for (PagedEdge edge : edges) {
            Deque<String> ids =
                    free.get(reversed ? List.of(edge.target, edge.source) : List.of(edge.source, edge.target));
            if (ids == null || ids.isEmpty()) {
                left.add(edge);
            } else {
                keep(ids.remove(), edge);
            }
        }
        return left;
    }

    private void keep(String id, PagedEdge edge) {
        pageOfEdge.put(id, edge.page);
        edge.lane.ifPresent(lane -> laneOfEdge.put(id, lane));
    }

    private void reportVanished(String noun, List<String> names) {
        if (!names.isEmpty()) {
            warnings.add("Dropped " + Phrases.count(names.size(), noun) + " of " + path
                    + " that the graph no longer has: " + Phrases.some(names, NAMES_SHOWN) + ".");
        }
    }
}
