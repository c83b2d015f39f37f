package org.arcbook.solver.structure;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.arcbook.solver.model.Book;
import org.arcbook.solver.model.IntGraph;
import org.arcbook.solver.model.IntLayout;
import org.arcbook.solver.model.IntList;
import org.arcbook.solver.model.Kind;
import org.arcbook.solver.model.Subgraph;

/**
 * Splits a graph into pieces such that it fits in a book exactly when every piece does, and joins their layouts.
 *
 * <p>Components stand side by side in any book. A piece that hangs on one node and lies on stacks can be turned, since a
 * stack layout is cyclic, until that node is at its end, and then slipped in beside it. Queues allow no such turn, and
 * even a pendant edge can cost a queue, so they get components only.
 */
public final class Decomposition {
    /** How finely a book lets a graph be split. */
    public enum Grain {
        /** Stacks only. */
        BLOCKS,
        /** Stacks and queues: each component's 2-core, and the edges of its pendant trees, which go on a stack. */
        CORES,
        COMPONENTS;

        public static Grain of(Book book) {
            return book.queues() == 0 ? BLOCKS : book.stacks() > 0 ? CORES : COMPONENTS;
        }
    }

    private static final int NONE = -1;

    private final IntGraph graph;
    private final List<Subgraph> pieces;

    public Decomposition(IntGraph graph, Grain grain) {
        this.graph = graph;
        List<int[]> edgeLists = grain == Grain.BLOCKS
                ? Blocks.of(graph)
                : grain == Grain.CORES ? coresAndTreeEdges(graph) : Blocks.components(graph, node -> true);
        // Largest first: that piece is the one that the others are slipped into.
        edgeLists.sort(Comparator.comparingInt(edges -> -edges.length));
        pieces = Subgraph.ofEdges(graph, edgeLists);
    }

    private static List<int[]> coresAndTreeEdges(IntGraph graph) {
        Peeling peeling = new Peeling(graph);
        List<int[]> edgeLists = Blocks.components(graph, node -> peeling.core(node) >= 2);
        for (int e = 0; e < graph.edgeCount(); e++) {
            if (peeling.core(graph.source(e)) < 2 || peeling.core(graph.target(e)) < 2) {
                edgeLists.add(new int[] {e});
            }
        }
        return edgeLists;
    }

    /** The pieces by falling number of edges. Isolated nodes are in none. */
    public List<Subgraph> pieces() {
        return pieces;
    }

    /**
     * Joins one layout for each piece, each on no more pages of either kind than the book has. A single edge goes on
     * the book's first stack if there is one, whatever its layout says.
     */
    public IntLayout join(Book book, List<IntLayout> layouts) {
        int[][] pagesOfKind = book.pagesByKind();
        int firstStack = book.stacks() > 0 ? book.pagesOf(Kind.STACK)[0] : 0;
        int[] page = new int[graph.edgeCount()];
        for (int i = 0; i < pieces.size(); i++) {
            IntLayout layout = layouts.get(i);
            int[] renamed = layout.book().placesAmong(pagesOfKind);
            int edges = layout.pages().length;
            for (int e = 0; e < edges; e++) {
                page[pieces.get(i).parentEdge(e)] = edges == 1 ? firstStack : renamed[layout.page(e)];
            }
        }
        return new IntLayout(book, new Spine(layouts).order(), page);
    }

    /** The joint order as a ring of nodes, with the ring's start and end at one extra node. */
    private final class Spine {
        private final List<IntLayout> layouts;
        private final int ring = graph.nodeCount();
        private final int[] next = new int[ring + 1];
        private final int[] previous = new int[ring + 1];
        private final IntList placed = new IntList();
        private final boolean[] joined = new boolean[pieces.size()];
        private final IntGraph membership;

        Spine(List<IntLayout> layouts) {
            this.layouts = layouts;
            Arrays.fill(next, NONE);
            next[ring] = ring;
            previous[ring] = ring;
            IntGraph.Builder members = new IntGraph.Builder(ring + pieces.size());
            for (int i = 0; i < pieces.size(); i++) {
                for (int v = 0; v < pieces.get(i).graph().nodeCount(); v++) {
                    members.add(pieces.get(i).parentNode(v), ring + i);
                }
            }
            membership = members.build();
        }

        int[] order() {
            for (int root = 0, done = 0; root < pieces.size(); root++) {
                if (!joined[root]) {
                    joined[root] = true;
                    for (int v : layouts.get(root).order()) {
                        insertAfter(previous[ring], pieces.get(root).parentNode(v));
                    }
                }
                for (; done < placed.size(); done++) {
                    hangPiecesOn(placed.get(done));
                }
            }
            IntStream.range(0, ring).filter(v -> next[v] == NONE).forEach(v -> insertAfter(previous[ring], v));
            int[] order = new int[ring];
            for (int i = 0, node = next[ring]; i < ring; i++, node = next[node]) {
                order[i] = node;
            }
            return order;
        }

        /** Left and right in turn, which halves the length of the edges at a hub. */
        private void hangPiecesOn(int node) {
            boolean right = true;
            for (int slot = membership.begin(node); slot < membership.end(node); slot++) {
                int i = membership.neighbourAt(slot) - ring;
                if (joined[i]) {
                    continue;
                }
                joined[i] = true;
                int[] order = layouts.get(i).order();
                int start = 0;
                while (pieces.get(i).parentNode(order[start]) != node) {
                    start++;
                }
                for (int step = 1, last = node; step < order.length; step++) {
                    int member = pieces.get(i).parentNode(order[(start + step) % order.length]);
                    insertAfter(right ? last : previous[last], member);
                    last = member;
                }
                right = !right;
            }
        }

        private void insertAfter(int anchor, int node) {
            next[node] = next[anchor];
            previous[node] = anchor;
            previous[next[anchor]] = node;
            next[anchor] = node;
            placed.add(node);
        }
    }
}
