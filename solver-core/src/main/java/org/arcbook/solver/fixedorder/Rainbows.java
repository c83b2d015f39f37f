package org.arcbook.solver.fixedorder;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.arcbook.solver.model.Spans;
import org.arcbook.solver.model.work.Effort;
import org.arcbook.solver.model.work.OutOfRoom;

/** Rainbows between pairs of blocks, each known by its top and bottom edge, and a colouring of their conflict graph. */
final class Rainbows {
    /** Keeps the conflict graph within 16 MB, and the colouring's recursion within an ordinary thread's stack. */
    private static final int MOST = 2000;

    private static final int NONE = -1;

    private final Spans spans;
    private final int[] block;
    private final int colours;
    private final Effort effort;
    private final int[] top;
    private final int[] bottom;
    private final int[] colour;
    private int count;

    Rainbows(Spans spans, int[] block, int colours, Effort effort) {
        this.spans = spans;
        this.block = block;
        this.colours = colours;
        this.effort = effort;
        top = new int[Math.min(MOST, spans.size())];
        bottom = new int[top.length];
        colour = new int[top.length];
    }

    int count() {
        return count;
    }

    int bottom(int rainbow) {
        return bottom[rainbow];
    }

    int colour(int rainbow) {
        return colour[rainbow];
    }

    /** Starts a rainbow of one edge and returns its number. */
    int add(int edge) {
        if (count == MOST) {
            throw new OutOfRoom("It has room for " + MOST
                    + " rainbows between blocks, and this order needs more. It suits orders of few blocks.");
        }
        top[count] = edge;
        bottom[count] = edge;
        return count++;
    }

    void removeLast() {
        count--;
    }

    void setBottom(int rainbow, int edge) {
        bottom[rainbow] = edge;
    }

    /** Where the last run of rainbows between the same blocks as this edge begins. */
    int firstBetweenBlocksOf(int edge) {
        int first = count;
        while (first > 0 && joinSameBlocks(top[first - 1], edge)) {
            first--;
        }
        return first;
    }

    /** Finds a colouring after one rainbow has grown. If there is none, or the effort is over, the old one stays. */
    boolean colourAfterChangeOf(int changed) {
        BitSet taken = new BitSet();
        for (int other = 0; other < count; other++) {
            if (conflict(changed, other)) {
                taken.set(colour[other]);
            }
        }
        if (taken.nextClearBit(0) < colours) {
            colour[changed] = taken.nextClearBit(0);
            return true;
        }
        int[][] rivals = new int[count][];
        Arrays.setAll(
                rivals,
                a -> IntStream.range(0, count).filter(b -> conflict(a, b)).toArray());
        effort.spend(15L * count * count);
        int[] fresh = new int[count];
        Arrays.fill(fresh, NONE);
        if (!complete(rivals, fresh, 0, changed)) {
            return false;
        }
        System.arraycopy(fresh, 0, colour, 0, count);
        return true;
    }

    /** Colours this rainbow and then the rest. Colours not yet in use are interchangeable, so only one is tried. */
    private boolean complete(int[][] rivals, int[] partial, int inUse, int rainbow) {
        BitSet taken = coloursOf(rivals[rainbow], partial);
        int limit = Math.min(colours, inUse + 1);
        for (int c = taken.nextClearBit(0); c < limit && !effort.isOver(); c = taken.nextClearBit(c + 1)) {
            partial[rainbow] = c;
            int next = mostConstrained(rivals, partial);
            if (next == NONE || complete(rivals, partial, Math.max(inUse, c + 1), next)) {
                return true;
            }
        }
        partial[rainbow] = NONE;
        return false;
    }

    private int mostConstrained(int[][] rivals, int[] partial) {
        int best = NONE;
        int highest = -1;
        for (int rainbow = 0; rainbow < count; rainbow++) {
            if (partial[rainbow] == NONE) {
                int score = coloursOf(rivals[rainbow], partial).cardinality() * count + rivals[rainbow].length;
                if (score > highest) {
                    highest = score;
                    best = rainbow;
                }
            }
        }
        return best;
    }

    private BitSet coloursOf(int[] rainbows, int[] partial) {
        effort.spend(20 + 3L * rainbows.length);
        BitSet seen = new BitSet();
        for (int rainbow : rainbows) {
            if (partial[rainbow] != NONE) {
                seen.set(partial[rainbow]);
            }
        }
        return seen;
    }

    private boolean conflict(int a, int b) {
        return a != b
                && (joinSameBlocks(top[a], top[b])
                        || cross(top[a], top[b])
                        || cross(top[a], bottom[b])
                        || cross(bottom[a], top[b]));
    }

    private boolean joinSameBlocks(int e, int f) {
        return block[spans.left(e)] == block[spans.left(f)] && block[spans.right(e)] == block[spans.right(f)];
    }

    private boolean cross(int e, int f) {
        int first = spans.left(e) < spans.left(f) ? e : f;
        int second = e + f - first;
        return spans.left(first) < spans.left(second)
                && spans.left(second) < spans.right(first)
                && spans.right(first) < spans.right(second);
    }
}
