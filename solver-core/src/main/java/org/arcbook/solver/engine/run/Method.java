package org.arcbook.solver.engine.run;

import org.arcbook.solver.model.Kind;
import org.arcbook.solver.model.problem.Instance;
import org.jspecify.annotations.Nullable;

/** An algorithm that a problem can name. */
public interface Method {
    String AUTO = "auto";

    String label();

    /** One sentence for users. */
    String description();

    default boolean holdsFor(Kind kind) {
        return kind.hasOneLane();
    }

    /** Why the method cannot take this instance, as the end of a sentence; null if it can. */
    default @Nullable String objection(Instance instance) {
        return null;
    }

    /** Like {@link #objection(Instance)}, for a method whose answer depends on the run's settings too. */
    default @Nullable String objection(Run run) {
        return objection(run.instance());
    }

    /** What becomes of the greedy layout that a minimising run can start with. */
    enum GreedyLayout {
        /** The method goes on from it. */
        START,
        /** It is the answer, and named as greedy, only if the method finds none as good. */
        FALLBACK,
        UNWANTED
    }

    default GreedyLayout greedyLayout() {
        return GreedyLayout.START;
    }

    /** Works on a thread of its own and posts what it finds to the run's board, until the run's deadline. */
    void solve(Run run);
}
