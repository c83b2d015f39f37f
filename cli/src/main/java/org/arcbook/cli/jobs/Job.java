package org.arcbook.cli.jobs;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.arcbook.cli.gephi.FileRules;
import org.arcbook.drawing.planning.ColumnRules;
import org.arcbook.formats.intake.ReadingOptions;
import org.arcbook.formats.problem.FileEdge;
import org.arcbook.formats.problem.GraphNames;
import org.arcbook.formats.problem.StatedProblem;
import org.arcbook.formats.reading.Format;
import org.arcbook.formats.reading.GraphsInFile;
import org.arcbook.formats.reading.StoredGraph;
import org.arcbook.formats.results.EarlierLayout;
import org.arcbook.formats.text.Phrases;
import org.arcbook.network.Network;
import org.arcbook.solver.api.Goal;
import org.arcbook.solver.api.Page;
import org.arcbook.solver.api.Problem;
import org.arcbook.solver.api.Rule;
import org.jgrapht.Graph;
import org.jspecify.annotations.Nullable;

/** A problem file under the flags, and the graph that it is about. */
public final class Job {

    public final StatedProblem stated;
    final ProblemOptions flags;
    private final Path graph;
    private final @Nullable Path earlier;
    private final Source source;
    private final @Nullable StoredGraph found;
    private final @Nullable String id;

    /** Opens what the field {@code graph} names. */
    interface Source {
        GraphsInFile open(Path graph, ReadingOptions options) throws IOException;
    }

    /** The graph's path is relative to {@code folder}. Of the flags, only those that set no field count here. */
    public Job(JsonObject fields, Path folder, ProblemOptions flags) {
        this(fields, folder, flags, GraphsInFile::open);
    }

    public Job(JsonObject fields, Path folder, ProblemOptions flags, Source source) {
        this.source = source;
        found = null;
        id = StatedProblem.idOf(fields);
        this.flags = flags;
        stated = new StatedProblem(fields, folder);
        graph = stated.graph();
        stated.reading().format().ifPresent(Format::called);
        earlier = flags.earlier().or(stated::earlier).orElse(null);
        if (earlier != null && fixesOrder()) {
            throw new IllegalArgumentException("Give a layout to extend or an order, not both.");
        }
        if (flags.columns().sorts() && (earlier != null || fixesOrder())) {
            throw new IllegalArgumentException("The order is given already, so no column can decide it.");
        }
    }

    private Job(Job whole, StoredGraph found) {
        String number = found.number() == 0 ? "" : "#" + found.number();
        this.found = found;
        id = whole.id == null ? null : whole.id + number;
        graph = Path.of(whole.graph + number);
        stated = whole.stated;
        earlier = whole.earlier;
        flags = whole.flags;
        source = whole.source;
    }

    GraphsInFile graphs() throws IOException {
        return source.open(graph, stated.reading());
    }

    /** The same problem on one of its {@link #graphs}. */
    Job on(StoredGraph one) {
        return new Job(this, one);
    }

    public boolean isOneOfSeveral() {
        return found != null && found.number() > 0;
    }

    /** Refuses a file of several graphs, unless one has been chosen. */
    StoredGraph onlyGraph() throws IOException {
        if (found != null) {
            return found;
        }
        try (GraphsInFile graphs = graphs()) {
            return graphs.only("'arcbook solve' takes them all.");
        }
    }

    public @Nullable String id() {
        return id;
    }

    public Path graph() {
        return graph;
    }

    /** The file with the layout to extend. */
    public Optional<Path> earlier() {
        return Optional.ofNullable(earlier);
    }

    public boolean fixesOrder() {
        return flags.isFileOrder() || stated.has("order");
    }

    /** The nodes in the order that the problem fixes, if it {@link #fixesOrder}. */
    List<String> order(Network network) {
        return flags.isFileOrder()
                ? List.copyOf(network.graph().vertexSet())
                : stated.order(new GraphNames(network, 0));
    }

    /** The graph file's own pages and rules stand in for those that the problem does not state. */
    Problem.Builder<String, FileEdge> problem(
            Network network, FileRules file, @Nullable EarlierLayout old, ColumnRules columns) {
        Graph<String, String> loaded = network.graph();
        List<Page> asked = flags.shaped(pages(file, old));
        Problem.Builder<String, FileEdge> builder =
                Problem.of(FileEdge.graphOf(loaded)).pages(asked);
        // An empty list of pages is still a question about those pages.
        Goal implied = stated.has("pages") || !asked.isEmpty() ? Goal.DECIDE : Goal.FEWEST_STACKS;
        builder.goal(implied);
        flags.prepare(builder);
        stated.applySettings(builder);
        flags.addedShape(asked.size()).ifPresent(shape -> {
            if (Set.of(Goal.DECIDE, Goal.FEWEST_CONFLICTS)
                    .contains(stated.goal().orElse(implied))) {
                throw new IllegalArgumentException(
                        "--shape lists one shape more than there are pages, and no page is added.");
            }
            builder.addedShape(shape);
        });
        GraphNames names = new GraphNames(network, asked.size());
        if (fixesOrder()) {
            builder.order(order(network));
        }
        if (old != null) {
            builder.order(old.order);
        }
        keptPages(names, old).forEach(kept -> builder.assign(new FileEdge(loaded, kept.getKey()), kept.getValue()));
        for (Rule<String, String> rule : stated.rules(names).orElse(file.rules)) {
            builder.rule(names.checked(rule).map(node -> node, id -> new FileEdge(loaded, id)));
        }
        flags.addRulesTo(builder);
        columns.addTo(builder, node -> node);
        return builder;
    }

    private List<Page> pages(FileRules file, @Nullable EarlierLayout old) {
        List<Page> pages = stated.pages().orElse(file.pages);
        if (old == null) {
            return pages;
        }
        if (flags.countsPages()) {
            return flags.toppedUp(old.pages);
        }
        if (stated.has("pages") && pages.size() < old.pages.size()) {
            throw new IllegalArgumentException("\"pages\" must begin with the "
                    + Phrases.count(old.pages.size(), "page") + " of the earlier layout.");
        }
        return old.joinedWith(pages);
    }

    /** The edges that keep a page. An assigned page replaces the earlier layout's. */
    List<Map.Entry<String, Integer>> keptPages(GraphNames names, @Nullable EarlierLayout old) {
        List<Map.Entry<String, Integer>> kept = new ArrayList<>(stated.assigned(names));
        if (old != null) {
            Map<String, Integer> others = new LinkedHashMap<>(old.pageOfEdge);
            kept.forEach(assigned -> others.remove(assigned.getKey()));
            kept.addAll(others.entrySet());
        }
        return kept;
    }
}
