package org.arcbook.solver.heuristics;

import java.util.function.ToLongFunction;
import org.arcbook.solver.model.Book;
import org.arcbook.solver.model.Kind;
import org.arcbook.solver.model.Permutations;
import org.arcbook.solver.model.Spans;
import org.arcbook.solver.search.pages.Fenwick;
import org.jspecify.annotations.Nullable;

/** A book that is being filled, with the ends of each page's edges counted by position. */
final class Pages {
    private final Spans spans;
    private final int nodeCount;
    private final Page[] stacksFirst;
    private final int[] ofEdges;

    Pages(Book book, Spans spans, int nodeCount) {
        this.spans = spans;
        this.nodeCount = nodeCount;
        int[] numbers = Permutations.sortedBy(book.size(), page -> book.kind(page) == Kind.STACK ? 0 : 1);
        stacksFirst = new Page[numbers.length];
        for (int i = 0; i < numbers.length; i++) {
            stacksFirst[i] = new Page(numbers[i], book.kind(numbers[i]) == Kind.STACK);
        }
        ofEdges = new int[spans.size()];
    }

    int size() {
        return stacksFirst.length;
    }

    /** A tie goes to a stack, and then to the first page. No cost may be negative. */
    Page cheapest(ToLongFunction<Page> cost) {
        Page best = stacksFirst[0];
        long least = cost.applyAsLong(best);
        for (int i = 1; i < stacksFirst.length && least > 0; i++) {
            long own = cost.applyAsLong(stacksFirst[i]);
            if (own < least) {
                least = own;
                best = stacksFirst[i];
            }
        }
        return best;
    }

    int[] ofEdges() {
        return ofEdges;
    }

    /** One page. While it is empty it takes no memory. */
    final class Page {
        private final int number;
        private final boolean stack;
        private @Nullable Fenwick lefts;
        private @Nullable Fenwick rights;

        private Page(int number, boolean stack) {
            this.number = number;
            this.stack = stack;
        }

        boolean isStack() {
            return stack;
        }

        void add(int edge) {
            if (lefts == null || rights == null) {
                lefts = new Fenwick(nodeCount);
                rights = new Fenwick(nodeCount);
            }
            lefts.add(spans.left(edge));
            rights.add(spans.right(edge));
            ofEdges[edge] = number;
        }

        int startingBefore(int position) {
            return lefts == null ? 0 : lefts.below(position);
        }

        int endingBefore(int position) {
            return rights == null ? 0 : rights.below(position);
        }

        /** The ends of either side at the positions {@code from .. to - 1}. */
        int endsIn(int from, int to) {
            return startingBefore(to) - startingBefore(from) + endingBefore(to) - endingBefore(from);
        }
    }
}
