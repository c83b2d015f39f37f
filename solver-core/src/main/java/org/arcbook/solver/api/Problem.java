package org.arcbook.solver.api;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.arcbook.solver.engine.methods.Catalogue;
import org.arcbook.solver.engine.run.Method;
import org.arcbook.solver.model.Limits;
import org.arcbook.solver.model.Words;
import org.arcbook.solver.model.problem.RuleSpec;
import org.arcbook.solver.model.problem.RuleType;
import org.arcbook.solver.sat.InstalledSolver;
import org.jgrapht.Graph;
import org.jspecify.annotations.Nullable;

/**
 * A graph, pages, and what to find out. Immutable. The graph may be directed and may have loops and parallel edges: a
 * loop conflicts with nothing, and parallel edges share a page and count once.
 */
public final class Problem<V, E> {
    private final GraphIndex<V, E> index;
    private final List<Page> pages;
    private final Goal goal;
    private final PageShape addedShape;
    private final int[] order;
    private final List<Rule<V, E>> rules;
    private final List<RuleSpec> ruleSpecs;
    private final List<RuleSpec> assignments;
    private final String algorithm;
    private final Duration timeLimit;
    private final Duration shrinkTime;
    private final Duration proofTime;
    private final long seed;
    private final int threads;
    private final List<String> satSolver;
    private final @Nullable Layout<V, E> earlierLayout;
    private final String earlierBound;

    private Problem(Builder<V, E> builder) {
        index = new GraphIndex<>(builder.graph);
        pages = List.copyOf(builder.pages);
        goal = builder.goal != null ? builder.goal : pages.isEmpty() ? Goal.FEWEST_STACKS : Goal.DECIDE;
        if (goal == Goal.FEWEST_CONFLICTS && pages.isEmpty()) {
            throw new IllegalArgumentException("To minimise conflicts, give at least one page.");
        }
        addedShape = goal.internal().addedKinds().isEmpty() ? PageShape.ANY : builder.addedShape;
        order = index.distinctNodeNumbers(builder.order);
        rules = List.copyOf(builder.rules);
        ruleSpecs = rules.stream().map(rule -> rule.spec(index, pages.size())).collect(Collectors.toList());
        assignments = new ArrayList<>();
        builder.assigned.forEach((page, edges) -> {
            if (page < 1 || page > pages.size()) {
                throw new IllegalArgumentException("Edge " + edges.get(0) + " is assigned to page " + page
                        + ", and the problem lists " + Words.count(pages.size(), "page") + ".");
            }
            assignments.add(Rule.<V, E>onPages(edges, List.of(page)).spec(index, pages.size()));
        });
        algorithm = builder.algorithm;
        timeLimit = builder.timeLimit;
        shrinkTime = builder.shrinkTime;
        proofTime = builder.proofTime;
        seed = builder.seed;
        threads = builder.threads;
        satSolver = builder.satSolver;
        earlierLayout = builder.earlierLayout;
        earlierBound = builder.earlierBound;
        if (earlierLayout != null && (goal == Goal.DECIDE || !algorithm.equals(Method.AUTO))) {
            throw new IllegalArgumentException("Only a run that minimises with the algorithm auto can be continued.");
        }
    }

    /** Starts a problem on this graph, which is copied when the problem is built. */
    public static <V, E> Builder<V, E> of(Graph<V, E> graph) {
        return new Builder<>(Objects.requireNonNull(graph, "graph"));
    }

    public List<Page> pages() {
        return pages;
    }

    public Goal goal() {
        return goal;
    }

    /** The shape of the pages that the goal adds; {@link PageShape#ANY} if it adds none. */
    public PageShape addedShape() {
        return addedShape;
    }

    public List<Rule<V, E>> rules() {
        return rules;
    }

    public String algorithm() {
        return algorithm;
    }

    public Duration timeLimit() {
        return timeLimit;
    }

    public long seed() {
        return seed;
    }

    public int threads() {
        return threads;
    }

    List<String> satSolver() {
        return satSolver;
    }

    GraphIndex<V, E> index() {
        return index;
    }

    List<RuleSpec> ruleSpecs() {
        return ruleSpecs;
    }

    /** The shapes of the listed pages, and of the added ones, as rules. */
    List<RuleSpec> shapes() {
        List<RuleSpec> shapes = new ArrayList<>(Page.shapeRules(pages));
        if (addedShape != PageShape.ANY) {
            shapes.add(RuleSpec.addedShape(RuleType.valueOf(addedShape.name()), pages.size()));
        }
        return shapes;
    }

    List<RuleSpec> assignments() {
        return assignments;
    }

    @Nullable
    Layout<V, E> earlierLayout() {
        return earlierLayout;
    }

    String earlierBound() {
        return earlierBound;
    }

    Duration shrinkTime() {
        return shrinkTime;
    }

    Duration proofTime() {
        return proofTime;
    }

    int[] order() {
        return order;
    }

    /** Collects a problem. A mistake throws an {@link IllegalArgumentException} whose message can be shown to users. */
    public static final class Builder<V, E> {
        private final Graph<V, E> graph;
        private final List<Page> pages = new ArrayList<>();
        private final List<Rule<V, E>> rules = new ArrayList<>();
        private final Map<Integer, List<E>> assigned = new TreeMap<>();
        private @Nullable Goal goal;
        private PageShape addedShape = PageShape.ANY;
        private List<V> order = List.of();
        private String algorithm = "auto";
        private Duration timeLimit = Duration.ofSeconds(10);
        private Duration shrinkTime = Duration.ZERO;
        private Duration proofTime = Duration.ZERO;
        private long seed = 1;
        private int threads = Runtime.getRuntime().availableProcessors();
        private List<String> satSolver = List.of();
        private @Nullable Layout<V, E> earlierLayout;
        private String earlierBound = "";

