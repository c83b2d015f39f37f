package org.arcbook.formats.text;

import java.util.Locale;
import org.arcbook.solver.model.Limits;

/** How much a file may hold. A refusal comes before the memory is spent, since Gephi shares it. */
public final class ReadingLimits {
    public static final int DEPTH = 1000;
    private static final int BYTES = 1 << 30;

    // Each is less than reading really takes, so that nothing is refused that would have fitted.
    private static final int MEMORY_PER_BYTE = 3;
    private static final int MEMORY_PER_NODE = 250;
    private static final int MEMORY_PER_EDGE = 350;
    private static final int MEMORY_PER_MARK = 50;

    private ReadingLimits() {}

    /** The most bytes that one file may unpack to. */
    private static int bytes() {
        return (int) Math.min(BYTES, Runtime.getRuntime().maxMemory() / MEMORY_PER_BYTE);
    }

    public static void checkBytes(long bytes) {
        if (bytes > BYTES) {
            throw new LimitExceeded("The file holds more than 1 GB, which is the limit.");
        }
        if (bytes > bytes()) {
            throw new LimitExceeded.OfMemory("A file of more than " + (bytes() >> 20) + " MB");
        }
    }

    /** The graph has at least this many nodes and edges. */
    public static void checkGraph(long nodes, long edges) {
        if (nodes > Limits.MAX_NODES) {
            throw tooMany(Limits.MAX_NODES, "nodes");
        }
        if (edges > Limits.MAX_EDGES) {
            throw tooMany(Limits.MAX_EDGES, "edges");
        }
        long memory = nodes * MEMORY_PER_NODE + edges * MEMORY_PER_EDGE;
        if (memory > 1 << 24 && memory > Runtime.getRuntime().maxMemory()) {
            throw new LimitExceeded.OfMemory(
                    String.format(Locale.ROOT, "A graph of %,d or more nodes and edges", nodes + edges));
        }
    }

    /** JSON is read as a tree, which takes many times the size of its text. */
    public static void checkTree(String json) {
        long marks = json.chars().filter(c -> "{[,:".indexOf(c) >= 0).count();
        if (marks * MEMORY_PER_MARK > Runtime.getRuntime().maxMemory()) {
            throw new LimitExceeded.OfMemory("This much JSON");
        }
    }

    public static String tooDeep() {
        return String.format(Locale.ROOT, "The file is nested more than %,d levels deep, which is the limit.", DEPTH);
    }

    private static LimitExceeded tooMany(long limit, String what) {
        return new LimitExceeded(
                String.format(Locale.ROOT, "The graph has more than %,d %s, which is the limit.", limit, what));
    }
}
