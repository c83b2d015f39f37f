package org.arcbook.cli.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.arcbook.solver.api.Problem;
import org.arcbook.solver.api.Solver;

/** One side's answer to a case, and the seconds that it took. */
final class TimedRange {
    /** The process's CPU clock moves in steps of 10 ms, so a quick solve is repeated until it has used this much. */
    private static final long LEAST_CPU_MILLIS = 300;

    final Range answer;
    final double cpu;
    final double wall;

    TimedRange(Range answer, double cpu, double wall) {
        this.answer = answer;
        this.cpu = cpu;
        this.wall = wall;
    }

    static TimedRange toSolve(Problem<?, ?> problem) {
        return toReadAndSolve(() -> problem);
    }

    /** The wall time is that of the first solve, and the CPU time the mean of all. */
    static TimedRange toReadAndSolve(Supplier<Problem<?, ?>> reader) {
        List<Range> answers = new ArrayList<>();
        long[] firstNanos = {0};
        Timing all = new Timing(() -> {
            long enough = Timing.cpuSoFar().toMillis() + LEAST_CPU_MILLIS;
            long start = System.nanoTime();
            Problem<?, ?> problem = reader.get();
            answers.add(Range.of(problem.goal(), Solver.solve(problem)));
            firstNanos[0] = System.nanoTime() - start;
            while (answers.get(0).isSettled() && Timing.cpuSoFar().toMillis() < enough) {
                answers.add(Range.of(problem.goal(), Solver.solve(reader.get())));
            }
        });
        return new TimedRange(
                answers.stream().reduce(Range.OPEN, Range::and),
                all.cpuMillis / 1e3 / answers.size(),
                firstNanos[0] / 1e9);
    }
}
