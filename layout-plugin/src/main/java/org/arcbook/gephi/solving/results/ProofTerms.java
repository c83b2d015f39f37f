package org.arcbook.gephi.solving.results;

import java.lang.ref.SoftReference;
import java.time.Duration;
import org.arcbook.gephi.solving.FinishedRun;
import org.arcbook.solver.api.Goal;
import org.arcbook.solver.api.PageShape;
import org.jspecify.annotations.Nullable;

/** What a run was asked and what it showed: the small print of "proved". */
final class ProofTerms {
    final Goal goal;
    final String algorithm;
    final int givenPages;
    final PageShape addedShape;
    final boolean fixedOrder;
    final boolean extension;

    /** How many rules and shapes were in force, in words, and their stored form. Both are empty if none was. */
    final String inForce;

    final String rules;

    /** What node columns asked, in words. Empty if none had a say. */
    final String columns;

    /** In conflicts if the goal is the fewest conflicts, and otherwise in pages. */
    final long lowerBound;

    final Duration time;

    /** The run, if it has a proof to export. It is not stored, and gives way when memory is short. */
    SoftReference<@Nullable FinishedRun> proved = new SoftReference<>(null);

    ProofTerms(
            Goal goal,
            String algorithm,
            int givenPages,
            PageShape addedShape,
            boolean fixedOrder,
            boolean extension,
            String inForce,
            String rules,
            String columns,
            long lowerBound,
            Duration time) {
        this.goal = goal;
        this.algorithm = algorithm;
        this.givenPages = givenPages;
        this.addedShape = addedShape;
        this.fixedOrder = fixedOrder;
        this.extension = extension;
        this.inForce = inForce;
        this.rules = rules;
        this.columns = columns;
        this.lowerBound = lowerBound;
        this.time = time;
    }

    static ProofTerms of(FinishedRun run) {
        boolean ruled = !run.request().isArcDiagram();
        ProofTerms terms = new ProofTerms(
                run.goal(),
                run.request().algorithm(),
                run.givenPages().size(),
                run.request().addedShape(),
                run.request().hasFixedOrder(),
                run.request().isExtension(),
                ruled ? run.rules().inForce() : "",
                ruled ? run.rules().textInForce() : "",
                run.columnQuestion().words(),
                run.result().lowerBound().orElse(0),
                run.result().elapsed());
        terms.proved = new SoftReference<>(run.hasProof() ? run : null);
        return terms;
    }

    boolean answersSameQuestionAs(ProofTerms other) {
        return goal == other.goal
                && algorithm.equals(other.algorithm)
                && givenPages == other.givenPages
                && addedShape == other.addedShape
                && fixedOrder == other.fixedOrder
                && extension == other.extension
                && rules.equals(other.rules)
                && columns.equals(other.columns);
    }

    /** The goal as it is stored, and as bundles name it. */
    static String key(Goal goal) {
        switch (goal) {
            case DECIDE:
                return "fit";
            case FEWEST_STACKS:
                return "fewest-stacks";
            case FEWEST_QUEUES:
                return "fewest-queues";
            case FEWEST_RIQUES:
                return "fewest-riques";
            case FEWEST_DEQUES:
                return "fewest-deques";
            case FEWEST_PAGES:
                return "fewest-pages";
            case FEWEST_CONFLICTS:
                return "fewest-conflicts";
        }
        throw new IllegalArgumentException("The goal " + goal + " has no stored name.");
    }
}
