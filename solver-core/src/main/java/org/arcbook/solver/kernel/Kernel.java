package org.arcbook.solver.kernel;

import java.util.Arrays;
import java.util.BitSet;
import org.arcbook.solver.model.IntGraph;
import org.arcbook.solver.model.IntLayout;
import org.arcbook.solver.model.Permutations;
import org.arcbook.solver.model.Subgraph;

/**
 * A subgraph that fits on k stacks, or on any smaller number, exactly if the whole graph does: each type is cut down to
 * its {@link Types#cap cap}. With vertex cover number τ it has O(2^τ kτ) nodes.
 */
public final class Kernel {
    private final Types types;
    private final int stacks;
    private final Subgraph subgraph;

    public Kernel(Types types, int stacks) {
        this.types = types;
        this.stacks = stacks;
        BitSet kept = new BitSet();
        kept.set(0, types.graph().nodeCount());
        for (int[] type : types.members()) {
            Arrays.stream(type, types.kept(type, stacks), type.length).forEach(kept::clear);
        }
        subgraph = Subgraph.induced(types.graph(), kept.stream().toArray());
    }

    public Subgraph subgraph() {
        return subgraph;
    }

    /**
     * The whole graph's layout, from one of the kernel without conflicts on at most its number of stacks.
     *
     * <p>The dropped nodes of a type go next to a model, a kept node whose edges are all on different pages, and their
     * edges take the pages of the model's. On any page, the edges of the model and its copies then share one end, so
     * they do not cross each other, and another edge crosses one of them only if it crosses the model's. No edge joins
     * two types, so copying one type leaves the models of the others as they are.
     */
    public IntLayout lift(IntLayout layout) {
        IntGraph graph = types.graph();
        int[] place = new int[graph.nodeCount()];
        int[] page = new int[graph.edgeCount()];
        for (int node = 0; node < subgraph.graph().nodeCount(); node++) {
            place[subgraph.parentNode(node)] = layout.position(node);
        }
        for (int edge = 0; edge < subgraph.graph().edgeCount(); edge++) {
            page[subgraph.parentEdge(edge)] = layout.page(edge);
        }
        int[] pageTowards = new int[graph.nodeCount()];
        for (int[] type : types.members()) {
            int kept = types.kept(type, stacks);
            if (kept == type.length) {
                continue;
            }
            int model = Arrays.stream(type, 0, kept)
                    .filter(node -> usesNoPageTwice(node, page))
                    .findFirst()
                    .orElseThrow(() -> new IllegalStateException("The kernel's layout has no node to copy."));
            for (int slot = graph.begin(model); slot < graph.end(model); slot++) {
                pageTowards[graph.neighbourAt(slot)] = page[graph.edgeAt(slot)];
            }
            for (int i = kept; i < type.length; i++) {
                place[type[i]] = place[model];
                for (int slot = graph.begin(type[i]); slot < graph.end(type[i]); slot++) {
                    page[graph.edgeAt(slot)] = pageTowards[graph.neighbourAt(slot)];
                }
            }
        }
        return new IntLayout(layout.book(), Permutations.sortedBy(place.length, node -> place[node]), page);
    }

    private boolean usesNoPageTwice(int node, int[] page) {
        IntGraph graph = types.graph();
        BitSet used = new BitSet();
        for (int slot = graph.begin(node); slot < graph.end(node); slot++) {
            used.set(page[graph.edgeAt(slot)]);
        }
        return used.cardinality() == graph.degree(node);
    }
}
