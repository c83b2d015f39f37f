package org.arcbook.solver.search.eviction;

import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.AtomicReferenceArray;

/**
 * The steps of one search, in the order in which its threads decided on them. Each thread takes all steps on a book of
 * its own. The books stay equal, only the deciding is shared out, and no thread ever waits for another.
 */
final class StepLog {
    /** A chapter starts with a copy of the book, so it has a step for each edge, and at least so many. */
    private static final int FEWEST_STEPS = 4096;

    private final AtomicReference<Chapter> latest;

    /** What it does must follow from the book alone, which may have changed since the step was decided on. */
    interface Step {
        void takeOn(OpenBook book);
    }

    StepLog(OpenBook.State start) {
        latest = new AtomicReference<>(new Chapter(0, start));
    }

    private Chapter latestChapter() {
        return Objects.requireNonNull(latest.get());
    }

    /** A chapter does not know the next, so a thread that is busy elsewhere keeps no more than one alive. */
    private static final class Chapter {
        final long number;
        final OpenBook.State start;
        final AtomicReferenceArray<Step> steps;

        Chapter(long number, OpenBook.State start) {
            this.number = number;
            this.start = start;
            steps = new AtomicReferenceArray<>(Math.max(FEWEST_STEPS, start.edgeCount()));
        }
    }

    /** One thread's place in the log. */
    final class Follower {
        private final OpenBook book;
        private Chapter chapter = latestChapter();
        private int taken;

        Follower(OpenBook book) {
            this.book = book;
            book.restore(chapter.start);
        }

        StepLog log() {
            return StepLog.this;
        }

        /** Adds a step, and takes it after all that came before it. */
        void take(Step step) {
            while (!append(step)) {
                catchUp();
            }
            catchUp();
        }

        private boolean append(Step step) {
            for (int i = taken; i < chapter.steps.length(); i++) {
                if (chapter.steps.get(i) == null && chapter.steps.compareAndSet(i, null, step)) {
                    return true;
                }
            }
            return false;
        }

        void catchUp() {
            for (Step step = chapter.steps.get(taken); step != null; step = chapter.steps.get(taken)) {
                step.takeOn(book);
                if (++taken == chapter.steps.length()) {
                    openLatestChapter();
                }
            }
        }

        private void openLatestChapter() {
            long next = chapter.number + 1;
            if (latestChapter().number < next) {
                latest.compareAndSet(chapter, new Chapter(next, book.state()));
            }
            chapter = latestChapter();
            taken = 0;
            if (chapter.number > next) {
                book.restore(chapter.start);
            }
        }
    }
}
