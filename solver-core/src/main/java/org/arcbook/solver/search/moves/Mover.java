package org.arcbook.solver.search.moves;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import org.arcbook.solver.model.IntGraph;
import org.arcbook.solver.model.IntLayout;
import org.arcbook.solver.model.problem.Constraint;
import org.arcbook.solver.model.problem.Rules;

/** The moves that both searches make, with the table, the penalties and the prices kept in step. */
final class Mover {
    /** A move looks at 2^8 to 2^17 pairs of edges each way. */
    private static final int LEAST_REACH = 8;

    private static final int MOST_REACH = 17;
    /** Above this many nodes, far moves are rare and ties go towards a neighbour, since long edges are costly to move. */
    private static final int LARGE = 256;

    final ConflictTable table;
    final Penalties penalties;
    final NodePrices prices;
    private final IntGraph graph;
    private final SplittableRandom random;

    /** With every constraint as a penalty, so that the table counts true conflicts only. */
    Mover(IntGraph graph, Rules rules, IntLayout start, SplittableRandom random) {
        this(graph, rules, start, PageConflicts.of(start.book()), random);
    }

    /** If an edge has a negative page, it must be placed and the penalties recounted before any move. */
    Mover(IntGraph graph, Rules rules, IntLayout start, PageConflicts conflicts, SplittableRandom random) {
        this.graph = graph;
        this.random = random;
        table = new ConflictTable(graph, start, rules.pageLimits(), conflicts);
        penalties = new Penalties(
                table,
                rules.constraints().stream()
                        .filter(each -> !conflicts.covers(each))
                        .collect(Collectors.toList()));
        prices = new NodePrices(table, rules, penalties);
        if (Arrays.stream(start.pages()).allMatch(page -> page >= 0)) {
            penalties.recountAll();
        }
    }

    int cheapestPage(int edge) {
        return penalties.readsEdge(edge) ? penalties.cheapestPage(edge, random) : table.cheapestPage(edge, random);
    }

    void setPage(int edge, int page) {
        if (page != table.page[edge]) {
            table.setPage(edge, page);
            penalties.pageChanged(edge);
        }
    }

    void slide(int node, int to) {
        int from = table.position[node];
        table.moveNode(node, to);
        reordered(Math.min(from, to), Math.max(from, to) + 1);
    }

    /** After the nodes at the positions {@code from .. to - 1} have moved among themselves. */
    void reordered(int from, int to) {
        if (!penalties.isEmpty()) {
            penalties.moved(from, to - 1);
        }
    }

    boolean isLarge() {
        return graph.nodeCount() > LARGE;
    }

    long mostlyShortReach() {
        return 1L << Math.min(MOST_REACH, LEAST_REACH + 2 * Integer.numberOfTrailingZeros(random.nextInt()));
    }

    /** Moves a node to a cheapest position, within a random reach or anywhere, and its edges to their cheapest pages. */
    void improve(int node, boolean anywhere) {
        if (isLarge() && graph.degree(node) > 0 && !anywhere) {
            prices.lift(node, mostlyShortReach());
            int neighbour = graph.neighbourAt(random.nextInt(graph.begin(node), graph.end(node)));
            slide(node, prices.cheapestNear(table.position[neighbour]));
        } else {
            prices.lift(node, anywhere ? Long.MAX_VALUE : 1L << random.nextInt(MOST_REACH - 4, MOST_REACH));
            slide(node, prices.cheapest(random));
        }
        for (int slot = graph.begin(node); slot < graph.end(node); slot++) {
            int edge = graph.edgeAt(slot);
            if (table.costOf(edge) > 0 || !table.isHub(node)) {
                setPage(edge, cheapestPage(edge));
            }
        }
    }

    /** Works on one broken constraint, which gains weight if it stays broken. */
    void mendConstraint() {
        int index = penalties.pickViolated(random);
        Constraint constraint = penalties.constraint(index);
        int edge = constraint.suspect(table.page, random);
        int[] nodes = constraint.nodes();
        if (edge >= 0) {
            setPage(edge, cheapestPage(edge));
        } else if (nodes.length > 0) {
            improve(nodes[random.nextInt(nodes.length)], true);
        }
        // The precedence may hem the constraint's own nodes in.
        if (random.nextInt(4) == 0 && table.order.length > 0) {
            improve(random.nextInt(table.order.length), false);
        }
        penalties.addWeightIfViolated(index);
    }
}
