package org.arcbook.drawing.planning;

import java.time.Duration;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.arcbook.drawing.columns.NodeColumn;
import org.arcbook.drawing.style.Look;
import org.arcbook.drawing.style.Look.Option;
import org.arcbook.drawing.style.Look.Role;
import org.arcbook.network.Network;
import org.arcbook.solver.api.Goal;
import org.arcbook.solver.api.Problem;
import org.jgrapht.Graph;

/** What to ask the solver for an arc diagram, how to draw the answer, and how to tell it. Immutable. */
public final class ArcPlan {
    private final Look look;
    private final ColumnRules rules;
    private final Duration timeLimit;
    private final boolean lacksPartition;

    /** Reads every node column, so it belongs on a background thread. */
    public ArcPlan(Network network, Look chosen) {
        Look asked = chosen.with(Option.ARC_DIAGRAM, true);
        for (Role role : Role.values()) {
            if (asked.column(role).filter(name -> isMissing(network, name)).isPresent()) {
                asked = asked.with(role, null);
            }
        }
        Optional<String> groups = asked.column(Role.GROUP);
        boolean spaced = names(asked, Role.SPACE);
        // A guess must not break up the order that was asked for, and an axis leaves no room for groups at all.
        boolean kept = !spaced && (groups.isPresent() || !names(asked, Role.ORDER));
        Partitions partitions = new Partitions(network);
        if (groups.isEmpty()) {
            groups = partitions.best(asked.column(Role.COLOUR)).map(NodeColumn::id);
        }
        lacksPartition = kept && groups.isEmpty();
        if (!kept && asked.column(Role.COLOUR).isEmpty() && !partitions.hasColours()) {
            asked = asked.with(
                    Role.COLOUR, groups.filter(name -> !name.equals(Look.NONE)).orElse(null));
        }
        look = asked.with(Role.GROUP, kept ? groups.orElse(null) : null);
        rules = new ColumnRules(network, look);
        double seconds =
                Math.pow(network.nodes().size() + (double) network.edges().size(), 0.25) / 2;
        timeLimit = Duration.ofSeconds(Math.max(2, Math.round(seconds)));
    }

    private static boolean isMissing(Network network, String name) {
        return !name.equals(Look.NONE) && NodeColumn.find(network, name).isEmpty();
    }

    private static boolean names(Look look, Role role) {
        return !look.column(role).orElse(Look.NONE).equals(Look.NONE);
    }

    /** The choices with the defaults filled in, for the picture. */
    public Look look() {
        return look;
    }

    public ColumnRules rules() {
        return rules;
    }

    /** One for each side of the spine. The side says nothing about an edge's direction. */
    public int stacks() {
        return look.has(Option.ONE_SIDED) ? 1 : 2;
    }

    /** 2 seconds for a few hundred edges, 6 for 20,000 and 13 for 300,000. */
    public Duration timeLimit() {
        return timeLimit;
    }

    /** Whether groups were wanted and no column has any, so that {@link Communities} are worth offering. */
    public boolean lacksPartition() {
        return lacksPartition;
    }

    /** The whole question, on a graph whose nodes stand for the network's. */
    public <V, E> Problem.Builder<V, E> problem(Graph<V, E> graph, Function<String, V> nodeOfId) {
        Problem.Builder<V, E> problem =
                Problem.of(graph).stacks(stacks()).goal(Goal.FEWEST_CONFLICTS).timeLimit(timeLimit);
        rules.addTo(problem, nodeOfId);
        return problem;
    }

    /** "No crossings", "1 crossing", "1,582 crossings". */
    public static String crossings(long count) {
        return count == 0 ? "No crossings" : String.format(Locale.ROOT, "%,d crossing%s", count, count == 1 ? "" : "s");
    }
}
