package org.arcbook.solver.model.problem;

import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/** A demand on a layout that is neither a precedence nor a list of pages for one edge. It serves search and SAT alike. */
public abstract class Constraint {
    /** The changes of the order that keep a constraint as it is, from fewest to most. */
    public enum Symmetry {
        NONE,
        MIRROR,
        MIRROR_AND_TURN
    }

    protected static final int[] NOTHING = {};

    protected final int[] nodes;
    protected final int[] edges;
    private final Symmetry symmetry;

    protected Constraint(int[] nodes, int[] edges, Symmetry symmetry) {
        this.nodes = nodes;
        this.edges = edges;
        this.symmetry = symmetry;
    }

    /** The nodes whose positions it reads. */
    public final int[] nodes() {
        return nodes;
    }

    /** The edges whose pages it reads. */
    public final int[] edges() {
        return edges;
    }

    public final Symmetry symmetry() {
        return symmetry;
    }

    /** How far a layout is from meeting it: 0 exactly when it holds. */
    public abstract int violations(int[] position, int[] page);

    /** While it is violated: one of its edges that may be to blame, or -1 to blame a node. */
    public int suspect(int[] page, SplittableRandom random) {
        return edges.length == 0 || (nodes.length > 0 && random.nextBoolean())
                ? -1
                : edges[random.nextInt(edges.length)];
    }

    /** How many of the pages that the problem does not list it can tell apart. */
    public int pagesToldApart() {
        return 0;
    }

    /** Whether it asks the same of all edges, as a shape does, and singles none out. */
    public boolean treatsEdgesAlike() {
        return false;
    }

    /** Whether it is part of the demand that this page be a matching. Such a constraint asks for nothing but matchings. */
    public boolean makesMatching(int page) {
        return false;
    }

    /** Why no layout on this many pages meets it, if counting shows that. */
    public @Nullable String objection(int pages) {
        return null;
    }

    public abstract void encode(Clauses clauses);

    /** About how many clauses {@link #encode} adds. */
    public double clauseCount(double nodeCount, double pageCount) {
        return 3 * nodeCount * Math.min(1, nodes.length) + 4 * pageCount * edges.length;
    }
}
