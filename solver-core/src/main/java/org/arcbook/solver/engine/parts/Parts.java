package org.arcbook.solver.engine.parts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.arcbook.solver.bounds.Refutation;
import org.arcbook.solver.fixedorder.CrossingGraph;
import org.arcbook.solver.model.Book;
import org.arcbook.solver.model.IntGraph;
import org.arcbook.solver.model.IntLayout;
import org.arcbook.solver.model.Kind;
import org.arcbook.solver.model.Permutations;
import org.arcbook.solver.model.Subgraph;
import org.arcbook.solver.model.problem.Instance;
import org.arcbook.solver.model.problem.Rules;
import org.arcbook.solver.model.work.Deadline;
import org.arcbook.solver.structure.Decomposition;
import org.arcbook.solver.structure.OneStackObstacle;
import org.jspecify.annotations.Nullable;

/** The parts of one decomposition, and the way back to a layout of the whole graph. */
final class Parts {
    private final List<Part> all;
    /** Makes a layout of the whole graph in a book from one for each part. */
    private final BiFunction<Book, List<IntLayout>, IntLayout> joiner;

    /** Of all blocks at once, since the smallest obstacle may lie in any. */
    private @Nullable Refutation notOuterplanar;

    private Parts(List<Part> all, BiFunction<Book, List<IntLayout>, IntLayout> joiner) {
        this.all = all;
        this.joiner = joiner;
    }

    static Parts whole(Instance instance) {
        return new Parts(
                List.of(new Part(Subgraph.whole(instance.graph()), instance.rules())),
                (book, layouts) -> layouts.get(0));
    }

    /** For stacks in one order: the components of the crossing graph, with those that two stacks surely hold as one. */
    static Parts ofCrossings(IntGraph graph, int[] order) {
        List<int[]> components = new CrossingGraph(graph, order).components();
        List<int[]> edgeLists = components.stream()
                .filter(edges -> edges.length > 2)
                .sorted(Comparator.comparingInt(edges -> -edges.length))
                .collect(Collectors.toCollection(ArrayList::new));
        edgeLists.add(components.stream()
                .filter(edges -> edges.length <= 2)
                .flatMapToInt(Arrays::stream)
                .toArray());
        int[] position = Permutations.inverse(order);
        List<Part> all = new ArrayList<>();
        for (Subgraph piece : Subgraph.ofEdges(graph, edgeLists)) {
            int nodes = piece.graph().nodeCount();
            all.add(new Part(
                    piece, Rules.ofOrder(nodes, Permutations.sortedBy(nodes, v -> position[piece.parentNode(v)]))));
        }
        return new Parts(all, (book, layouts) -> {
            int[] page = new int[graph.edgeCount()];
            for (int i = 0; i < layouts.size(); i++) {
                int[] edges = edgeLists.get(i);
                for (int e = 0; e < edges.length; e++) {
                    page[edges[e]] = layouts.get(i).page(e);
                }
            }
            return new IntLayout(book, order, page);
        });
    }

    /** Ignores all rules. */
    static Parts split(IntGraph graph, Decomposition.Grain grain) {
        Decomposition decomposition = new Decomposition(graph, grain);
        List<Part> all = new ArrayList<>();
        boolean outerplanar = true;
        for (Subgraph piece : decomposition.pieces()) {
            Part part = new Part(piece, Rules.ofOrder(piece.graph().nodeCount()));
            if (grain == Decomposition.Grain.BLOCKS) {
                outerplanar &= part.tryOneStack();
            }
            all.add(part);
        }
        Parts parts = new Parts(all, decomposition::join);
        if (!outerplanar) {
            parts.notOuterplanar = new Refutation(
                    "The graph is not outerplanar, and only outerplanar graphs fit on 1 stack.",
                    () -> OneStackObstacle.in(graph));
        }
        return parts;
    }

    /** Why the structure of some part rules the book out; null if none is found in time. */
    @Nullable
    Refutation obstacleTo(Book book, Deadline deadline) {
        if (notOuterplanar != null && book.fitsIn(Book.of(1, 0))) {
            return notOuterplanar;
        }
        for (int i = 0; i < all.size() && !deadline.hasPassed(); i++) {
            Part part = all.get(i);
            Refutation reason = part.graph().edgeCount() < 2 ? null : part.obstacleTo(book);
            if (reason != null) {
                return reason.inParentOf(part.piece());
            }
        }
        return null;
    }

    List<Part> all() {
        return all;
    }

    /** The parts that have no layout in the book yet, largest first. */
    List<Part> openIn(Book book) {
        return all.stream().filter(part -> part.layoutIn(book) == null).collect(Collectors.toList());
    }

    /** A layout of the whole graph, if every part has one in the book. */
    @Nullable
    IntLayout joinIn(Book book) {
        return join(book, part -> part.layoutIn(book));
    }

    @Nullable
    IntLayout join(Book book, Function<Part, @Nullable IntLayout> layoutOf) {
        List<IntLayout> layouts = new ArrayList<>();
        for (Part part : all) {
            IntLayout layout = layoutOf.apply(part);
            if (layout == null) {
                return null;
            }
            layouts.add(layout);
        }
        return joiner.apply(book, layouts);
    }

    /** The smallest book of one kind in which every part has a layout, if they all have one of that kind. */
    Book smallestBookOf(Kind kind) {
        int most = 0;
        Book roomy = Book.of(kind, largestPageCount());
        for (Part part : all) {
            IntLayout layout = part.layoutIn(roomy);
            most = Math.max(most, layout == null ? 0 : layout.book().size());
        }
        return Book.of(kind, most);
    }

    private int largestPageCount() {
        return all.stream().mapToInt(part -> part.graph().nodeCount()).max().orElse(0);
    }
}
