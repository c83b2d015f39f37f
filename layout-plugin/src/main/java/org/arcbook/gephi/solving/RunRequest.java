package org.arcbook.gephi.solving;

import static org.arcbook.gephi.Bundles.SOLVING;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import org.arcbook.drawing.geometry.Placement;
import org.arcbook.drawing.style.Look;
import org.arcbook.gephi.options.SatSolverSetting;
import org.arcbook.gephi.workspace.PageKinds;
import org.arcbook.gephi.workspace.Snapshot;
import org.arcbook.gephi.workspace.SnapshotEdge;
import org.arcbook.gephi.workspace.SnapshotNode;
import org.arcbook.gephi.workspace.WriteBack;
import org.arcbook.gephi.workspace.rules.AppliedRules;
import org.arcbook.solver.api.Goal;
import org.arcbook.solver.api.Layout;
import org.arcbook.solver.api.Page;
import org.arcbook.solver.api.PageKind;
import org.arcbook.solver.api.PageShape;
import org.arcbook.solver.api.Problem;
import org.arcbook.solver.api.Rule;
import org.arcbook.solver.model.Limits;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.Node;
import org.jspecify.annotations.Nullable;

/**
 * What a user asks of a workspace, and the only place in the plugin where that becomes a {@link Problem}. Immutable:
 * each setter returns a changed copy. By default the layout is drawn on a line and coloured by page.
 */
public final class RunRequest {
    public static final int DEFAULT_SECONDS = 5;

    /** The algorithm that chooses among the others. */
    public static final String AUTO = "auto";

    /** What the fewest conflicts are sought on when no page is given: a page on each side of the spine. */
    public static final int DEFAULT_STACKS = 2;

    private static final Duration SHRINKING = Duration.ofSeconds(1);

    private final Goal goal;
    private boolean extension;
    private Map<PageKind, Integer> counts = Map.of();
    private PageShape addedShape = PageShape.ANY;
    private @Nullable Function<GraphModel, Comparator<Node>> order;
    private Duration timeLimit = Duration.ofSeconds(DEFAULT_SECONDS);
    private String algorithm = AUTO;
    private long seed = 1;
    private int threads;
    private Look columnQuestion = Look.DEFAULT;
    private @Nullable Consumer<WriteBack> drawing = RunRequest::drawOnLine;
    private @Nullable Continuation earlier;

    private RunRequest(Goal goal) {
        this.goal = goal;
    }

    public static RunRequest of(Goal goal) {
        return new RunRequest(goal);
    }

    /** Fits what is new into the drawn layout, on the pages that it has. With no pages at all, it adds the fewest stacks. */
    public static RunRequest extension() {
        return of(Goal.DECIDE)
                .with(copy -> copy.extension = true)
                .drawing(writeBack -> writeBack.likeBefore().apply());
    }

    /**
     * Few crossings, with the look's groups, order and sides, or with good ones where it names none. It ignores the
     * workspace's rules, sets its own time limit, and leaves the edges their own colours.
     */
    public static RunRequest arcDiagram(Look wishes) {
        return of(Goal.FEWEST_CONFLICTS).with(copy -> copy.columnQuestion = wishes.with(Look.Option.ARC_DIAGRAM, true));
    }

    /** The default drawing. */
    public static void drawOnLine(WriteBack writeBack) {
        writeBack
                .place(Placement.LINE, WriteBack.DEFAULT_SPACING)
                .colourByPage(true)
                .apply();
    }

    private RunRequest with(Consumer<RunRequest> change) {
        RunRequest copy = aimingAt(goal);
        change.accept(copy);
        return copy;
    }

    /** The same request with another goal. */
    public RunRequest aimingAt(Goal other) {
        RunRequest copy = new RunRequest(other);
        copy.extension = extension;
        copy.counts = counts;
        copy.addedShape = addedShape;
        copy.order = order;
        copy.timeLimit = timeLimit;
        copy.algorithm = algorithm;
        copy.seed = seed;
        copy.threads = threads;
        copy.columnQuestion = columnQuestion;
        copy.drawing = drawing;
        copy.earlier = earlier;
        return copy;
    }

