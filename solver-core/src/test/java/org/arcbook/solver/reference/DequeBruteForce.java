package org.arcbook.solver.reference;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.arcbook.solver.model.Book;
import org.arcbook.solver.model.IntGraph;
import org.arcbook.solver.model.Kind;

/** Pages of any kind, straight from the data structure. It shares no logic with the solver or the checker. */
public final class DequeBruteForce {
    private DequeBruteForce() {}

    /** Whether two edges, each as {left, right, enters at the head, leaves at the head}, pass a deque in some sequence. */
    public static boolean pass(int[] one, int[] other) {
        for (int choice = 0; choice < 4; choice++) {
            List<int[]> entering = choice % 2 == 0 ? List.of(one, other) : List.of(other, one);
            List<int[]> leaving = choice < 2 ? List.of(one, other) : List.of(other, one);
            Deque<int[]> deque = new ArrayDeque<>();
            boolean smooth = true;
            for (int at = 0; at <= Math.max(one[1], other[1]); at++) {
                for (int[] edge : leaving) {
                    if (edge[1] == at) {
                        smooth &= Arrays.equals(edge[3] == 1 ? deque.removeFirst() : deque.removeLast(), edge);
                    }
                }
                for (int[] edge : entering) {
                    if (edge[0] == at && edge[2] == 1) {
                        deque.addFirst(edge);
                    } else if (edge[0] == at) {
                        deque.addLast(edge);
                    }
                }
            }
            if (smooth) {
                return true;
            }
        }
        return false;
    }

    /** Each way through a page of this kind, as {enters at the head, leaves at the head}. */
    private static int[][] ways(Kind kind) {
        int[][] all = {{1, 1}, {1, 0}, {0, 0}, {0, 1}};
        return Arrays.copyOfRange(all, kind == Kind.QUEUE ? 1 : 0, kind == Kind.STACK ? 1 : kind == Kind.DEQUE ? 4 : 2);
    }

    /** Whether the edges can take pages and ways in this order with at most so many conflicts. */
    public static boolean fits(IntGraph graph, Book book, int[] position, int conflicts) {
        List<int[]> options = new ArrayList<>();
        for (int e = 0; e < graph.edgeCount(); e++) {
            int a = position[graph.source(e)];
            int b = position[graph.target(e)];
            for (int page = 0; page < book.size(); page++) {
                for (int[] way : ways(book.kind(page))) {
                    options.add(new int[] {Math.min(a, b), Math.max(a, b), way[0], way[1], page});
                }
            }
        }
        int[][] clashes = new int[options.size()][];
        Arrays.setAll(
                clashes,
                i -> IntStream.range(0, options.size())
                        .filter(j -> options.get(i)[4] == options.get(j)[4] && clash(options.get(i), options.get(j)))
                        .toArray());
        return choose(clashes, new int[clashes.length], new boolean[graph.edgeCount()], conflicts);
    }

    private static final Map<Integer, Boolean> CLASHES = new HashMap<>();

    private static boolean clash(int[] one, int[] other) {
        int key = 0;
        for (int i = 0; i < 4; i++) {
            key = (key << 8) | (one[i] << 4) | other[i];
        }
        return CLASHES.computeIfAbsent(key, unused -> !pass(Arrays.copyOf(one, 4), Arrays.copyOf(other, 4)));
    }

    /** Branches on the edge with the fewest options that the allowance leaves. */
    private static boolean choose(int[][] clashes, int[] price, boolean[] done, int allowance) {
        int each = done.length == 0 ? 0 : price.length / done.length;
        int[] best = null;
        int edge = -1;
        for (int e = 0; e < done.length; e++) {
            int[] open = done[e]
                    ? null
                    : IntStream.range(e * each, (e + 1) * each)
                            .filter(i -> price[i] <= allowance)
                            .toArray();
            if (open != null && (best == null || open.length < best.length)) {
                best = open;
                edge = e;
            }
        }
        if (best == null) {
            return true;
        }
        done[edge] = true;
        boolean found = false;
        for (int i = 0; i < best.length && !found; i++) {
            int left = allowance - price[best[i]];
            Arrays.stream(clashes[best[i]]).forEach(other -> price[other]++);
            found = choose(clashes, price, done, left);
            Arrays.stream(clashes[best[i]]).forEach(other -> price[other]--);
        }
        done[edge] = false;
        return found;
    }
}
