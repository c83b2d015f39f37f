package org.arcbook.gephi.solving;

import static org.arcbook.gephi.Bundles.SOLVING;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.arcbook.drawing.diagram.Arc;
import org.arcbook.drawing.diagram.Diagram;
import org.arcbook.gephi.workspace.Snapshot;
import org.arcbook.gephi.workspace.SnapshotEdge;
import org.arcbook.gephi.workspace.SnapshotNode;
import org.arcbook.solver.api.Layout;
import org.arcbook.solver.api.Page;
import org.arcbook.solver.api.Problem;
import org.arcbook.solver.api.Result;
import org.gephi.graph.api.Node;

/** What a run that left a range hands to the next: its layout, its bound, and what the columns asked. Immutable. */
public final class Continuation {
    private final Diagram start;
    private final List<Page> pages;
    private final String boundToken;
    private final ColumnQuestion columnQuestion;
    private final Duration spent;

    private Continuation(
            Diagram start, List<Page> pages, String boundToken, ColumnQuestion columnQuestion, Duration spent) {
        this.start = start;
        this.pages = pages;
        this.boundToken = boundToken;
        this.columnQuestion = columnQuestion;
        this.spent = spent;
    }

    /** Empty without a range, for a named algorithm, and for an extension, of which nothing is new once it is drawn. */
    public static Optional<Continuation> of(FinishedRun run) {
        Result<SnapshotNode, SnapshotEdge> result = run.result();
        RunRequest request = run.request();
        if (result.outlook().isEmpty()
                || request.isExtension()
                || !request.algorithm().equals(RunRequest.AUTO)) {
            return Optional.empty();
        }
        return result.layout()
                .map(layout -> new Continuation(
                        run.snapshot().diagram(layout),
                        layout.pages(),
                        result.boundToken(),
                        run.columnQuestion(),
                        result.elapsed()));
    }

    /** The same bound with an edited drawing, whose pages have no shapes. */
    public Continuation from(Diagram edited) {
        List<Page> kinds = edited.kinds().values().stream().map(Page::of).collect(Collectors.toList());
        return new Continuation(edited, kinds, boundToken, columnQuestion, spent);
    }

    /** Twice what the run took, in whole seconds, unless the user's limit is longer. */
    public Duration timeGiven(Duration limit) {
        Duration twice = Duration.ofSeconds(2 * Math.round(spent.toMillis() / 1000.0));
        return twice.compareTo(limit) > 0 ? twice : limit;
    }

    ColumnQuestion columnQuestion() {
        return columnQuestion;
    }

    /** A fixed order stays what it was, wherever the drawing has put the nodes since. */
    Comparator<Node> order() {
        Map<String, Integer> places = new HashMap<>();
        start.order().forEach(id -> places.put(id, places.size()));
        return Comparator.comparing(node -> places.getOrDefault(String.valueOf(node.getId()), 0));
    }

    /** Throws an {@link IllegalArgumentException} if the snapshot has other nodes or edges. */
    void addTo(Problem.Builder<SnapshotNode, SnapshotEdge> problem, Snapshot snapshot) {
        Map<String, SnapshotNode> nodes = new HashMap<>();
        snapshot.nodes().forEach(node -> nodes.put(node.id(), node));
        List<Integer> numbers = new ArrayList<>(start.kinds().keySet());
        Map<String, Arc> arcs = new HashMap<>();
        start.edges().forEach(arc -> arcs.put(arc.id(), arc));
        if (nodes.size() != start.order().size()
                || !nodes.keySet().containsAll(start.order())
                || !snapshot.graph().edgeSet().stream().allMatch(edge -> arcs.containsKey(edge.id()))) {
            throw new IllegalArgumentException(SOLVING.text("cannotContinue"));
        }
        List<SnapshotNode> order = start.order().stream()
                .map(id -> Objects.requireNonNull(nodes.get(id)))
                .collect(Collectors.toList());
        Function<SnapshotEdge, Arc> drawn = edge -> Objects.requireNonNull(arcs.get(edge.id()));
        problem.continueFrom(
                Layout.of(
                        snapshot.graph(),
                        pages,
                        order,
                        edge -> numbers.indexOf(drawn.apply(edge).page()) + 1,
                        edge -> drawn.apply(edge).lane()),
                boundToken);
    }
}
