package org.arcbook.solver.finishing;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.arcbook.solver.cdcl.Cdcl;
import org.arcbook.solver.cdcl.Satisfiability;
import org.arcbook.solver.model.IntList;
import org.arcbook.solver.model.work.Effort;
import org.jspecify.annotations.Nullable;

/**
 * Branch and bound for the fullest first page. It tries a largest nested set. If the rest does not fit on the other
 * pages, some of it is to blame, and one of those bundles has to go on the first.
 */
final class FirstPageSearch {
    private static final long TICKS_PER_FORMULA = 10_000;
    private static final long TICKS_PER_CLAUSE = 100;

    private final EdgeBundles bundles;
    private final int otherPages;
    private final Effort effort;
    private int most;
    private int @Nullable [] best;

    FirstPageSearch(EdgeBundles bundles, int pages, int toBeat, Effort effort) {
        this.bundles = bundles;
        this.effort = effort;
        otherPages = Math.min(pages - 1, bundles.size());
        most = toBeat;
    }

    /** The page of each bundle, or null if it finds no fuller first page. */
    int @Nullable [] run() {
        BitSet all = new BitSet();
        all.set(0, bundles.size());
        branch(all);
        return best;
    }

    private void branch(BitSet allowed) {
        BitSet first = bundles.largestNestedSet(allowed);
        int edges = first.stream().map(bundle -> bundles.edgesOf(bundle).length).sum();
        if (edges <= most) {
            return;
        }
        // Blame falls on the earlier ones if it can, and those that are not allowed make no branch.
        int[] rest = IntStream.concat(
                        IntStream.range(0, bundles.size()).filter(bundle -> !allowed.get(bundle)),
                        allowed.stream().filter(bundle -> !first.get(bundle)))
                .toArray();
        int[] pages = onOtherPages(rest, rest.length);
        if (pages != null) {
            most = edges;
            best = pages;
            return;
        }
        for (int bundle : toBlame(rest)) {
            if (allowed.get(bundle) && edges > most && !effort.isOver()) {
                // With nothing left to cross it, the bundle is in every largest set.
                BitSet beside = (BitSet) allowed.clone();
                beside.andNot(bundles.crossing(bundle));
                branch(beside);
                allowed.clear(bundle);
            }
        }
    }

    /** Moves to the front, one by one, the bundle that ends the shortest prefix that does not fit. */
    private int[] toBlame(int[] rest) {
        int blamed = 0;
        int tooMany = rest.length;
        while (blamed < tooMany && !effort.isOver()) {
            int fitting = blamed - 1;
            while (fitting + 1 < tooMany) {
                int middle = (fitting + tooMany + 1) / 2;
                if (onOtherPages(rest, middle) == null) {
                    tooMany = middle;
                } else {
                    fitting = middle;
                }
            }
            if (blamed < tooMany) {
                int last = rest[tooMany - 1];
                System.arraycopy(rest, 0, rest, 1, tooMany - 1);
                rest[0] = last;
                blamed++;
            }
        }
        return Arrays.copyOf(rest, blamed);
    }

    /** Pages from 1 for a prefix of the bundles, and 0 for all others. Null if there are none, or the work ran out. */
    private int @Nullable [] onOtherPages(int[] rest, int count) {
        effort.spend(TICKS_PER_FORMULA + (long) count * count + TICKS_PER_CLAUSE * count * otherPages);
        Cdcl solver = new Cdcl(null);
        for (int i = 0; i < count && !effort.isOver(); i++) {
            IntList somewhere = new IntList();
            for (int page = 1; page <= otherPages; page++) {
                solver.newVariable(true);
                somewhere.add(i * otherPages + page);
            }
            solver.add(somewhere);
            for (int j = 0; j < i; j++) {
                if (bundles.crossing(rest[i]).get(rest[j])) {
                    keepApart(solver, i, j);
                }
            }
        }
        if (effort.isOver() || solver.solve(effort) != Satisfiability.YES) {
            return null;
        }
        int[] pages = new int[bundles.size()];
        for (int i = 0; i < count; i++) {
            do {
                pages[rest[i]]++;
            } while (!solver.holds(i * otherPages + pages[rest[i]]));
        }
        return pages;
    }

    private void keepApart(Cdcl solver, int i, int j) {
        IntList clause = new IntList();
        for (int page = 1; page <= otherPages; page++) {
            clause.clear();
            clause.add(-(i * otherPages + page));
            clause.add(-(j * otherPages + page));
            solver.add(clause);
        }
        effort.spend(TICKS_PER_CLAUSE * otherPages);
    }
}
