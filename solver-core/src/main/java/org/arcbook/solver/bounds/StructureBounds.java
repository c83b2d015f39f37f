package org.arcbook.solver.bounds;

import java.util.List;
import org.arcbook.solver.model.Book;
import org.arcbook.solver.model.IntGraph;
import org.arcbook.solver.structure.Peeling;
import org.arcbook.solver.structure.Planarity;
import org.jspecify.annotations.Nullable;

/** Every argument that holds in any order, for one graph without parallel edges. Each is worked out when first needed. All but that on bicliques hold for every kind of page. */
public final class StructureBounds implements Bound {
    private final IntGraph graph;
    private final List<Bound> counting;
    private @Nullable Bound biclique;
    private int @Nullable [] kuratowski;

    public StructureBounds(IntGraph graph) {
        this.graph = graph;
        Peeling peeling = new Peeling(graph);
        counting = List.of(new CliqueBound(graph, peeling), new DensityBound(graph, peeling));
    }

    @Override
    public @Nullable Refutation against(Book book) {
        for (Bound bound : counting) {
            Refutation reason = bound.against(book);
            if (reason != null) {
                return reason;
            }
        }
        if (book.holdsOnlyPlanarGraphs() && kuratowski().length > 0) {
            return new Refutation(
                    "The graph is not planar, and only planar graphs fit on " + book + ".", this::kuratowski);
        }
        if (book.hasLanes()) {
            return null;
        }
        if (biclique == null) {
            biclique = new BicliqueBound(graph);
        }
        return biclique.against(book);
    }

    private int[] kuratowski() {
        if (kuratowski == null) {
            kuratowski = Planarity.kuratowskiEdges(graph);
        }
        return kuratowski;
    }
}
