package org.arcbook.solver.engine.techniques;

import java.util.BitSet;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.arcbook.solver.bounds.SharedNeighbourBound;
import org.arcbook.solver.bounds.StaircaseBound;
import org.arcbook.solver.engine.parts.Agenda;
import org.arcbook.solver.engine.parts.Part;
import org.arcbook.solver.engine.run.Run;
import org.arcbook.solver.model.Book;
import org.arcbook.solver.model.IntGraph;
import org.arcbook.solver.model.Kind;
import org.arcbook.solver.model.Subgraph;
import org.arcbook.solver.model.work.Effort;
import org.arcbook.solver.structure.Peeling;

/**
 * Raises the lower bound on queues by a {@link StaircaseBound}. It tries ever larger cores of a part, and if one comes
 * close, takes single nodes in and out: a node of low degree helps if it shares few neighbours with any other.
 */
public final class StaircaseProof extends PartByPart {
    private static final int MOST_NODES = 400;

    /** A core is counted if it has this share of the edges that the plain count allows. */
    private static final double PROMISING = 0.8;

    /** A core is improved if it lacks at most this share of its edges. */
    private static final double CLOSE = 0.02;

    public StaircaseProof(Run run, Agenda agenda) {
        super(run, agenda);
    }

    @Override
    List<Book> books() {
        boolean simple = run.instance().graph().equals(run.instance().simpleGraph());
        return run.board().openBooks(run.board().lowerBound()).stream()
                .filter(book -> simple && book.stacks() == 0 && book.queues() > 0)
                .collect(Collectors.toList());
    }

    @Override
    double bytes(Part part, Book book) {
        return 4.0 * MOST_NODES * MOST_NODES;
    }

    @Override
    double setUpTicks(Part part, Book book) {
        return 100.0 * part.graph().edgeCount();
    }

    @Override
    Attempt start(Part part, Book book, Effort first) {
        return new Choosing(part, book);
    }

    /** Nodes go by their ranks from the innermost core outwards. */
    private final class Choosing implements Attempt {
        private final Part part;
        private final Book book;
        private final int[] nodes;
        private BitSet best = new BitSet();
        private long bestExcess = Long.MIN_VALUE;
        private int coreSize;
        private int toggled;
        private int togglesLeft;

        Choosing(Part part, Book book) {
            this.part = part;
            this.book = book;
            int n = part.graph().nodeCount();
            Peeling peeling = new Peeling(part.graph());
            nodes = IntStream.range(0, Math.min(n, MOST_NODES))
                    .map(rank -> peeling.nodeAt(n - 1 - rank))
                    .toArray();
            coreSize = 4 * book.size();
        }

        @Override
        public boolean advance(Effort effort) {
            while (!effort.isOver() && (coreSize <= nodes.length || togglesLeft-- > 0)) {
                BitSet chosen = new BitSet();
                if (coreSize <= nodes.length) {
                    chosen.set(0, coreSize);
                    coreSize += 1 + coreSize / 12;
                    // The nodes just outside are the likeliest to help.
                    toggled = best.cardinality();
                } else {
                    chosen.or(best);
                    toggled = (toggled + 1) % nodes.length;
                    chosen.flip(toggled);
                }
                if (refutes(chosen, effort)) {
                    return false;
                }
            }
            return true;
        }

        private boolean refutes(BitSet chosen, Effort effort) {
            Subgraph piece = Subgraph.induced(
                    part.graph(), chosen.stream().map(rank -> nodes[rank]).toArray());
            IntGraph graph = piece.graph();
            effort.spend(20L * part.graph().edgeCount());
            if (graph.edgeCount() <= PROMISING * Kind.QUEUE.capacity(graph.nodeCount(), book.size())) {
                return false;
            }
            effort.spend((long) SharedNeighbourBound.ticks(graph));
            long excess = StaircaseBound.excess(graph, book.size());
            if (excess > 0) {
                run.board()
                        .refute(
                                book,
                                StaircaseBound.refutation(graph, book.size(), excess)
                                        .inParentOf(piece)
                                        .inParentOf(part.piece()),
                                "structure");
            } else if (excess > bestExcess && -excess <= CLOSE * graph.edgeCount()) {
                best = chosen;
                bestExcess = excess;

                togglesLeft = nodes.length;
            }
            return excess > 0;
        }
    }
}
