package org.arcbook.solver.rules;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.arcbook.solver.model.problem.Clauses;
import org.arcbook.solver.model.problem.Constraint;
import org.jspecify.annotations.Nullable;

/** No page, or none of some pages, holds edges of two groups. */
final class SeparatePages extends Constraint {
    private final int[][] groups;
    private final @Nullable BitSet pages;

    SeparatePages(int[][] groups, @Nullable BitSet pages) {
        super(NOTHING, Arrays.stream(groups).flatMapToInt(Arrays::stream).toArray(), Symmetry.MIRROR_AND_TURN);
        this.groups = groups;
        this.pages = pages;
    }

    private boolean covers(int page) {
        return pages == null || pages.get(page);
    }

    @Override
    public int violations(int[] position, int[] page) {
        BitSet taken = new BitSet();
        int violations = 0;
        for (int[] group : groups) {
            for (int edge : group) {
                violations += covers(page[edge]) && taken.get(page[edge]) ? 1 : 0;
            }
            for (int edge : group) {
                taken.set(page[edge]);
            }
        }
        return violations;
    }

    @Override
    public boolean isShape() {
        return pages != null;
    }

    @Override
    public boolean makesMatching(int page) {
        return pages != null && pages.get(page);
    }

    @Override
    public int pagesToldApart() {
        return pages == null ? edges.length : 0;
    }

    @Override
    public @Nullable String objection(int pageCount) {
        if (groups.length <= pageCount || (pages != null && pages.cardinality() < pageCount)) {
            return null;
        }
        return pages == null
                ? groups.length + " edges cannot be on different pages when there " + (pageCount == 1 ? "is " : "are ")
                        + pageCount + "."
                : "A node has " + groups.length + " neighbours, and each page is a matching that takes one of them.";
    }

    @Override
    public void encode(Clauses clauses) {
        IntStream.range(0, clauses.pageCount())
                .filter(this::covers)
                .forEach(page -> clauses.atMostOne(Arrays.stream(groups)
                        .mapToInt(group -> clauses.anyOnPage(group, page))
                        .toArray()));
    }
}
