package org.arcbook.solver.sat;

import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Reader;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.arcbook.solver.cdcl.ProofLog;
import org.arcbook.solver.cdcl.Satisfiability;
import org.jspecify.annotations.Nullable;

/** One call of an installed solver. Closing it, or the end of the JVM, ends the process and deletes its files. */
final class SolverProcess implements AutoCloseable {
    private static final int SATISFIABLE = 10;
    private static final int UNSATISFIABLE = 20;
    private static final long POLL_MILLIS = 10;
    private static final int QUOTED = 200;

    private final Path folder = Files.createTempDirectory("arcbook-sat");
    private final Path input = folder.resolve("formula.cnf");
    private final Path output = folder.resolve("output");
    private final Path errors = folder.resolve("errors");
    private final Thread hook = new Thread(this::cleanUp);
    private @Nullable Process process;
    private boolean closed;

    SolverProcess() throws IOException {
        try {
            Runtime.getRuntime().addShutdownHook(hook);
        } catch (IllegalStateException shuttingDown) {
            cleanUp();
        }
    }

    /** Null if it was stopped first. Throws unless the solver ended normally with a yes or a no. */
    @Nullable
    SolverOutput solve(List<String> command, DimacsFormula formula, BooleanSupplier stop)
            throws IOException, InterruptedException {
        try (Writer out = Files.newBufferedWriter(input, StandardCharsets.US_ASCII)) {
            if (!formula.write(out, List.of(), true, stop)) {
                return null;
            }
        }
        return run(command, List.of(input), stop);
    }

    Satisfiability refute(List<String> command, InstalledSolver.Input formula, ProofLog log, BooleanSupplier stop)
            throws IOException, InterruptedException {
        try (OutputStream out = Files.newOutputStream(input)) {
            formula.writeTo(out);
        }
        Path proof = folder.resolve("proof.drat");
        SolverOutput printed = run(command, List.of(input, proof), stop);
        if (printed != null && printed.answer() == Satisfiability.NO) {
            DratFile.read(proof, log);
        }
        return printed == null ? Satisfiability.UNKNOWN : printed.answer();
    }

    private @Nullable SolverOutput run(List<String> command, List<Path> files, BooleanSupplier stop)
            throws IOException, InterruptedException {
        Process running = start(command, files);
        while (!running.waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS)) {
            if (stop.getAsBoolean()) {
                return null;
            }
        }
        int code = running.exitValue();
        if (code != 0 && code != SATISFIABLE && code != UNSATISFIABLE) {
            throw new IOException("It ended with exit code " + code + "." + complaint());
        }
        try (Reader in = Files.newBufferedReader(output, StandardCharsets.ISO_8859_1)) {
            SolverOutput printed = new SolverOutput(in);
            if (printed.answer() == Satisfiability.UNKNOWN) {
                throw new IOException("It gave up without an answer.");
            }
            if (code != 0 && (code == SATISFIABLE) != (printed.answer() == Satisfiability.YES)) {
                throw new IOException("Its exit code " + code + " contradicts its answer.");
            }
            return printed;
        }
    }

    private synchronized Process start(List<String> command, List<Path> files) throws IOException {
        if (closed) {
            throw new IOException("Java is shutting down.");
        }
        List<String> words = new ArrayList<>(command);
        files.forEach(file -> words.add(file.toString()));
        process = new ProcessBuilder(words)
                .redirectOutput(output.toFile())
                .redirectError(errors.toFile())
                .start();
        process.getOutputStream().close();
        return process;
    }

    private String complaint() throws IOException {
        try (Stream<String> lines = Files.lines(errors, StandardCharsets.ISO_8859_1)) {
            return lines.filter(line -> !line.isBlank())
                    .findFirst()
                    .map(line -> " It said: " + line.substring(0, Math.min(line.length(), QUOTED)))
                    .orElse("");
        }
    }

    private synchronized void cleanUp() {
        closed = true;
        if (process != null && process.isAlive()) {
            // A script's children can be found only while it lives.
            List<ProcessHandle> children = process.descendants().collect(Collectors.toList());
            process.destroyForcibly();
            children.forEach(ProcessHandle::destroyForcibly);
            // Windows cannot delete a file that is still open.
            process.onExit().completeOnTimeout(process, 1, TimeUnit.SECONDS).join();
        }
        File[] files = folder.toFile().listFiles();
        for (File file : files == null ? new File[0] : files) {
            file.delete();
        }
        folder.toFile().delete();
    }

    @Override
    public void close() {
        cleanUp();
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException shuttingDown) {
            // The hook runs, and finds nothing left to do.
        }
    }
}
