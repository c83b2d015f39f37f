package org.arcbook.solver.search.pages;

import org.arcbook.solver.model.Kind;

/** Counts positions that are below a limit, in logarithmic time. */
public final class Fenwick {
    private final int[] tree;
    private int total;

    public Fenwick(int positions) {
        tree = new int[positions + 2];
    }

    public void add(int position) {
        change(position, 1);
    }

    public void remove(int position) {
        change(position, -1);
    }

    private void change(int position, int amount) {
        total += amount;
        for (int i = position + 1; i < tree.length; i += i & -i) {
            tree[i] += amount;
        }
    }

    public int below(int limit) {
        int count = 0;
        for (int i = limit; i > 0; i -= i & -i) {
            count += tree[i];
        }
        return count;
    }

    /** If these are the right ends of the edges that start further left: how many of them an edge conflicts with. */
    public int conflictsOf(int left, int right, Kind kind) {
        return kind.conflicts(below(right) - below(left + 1), total - below(right + 1));
    }
}
