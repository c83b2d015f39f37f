package org.arcbook.solver.engine.methods;

import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.arcbook.solver.bounds.Refutation;
import org.arcbook.solver.engine.parts.Agenda;
import org.arcbook.solver.engine.run.Method;
import org.arcbook.solver.engine.run.Run;
import org.arcbook.solver.kernel.Kernel;
import org.arcbook.solver.kernel.Types;
import org.arcbook.solver.model.Book;
import org.arcbook.solver.model.IntLayout;
import org.arcbook.solver.model.Kind;
import org.arcbook.solver.model.problem.Instance;
import org.arcbook.solver.model.problem.IntResult;
import org.arcbook.solver.model.problem.Objective;
import org.arcbook.solver.sat.SatSearch;
import org.jspecify.annotations.Nullable;

/**
 * The vertex-cover kernel of Bhore, Ganian, Montecchiani and Nöllenburg, "Parameterized Algorithms for Book Embedding
 * Problems" (Theorem 3 and Corollary 1), with a smaller cap per type. Building the kernel and lifting its layout take
 * O(m + n log n) time. The general methods solve the kernel, in a time that depends only on the vertex cover number τ:
 * it has O(2^τ τ²) nodes for k &lt; τ stacks, and τ stacks are always enough.
 *
 * <p>The kernel for k stacks serves every smaller number too, so one search replaces the corollary's bisection. It
 * starts again whenever a better layout allows a much smaller kernel.
 */
final class KernelMethod implements Method {
    private static final String LABEL = "kernel";
    private static final int FAR_SMALLER = 8;

    @Override
    public String label() {
        return LABEL;
    }

    @Override
    public String description() {
        return "The kernel of Bhore et al.; exact on stacks in a free order, for large graphs with a small vertex cover.";
    }

    @Override
    public @Nullable String objection(Instance instance) {
        if (instance.objective() == Objective.CONFLICTS) {
            return "it looks only for layouts without conflicts";
        }
        if (instance.given().queues() > 0 || instance.objective().mayAdd(Kind.QUEUE)) {
            return "it takes only stacks";
        }
        return instance.rules().isFree() ? null : "it takes no fixed order, no rules and no assigned pages";
    }

    @Override
    public void solve(Run run) {
        solveKernels(run, new Types(run.instance().graph()));
    }

    /**
     * Solves the run and returns true if the kernel applies and shrinks the graph. Leaves and isolated nodes do not
     * count, since the general methods set them aside too. Constructions and bounds see the whole graph first,
     * unless the kernel is far smaller: then they would take longer than solving it.
     */
    boolean solveIfShrinking(Run run) {
        if (objection(run) != null) {
            return false;
        }
        Types types = new Types(run.instance().graph());
        if (!types.shrinksBlocks(mostStacks(run))) {
            return false;
        }
        if (types.kernelSize(mostStacks(run)) > run.instance().graph().nodeCount() / FAR_SMALLER) {
            Agenda.opened(run, true);
        }
        solveKernels(run, types);
        return true;
    }

    /** The most stacks on which a layout would be news. */
    private static int mostStacks(Run run) {
        IntLayout best = run.board().best();
        return best == null ? run.instance().roomyBook().size() : best.book().size() - 1;
    }

    private static void solveKernels(Run run, Types types) {
        boolean again = true;
        while (again && !run.deadline().hasPassed()) {
            int stacks = mostStacks(run);
            int size = types.kernelSize(stacks);
            BooleanSupplier outgrown = () -> 3L * types.kernelSize(mostStacks(run)) < 2L * size;
            solveKernel(run, new Kernel(types, stacks), stacks, outgrown);
            again = outgrown.getAsBoolean();
        }
        run.tidy();
    }

    private static void solveKernel(Run run, Kernel kernel, int stacks, BooleanSupplier outgrown) {
        Instance instance = run.instance();
        Run nested = run.nested(
                Instance.plain(kernel.subgraph().graph(), instance.given(), instance.objective()), run.deadline());
        if (instance.objective() == Objective.DECIDE) {
            nested.anyLayoutWillDo();
        }
        Consumer<IntResult> post = result -> {
            IntLayout layout = result.layout();
            if (layout != null && layout.book().size() <= Math.min(stacks, mostStacks(run))) {
                run.board().offer(kernel.lift(layout), LABEL);
            }
            // The kernel is a subgraph, so what it does not fit in, the whole graph does not.
            if (result.isImpossible() || result.lowerBound() > run.board().lowerBound()) {
                run.board()
                        .refute(
                                result.isImpossible() ? instance.given() : Book.of((int) result.lowerBound() - 1, 0),
                                new Refutation(result.reason(), result::obstruction).inParentOf(kernel.subgraph()),
                                nested.board().searchedBook() == null ? LABEL : SatSearch.NAME);
            }
        };
        post.accept(nested.execute(ScheduledMethod.GENERAL, outgrown, post));
    }
}
