package org.arcbook.gephi.solving;

import static org.arcbook.gephi.Bundles.SOLVING;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.arcbook.drawing.columns.NodeColumn;
import org.arcbook.drawing.planning.ArcPlan;
import org.arcbook.drawing.planning.ColumnRules;
import org.arcbook.drawing.style.Look;
import org.arcbook.drawing.style.Look.Role;
import org.arcbook.gephi.workspace.Snapshot;
import org.arcbook.gephi.workspace.SnapshotEdge;
import org.arcbook.gephi.workspace.SnapshotNode;
import org.arcbook.gephi.workspace.stored.StoredStyle;
import org.arcbook.network.Network;
import org.arcbook.solver.api.Problem;
import org.jspecify.annotations.Nullable;

/** What node columns ask of one run: an arc diagram's plan, groups to keep together, or nothing. Immutable. */
public final class ColumnQuestion {
    private static final List<Role> ROLES = List.of(Role.GROUP, Role.ORDER, Role.SPACE);

    private final Look look;
    private final ColumnRules rules;
    private final @Nullable ArcPlan plan;
    private final Map<Role, NodeColumn> columns = new EnumMap<>(Role.class);

    private ColumnQuestion(Network network, Look look, ColumnRules rules, @Nullable ArcPlan plan) {
        this.look = look;
        this.rules = rules;
        this.plan = plan;
        for (Role role : ROLES) {
            look.column(role).flatMap(id -> NodeColumn.find(network, id)).ifPresent(found -> columns.put(role, found));
        }
        if (columns.containsKey(Role.SPACE)) {
            columns.remove(Role.ORDER);
        }
    }

    /** Only an arc diagram heeds what the user has chosen for the picture, such as the column that colours it. */
    static ColumnQuestion of(Network network, Look asked, Look chosen) {
        if (asked.has(Look.Option.ARC_DIAGRAM)) {
            ArcPlan plan = new ArcPlan(network, StoredStyle.combine(chosen, asked));
            return new ColumnQuestion(network, plan.look(), plan.rules(), plan);
        }
        ColumnQuestion groups = new ColumnQuestion(network, asked, new ColumnRules(network, asked), null);
        Optional<String> column = asked.column(Role.GROUP);
        if (column.isPresent() && groups.isEmpty()) {
            throw new IllegalArgumentException(SOLVING.text("noGroupColumn", column.get()));
        }
        return groups;
    }

    /** How the run's drawing is made. */
    public Look look() {
        return look;
    }

    /** Whether no column has a say. */
    public boolean isEmpty() {
        return columns.isEmpty();
    }

    /** Such as {@code grouped by Party} or {@code the groups of "Party" together}. Empty if no column has a say. */
    public String words() {
        return columns.entrySet().stream()
                .map(column -> SOLVING.text(
                        plan == null ? "together" : "arranged." + column.getKey(),
                        column.getValue().title()))
                .collect(Collectors.joining(", "));
    }

    /** Whether these nodes still have the values that the run went by. */
    public boolean holdsFor(Network network) {
        return columns.values().stream()
                .allMatch(then -> NodeColumn.find(network, then.id())
                        .filter(now -> network.nodes().stream()
                                .allMatch(node -> now.textOf(node.id()).equals(then.textOf(node.id()))))
                        .isPresent());
    }

    /** An arc diagram's plan has its own pages and time. */
    void addTo(Problem.Builder<SnapshotNode, SnapshotEdge> problem, Snapshot snapshot) {
        if (plan != null) {
            problem.stacks(plan.stacks()).timeLimit(plan.timeLimit());
        }
        if (!isEmpty()) {
            Map<String, SnapshotNode> nodes = new HashMap<>();
            snapshot.nodes().forEach(node -> nodes.put(node.id(), node));
            rules.addTo(problem, id -> Objects.requireNonNull(nodes.get(id)));
        }
    }
}
