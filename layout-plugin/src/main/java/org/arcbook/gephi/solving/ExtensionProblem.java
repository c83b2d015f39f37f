package org.arcbook.gephi.solving;

import static org.arcbook.gephi.Bundles.SOLVING;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.arcbook.gephi.workspace.DrawnPart;
import org.arcbook.gephi.workspace.PageKinds;
import org.arcbook.gephi.workspace.Snapshot;
import org.arcbook.gephi.workspace.SnapshotEdge;
import org.arcbook.gephi.workspace.SnapshotNode;
import org.arcbook.solver.api.Layout;
import org.arcbook.solver.api.Page;
import org.arcbook.solver.api.Problem;
import org.arcbook.solver.api.Rule;
import org.arcbook.solver.model.Limits;
import org.jgrapht.graph.MaskSubgraph;

/** Turns a partial layout into the pages and the fixed parts of a problem. */
final class ExtensionProblem {

    private ExtensionProblem() {}

    /** The listed pages and the drawn ones, under their own numbers. An unused number is a page like the others. */
    static List<Page> pages(DrawnPart old, List<Page> listed) {
        int last = Stream.concat(old.kinds().keySet().stream(), old.pages().values().stream())
                .reduce(listed.size(), Math::max);
        if (last > Limits.MAX_PAGES) {
            throw new IllegalArgumentException(SOLVING.text("extend.tooMany", last, Limits.MAX_PAGES));
        }

        List<Page> pages = new ArrayList<>(listed);
        pages.addAll(Collections.nCopies(
                last - listed.size(), Page.of(PageKinds.commonTo(old.kinds().values()))));
        old.kinds().forEach((number, kind) -> {
            if (number > listed.size()) {
                pages.set(number - 1, Page.of(kind));
            } else if (listed.get(number - 1).kind() != kind) {
                throw new IllegalArgumentException(SOLVING.text("extend.otherKind", number));
            }
        });
        return pages;
    }

    static void keep(DrawnPart old, Problem.Builder<SnapshotNode, SnapshotEdge> problem) {
        List<SnapshotNode> settled = old.settled();
        boolean oneChain =
                settled.stream().filter(old::isOld).count() == old.order().size();
        problem.order(oneChain ? settled : old.order());
        if (!oneChain && settled.size() > 1 && !settled.stream().allMatch(old::isOld)) {
            problem.rule(Rule.requireOrder(settled));
        }
        old.pages().forEach(problem::assign);
    }

    /** The old edges that conflict on the best lanes found. The solver names none on a rique or a deque. */
    static List<SnapshotEdge> blockedOldEdges(Snapshot snapshot, List<Page> pages) {
        DrawnPart old = snapshot.partial().orElse(null);
        if (old == null) {
            return List.of();
        }
        Layout<SnapshotNode, SnapshotEdge> best = Layout.of(
                new MaskSubgraph<>(snapshot.graph(), node -> !old.isOld(node), edge -> !old.isOld(edge)),
                pages,
                old.order(),
                edge -> old.pages().getOrDefault(edge, 0));
        return old.pages().keySet().stream()
                .filter(edge -> best.conflictsOf(edge) > 0)
                .collect(Collectors.toList());
    }

    /** Such as "2 new nodes and 5 new edges". */
    static String newPart(FinishedRun run) {
        return Wording.newPart(run.newNodes().size(), run.newEdges().size());
    }

    /** The first few by name. */
    static String names(List<?> things) {
        int shown = things.size() > 7 ? 6 : things.size();
        String first = things.stream().limit(shown).map(Object::toString).collect(Collectors.joining(", "));
        return shown == things.size() ? first : SOLVING.text("andMore", first, things.size() - shown);
    }
}
