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
    private boolean outdatedByColumns;
    private Optional<ResultCaption> answer = Optional.empty();
    private @Nullable OpenRange range;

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
            outdatedByColumns = !latest().fitsColumnsOf(drawn);
            answer = sayable()
                    .filter(verdict -> verdict.isOf(drawn) && verdict.fitsColumnsOf(drawn))
                    .findFirst()
                    .or(() -> sayable()
                            .filter(verdict -> verdict.holdsOver(drawn) && verdict.fitsColumnsOf(drawn))
                            .findFirst());
            range = answer.map(verdict -> verdict.rangeOver(drawn)).orElse(null);
        }
        return answer;
    }

    /** The range that can be continued from the drawing last asked {@link #about}. */
    @Nullable
    OpenRange range() {
        return range;
    }

    /** Whether the drawing last asked {@link #about} has other groups, or values, than the latest run went by. */
    boolean isOutdatedByColumns() {
        return outdatedByColumns;
    }

    private Stream<ResultCaption> sayable() {
        return newestFirst.stream().filter(verdict -> !verdict.isLeftToBanner());
    }
}