    /** The pages to fit, or those that a minimising goal adds to. The workspace's listed pages count towards them. */
    public RunRequest pages(PageKind kind, int count) {
        Map<PageKind, Integer> changed = new HashMap<>(counts);
        changed.put(kind, count);
        return with(copy -> copy.counts = changed);
    }

    public RunRequest pages(int stacks, int queues) {
        return pages(PageKind.STACK, stacks).pages(PageKind.QUEUE, queues);
    }

    /** What the edges of each page that the goal adds must form. */
    public RunRequest adding(PageShape shape) {
        return with(copy -> copy.addedShape = shape);
    }

    /** Fixes the order of all nodes. */
    public RunRequest order(Function<GraphModel, Comparator<Node>> fixed) {
        return with(copy -> copy.order = fixed);
    }

    /** Keeps the nodes that share a value in this column next to each other. An empty id names no column. */
    public RunRequest together(String column) {
        return with(
                copy -> copy.columnQuestion = columnQuestion.with(Look.Role.GROUP, column.isEmpty() ? null : column));
    }

    /** Fixes the order in which the snapshot lists the nodes. */
    public RunRequest inSnapshotOrder() {
        return order(model -> Comparator.comparingInt(node -> 0));
    }

    public RunRequest timeLimit(Duration limit) {
        return with(copy -> copy.timeLimit = limit);
    }

    /** Takes a name from the solver's list. The run refuses one that is unknown or does not apply. */
    public RunRequest algorithm(String name) {
        return with(copy -> copy.algorithm = name);
    }

    public RunRequest seed(long value) {
        return with(copy -> copy.seed = value);
    }

    /** 0 means one for each processor. */
    public RunRequest threads(int count) {
        return with(copy -> copy.threads = count);
    }

    /** Sets up the write-back and applies it. */
    public RunRequest drawing(Consumer<WriteBack> how) {
        return with(copy -> copy.drawing = how);
    }

    /** Goes on from a run of this request, with more time. */
    public RunRequest continuing(Continuation from) {
        return with(copy -> {
            copy.earlier = from;
            copy.timeLimit = from.timeGiven(isArcDiagram() ? Duration.ofSeconds(DEFAULT_SECONDS) : timeLimit);
            copy.order = order == null ? null : model -> from.order();
        });
    }

    /** Leaves the graph as it is: only the listeners get the layout. */
    public RunRequest withoutDrawing() {
        return with(copy -> copy.drawing = null);
    }

    public Goal goal() {
        return goal;
    }

    public int count(PageKind kind) {
        return counts.getOrDefault(kind, 0);
    }

    public boolean addsPages() {
        return goal != Goal.DECIDE && goal != Goal.FEWEST_CONFLICTS;
    }

    /** Any, if the goal adds no pages. */
    public PageShape addedShape() {
        return addsPages() ? addedShape : PageShape.ANY;
    }

    public String algorithm() {
        return algorithm;
    }

    public Duration timeLimit() {
        return timeLimit;
    }

    public boolean isExtension() {
        return extension;
    }

    public boolean isArcDiagram() {
        return columnQuestion.has(Look.Option.ARC_DIAGRAM);
    }

    /** Empty if none was asked for. */
    public String groupColumn() {
        return columnQuestion.column(Look.Role.GROUP).orElse("");
    }

    public boolean hasFixedOrder() {
        return order != null && !extension;
    }

    public boolean draws() {
        return drawing != null;
    }

    public Snapshot snapshot(GraphModel model) {
        if (extension) {
            return Snapshot.toExtend(model);
        }
        return order == null ? Snapshot.of(model) : Snapshot.of(model, order.apply(model));
    }

