package org.arcbook.solver.fixedorder;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.arcbook.solver.model.Book;
import org.arcbook.solver.model.Decision;
import org.arcbook.solver.model.IntGraph;
import org.arcbook.solver.model.IntLayout;
import org.arcbook.solver.model.Permutations;
import org.arcbook.solver.model.work.Effort;
import org.arcbook.solver.model.work.HeapShare;
import org.arcbook.solver.model.work.OutOfRoom;

/**
 * The bookkeeping of both dynamic programs over visibility: the reachable records after each edge, up to the names of the
 * pages, each with a link to one record that it came from. Where a page takes an edge without hiding anything new, no
 * other page is tried for that record, since none could leave more visible.
 */
final class RecordSweep {
    private static final long FIRST_SHARE = 1 << 20;
    private static final long LONGEST_ARRAY = 1 << 29;

    private final VisibilityStep step;
    private final int pages;
    private final Effort effort;
    private final String parameter;
    private final List<HeapShare> shares = new ArrayList<>();
    private long spareBytes;

    /** For each step and record, its parent times the pages plus the page taken. Empty if the step changed no record. */
    private final int[][] links;

    private final int stride;
    private long[] records = new long[0];
    private int count = 1;
    private long[] successors = new long[0];
    private int[] successorLinks = new int[0];
    private int successorCount;
    /** Open addressing: a successor's number plus one. Only the slots up to the mask are in use. */
    private int[] table = new int[0];

    private int tableMask;

    private RecordSweep(VisibilityStep step, int edges, int pages, Effort effort, String parameter) {
        this.step = step;
        this.pages = pages;
        this.effort = effort;
        this.parameter = parameter;
        stride = (int) Math.min(LONGEST_ARRAY, (long) pages * step.words);
        links = new int[edges][];
    }

    /**
     * Whether some record outlasts all edges.
     *
     * @param parameter what makes the records many, for the message when they outgrow the memory
     */
    static Decision decide(IntGraph graph, int pages, Effort effort, Supplier<VisibilityStep> steps, String parameter) {
        RecordSweep sweep = new RecordSweep(steps.get(), graph.edgeCount(), pages, effort, parameter);
        try {
            if (!sweep.run()) {
                return Decision.UNKNOWN;
            }
            return sweep.count == 0 ? Decision.NO : yes(graph, pages, sweep.replay(steps.get()));
        } finally {
            sweep.shares.forEach(HeapShare::close);
        }
    }

    static Decision yes(IntGraph graph, int stacks, int[] pageOfEdge) {
        return Decision.yes(new IntLayout(Book.of(stacks, 0), Permutations.identity(graph.nodeCount()), pageOfEdge));
    }

    /** False if the effort is over first. */
    private boolean run() {
        records = new long[claim(stride, 2 * Long.BYTES)];
        long[] record = new long[stride];
        int[] names = new int[pages];
        int[] unchanged = new int[0];
        for (int i = 0; i < links.length && count > 0; i++) {
            step.advance(i);
            effort.spend(150L * step.words + 2L * count * stride);
            if (effort.isOver()) {
                return false;
            }
            if (changesNothing()) {
                links[i] = unchanged;
            } else if (branch(record, names)) {
                links[i] = Arrays.copyOf(successorLinks, claim(count, Integer.BYTES));
            } else {
                return false;
            }
        }
        return true;
    }

    private boolean changesNothing() {
        boolean harmless = !step.dropsAny();
        for (int r = 0; harmless && r < count; r++) {
            harmless = step.harmlessPage(records, r * stride, pages) >= 0;
        }
        return harmless;
    }

    /** Replaces the records by their successors; false if the effort is over first. */
    private boolean branch(long[] record, int[] names) {
        long slots = 4 * Long.highestOneBit((long) count * pages);
        if (slots > table.length) {
            table = new int[claim(slots, Integer.BYTES)];
        }
        tableMask = (int) slots - 1;
        Arrays.fill(table, 0, tableMask + 1, 0);
        successorCount = 0;
        for (int r = 0; r < count; r++) {
            int harmless = step.harmlessPage(records, r * stride, pages);
            for (int page = 0; page < pages; page++) {
                if (harmless >= 0 ? page == harmless : isWorthTrying(r, page)) {
                    System.arraycopy(records, r * stride, record, 0, stride);
                    step.draw(record, page, names);
                    add(record, r * pages + page);
                    effort.spend(30L + 10L * stride);
                }
            }
            effort.spend(5L * stride);
            if (effort.isOver()) {
                return false;
            }
        }
        long[] old = records;
        records = successors;
        successors = old;
        count = successorCount;
        return true;
    }

    private boolean isWorthTrying(int record, int page) {
        int start = record * stride + page * step.words;
        return step.isVisible(records, start) && (page == 0 || step.compareWithPrevious(records, start) != 0);
    }

    private void add(long[] record, int link) {
        long hash = 0;
        for (long word : record) {
            hash = (hash ^ (hash >>> 29) ^ word) * 0x9E3779B97F4A7C15L;
            hash ^= hash >>> 32;
        }
        int slot = (int) ((hash * 0x9E3779B97F4A7C15L) >>> 32) & tableMask;
        for (; table[slot] != 0; slot = (slot + 1) & tableMask) {
            if (Arrays.equals(record, 0, stride, successors, (table[slot] - 1) * stride, table[slot] * stride)) {
                return;
            }
        }
        if ((successorCount + 1L) * stride > successors.length) {
            successors = Arrays.copyOf(successors, claim(2 * (successorCount + 1L) * stride, Long.BYTES));
        }
        if (successorCount == successorLinks.length) {
            successorLinks = Arrays.copyOf(successorLinks, claim(2 * (successorCount + 1L), Integer.BYTES));
        }
        System.arraycopy(record, 0, successors, successorCount * stride, stride);
        successorLinks[successorCount++] = link;
        table[slot] = successorCount;
    }

    /** Follows the links back from a last record, then walks forward again to learn which page each row stood for. */
    private int[] replay(VisibilityStep again) {
        int[] rowTaken = new int[links.length];
        int at = 0;
        for (int i = links.length - 1; i >= 0; i--) {
            rowTaken[i] = -1;
            if (links[i].length > 0) {
                rowTaken[i] = links[i][at] % pages;
                at = links[i][at] / pages;
            }
        }
        long[] record = new long[stride];
        int[] names = Permutations.identity(pages);
        int[] pageOfEdge = new int[links.length];
        for (int i = 0; i < links.length; i++) {
            int edge = again.advance(i);
            int row = rowTaken[i] >= 0 ? rowTaken[i] : again.harmlessPage(record, 0, pages);
            pageOfEdge[edge] = names[row];
            again.draw(record, row, names);
        }
        return pageOfEdge;
    }

    /** Reserves the room for an array and returns its length. */
    private int claim(long length, int bytesEach) {
        spareBytes -= 16 + length * bytesEach;
        if (spareBytes < 0) {
            // Only the first share is small enough to be granted whatever others hold.
            long bytes = Math.max(-spareBytes, shares.isEmpty() ? FIRST_SHARE : 2 * FIRST_SHARE);
            HeapShare share = length < LONGEST_ARRAY ? HeapShare.reserve((double) bytes) : null;
            if (share == null) {
                throw new OutOfRoom("The dynamic program stopped before its records for " + Book.of(pages, 0)
                        + " outgrew the memory: " + parameter
                        + ". Choose the algorithm auto, or give Java more memory.");
            }
            shares.add(share);
            spareBytes += bytes;
        }
        return (int) length;
    }
}
