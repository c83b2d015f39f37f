package org.arcbook.gephi.settings;

import static org.arcbook.gephi.Bundles.SOLVING;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.arcbook.gephi.solving.RunRequest;
import org.arcbook.gephi.workspace.Snapshot;
import org.arcbook.gephi.workspace.fingerprint.GraphStamp;
import org.arcbook.gephi.workspace.project.Workspaces;
import org.arcbook.gephi.workspace.rules.AppliedRules;
import org.arcbook.gephi.workspace.rules.RuleStore;
import org.arcbook.solver.api.Algorithm;
import org.arcbook.solver.api.Problem;
import org.arcbook.solver.api.Solver;
import org.gephi.graph.api.GraphModel;
import org.gephi.project.api.Workspace;
import org.openide.util.RequestProcessor;

/**
 * Why algorithms do not apply to what a chooser's user is about to ask. It is worked out in the background, so the
 * event thread can poll it. This is advice only: a run checks again.
 */
public final class AlgorithmObjections {
    public static final List<Algorithm> ALGORITHMS = Solver.algorithms();

    /** On a larger graph, only the chosen algorithm is asked. */
    private static final int MOST_EDGES_FOR_ALL = 50_000;

    private static final RequestProcessor WORKER = new RequestProcessor("Arcbook algorithms");

    private volatile List<Object> subject = List.of();
    private volatile Map<String, String> found = Map.of();

    /** Starts afresh if the graph, the rules, the settings or the stamp of the drawing differ from last time. */
    public synchronized void update(Workspace workspace, RunSettings settings, int drawing) {
        RunRequest request;
        try {
            request = settings.request();
        } catch (IllegalArgumentException explainedByRun) {
            forget();
            return;
        }
        List<Object> now = List.of(
                System.identityHashCode(workspace),
                GraphStamp.of(Workspaces.graphOf(workspace)),
                RuleStore.peek(workspace).text(),
                settings.question(),
                drawing);
        if (!now.equals(subject)) {
            Map<String, String> fresh = new ConcurrentHashMap<>();
            subject = now;
            found = fresh;
            WORKER.execute(() -> collect(workspace, request, now, fresh));
        }
    }

    public synchronized void forget() {
        subject = List.of();
        found = Map.of();
    }

    /** Whether the algorithm is known not to apply. */
    public boolean standAgainst(String name) {
        return found.containsKey(name);
    }

    /** Why the algorithm does not apply, if that is known, or else what it does. */
    public String explain(String name) {
        return Optional.ofNullable(found.get(name))
                .map(objection -> SOLVING.text("algorithm.objection", name, objection.replaceFirst("\\.?$", ".")))
                .orElseGet(() -> ALGORITHMS.stream()
                        .filter(algorithm -> algorithm.name().equals(name))
                        .map(Algorithm::description)
                        .findFirst()
                        .orElse(""));
    }

    private void collect(Workspace workspace, RunRequest request, List<Object> asked, Map<String, String> into) {
        try {
            GraphModel model = Workspaces.graphOf(workspace);
            List<Algorithm> candidates = new ArrayList<>(ALGORITHMS);
            candidates.sort(Comparator.comparing(algorithm -> !algorithm.name().equals(request.algorithm())));
            if (model.getGraphVisible().getEdgeCount() > MOST_EDGES_FOR_ALL) {
                candidates.subList(1, candidates.size()).clear();
            }
            candidates.removeIf(algorithm -> algorithm.name().equals(RunRequest.AUTO));
            if (candidates.isEmpty() || !asked.equals(subject)) {
                return;
            }
            Snapshot snapshot = request.snapshot(model);
            Problem<?, ?> problem = request.algorithm(RunRequest.AUTO)
                    .problem(new AppliedRules(RuleStore.read(workspace), snapshot, model));
            for (Algorithm algorithm : candidates) {
                if (asked.equals(subject)) {
                    algorithm.objectionTo(problem).ifPresent(objection -> into.put(algorithm.name(), objection));
                }
            }
        } catch (RuntimeException | OutOfMemoryError failure) {
            // A request that makes no sense is explained when it is run.
            Logger.getLogger(AlgorithmObjections.class.getName()).log(Level.FINE, "No objections were found", failure);
        }
    }
}
