package org.arcbook.gephi.solving;

import static org.arcbook.gephi.Bundles.SOLVING;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import org.arcbook.drawing.planning.ArcPlan;
import org.arcbook.gephi.workspace.PageKinds;
import org.arcbook.solver.api.Goal;
import org.arcbook.solver.api.Page;
import org.arcbook.solver.api.PageKind;
import org.arcbook.solver.api.PageShape;
import org.arcbook.solver.api.Result;

/** The phrases that all ways to solve share. */
public final class Wording {
    private Wording() {}

    /** The proved number of pages, or the range that it lies in. */
    public static String value(Result<?, ?> result) {
        long lower = result.lowerBound().orElse(0);
        if (result.upperBound().isEmpty()) {
            return SOLVING.text("atLeast", lower);
        }
        long upper = result.upperBound().getAsLong();
        return lower == upper ? Long.toString(upper) : SOLVING.text("range", lower, upper);
    }

    static String progress(Result<?, ?> result, RunRequest request) {
        if (request.isArcDiagram()) {
            return SOLVING.text("signed", ArcPlan.crossings(result.upperBound().orElse(0)));
        }
        return SOLVING.text(request.goal() == Goal.FEWEST_CONFLICTS ? "progress.conflicts" : "progress", value(result));
    }

    /** Such as "301 crossings, grouped by Party". The conditions may be empty. */
    public static String crossings(long count, String conditions) {
        return ArcPlan.crossings(count) + (conditions.isEmpty() ? "" : ", " + conditions);
    }

    /** Such as "2 new nodes and 5 new edges". */
    public static String newPart(int nodes, int edges) {
        return nodes == 0
                ? SOLVING.text("newEdges", edges)
                : edges == 0
                        ? SOLVING.text("newNodes", nodes)
                        : SOLVING.text("both", SOLVING.text("newNodes", nodes), SOLVING.text("newEdges", edges));
    }

    /** Such as "2 stacks and 1 queue". */
    public static String pages(List<Page> pages) {
        List<PageKind> kinds = PageKinds.of(pages);
        List<String> parts = Arrays.stream(PageKind.values())
                .filter(kinds::contains)
                .map(kind -> SOLVING.text("pages." + kind, Collections.frequency(kinds, kind)))
                .collect(Collectors.toList());
        int last = parts.size() - 1;
        if (last < 1) {
            return parts.isEmpty() ? SOLVING.text("noPages") : parts.get(0);
        }
        return SOLVING.text("both", String.join(", ", parts.subList(0, last)), parts.get(last));
    }

    /** Puts the shape of the added pages, if they have one, in front of a verdict. */
    public static String shaped(PageShape added, boolean besideGiven, String verdict) {
        return added == PageShape.ANY
                ? verdict
                : SOLVING.text(besideGiven ? "shaped.added" : "shaped", SOLVING.text("shape." + added), verdict);
    }
}