        private Builder(Graph<V, E> graph) {
            this.graph = graph;
        }

        /** Appends pages. There are none by default. */
        public Builder<V, E> pages(List<Page> more) {
            Limits.requirePages((long) pages.size() + more.size());
            pages.addAll(more);
            return this;
        }

        /** Appends this many stack pages. */
        public Builder<V, E> stacks(int count) {
            return copies(count, Page.stack());
        }

        /** Appends this many queue pages. */
        public Builder<V, E> queues(int count) {
            return copies(count, Page.queue());
        }

        private Builder<V, E> copies(int count, Page page) {
            if (count < 0) {
                throw new IllegalArgumentException("The number of " + page + "s must be 0 or more, not " + count + ".");
            }
            return pages(Collections.nCopies(count, page));
        }

        /** The default is {@link Goal#DECIDE} if there are pages, and {@link Goal#FEWEST_STACKS} if there are none. */
        public Builder<V, E> goal(Goal goal) {
            this.goal = Objects.requireNonNull(goal, "goal");
            return this;
        }

        /** The shape of the pages that the goal adds, if it adds any. With matchings, the fewest stacks are the matching book thickness. */
        public Builder<V, E> addedShape(PageShape shape) {
            addedShape = Objects.requireNonNull(shape, "shape");
            return this;
        }

        /** Fixes the relative order of these nodes: all of the graph's, or some. By default the order is free. */
        public Builder<V, E> order(List<? extends V> nodes) {
            order = List.copyOf(nodes);
            return this;
        }

        /** Keeps an edge on one of the listed pages. With {@link #order} this describes a partial layout. */
        public Builder<V, E> assign(E edge, int page) {
            assigned.computeIfAbsent(page, unused -> new ArrayList<>()).add(Objects.requireNonNull(edge, "edge"));
            return this;
        }

        /** Adds a rule. There are none by default. */
        public Builder<V, E> rule(Rule<V, E> rule) {
            rules.add(Objects.requireNonNull(rule, "rule"));
            return this;
        }

        /** A name from {@link Solver#algorithms()}. The default is {@code auto}. */
        public Builder<V, E> algorithm(String name) {
            algorithm = Catalogue.named(name).label();
            return this;
        }

        /** The default is 10 seconds. */
        public Builder<V, E> timeLimit(Duration limit) {
            if (limit.isNegative() || limit.isZero()) {
                throw new IllegalArgumentException("The time limit must be more than 0 seconds.");
            }
            timeLimit = limit;
            return this;
        }

        /**
         * How much of the time limit {@code auto} may spend, once the answer is known, on making {@link Result#obstruction()} smaller. The default is none.
         */
        public Builder<V, E> shrinkFor(Duration time) {
            if (time.isNegative()) {
                throw new IllegalArgumentException("The time for shrinking must be 0 seconds or more.");
            }
            shrinkTime = time;
            return this;
        }

        /** How long to look for the {@link Result#evidence()}, after the time limit. The default is not at all. */
        public Builder<V, E> proveFor(Duration time) {
            if (time.isNegative()) {
                throw new IllegalArgumentException("The time for a proof must be 0 seconds or more.");
            }
            proofTime = time;
            return this;
        }

        /** The default is 1. On one thread, a run that ends before its time limit is repeatable. */
        public Builder<V, E> seed(long seed) {
            this.seed = seed;
            return this;
        }

        /** The most threads that work on the problem. The default is one for each processor. */
        public Builder<V, E> threads(int count) {
            if (count < 1) {
                throw new IllegalArgumentException("The number of threads must be 1 or more, not " + count + ".");
            }
            threads = count;
            return this;
        }

        /**
         * An installed DIMACS solver to run in place of the built-in one: a program and its arguments, to which a file
         * name is appended. The default, an empty list, starts no process. Never take this from a file of unknown origin.
         * If the program fails, solving throws an {@link IllegalArgumentException}.
         */
        public Builder<V, E> satSolver(List<String> command) {
            if (!command.isEmpty()) {
                InstalledSolver.requireInstalled(command.get(0));
            }
            satSolver = List.copyOf(command);
            return this;
        }

        /** Goes on from an earlier result's layout and lower bound. One without a layout leaves a fresh start. */
        public Builder<V, E> continueFrom(Result<V, E> earlier) {
            return earlier.layout()
                    .map(layout -> continueFrom(layout, earlier.boundToken()))
                    .orElse(this);
        }

        /**
         * Goes on from a layout of the graph, which must be an answer to this problem, so that the result is no worse. The bound
         * of a {@link Result#boundToken()} counts if it was proved for the same graph, in the same order, with the same pages,
         * rules and goal. Any other text is ignored.
         */
        public Builder<V, E> continueFrom(Layout<V, E> layout, String boundToken) {
            earlierLayout = Objects.requireNonNull(layout, "layout");
            earlierBound = Objects.requireNonNull(boundToken, "boundToken");
            return this;
        }

        public Problem<V, E> build() {
            return new Problem<>(this);
        }
    }
}