    /** Reads the columns, and throws as {@link #problem(AppliedRules)} does. */
    ColumnQuestion columnQuestion(Snapshot snapshot, Look chosen) {
        return earlier == null
                ? ColumnQuestion.of(snapshot.network(), columnQuestion, chosen)
                : earlier.columnQuestion();
    }

    /** The problem without any rules. Throws as {@link #problem(AppliedRules)} does. */
    public Problem<SnapshotNode, SnapshotEdge> problem(Snapshot snapshot) {
        return problem(snapshot, List.of(), List.of(), columnQuestion(snapshot, Look.DEFAULT));
    }

    /** Throws an {@link IllegalArgumentException} with a message for the user if the request makes no sense. */
    public Problem<SnapshotNode, SnapshotEdge> problem(AppliedRules rules) {
        return problem(rules, columnQuestion(rules.snapshot(), Look.DEFAULT));
    }

    Problem<SnapshotNode, SnapshotEdge> problem(AppliedRules rules, ColumnQuestion columns) {
        return isArcDiagram()
                ? problem(rules.snapshot(), List.of(), List.of(), columns)
                : problem(
                        rules.snapshot(), rules.sheet().pages(), rules.active().values(), columns);
    }

    private Problem<SnapshotNode, SnapshotEdge> problem(
            Snapshot snapshot,
            List<Page> inSheet,
            Collection<Rule<SnapshotNode, SnapshotEdge>> rules,
            ColumnQuestion columns) {
        List<Page> listed = snapshot.partial()
                .map(old -> ExtensionProblem.pages(old, inSheet))
                .orElse(inSheet);
        boolean noPages = counts.values().stream().allMatch(count -> count == 0) && listed.isEmpty();
        boolean nowhereToFit = goal == Goal.DECIDE && noPages;
        if (nowhereToFit && !extension) {
            throw new IllegalArgumentException(SOLVING.text("needsPages"));
        }
        Problem.Builder<SnapshotNode, SnapshotEdge> problem = Problem.of(snapshot.graph())
                .goal(nowhereToFit ? Goal.FEWEST_STACKS : goal)
                .pages(listed)
                .pages(lacking(listed))
                .stacks(goal == Goal.FEWEST_CONFLICTS && noPages && !isArcDiagram() ? DEFAULT_STACKS : 0)
                .addedShape(addedShape())
                .order(hasFixedOrder() ? snapshot.nodes() : List.of())
                .algorithm(algorithm)
                .timeLimit(timeLimit)
                .shrinkFor(SHRINKING)
                .seed(seed);
        SatSolverSetting.stored().applyTo(problem);
        rules.forEach(problem::rule);
        if (earlier != null) {
            earlier.addTo(problem, snapshot);
        }
        columns.addTo(problem, snapshot);
        if (earlier != null) {
            // Also for an arc diagram, whose plan has just set its own.
            problem.timeLimit(timeLimit);
        }
        snapshot.partial().ifPresent(old -> ExtensionProblem.keep(old, problem));
        return (threads == 0 ? problem : problem.threads(threads)).build();
    }

    /** The pages that fill the list up to the numbers asked for. */
    private List<Page> lacking(List<Page> listed) {
        List<Page> more = new ArrayList<>();
        for (PageKind kind : PageKind.values()) {
            if (count(kind) < 0) {
                throw new IllegalArgumentException(SOLVING.text("negative", PageKinds.word(kind), count(kind)));
            }
            int missing = Math.max(0, count(kind) - Collections.frequency(PageKinds.of(listed), kind));
            Limits.requirePages((long) listed.size() + more.size() + missing);
            more.addAll(Collections.nCopies(missing, Page.of(kind)));
        }
        return more;
    }

    void draw(Snapshot snapshot, Layout<SnapshotNode, SnapshotEdge> layout) {
        if (drawing != null) {
            WriteBack writeBack = new WriteBack(snapshot, layout);
            drawing.accept(isArcDiagram() ? writeBack.inOwnColours() : writeBack);
        }
    }
}
