package org.arcbook.solver.evidence;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.arcbook.solver.model.Book;
import org.arcbook.solver.model.IntGraph;
import org.arcbook.solver.model.Kind;
import org.arcbook.solver.model.problem.Instance;
import org.arcbook.solver.model.problem.IntResult;
import org.arcbook.solver.model.problem.Objective;
import org.arcbook.solver.model.problem.RuleSpec;
import org.arcbook.solver.model.problem.RuleType;
import org.arcbook.solver.model.work.Deadline;
import org.jspecify.annotations.Nullable;

/** Finds an argument against a book: a witness if there is one, and else a clausal proof on as small a part as it can tell. */
public final class Prover {
    /** A formula on so few nodes is quicker than the search for a part of it. */
    private static final int SMALL = 16;

    private final IntProblem problem;
    private final int[] obstruction;
    private final int[] neededRules;
    private final Deadline deadline;
    private final Function<Instance, IntResult> solve;
    private final ProofSearch formulas;
    private @Nullable WitnessSearch inWhole;

    /**
     * The obstruction's edges, if any, and the needed rules are only where it looks first. {@code solve} decides an instance by any
     * means.
     */
    public Prover(
            IntProblem problem,
            int[] obstruction,
            int[] neededRules,
            Deadline deadline,
            Function<Instance, IntResult> solve,
            List<String> satCommand) {
        this.problem = problem;
        this.obstruction = obstruction;
        this.neededRules = neededRules;
        this.deadline = deadline;
        this.solve = solve;
        formulas = new ProofSearch(deadline, satCommand);
    }

    /** Adds the evidence that there is no layout to the file; false if none was found. */
    public boolean proveNo(ProofFile file) {
        boolean addsPages = Arrays.stream(Kind.values()).anyMatch(problem.objective::mayAdd);
        boolean withConflicts = problem.objective == Objective.CONFLICTS;
        Argument argument = firstOf(Stream.of(
                this::cycle,
                addsPages
                        ? this::againstAnyBook
                        : withConflicts ? this::againstTheRules : () -> against(problem.given)));
        if (argument != null) {
            file.claimNo(withConflicts ? argument.with("withConflicts", true) : argument);
        }
        return argument != null;
    }

    /** Adds the evidence that a layout has this many pages or more; false if none was found. */
    public boolean provePages(int least, ProofFile file) {
        List<Argument> arguments = new ArrayList<>();
        for (Book book : Instance.plain(new IntGraph.Builder(0).build(), problem.given, problem.objective)
                .booksOfSize(least - 1)) {
            Argument argument = against(book);
            if (argument == null) {
                return false;
            }
            arguments.add(argument);
        }
        file.claimLowerBound(least, arguments);
        return true;
    }

    /** Adds the evidence that every layout has a conflict; false if none was found. */
    public boolean proveConflict(ProofFile file) {
        Argument argument = against(problem.given);
        if (argument != null) {
            file.claimLowerBound(1, List.of(argument));
        }
        return argument != null;
    }

    /** Why the last proof failed, as a clause for a sentence. */
    public String hindrance() {
        return formulas.hindrance();
    }

    private @Nullable Argument cycle() {
        if (problem.rules.isEmpty()) {
            return null;
        }
        Subproblem whole = Subproblem.whole(problem, problem.allRules());
        int[] cycle = whole.on(problem.given).rules().precedence().cycle();
        if (cycle.length == 0) {
            return null;
        }
        BitSet nodes = IntProblem.setOf(Arrays.stream(cycle));
        Subproblem part = Subproblem.of(
                problem,
                problem.edges().filter(e -> problem.endsOf(e).allMatch(nodes::get)),
                nodes.stream(),
                Arrays.stream(problem.allRules())
                        .filter(r -> problem.rules.get(r).type().compareTo(RuleType.SAME_PAGE) < 0)
                        .toArray());
        return part.refutedBy("cycle", part.roomyBook()).with("nodes", cycle);
    }

    private @Nullable Argument againstAnyBook() {
        Subproblem whole = Subproblem.whole(problem, problem.allRules());
        Subproblem blamed = Subproblem.of(problem, Arrays.stream(obstruction), IntStream.empty(), neededRules);
        return firstOf(Stream.of(
                () -> witnessInWhole(whole.roomyBook()),
                () -> obstruction.length == 0 ? null : formulas.against(blamed, blamed.roomyBook()),
                () -> underRules(part -> formulas.against(part, part.roomyBook()))));
    }

