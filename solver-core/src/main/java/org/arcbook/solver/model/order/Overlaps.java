package org.arcbook.solver.model.order;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.arcbook.solver.model.IntGraph;
import org.arcbook.solver.model.IntList;
import org.arcbook.solver.model.work.Worker;
import org.jspecify.annotations.Nullable;

/**
 * Finds what overlapping sets demand of an order that keeps each together. Two sets overlap if they meet and neither
 * holds the other. Sets that are linked by overlaps cut their union into pieces that can stand in one sequence only, or
 * its reverse (Fulkerson and Gross 1965). Such a sequence is a chain; a set that overlaps none is a chain of one piece.
 */
final class Overlaps {
    private final List<int[]> sets;
    /** Joins each node to {@code nodeCount + s} for each set s that has it. */
    private final IntGraph membership;

    private final int nodeCount;
    private final int[] shared;
    private final BitSet reached = new BitSet();
    private final BitSet inSet = new BitSet();

    private Overlaps(int nodeCount, List<int[]> sets) {
        this.nodeCount = nodeCount;
        this.sets = sets;
        IntGraph.Builder members = new IntGraph.Builder(nodeCount + sets.size());
        for (int s = 0; s < sets.size(); s++) {
            for (int node : sets.get(s)) {
                members.add(node, nodeCount + s);
            }
        }
        membership = members.build();
        shared = new int[sets.size()];
    }

    /** Each chain lies inside one piece of an earlier one, or apart from it. Null if no order keeps the sets together. */
    static @Nullable List<List<int[]>> chains(int nodeCount, List<int[]> sets) {
        Overlaps overlaps = new Overlaps(nodeCount, sets);
        List<List<int[]>> chains = new ArrayList<>();
        for (int s = 0; s < sets.size(); s = overlaps.reached.nextClearBit(s)) {
            List<int[]> chain = overlaps.chainFrom(s);
            if (chain == null) {
                return null;
            }
            chains.add(chain);
        }
        chains.sort(Comparator.<List<int[]>>comparingInt(
                        chain -> -chain.stream().mapToInt(piece -> piece.length).sum())
                .thenComparingInt(List::size));
        return chains;
    }

    private @Nullable List<int[]> chainFrom(int first) {
        List<int[]> chain = new ArrayList<>(List.of(sets.get(first)));
        IntList linked = new IntList();
        linked.add(first);
        reached.set(first);
        for (int i = 0; i < linked.size(); i++) {
            Worker.checkpoint();
            if (i > 0 && !refine(chain, sets.get(linked.get(i)))) {
                return null;
            }
            addOverlapping(sets.get(linked.get(i)), linked);
        }
        return chain;
    }

    private void addOverlapping(int[] set, IntList linked) {
        IntList met = new IntList();
        for (int node : set) {
            for (int slot = membership.begin(node); slot < membership.end(node); slot++) {
                int other = membership.neighbourAt(slot) - nodeCount;
                if (shared[other]++ == 0) {
                    met.add(other);
                }
            }
        }
        for (int other : met.toArray()) {
            if (!reached.get(other) && shared[other] < Math.min(set.length, sets.get(other).length)) {
                reached.set(other);
                linked.add(other);
            }
            shared[other] = 0;
        }
    }

    /** Cuts and extends the chain so that the set, which overlaps one in it, is a run of its pieces. False if it cannot be. */
    private boolean refine(List<int[]> chain, int[] set) {
        inSet.clear();
        Arrays.stream(set).forEach(inSet::set);
        int[] met = IntStream.range(0, chain.size())
                .filter(i -> Arrays.stream(chain.get(i)).anyMatch(inSet::get))
                .toArray();
        int first = met[0];
        int last = met[met.length - 1];
        if (!IntStream.range(first + 1, last).allMatch(i -> isInSet(chain.get(i)))) {
            return false;
        }
        BitSet fresh = (BitSet) inSet.clone();
        Arrays.stream(met).flatMap(i -> Arrays.stream(chain.get(i))).forEach(fresh::clear);
        if (fresh.isEmpty()) {
            cut(chain, last, true);
            cut(chain, first, false);
        } else if (last == chain.size() - 1 && (first == last || isInSet(chain.get(last)))) {
            cut(chain, first, false);
            chain.add(fresh.stream().toArray());
        } else if (first == 0 && (first == last || isInSet(chain.get(first)))) {
            cut(chain, last, true);
            chain.add(0, fresh.stream().toArray());
        } else {
            return false;
        }
        return true;
    }

    private boolean isInSet(int[] piece) {
        return Arrays.stream(piece).allMatch(inSet::get);
    }

    private void cut(List<int[]> chain, int index, boolean setGoesLeft) {
        int[] piece = chain.get(index);
        if (!isInSet(piece)) {
            chain.set(
                    index,
                    Arrays.stream(piece)
                            .filter(node -> inSet.get(node) == setGoesLeft)
                            .toArray());
            chain.add(
                    index + 1,
                    Arrays.stream(piece)
                            .filter(node -> inSet.get(node) != setGoesLeft)
                            .toArray());
        }
    }
}
