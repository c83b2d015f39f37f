package org.arcbook.solver.engine.parts;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.arcbook.solver.engine.run.ConflictBoard;
import org.arcbook.solver.model.Book;
import org.arcbook.solver.model.IntGraph;
import org.arcbook.solver.model.IntLayout;
import org.arcbook.solver.model.IntList;
import org.arcbook.solver.model.Permutations;
import org.arcbook.solver.model.problem.Instance;
import org.arcbook.solver.model.problem.Objective;
import org.arcbook.solver.search.pages.ConflictCount;

/**
 * The parts of a graph that may need conflicts, side by side as one instance. Conflicts add up over parts, so the rest can
 * be left out while they are searched; a node then moves without dragging the trees that hang on it.
 */
public final class HardCore {
    /** Splitting a graph with more edges would hold up its first good layout. */
    private static final int LARGEST_SPLIT = 200_000;

    private final Instance all;
    private final ConflictBoard board;
    private final Book book;
    private final Instance instance;
    private final Parts parts;
    private final List<Part> hard;
    private final boolean whole;

    public HardCore(Instance all, ConflictBoard board, Agenda agenda) {
        this.all = all;
        this.board = board;
        book = all.given();
        whole = all.graph().edgeCount() > LARGEST_SPLIT || !all.rules().isFree();
        parts = whole ? Parts.whole(all) : agenda.partsIn(book);
        hard = parts.openIn(book);
        instance = whole ? all : sideBySide();
    }

    private Instance sideBySide() {
        IntGraph.Builder union = new IntGraph.Builder(
                hard.stream().mapToInt(part -> part.graph().nodeCount()).sum());
        int offset = 0;
        for (Part part : hard) {
            IntGraph graph = part.graph();
            for (int e = 0; e < graph.edgeCount(); e++) {
                union.add(offset + graph.source(e), offset + graph.target(e));
            }
            offset += graph.nodeCount();
        }
        return Instance.plain(union.build(), book, Objective.CONFLICTS);
    }

    public Instance instance() {
        return instance;
    }

    /** What a layout of the whole graph does with the core. */
    public IntLayout restrict(IntLayout layout) {
        if (whole) {
            return layout;
        }
        IntList order = new IntList();
        IntList pages = new IntList();
        for (Part part : hard) {
            IntLayout ofPart = part.piece().restrict(layout);
            int offset = order.size();
            Arrays.stream(ofPart.order()).forEach(node -> order.add(offset + node));
            Arrays.stream(ofPart.pages()).forEach(pages::add);
        }
        return new IntLayout(book, order.toArray(), pages.toArray());
    }

    /** Passes a layout of the core on to the board, if it meets the rules. */
    public void offer(IntLayout ofCore, String finder) {
        IntLayout layout = lift(ofCore);
        if (all.rules().accepts(layout)) {
            board.offer(layout, ConflictCount.of(all.graph(), layout), finder);
        }
    }

    /** A layout of the whole graph with at most the conflicts of this one of the core. */
    private IntLayout lift(IntLayout core) {
        if (whole) {
            return core;
        }
        Map<Part, IntLayout> layouts = new HashMap<>();
        int nodes = 0;
        int edges = 0;
        for (Part part : hard) {
            int offset = nodes;
            int[] order = Permutations.sortedBy(part.graph().nodeCount(), v -> core.position(offset + v));
            layouts.put(
                    part,
                    new IntLayout(
                            book,
                            order,
                            Arrays.copyOfRange(
                                    core.pages(), edges, edges + part.graph().edgeCount())));
            nodes += order.length;
            edges += part.graph().edgeCount();
        }
        return Objects.requireNonNull(
                parts.join(book, part -> layouts.containsKey(part) ? layouts.get(part) : part.layoutIn(book)));
    }
}