    /** The rules cannot be met on the given pages, however many conflicts there are. */
    private @Nullable Argument againstTheRules() {
        return firstOf(Stream.of(
                () -> new WitnessSearch(problem, Subproblem.whole(problem, problem.allRules()))
                        .byObjection(problem.given),
                () -> underRules(part -> formulas.againstRules(part, problem.given))));
    }

    private @Nullable Argument against(Book book) {
        if (book.size() == 0 && problem.graph.edgeCount() > 0) {
            return Subproblem.plain(problem, new int[] {0}).refutedBy("no-page", book);
        }
        return firstOf(Stream.of(
                () -> witnessAmong(obstruction, book),
                () -> witnessInWhole(book),
                () -> inPartialLayout(book),
                () -> formulaAmong(obstruction, book),
                () -> afterSolvingAgain(book),
                () -> underRules(part -> formulas.against(part, book))));
    }

    private @Nullable Argument witnessAmong(int[] edges, Book book) {
        return edges.length == 0 ? null : new WitnessSearch(problem, inOrder(edges)).against(book);
    }

    private @Nullable Argument witnessInWhole(Book book) {
        if (inWhole == null) {
            inWhole = new WitnessSearch(problem, Subproblem.whole(problem, problem.allRules()));
        }
        return deadline.hasPassed() ? null : inWhole.against(book);
    }

    private @Nullable Argument formulaAmong(int[] edges, Book book) {
        return edges.length == 0 ? null : formulas.against(inOrder(edges), book);
    }

    private Subproblem inOrder(int[] edges) {
        return Subproblem.of(problem, Arrays.stream(edges), IntStream.empty(), new int[0]);
    }

    /** A bound on mixed pages, or one from an earlier run, comes without an obstruction. */
    private @Nullable Argument afterSolvingAgain(Book book) {
        if (problem.graph.nodeCount() <= SMALL
                || deadline.hasPassed()
                || (obstruction.length == 0 && problem.objective == Objective.DECIDE)) {
            return null;
        }
        Subproblem whole = Subproblem.whole(problem, problem.allRules());
        int[] edges = whole.callersEdges(solve.apply(whole.on(book)).obstruction());
        return firstOf(Stream.of(() -> witnessAmong(edges, book), () -> formulaAmong(edges, book)));
    }

    private @Nullable Argument inPartialLayout(Book book) {
        OldEdgeSelection selection = new OldEdgeSelection(problem, neededRules);
        int[] newEdges = selection.newEdges();
        if (newEdges.length == problem.graph.edgeCount() || problem.graph.nodeCount() <= SMALL || book.hasLanes()) {
            return null;
        }
        return firstOf(Stream.of(obstruction, newEdges)
                .filter(edges -> edges.length > 0)
                .map(edges -> () -> {
                    Subproblem part = selection.around(edges, book, solve);
                    return part == null ? null : formulas.against(part, book);
                }));
    }

    /** What the needed rules name, then all of the graph under those, then the whole problem. */
    private @Nullable Argument underRules(Function<Subproblem, @Nullable Argument> refute) {
        List<RuleSpec> needed =
                Arrays.stream(neededRules).mapToObj(problem.rules::get).collect(Collectors.toList());
        BitSet nodes = IntProblem.setOf(needed.stream()
                .flatMapToInt(rule -> IntStream.concat(Arrays.stream(rule.nodes()), Arrays.stream(rule.laterNodes()))));
        BitSet hubs = IntProblem.setOf(needed.stream()
                .filter(rule -> rule.type().label().startsWith("incident"))
                .flatMapToInt(rule -> Arrays.stream(rule.nodes())));
        Subproblem named = Subproblem.of(
                problem,
                IntStream.concat(
                        needed.stream().flatMapToInt(rule -> Arrays.stream(rule.edges())),
                        problem.edges()
                                .filter(e -> problem.endsOf(e).anyMatch(hubs::get)
                                        || problem.endsOf(e).allMatch(nodes::get))),
                nodes.stream(),
                neededRules);
        return firstOf(Stream.of(
                () -> named.nodes.length > 0 && 2 * named.nodes.length <= problem.graph.nodeCount()
                        ? refute.apply(named)
                        : null,
                () -> neededRules.length < problem.rules.size()
                        ? refute.apply(Subproblem.whole(problem, neededRules))
                        : null,
                () -> refute.apply(Subproblem.whole(problem, problem.allRules()))));
    }

    /** One way to an argument. */
    interface Attempt {
        @Nullable
        Argument make();
    }

    static @Nullable Argument firstOf(Stream<Attempt> attempts) {
        return attempts.map(Attempt::make).filter(Objects::nonNull).findFirst().orElse(null);
    }
}
