package org.arcbook.solver.engine.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import org.arcbook.solver.model.Book;
import org.arcbook.solver.model.IntGraph;
import org.arcbook.solver.model.problem.Instance;
import org.arcbook.solver.model.problem.IntResult;
import org.arcbook.solver.model.problem.Objective;
import org.arcbook.solver.model.work.Deadline;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class RunTest {
    private static IntGraph twoCrossingEdges() {
        return new IntGraph(4, new int[] {0, 1}, new int[] {2, 3});
    }

    private static IntResult run(Objective objective, Duration limit, Runnable work) {
        Method method = new Method() {
            @Override
            public String label() {
                return Method.AUTO;
            }

            @Override
            public String description() {
                return "Does what the test says.";
            }

            @Override
            public void solve(Run run) {
                work.run();
            }
        };
        Instance instance = Instance.plain(twoCrossingEdges(), Book.of(1, 0), objective);
        return new Run(instance, new Deadline(limit), 1, 1).execute(method, () -> false, soFar -> {});
    }

    @ParameterizedTest
    @EnumSource(names = {"DECIDE", "STACKS", "CONFLICTS"})
    void runningOutOfMemoryKeepsTheBestSoFarAndIsNeverANo(Objective objective) {
        IntResult result = run(objective, Duration.ofMinutes(1), () -> {
            throw new OutOfMemoryError();
        });
        assertThat(result.isImpossible()).isFalse();
        assertThat(result.layout() == null).isEqualTo(objective == Objective.DECIDE);
        assertThat(result.reason()).contains("lack of memory", "-Xmx");
    }

    @Test
    void aWorkerThatWatchesNoDeadlineEndsWithItsRun() throws InterruptedException {
        CompletableFuture<Thread> worker = new CompletableFuture<>();
        run(Objective.DECIDE, Duration.ofMillis(1), () -> {
            worker.complete(Thread.currentThread());
            while (true) {
                twoCrossingEdges();
            }
        });
        worker.join().join(30_000);
        assertThat(worker.join().isAlive()).isFalse();
    }
}
