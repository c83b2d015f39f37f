package org.arcbook.solver.search.moves;

import org.arcbook.solver.model.IntGraph;
import org.arcbook.solver.model.IntList;

/** Nodes that stand side by side, with their edges. It is filled anew for each move. */
final class Segment {
    /** The edges with one end inside, and the positions of their other ends. */
    final IntList leaving = new IntList();

    final IntList farEnds = new IntList();
    final IntList inner = new IntList();
    int from;
    int to;

    private final ConflictTable table;

    Segment(ConflictTable table) {
        this.table = table;
    }

    /** Takes the positions {@code from .. to - 1}. */
    Segment at(int from, int to) {
        this.from = from;
        this.to = to;
        leaving.clear();
        farEnds.clear();
        inner.clear();
        IntGraph graph = table.graph;
        for (int at = from; at < to; at++) {
            for (int slot = graph.begin(table.order[at]); slot < graph.end(table.order[at]); slot++) {
                int far = table.position[graph.neighbourAt(slot)];
                if (far < from || far >= to) {
                    leaving.add(graph.edgeAt(slot));
                    farEnds.add(far);
                } else if (far > at) {
                    inner.add(graph.edgeAt(slot));
                }
            }
        }
        table.addTicks(length() > 1 ? 8L * (inner.size() + leaving.size()) : 0);
        return this;
    }

    int length() {
        return to - from;
    }
}
