package org.arcbook.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.arcbook.formats.problem.GraphNames;
import org.arcbook.formats.reading.GraphFile;
import org.arcbook.formats.reading.StoredGraph;
import org.arcbook.solver.api.Problem;
import org.arcbook.solver.api.Rule;
import org.jspecify.annotations.Nullable;

/** A job whose graph has been read. */
final class Question {
    final Job job;
    final GraphFile file;
    final Problem<String, Edge> problem;
    final List<String> warnings = new ArrayList<>();
    private final @Nullable EarlierLayout earlier;

    Question(Job job) throws IOException {
        this.job = job;
        StoredGraph stored = job.onlyGraph();
        file = stored.read();
        FileRules own = new FileRules(file, stored, job);
        earlier = job.earlier().isPresent() ? new EarlierLayout(job.earlier().get(), file.graph()) : null;
        problem = job.problem(file.graph(), own, earlier);
        warnings.addAll(file.warnings());
        warnings.addAll(own.leftOut);
        if (earlier != null) {
            warnings.addAll(earlier.warnings);
        }
        int undirected = problem.rules().contains(Rule.<String, Edge>upward()) ? file.undirectedEdgeCount() : 0;
        if (undirected > 0) {
            warnings.add("The file calls " + Summary.count(undirected, "edge") + " undirected. The upward rule takes"
                    + " each from its source to its target as written, and a \"no\" or a bound holds only for those"
                    + " directions.");
        }
    }

    /** Whether there is a layout to extend, from a file or as an order with assigned edges. */
    boolean isExtension() {
        return earlier != null || (job.fixesOrder() && job.assignsEdges());
    }

    /** The ids of the nodes whose order is given. */
    Set<String> oldNodes() {
        return Set.copyOf(earlier != null ? earlier.order : job.order(file.graph()));
    }

    /** The ids of the edges whose page is given. */
    Set<String> oldEdges() {
        return job.keptPages(new GraphNames(file.graph(), problem.pages().size()), earlier).stream()
                .map(Map.Entry::getKey)
                .collect(Collectors.toSet());
    }
}
