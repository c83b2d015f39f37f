package org.arcbook.solver.engine.techniques;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.arcbook.solver.engine.parts.Agenda;
import org.arcbook.solver.engine.parts.Part;
import org.arcbook.solver.engine.run.Run;
import org.arcbook.solver.model.Book;
import org.arcbook.solver.model.Decision;
import org.arcbook.solver.model.IntGraph;
import org.arcbook.solver.model.IntLayout;
import org.arcbook.solver.model.Kind;
import org.arcbook.solver.model.Subgraph;
import org.arcbook.solver.model.problem.Rules;
import org.arcbook.solver.model.work.Effort;
import org.arcbook.solver.model.work.HeapShare;
import org.arcbook.solver.sat.SatSearch;
import org.arcbook.solver.search.moves.LocalSearch;
import org.arcbook.solver.search.orders.StartOrders;
import org.arcbook.solver.search.pages.GreedyPages;
import org.arcbook.solver.structure.DenseGrowth;
import org.jspecify.annotations.Nullable;

/**
 * Looks for a "no" in a small piece of a part: a ladder of ever larger dense subgraphs, which the local search climbs until
 * it sticks. The SAT solver then takes the lowest rungs that are still open.
 */
public final class DenseSubgraphProof extends PartByPart {
    private static final int LOWEST_RUNG = 10;
    private static final int HIGHEST_RUNG = 400;
    private static final double STEP = 1.35;
    /** The lowest rung that fails is often the hardest to refute, so the next ones get turns too. */
    private static final int RUNGS_AT_ONCE = 2;
    /** A large network has several dense spots, and its hub need not lie in any. */
    private static final int MOST_LADDERS = 5;

    private static final int NODES_PER_LADDER = 250;

    private final SplittableRandom random;

    public DenseSubgraphProof(Run run, Agenda agenda) {
        super(run, agenda);
        random = new SplittableRandom(~run.seed());
    }

    @Override
    List<Book> books() {
        return run.instance().rules().isFree()
                ? run.board().openBooks(run.board().lowerBound())
                : List.of();
    }

    @Override
    double bytes(Part part, Book book) {
        return part.graph().nodeCount() < STEP * LOWEST_RUNG || book.size() == 0 ? Double.POSITIVE_INFINITY : 0;
    }

    @Override
    double setUpTicks(Part part, Book book) {
        return 500_000 + 100.0 * part.graph().edgeCount();
    }

    @Override
    Attempt start(Part part, Book book, Effort first) {
        int nodes = part.graph().nodeCount();
        List<Ladder> ladders = DenseGrowth.orders(
                        part.graph(),
                        Math.min(MOST_LADDERS, 1 + nodes / NODES_PER_LADDER),
                        Math.min(HIGHEST_RUNG, (int) (0.85 * nodes)),
                        3 * LOWEST_RUNG)
                .stream()
                .map(order -> new Ladder(part, book, order))
                .collect(Collectors.toList());
        return new Attempt() {
            @Override
            public boolean advance(Effort effort) {
                double[] promise = ladders.stream().mapToDouble(Ladder::promise).toArray();
                double ticksPerPromise =
                        effort.ticksLeft() / Arrays.stream(promise).sum();
                return IntStream.range(0, promise.length)
                        .allMatch(i -> ladders.get(i)
                                .advance(new Effort((long) (ticksPerPromise * promise[i]), effort::isStopped)));
            }

            @Override
            public void close() {
                ladders.forEach(Ladder::close);
            }
        };
    }

    private final class Ladder implements Attempt {
        private final Part part;
        private final Book book;
        private final int[] nodes;
        private final List<Rung> open = new ArrayList<>();
        private double nextSize = LOWEST_RUNG;

        Ladder(Part part, Book book, int[] nodes) {
            this.part = part;
            this.book = book;
            this.nodes = nodes;
        }

        /** The lower the search sticks, the likelier is a proof. */
        double promise() {
            return Math.pow(
                    open.isEmpty() ? nextSize : open.get(0).piece.graph().nodeCount(), -2);
        }

        @Override
        public boolean advance(Effort effort) {
            for (int i = 0; i < RUNGS_AT_ONCE && !effort.isOver(); ) {
                if (i == open.size() && nextSize > nodes.length) {
                    break;
                }
                if (i == open.size()) {
                    open.add(new Rung(Subgraph.induced(part.graph(), Arrays.copyOf(nodes, (int) nextSize)), book));
                    nextSize *= STEP;
                }
                long share = i == RUNGS_AT_ONCE - 1 ? effort.ticksLeft() : 2 * effort.ticksLeft() / 3 + 1;
                Effort turn = new Effort(share, effort::isStopped);
                Decision decision = open.get(i).advance(turn);
                effort.spend(share - turn.ticksLeft());
                if (decision.isRefuted()) {
                    Subgraph piece = open.get(i).piece;
                    agenda.refuted(
                            part, book, SatProof.refutation(piece.graph(), book).inParentOf(piece));
                    return false;
                }
                for (int below = decision.layout() != null ? i : -1; below >= 0; below--) {
                    open.remove(below).close();
                }
                i = decision.layout() != null ? 0 : i + 1;
            }
            return true;
        }

        @Override
        public void close() {
            open.forEach(Rung::close);
        }
    }

    private final class Rung {
        final Subgraph piece;
        private final Book book;
        private final Rules rules;
        private final LocalSearch search;
        private final double formulaSize;
        private long searched;
        private @Nullable HeapShare memory;
        private @Nullable SatSearch prover;

        Rung(Subgraph piece, Book book) {
            this.piece = piece;
            this.book = book;
            IntGraph graph = piece.graph();
            rules = Rules.ofOrder(graph.nodeCount());
            Kind kind = book.kind(random.nextInt(book.size()));
            IntLayout start = GreedyPages.assign(graph, StartOrders.suiting(kind, graph, random), kind)
                    .compacted();
            search = new LocalSearch(graph, rules, book, start, random);
            formulaSize = SatSearch.size(graph, rules, book);
        }

        Decision advance(Effort effort) {
            long ticks = prover == null ? effort.ticksLeft() : effort.ticksLeft() / 8;
            Effort searching = new Effort(ticks, effort::isStopped);
            IntLayout found = search.advance(searching);
            effort.spend(ticks - searching.ticksLeft());
            searched += ticks;
            if (found != null) {
                return Decision.yes(found);
            }
            if (prover == null && searched >= SatSearch.ticks(formulaSize)) {
                memory = HeapShare.reserve(SatSearch.bytes(formulaSize));
                prover = memory == null ? null : new SatSearch(piece.graph(), rules, book, effort);
            }
            return prover == null || effort.isOver() ? Decision.UNKNOWN : prover.advance(effort);
        }

        void close() {
            if (memory != null) {
                memory.close();
            }
        }
    }
}
