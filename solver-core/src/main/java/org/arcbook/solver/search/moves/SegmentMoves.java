package org.arcbook.solver.search.moves;

import java.util.SplittableRandom;
import org.arcbook.solver.model.IntGraph;
import org.arcbook.solver.model.IntList;
import org.arcbook.solver.model.order.Groups;
import org.arcbook.solver.model.problem.Rules;

/**
 * Moves and mirrors whole groups, and stretches of the spine that few edges leave. Single nodes could not do that: each
 * is held by the rest. A move is made, its edges find their pages, and it is taken back if it costs too much.
 */
final class SegmentMoves {
    private final Mover mover;
    private final ConflictTable table;
    private final Rules rules;
    private final Groups groups;
    private final SplittableRandom random;
    private final Reordering reordering;
    private final Segment segment;
    /** Pairs of an edge and the page that it had. */
    private final IntList repaged = new IntList();

    SegmentMoves(Mover mover, Rules rules, SplittableRandom random) {
        this.mover = mover;
        this.rules = rules;
        this.random = random;
        table = mover.table;
        groups = rules.groups();
        reordering = new Reordering(table);
        segment = new Segment(table);
    }

    /** Tries one move. One that adds conflicts stays with the chance that the temperature gives it. */
    void tryOne(double temperature) {
        int group;
        if (groups.isEmpty() || random.nextBoolean()) {
            int node = random.nextInt(table.order.length);
            group = groups.isEmpty() ? Groups.NONE : groups.parent(node);
            growFrom(table.position[node], group);
        } else {
            int member = random.nextInt(groups.root() + 1, groups.memberCount());
            group = groups.parent(member);
            int start = groups.start(member, table.order, table.position);
            segment.at(start, start + groups.size(member));
        }
        table.addTicks(100);
        if (segment.length() < 2) {
            return;
        }
        int place = segment.from;
        if (random.nextInt(4) > 0 && !(group != Groups.NONE && groups.isRow(group))) {
            mover.prices.lift(segment, group, mover.mostlyShortReach() * Math.max(8, segment.length()) * 8);
            place = mover.prices.drawOther(temperature + 0.3, random);
        }
        attempt(place, place == segment.from || random.nextBoolean(), temperature);
    }

    /** Takes the segment of a random greatest length from which the fewest edges leave for its size. */
    private void growFrom(int start, int group) {
        IntGraph graph = table.graph;
        int step = random.nextBoolean() ? 1 : -1;
        int longest = (int) (2 * Math.pow(table.order.length / 2.0, Math.pow(random.nextDouble(), 1.5)));
        int best = start;
        double least = Double.MAX_VALUE;
        for (int at = start, leaving = 0, length = 1;
                length <= longest && at >= 0 && at < table.order.length;
                at += step, length++) {
            int node = table.order[at];
            if (group != Groups.NONE && groups.childHolding(group, node) == Groups.NONE) {
                break;
            }
            for (int slot = graph.begin(node); slot < graph.end(node); slot++) {
                int far = table.position[graph.neighbourAt(slot)];
                leaving += (far - start) * step >= 0 && (at - far) * step > 0 ? -1 : 1;
            }
            table.addTicks(4L * graph.degree(node) + 8);
            double score = (leaving + 0.5) / Math.sqrt(length);
            if (length > 1
                    && score < least
                    && (group == Groups.NONE || groups.allowsCut(group, table.order, at + (step + 1) / 2))) {
                least = score;
                best = at;
            }
        }
        segment.at(Math.min(start, best), Math.max(start, best) + 1);
    }

    private void attempt(int place, boolean mirrors, double temperature) {
        int home = segment.from;
        int length = segment.length();
        int from = Math.min(home, place);
        int to = Math.max(home, place) + length;
        int middle = place < home ? home : home + length;
        long conflicts = table.totalCost();
        double allowed = cost(from, to) - temperature * Math.log(1 - random.nextDouble());
        int broken = mover.penalties.violatedCount();
        if (place != home && !reordering.exchange(from, middle, to)) {
            return;
        }
        boolean mirrored = mirrors && reordering.mirror(place, place + length);
        mover.reordered(from, to);
        repaged.clear();
        boolean lawful = rules.precedence().holdsAt(from, to, table.order, table.position);
        for (int i = 0; lawful && i < segment.leaving.size(); i++) {
            repage(segment.leaving.get(i));
        }
        if (lawful
                && cost(from, to) <= allowed
                && (temperature > 0 || table.totalCost() <= conflicts)
                && mover.penalties.violatedCount() <= broken) {
            return;
        }

        while (!repaged.isEmpty()) {
            int page = repaged.pop();
            mover.setPage(repaged.pop(), page);
        }
        if (mirrored) {
            reordering.mirror(place, place + length);
        }
        if (place != home) {
            reordering.exchange(from, from + to - middle, to);
        }
        mover.reordered(from, to);
    }

    /** All conflicts, and the length of the edges at these positions. */
    private double cost(int from, int to) {
        IntGraph graph = table.graph;
        long length = 0;
        for (int at = from; at < to && mover.prices.lengthCost() > 0; at++) {
            for (int slot = graph.begin(table.order[at]); slot < graph.end(table.order[at]); slot++) {
                int far = table.position[graph.neighbourAt(slot)];
                length += far > at || far < from ? Math.abs(far - at) : 0;
            }
            table.addTicks(3L * graph.degree(table.order[at]) + 3);
        }
        return table.totalCost() / 2.0 + mover.prices.lengthCost() * length;
    }

    private void repage(int edge) {
        if (table.costOf(edge) > table.leastCost(edge)) {
            repaged.add(edge);
            repaged.add(table.page[edge]);
            mover.setPage(edge, mover.cheapestPage(edge));
        }
    }
}
