package org.arcbook.solver.search.eviction;

import java.util.Arrays;
import java.util.function.IntPredicate;

/**
 * What a lifted node would save in each gap of the spine; gap g lies just left of position g. For one edge at a time
 * the pages offer gaps, and each gap keeps its cheapest offer, rounded to one of a few grades so that it takes a bit.
 */
final class GapPrices {
    private static final int GRADES = 4;

    private final int words;
    private final long[] offered;
    /** The saving in each gap, less that in the one before. */
    private final int[] change;

    private float gradesPerCost;
    private long ticks;

    GapPrices(int nodeCount) {
        words = (nodeCount + 1) / Long.SIZE + 1;
        offered = new long[GRADES * words];
        change = new int[nodeCount + 2];
    }

    void beginEdge(int limit) {
        gradesPerCost = (GRADES - 1f) / limit;
    }

    /** The gaps {@code from .. to}, if any, at a cost below the limit. */
    void offer(int from, int to, int cost) {
        ticks += 10;
        if (from > to) {
            return;
        }
        int base = words * Math.min(GRADES - 1, (int) (cost * gradesPerCost + 0.999f));
        int first = base + (from >> 6);
        int last = base + (to >> 6);
        if (first == last) {
            offered[first] |= (-1L << from) & (-1L >>> ~to);
            return;
        }
        offered[first] |= -1L << from;
        for (int word = first + 1; word < last; word++) {
            offered[word] = -1;
        }
        offered[last] |= -1L >>> ~to;
    }

    /** Adds the edge's savings: its weight where it is free, and less by grades. */
    void endEdge(int weight) {
        ticks += 20L * words;
        for (int grade = 0; grade < GRADES; grade++) {
            int amount = grade == 0 || grade == GRADES - 1 ? weight : 2 * weight;
            long carry = 0;
            for (int word = 0; word < words; word++) {
                long bits = offered[grade * words + word];
                offered[grade * words + word] = 0;
                if (grade + 1 < GRADES) {
                    offered[(grade + 1) * words + word] |= bits;
                }
                for (long flips = bits ^ (bits << 1 | carry); flips != 0; flips &= flips - 1) {
                    int bit = Long.numberOfTrailingZeros(flips);
                    change[(word << 6) + bit] += (2 * (int) (bits >>> bit & 1) - 1) * amount;
                }
                carry = bits >>> 63;
            }
        }
    }

    /** Of the lawful gaps that save most, the nearest to the target. It forgets the savings. */
    int best(IntPredicate lawful, int target) {
        int best = -1;
        int most = -1;
        for (int gap = 0, saving = 0; gap < change.length - 1; gap++) {
            saving += change[gap];
            if (saving >= most
                    && (saving > most || Math.abs(gap - target) < Math.abs(best - target))
                    && lawful.test(gap)) {
                most = saving;
                best = gap;
            }
        }
        Arrays.fill(change, 0);
        ticks += change.length;
        return best;
    }

    /** The work done since the last call. */
    long takeTicks() {
        long taken = ticks;
        ticks = 0;
        return taken;
    }
}
