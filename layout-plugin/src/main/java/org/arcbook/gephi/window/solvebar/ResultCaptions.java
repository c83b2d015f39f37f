package org.arcbook.gephi.window.solvebar;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.stream.Stream;
import org.arcbook.drawing.diagram.Diagram;
import org.jspecify.annotations.Nullable;

/** The latest verdicts on one graph under one set of rules, since Apply can bring an earlier layout back. */
final class ResultCaptions {
    /** Two comparisons' worth. Each holds a drawing. */
    private static final int MOST = 8;

    private final Deque<ResultCaption> newestFirst = new ArrayDeque<>();
    private @Nullable Diagram asked;
    private Optional<ResultCaption> answer = Optional.empty();

    void add(ResultCaption verdict) {
        newestFirst.removeIf(earlier -> !earlier.hasLayout);
        newestFirst.addFirst(verdict);
        if (newestFirst.size() > MOST) {
            newestFirst.removeLast();
        }
        asked = null;
    }

    ResultCaption latest() {
        return newestFirst.getFirst();
    }

    /** That of the run which found this very drawing, or else the latest that holds over it. */
    Optional<ResultCaption> about(Diagram drawn) {
        if (!drawn.equals(asked)) {
            asked = drawn;
            answer = sayable()
                    .filter(verdict -> verdict.isOf(drawn))
                    .findFirst()
                    .or(() -> sayable()
                            .filter(verdict -> verdict.holdsOver(drawn))
                            .findFirst());
        }
        return answer;
    }

    private Stream<ResultCaption> sayable() {
        return newestFirst.stream().filter(verdict -> !verdict.isLeftToBanner());
    }
}
