package org.arcbook.solver.rules;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.arcbook.solver.model.problem.Clauses;
import org.arcbook.solver.model.problem.Constraint;

/** The edges at one node lie on at most so many pages. */
final class FewPages extends Constraint {
    private final int node;
    private final int most;

    FewPages(int node, int[] edges, int most) {
        super(NOTHING, edges, Symmetry.MIRROR_AND_TURN);
        this.node = node;
        this.most = most;
    }

    @Override
    public boolean treatsEdgesAlike() {
        return true;
    }

    /** The edges that are not on the fullest pages, so that each one that leaves a thin page counts. */
    @Override
    public int violations(int[] position, int[] page) {
        int[] load = loads(page);
        Arrays.sort(load);
        int beyond = 0;
        for (int i = 0; i < load.length - most; i++) {
            beyond += load[i];
        }
        return beyond;
    }

    /** Of three edges drawn by lot, the one on the thinnest page. */
    @Override
    public int suspect(int[] page, SplittableRandom random) {
        int[] load = loads(page);
        int suspect = super.suspect(page, random);
        for (int draw = 1; draw < 3; draw++) {
            int other = super.suspect(page, random);
            suspect = load[page[other]] < load[page[suspect]] ? other : suspect;
        }
        return suspect;
    }

    private int[] loads(int[] page) {
        int highest = 0;
        for (int edge : edges) {
            highest = Math.max(highest, page[edge]);
        }
        int[] load = new int[highest + 1];
        for (int edge : edges) {
            load[page[edge]]++;
        }
        return load;
    }

    /** A sequential counter over the pages that touch the node. */
    @Override
    public void encode(Clauses clauses) {
        int[] earlier = {};
        for (int page = 0; page < clauses.pageCount() && most < clauses.pageCount(); page++) {
            int touches = clauses.newVariable("touches", page, node);
            for (int edge : edges) {
                clauses.add(-clauses.onPage(edge, page), touches);
            }
            // Entry i holds if more than i of the pages so far touch the node.
            int[] over = new int[Math.min(most, page + 1)];
            for (int i = 0; i < over.length; i++) {
                over[i] = clauses.newVariable("over " + i, page, node);
                if (i < earlier.length) {
                    clauses.add(-earlier[i], over[i]);
                }
                if (i == 0) {
                    clauses.add(-touches, over[0]);
                } else {
                    clauses.add(-touches, -earlier[i - 1], over[i]);
                }
            }
            if (earlier.length == most) {
                clauses.add(-touches, -earlier[most - 1]);
            }
            earlier = over;
        }
    }

    @Override
    public double clauseCount(double nodeCount, double pageCount) {
        return pageCount * (edges.length + 4.0 * most);
    }
}
