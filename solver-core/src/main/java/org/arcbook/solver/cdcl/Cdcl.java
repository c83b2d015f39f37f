package org.arcbook.solver.cdcl;

import java.util.Arrays;
import java.util.function.IntBinaryOperator;
import java.util.function.IntConsumer;
import org.arcbook.solver.model.IntList;
import org.arcbook.solver.model.work.Effort;
import org.arcbook.solver.model.work.HeapShare;
import org.jspecify.annotations.Nullable;

/**
 * Conflict-driven clause learning. It takes clauses between searches, keeps what it has learned, and stops after counted
 * work. Literals are DIMACS numbers.
 */
public final class Cdcl {
    private static final int TICKS_PER_UNDO = 8;
    private static final int CONFLICTS_BETWEEN_REVIEWS = 3000;
    private static final int CONFLICTS_BETWEEN_RESTARTS = 50;

    /** It starts afresh when the latest clauses span this many times the usual number of levels. */
    private static final double RESTART_MARGIN = 1.1;

    private final Trail trail = new Trail();
    private final ClauseStore clauses = new ClauseStore(trail);
    private final VariableOrder order = new VariableOrder(trail);
    private final ConflictAnalysis analysis = new ConflictAnalysis(trail, clauses, order);
    private final IntList buffer = new IntList();
    private final @Nullable ProofLog log;
    private @Nullable Transitivity transitivity;
    private @Nullable AtMost atMost;
    private @Nullable LearnedClauses learned;
    private int variables;
    private boolean refuted;

    private long conflicts;
    private long nextReview = CONFLICTS_BETWEEN_REVIEWS;
    private long nextRestart;
    private double recentGlue;
    private double usualGlue;

    public Cdcl(@Nullable ProofLog log) {
        this.log = log;
    }

    /**
     * Makes the next variable. One that is not {@code needed} may be left without a value: the caller knows that, once
     * the others have theirs and no clause is false, some value completes the model.
     */
    public void newVariable(boolean needed) {
        if (++variables == trail.capacity()) {
            int capacity = variables + variables / 2 + 16;
            trail.grow(capacity);
            clauses.grow(capacity);
            order.grow(capacity);
            analysis.grow(capacity);
        }
        if (needed) {
            order.want(variables);
        }
    }

    /** Until conflicts point elsewhere, variables of more weight are tried first. A conflict weighs 1. */
    public void favour(int variable, double weight) {
        order.raise(variable, weight);
    }

    public void add(IntList clause) {
        backtrack(0);
        buffer.clear();
        for (int i = 0; i < clause.size(); i++) {
            int literal = Trail.literalOf(clause.get(i));

            boolean skip = trail.value[literal] < 0;
            for (int j = 0; j < buffer.size() && !skip; j++) {
                skip = buffer.get(j) == literal;
            }
            if (trail.value[literal] > 0) {
                return;
            } else if (!skip) {
                buffer.add(literal);
            }
        }
        if (log != null && !refuted) {
            log.given(clause.toArray());
        }
        if (buffer.isEmpty()) {
            refute();
        } else if (buffer.size() == 1) {
            trail.set(buffer.get(0), Trail.NO_CLAUSE);
        } else {
            clauses.add(buffer, ClauseStore.GIVEN);
        }
    }

    /**
     * Keeps the literals "u precedes v" transitive. Among them {@code always} and its negation stand for constants, which
     * must be transitive already. Once, before the first search.
     */
    public void keepTransitive(int items, IntBinaryOperator before, int always) {
        int[][] literals = new int[items][items];
        for (int u = 0; u < items; u++) {
            for (int v = 0; v < items; v++) {
                int literal = before.applyAsInt(u, v);
                literals[u][v] =
                        literal == always ? Trail.TRUE : literal == -always ? Trail.FALSE : Trail.literalOf(literal);
            }
        }
        transitivity = new Transitivity(trail, clauses, literals, log);
    }

    /** Gives the means to limit how many of these literals hold. Once, before the first search, and not in a proof. */
    public IntConsumer count(int[] literals) {
        AtMost limit = new AtMost(
                trail, clauses, Arrays.stream(literals).map(Trail::literalOf).toArray());
        atMost = limit;
        return most -> {
            backtrack(0);
            refuted |= most < 0;
            limit.lowerTo(most);
        };
    }

    /** After a yes, and until the formula changes. */
    public boolean holds(int literal) {
        return trail.value[Trail.literalOf(literal)] > 0;
    }

    public Satisfiability solve(Effort effort) {
        LearnedClauses kept = learned == null ? new LearnedClauses(clauses, log) : learned;
        learned = kept;
        while (!refuted) {
            effort.spend(trail.ticks);
            trail.ticks = 0;
            int conflict = propagate();
            if (conflict != Trail.NO_CLAUSE) {
                learnFrom(conflict);
            } else if (effort.isOver()) {
                return Satisfiability.UNKNOWN;
            } else if (conflicts >= nextReview) {
                backtrack(0);

                kept.review();
                nextReview = conflicts + CONFLICTS_BETWEEN_REVIEWS + (long) (10 * Math.sqrt((double) conflicts));
                if (HeapShare.isTight()) {
                    return Satisfiability.UNKNOWN;
                }
            } else if (conflicts >= nextRestart && recentGlue > RESTART_MARGIN * usualGlue) {
                backtrack(0);
                nextRestart = conflicts + CONFLICTS_BETWEEN_RESTARTS;
            } else {
                int literal = order.next();
                if (literal == Trail.TRUE) {
                    return Satisfiability.YES;
                }
                trail.decide(literal);
            }
        }
        return Satisfiability.NO;
    }

    private int propagate() {
        int conflict = Trail.NO_CLAUSE;
        while (conflict == Trail.NO_CLAUSE) {
            if (transitivity != null && transitivity.hasUnread()) {
                conflict = transitivity.follow(transitivity.next());
            } else if (atMost != null && atMost.hasUnread()) {
                conflict = atMost.follow(atMost.next());
            } else if (clauses.hasUnread()) {
                conflict = clauses.follow(clauses.next());
            } else {
                break;
            }
        }
        return conflict;
    }

    private void learnFrom(int conflict) {
        if (trail.depth() == 0) {
            refute();
            return;
        }
        IntList clause = analysis.learnFrom(conflict);
        int glue = analysis.glue(clause);
        conflicts++;
        recentGlue += (glue - recentGlue) / Math.min(conflicts, 32);
        usualGlue += (glue - usualGlue) / Math.min(conflicts, 8192);
        order.decay();
        if (log != null) {
            log.learned(Trail.toDimacs(clause.toArray()));
        }
        backtrack(clause.size() == 1 ? 0 : trail.level[clause.get(1) >> 1]);
        trail.set(clause.get(0), clause.size() == 1 ? Trail.NO_CLAUSE : clauses.add(clause, glue));
    }

    private void refute() {
        if (log != null && !refuted) {
            log.learned(new int[0]);
        }
        refuted = true;
    }

    private void backtrack(int depth) {
        if (depth >= trail.depth()) {
            return;
        }
        int size = trail.sizeAt(depth);
        for (int i = size; i < trail.size; i++) {
            order.release(trail.literals[i] >> 1);
            order.prefer(trail.literals[i]);
        }
        trail.ticks += (long) TICKS_PER_UNDO * (trail.size - size);
        clauses.rewind(size);
        if (transitivity != null) {
            transitivity.rewind(size);
        }
        if (atMost != null) {
            atMost.rewind(size);
        }
        trail.cutTo(depth);
    }
}
