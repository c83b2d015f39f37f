package org.arcbook.solver.sat;

import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.arcbook.solver.cdcl.ProofLog;
import org.arcbook.solver.cdcl.Satisfiability;
import org.arcbook.solver.model.IntLayout;

/**
 * A run's use of an installed DIMACS solver. Formulas queue for a few processes. One that keeps others waiting goes to
 * the back, and starts again with more time, so that a hard formula cannot hide an easy one.
 */
public final class InstalledSolver implements AutoCloseable {
    private static final long FIRST_SLICE_NANOS = 2_000_000_000L;
    private static final int SLICE_GROWTH = 4;
    /** Ctrl-C reaches the solver too, which may die before the run hears of the cancel. */
    private static final long CANCEL_MILLIS = 250;

    private final List<String> command;
    private final ThreadPoolExecutor slots;

    public InstalledSolver(List<String> command, int processes) {
        this.command = command;
        slots = new ThreadPoolExecutor(
                processes,
                processes,
                0,
                TimeUnit.SECONDS,
                new LinkedBlockingQueue<>(),
                work -> {
                    Thread thread = new Thread(work, "Arcbook SAT process");
                    thread.setDaemon(true);
                    return thread;
                },
                new ThreadPoolExecutor.DiscardPolicy());
    }

    /** Throws unless this is the path of a program, or the name of one on the PATH. */
    public static void requireInstalled(String program) {
        boolean isPath = program.contains("/") || program.contains(File.separator);
        Stream<File> places = isPath
                ? Stream.of(new File(program))
                : Stream.of(Objects.toString(System.getenv("PATH"), "").split(File.pathSeparator))
                        .map(folder -> new File(folder, program));
        if (places.flatMap(file -> Stream.of(file, new File(file + ".exe")))
                .noneMatch(file -> file.isFile() && file.canExecute())) {
            throw new SatSolverException(
                    '"' + program + '"', isPath ? "is not a program that can be run." : "is not on the PATH.");
        }
    }

    public String name() {
        return new File(command.get(0)).getName();
    }

    /**
     * Gives the layout, or empty if there is none, or fails with a {@link SatSolverException}. It never completes once
     * {@code stop} holds, which another thread asks.
     */
    public CompletableFuture<Optional<IntLayout>> submit(DimacsFormula formula, BooleanSupplier stop) {
        CompletableFuture<Optional<IntLayout>> answer = new CompletableFuture<>();
        enqueue(formula, () -> slots.isShutdown() || stop.getAsBoolean(), FIRST_SLICE_NANOS, answer);
        return answer;
    }

    private void enqueue(
            DimacsFormula formula, BooleanSupplier stop, long slice, CompletableFuture<Optional<IntLayout>> answer) {
        slots.execute(() -> {
            try {
                if (!stop.getAsBoolean() && !call(formula, stop, slice, answer)) {
                    enqueue(formula, stop, SLICE_GROWTH * slice, answer);
                }
            } catch (InterruptedException closed) {
                Thread.currentThread().interrupt();
            } catch (RuntimeException | Error fault) {
                answer.completeExceptionally(fault);
            }
        });
    }

    /** False if the call was cut short. */
    private boolean call(
            DimacsFormula formula, BooleanSupplier stop, long slice, CompletableFuture<Optional<IntLayout>> answer)
            throws InterruptedException {
        long start = System.nanoTime();
        try (SolverProcess process = new SolverProcess()) {
            SolverOutput output = process.solve(
                    command,
                    formula,
                    () -> stop.getAsBoolean()
                            || (System.nanoTime() - start > slice
                                    && !slots.getQueue().isEmpty()));
            if (output == null) {
                return false;
            }
            answer.complete(
                    output.answer() == Satisfiability.YES
                            ? Optional.of(formula.decode(output::holds))
                            : Optional.empty());
        } catch (IOException e) {
            Thread.sleep(CANCEL_MILLIS);
            if (!stop.getAsBoolean()) {
                answer.completeExceptionally(new SatSolverException(name(), "failed. " + e.getMessage()));
            }
        }
        return true;
    }

    /** Returns when the processes and their files are gone. */
    @Override
    public void close() {
        slots.shutdownNow();
        boolean interrupted = Thread.interrupted();
        try {
            slots.awaitTermination(2, TimeUnit.SECONDS);
        } catch (InterruptedException again) {
            interrupted = true;
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    /** Writes a formula in DIMACS. */
    public interface Input {
        void writeTo(OutputStream out) throws IOException;
    }

    /**
     * Calls a solver with a formula and a file for its proof, and after a no tells the proof's steps. Unknown if it was stopped,
     * or the solver cannot write DRAT that way.
     */
    public static Satisfiability refute(List<String> command, Input formula, ProofLog log, BooleanSupplier stop) {
        try (SolverProcess process = new SolverProcess()) {
            return process.refute(command, formula, log, stop);
        } catch (IOException noProof) {
            return Satisfiability.UNKNOWN;
        } catch (InterruptedException interrupt) {
            Thread.currentThread().interrupt();
            return Satisfiability.UNKNOWN;
        }
    }
}
