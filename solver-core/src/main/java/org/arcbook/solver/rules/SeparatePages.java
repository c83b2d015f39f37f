package org.arcbook.solver.rules;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.arcbook.solver.model.problem.Clauses;
import org.arcbook.solver.model.problem.Constraint;
import org.jspecify.annotations.Nullable;

/** No page, or none of some pages, holds edges of two groups. */
final class SeparatePages extends Constraint {
    private final int[][] groups;
    private final @Nullable IntPredicate pages;

    SeparatePages(int[][] groups, @Nullable IntPredicate pages) {
        super(NOTHING, Arrays.stream(groups).flatMapToInt(Arrays::stream).toArray(), Symmetry.MIRROR_AND_TURN);
        this.groups = groups;
        this.pages = pages;
    }

    private boolean covers(int page) {
        return pages == null || pages.test(page);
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
    public boolean treatsEdgesAlike() {
        return pages != null;
    }

    @Override
    public boolean makesMatching(int page) {
        return pages != null && pages.test(page);
    }

    @Override
    public int pagesToldApart() {
        return pages == null ? edges.length : 0;
    }

    @Override
    public @Nullable String objection(int pageCount) {
        return pages != null || groups.length <= pageCount
                ? null
                : groups.length + " edges cannot be on different pages when there " + (pageCount == 1 ? "is " : "are ")
                        + pageCount + ".";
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
