package org.arcbook.solver.search.moves;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.arcbook.solver.model.IntGraph;
import org.arcbook.solver.model.problem.Constraint;

/** The constraints as weighted costs beside a {@link ConflictTable}, which must report every change here. */
final class Penalties {
    private final ConflictTable table;
    private final Constraint[] constraints;
    private final IntGraph byNode;
    private final IntGraph byEdge;
    private final int[] weight;

    private final BitSet violated = new BitSet();
    /** The table's positions, except while a slide is being priced. */
    private final int[] position;

    private final long[] visited;
    private long visit;

    /** Every edge must have a page by the time of {@link #recountAll}. */
    Penalties(ConflictTable table, List<Constraint> all) {
        this.table = table;
        constraints = all.toArray(new Constraint[0]);
        byNode = index(table.order.length, Constraint::nodes);
        byEdge = index(table.page.length, Constraint::edges);
        weight = new int[constraints.length];
        Arrays.fill(weight, 1);

        visited = new long[constraints.length];
        position = table.position.clone();
    }

    /** Joins each element to {@code elements + c} for each constraint c that reads it. */
    private IntGraph index(int elements, Function<Constraint, int[]> read) {
        IntGraph.Builder index = new IntGraph.Builder(elements + constraints.length);
        for (int c = 0; c < constraints.length; c++) {
            for (int element :
                    Arrays.stream(read.apply(constraints[c])).distinct().toArray()) {
                index.add(element, elements + c);
            }
        }
        return index.build();
    }

    boolean isEmpty() {
        return constraints.length == 0;
    }

    boolean allHold() {
        return violated.isEmpty();
    }

    int violatedCount() {
        return violated.cardinality();
    }

    boolean readsEdge(int edge) {
        return byEdge.degree(edge) > 0;
    }

    int pickViolated(SplittableRandom random) {
        int next = violated.nextSetBit(random.nextInt(constraints.length));
        return next >= 0 ? next : violated.nextSetBit(0);
    }

    Constraint constraint(int c) {
        return constraints[c];
    }

    void addWeightIfViolated(int c) {
        weight[c] += violated.get(c) ? 1 : 0;
    }

    void recountAll() {
        IntStream.range(0, constraints.length).forEach(this::recount);
    }

    /** After the nodes at these positions have moved among themselves. */
    void moved(int from, int to) {
        restore(from, to);
        visit++;
        for (int at = Math.min(from, to); at <= Math.max(from, to); at++) {
            int node = table.order[at];
            for (int slot = byNode.begin(node); slot < byNode.end(node); slot++) {
                int c = byNode.neighbourAt(slot) - position.length;
                if (visited[c] != visit) {
                    visited[c] = visit;
                    recount(c);
                }
            }
        }
    }

    void pageChanged(int edge) {
        for (int slot = byEdge.begin(edge); slot < byEdge.end(edge); slot++) {
            recount(byEdge.neighbourAt(slot) - table.page.length);
        }
    }

    /** Exchanges two neighbours on trial, and returns the change in cost. {@link #restore} takes it back. */
    long tryPassing(int node, int passed) {
        long before = costAround(node, passed);
        int at = position[node];
        position[node] = position[passed];
        position[passed] = at;
        return costAround(node, passed) - before;
    }

    void restore(int from, int to) {
        for (int at = Math.min(from, to); at <= Math.max(from, to); at++) {
            position[table.order[at]] = at;
        }
    }

    private long costAround(int node, int other) {
        visit++;
        return unvisitedCost(node) + unvisitedCost(other);
    }

    private long unvisitedCost(int node) {
        long cost = 0;
        for (int slot = byNode.begin(node); slot < byNode.end(node); slot++) {
            int c = byNode.neighbourAt(slot) - position.length;
            if (visited[c] != visit) {
                visited[c] = visit;
                cost += (long) weight[c] * count(c);
            }
        }
        return cost;
    }

    /** One of the pages on which the edge's conflicts and constraints together cost least. */
    int cheapestPage(int edge, SplittableRandom random) {
        int own = table.page[edge];
        int best = own;
        long least = Long.MAX_VALUE;
        for (int p = 0, ties = 0; p < table.pageCount; p++) {
            long cost = (long) table.weight[edge] * table.cost[edge * table.pageCount + p];
            table.page[edge] = p;
            for (int slot = byEdge.begin(edge); slot < byEdge.end(edge) && cost <= least; slot++) {
                int c = byEdge.neighbourAt(slot) - table.page.length;
                cost += (long) weight[c] * count(c);
            }
            ties = cost < least ? 0 : ties;
            if (cost <= least && random.nextInt(++ties) == 0) {
                best = p;
                least = cost;
            }
        }
        table.page[edge] = own;
        return best;
    }

    private void recount(int c) {
        violated.set(c, count(c) > 0);
    }

    private int count(int c) {
        table.addTicks(15 + 8L * (constraints[c].nodes().length + constraints[c].edges().length));
        return constraints[c].violations(position, table.page);
    }
}
