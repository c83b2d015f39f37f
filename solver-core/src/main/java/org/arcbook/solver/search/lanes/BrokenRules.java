package org.arcbook.solver.search.lanes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.arcbook.solver.model.problem.Constraint;
import org.jspecify.annotations.Nullable;

/** The constraints as weighted prices for a {@link LaneBook}, counted afresh at each question. */
final class BrokenRules {
    private final List<Constraint> constraints;
    private final LaneBook state;
    private final Map<Integer, List<Constraint>> byNode = new HashMap<>();
    private final Map<Integer, List<Constraint>> byEdge = new HashMap<>();
    private final Map<Constraint, Integer> weights = new HashMap<>();

    BrokenRules(List<Constraint> constraints, LaneBook state) {
        this.constraints = constraints;
        this.state = state;
        for (Constraint each : constraints) {
            Arrays.stream(each.nodes())
                    .distinct()
                    .forEach(node -> byNode.computeIfAbsent(node, unused -> new ArrayList<>())
                            .add(each));
            Arrays.stream(each.edges())
                    .distinct()
                    .forEach(edge -> byEdge.computeIfAbsent(edge, unused -> new ArrayList<>())
                            .add(each));
        }
    }

    /** One that does not hold, if there is any. */
    @Nullable
    Constraint any(SplittableRandom random) {
        for (int i = 0, start = random.nextInt(constraints.size() + 1); i < constraints.size(); i++) {
            Constraint each = constraints.get((start + i) % constraints.size());
            if (price(List.of(each), state.position) > 0) {
                return each;
            }
        }
        return null;
    }

    void gainWeight(Constraint constraint) {
        weights.merge(constraint, 2, (old, unused) -> old + 1);
    }

    long[] pagePrices(int edge) {
        long[] prices = new long[state.book.size()];
        List<Constraint> readers = byEdge.getOrDefault(edge, List.of());
        int own = state.page[edge];
        for (int page = 0; page < prices.length && !readers.isEmpty(); page++) {
            state.page[edge] = page;
            prices[page] = price(readers, state.position);
        }
        state.page[edge] = own;
        return prices;
    }

    /** The gaps on both sides of the node are the same place. */
    long[] gapPrices(int node) {
        long[] prices = new long[state.order.length + 1];
        List<Constraint> readers = byNode.getOrDefault(node, List.of());
        int own = state.position[node];
        int[] position = state.position.clone();
        IntStream.range(0, own).forEach(at -> position[state.order[at]]++);
        position[node] = 0;
        for (int gap = 0; gap < prices.length && !readers.isEmpty(); gap++) {
            prices[gap] = price(readers, position);
            if (gap != own && gap < state.order.length) {
                position[state.order[gap]]--;
                position[node]++;
            }
        }
        return prices;
    }

    private long price(List<Constraint> some, int[] position) {
        long price = 0;
        for (Constraint each : some) {
            price += (long) weights.getOrDefault(each, 1) * each.violations(position, state.page);
            state.ticks += 30 + 8L * (each.nodes().length + each.edges().length);
        }
        return price;
    }
}
