package org.arcbook.cli.jobs;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.arcbook.cli.gephi.FileRules;
import org.arcbook.drawing.planning.ColumnRules;
import org.arcbook.drawing.style.Look;
import org.arcbook.formats.problem.FileEdge;
import org.arcbook.formats.problem.GraphNames;
import org.arcbook.formats.reading.GraphFile;
import org.arcbook.formats.reading.StoredGraph;
import org.arcbook.formats.results.EarlierLayout;
import org.arcbook.formats.results.ResultJson;
import org.arcbook.formats.text.Phrases;
import org.arcbook.network.Network;
import org.arcbook.solver.api.Problem;
import org.arcbook.solver.api.Rule;
import org.jspecify.annotations.Nullable;

/** A job whose graph has been read. */
public final class Question {
    public final Job job;
    public final GraphFile file;
    public final Problem<String, FileEdge> problem;

    /** The file's, with the communities if they were asked for. */
    public final Network network;

    public final Look look;

    /** Whether an arc diagram has found no column to group by. */
    public final boolean lacksPartition;

    final List<String> warnings = new ArrayList<>();
    private final @Nullable EarlierLayout earlier;

    Question(Job job) throws IOException {
        this.job = job;
        ColumnOptions columns = job.flags.columns();
        StoredGraph stored = columns.joined(job.onlyGraph());
        file = stored.read();
        FileRules own = new FileRules(file, stored, job.stated, job.graph());
        earlier = job.earlier().isPresent() ? new EarlierLayout(job.earlier().get(), file.graph()) : null;
        warnings.addAll(file.warnings());
        warnings.addAll(own.leftOut);
        network = columns.withCommunities(file.network(), job.flags.seed());
        Look chosen = columns.look(network);
        ColumnOptions.warningOn(network, chosen).ifPresent(warnings::add);
        if (chosen.has(Look.Option.ARC_DIAGRAM)) {
            List<Rule<String, String>> rules = job.stated
                    .rules(new GraphNames(file.network(), own.pages.size()))
                    .orElse(own.rules);
            ArcQuestion arcs = new ArcQuestion(network, chosen, rules, job.stated);
            problem = build(arcs.problem, job, file);
            look = arcs.plan.look();
            lacksPartition = arcs.plan.lacksPartition();
            warnings.addAll(arcs.warnings);
        } else {
            problem = build(job.problem(file.network(), own, earlier, new ColumnRules(network, chosen)), job, file);
            look = chosen;
            lacksPartition = false;
        }
        if (earlier != null) {
            warnings.addAll(earlier.warnings);
        }
        int undirected = problem.rules().contains(Rule.<String, FileEdge>upward()) ? file.undirectedEdgeCount() : 0;
        if (undirected > 0) {
            warnings.add("The file calls " + Phrases.count(undirected, "edge") + " undirected. The upward rule takes"
                    + " each from its source to its target as written, and a \"no\" or a bound holds only for those"
                    + " directions.");
        }
    }

    private static Problem<String, FileEdge> build(Problem.Builder<String, FileEdge> problem, Job job, GraphFile file)
            throws IOException {
        Optional<Path> result = job.stated.continued();
        return result.isEmpty()
                ? problem.build()
                : new EarlierLayout(result.get(), file.graph()).continuedIn(problem, file.graph());
    }

    public boolean isArcDiagram() {
        return look.has(Look.Option.ARC_DIAGRAM);
    }

    /** Whether a column decides the order, wholly or in part. */
    public boolean isSorted() {
        return job.flags.columns().sorts();
    }

    /** Whether there is a layout to extend, from a file or as an order with assigned edges. */
    public boolean isExtension() {
        return earlier != null || (job.fixesOrder() && job.stated.assignsEdges());
    }

    /** The ids of the nodes whose order is given. */
    public Set<String> oldNodes() {
        return Set.copyOf(earlier != null ? earlier.order : job.order(file.network()));
    }

    /** The ids of the edges whose page is given. */
    public Set<String> oldEdges() {
        return keptPages().stream().map(Map.Entry::getKey).collect(Collectors.toSet());
    }

    /** Those ids with their pages. */
    public List<Map.Entry<String, Integer>> keptPages() {
        return job.keptPages(new GraphNames(file.network(), problem.pages().size()), earlier);
    }

    public ResultJson json() {
        return new ResultJson(job.id(), file, warnings);
    }
}
