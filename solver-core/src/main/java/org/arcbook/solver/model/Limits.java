package org.arcbook.solver.model;

import java.util.Locale;

/**
 * How large a problem may be. The counts are those that int arrays can index; memory runs out long before, so what
 * certainly cannot fit in the heap is refused too. Each refusal is an {@link IllegalArgumentException} for users.
 */
public final class Limits {
    public static final int MAX_NODES = 1_000_000_000;
    public static final int MAX_EDGES = 1_000_000_000;
    public static final int MAX_PAGES = 100_000;
    /** What the rules on the order expand to: pairs of one thing before another. */
    public static final int MAX_PRECEDENCES = 1_000_000_000;

    // Less than the solver's own copy of a graph takes, so that nothing is refused that could be solved.
    private static final int BYTES_PER_NODE = 64;
    private static final int BYTES_PER_EDGE = 80;

    private Limits() {}

    /** Refuses a graph with too many nodes or edges for the solver or for this heap. */
    public static void requireGraph(long nodes, long edges) {
        requireAtMost(MAX_NODES, nodes, "nodes");
        requireAtMost(MAX_EDGES, edges, "edges");
        long bytes = nodes * BYTES_PER_NODE + edges * BYTES_PER_EDGE;
        if (!fits(bytes)) {
            throw new TooLittleMemory(
                    "A graph with " + Words.count(nodes, "node") + " and " + Words.count(edges, "edge"), bytes);
        }
    }

    public static void requirePages(long pages) {
        if (pages > MAX_PAGES) {
            throw new IllegalArgumentException("A problem may list at most " + MAX_PAGES + " pages.");
        }
    }

    /** Refuses rules that expand to this many precedences, and to at least this many bytes in all. */
    public static void requireRules(long precedences, long bytes) {
        requireAtMost(MAX_PRECEDENCES, precedences, "precedences from its rules on the order");
        if (!fits(bytes)) {
            throw new TooLittleMemory("Applying these rules and page shapes to this graph", bytes);
        }
    }

    private static void requireAtMost(int most, long count, String what) {
        if (count > most) {
            throw new IllegalArgumentException(
                    "A problem may have at most " + most + " " + what + ", and this one has " + count + ".");
        }
    }

    private static boolean fits(long bytes) {
        return bytes <= Runtime.getRuntime().maxMemory();
    }

    /** The problem would be accepted with a larger heap. A front end adds how to get one. */
    public static final class TooLittleMemory extends IllegalArgumentException {
        private static final long serialVersionUID = 1;

        private TooLittleMemory(String what, long bytes) {
            super(String.format(
                    Locale.ROOT,
                    "%s needs more than %d MB of memory, and Java may use %d MB (-Xmx).",
                    what,
                    bytes >> 20,
                    Runtime.getRuntime().maxMemory() >> 20));
        }
    }
}
