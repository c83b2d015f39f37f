package org.arcbook.cli.bench;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import org.arcbook.solver.api.Goal;
import org.arcbook.solver.api.PageKind;
import org.arcbook.solver.api.PageShape;
import org.jgrapht.Graph;

/** Runs bob and a DIMACS solver on one case, within a cap on their CPU time together. */
final class Peer {
    private static final int SATISFIABLE = 10;
    private static final int UNSATISFIABLE = 20;
    /** Java can neither limit nor read the CPU time of a process that has ended, and the shell can. */
    private static final String TIMED = "ulimit -c 0 -t \"$1\"; shift; \"$@\" >/dev/null; code=$?; times; exit $code";

    private static final Pattern TIME = Pattern.compile("(\\d+)m([\\d.]+)s");
    /** The kernel's count, which ends a process at its limit, may run this far ahead of the reported time. */
    private static final double SLACK_SECONDS = 0.25;

    private final String bob;
    private final String solver;
    private final int cap;
    private final Path input = scratch(".gml");
    private final Path formula = scratch(".cnf");
    private final Path errors = scratch(".log");
    private double cpu;
    private double wall;

    Peer(String bob, String solver, int cap) throws IOException {
        this.bob = bob;
        this.solver = solver;
        this.cap = cap;
    }

    private static Path scratch(String suffix) throws IOException {
        Path file = Files.createTempFile("arcbook", suffix);
        file.toFile().deleteOnExit();
        return file;
    }

    TimedRange solve(Case asked) throws IOException, InterruptedException {
        cpu = 0;
        wall = 0;
        boolean hasEdges = write(asked.graph);
        long stacks = asked.pages.stream()
                .filter(page -> page.kind() == PageKind.STACK)
                .count();
        Range answer = asked.goal == Goal.DECIDE
                ? fits(stacks, asked.pages.size() - stacks, asked.allHave(PageShape.MATCHING))
                : hasEdges ? fewest(asked.goal) : new Range(0, 0);
        return new TimedRange(answer, answer.isSettled() ? cpu : cap, wall);
    }

    private Range fewest(Goal goal) throws IOException, InterruptedException {
        for (int count = 1; ; count++) {
            Range fits = goal == Goal.FEWEST_STACKS ? fits(count, 0, false) : fits(0, count, false);
            if (fits.lower == 0) {
                return new Range(count, fits.isSettled() ? count : Range.UNBOUNDED);
            }
        }
    }

    private Range fits(long stacks, long queues, boolean matchings) throws IOException, InterruptedException {
        Files.writeString(formula, "");
        List<String> encode = List.of(
                bob,
                "-i=" + input,
                "-o=" + formula,
                "-stacks=" + stacks,
                "-queues=" + queues,
                "-dispersible=" + matchings);
        if (run(encode, List.of(0)).isEmpty()) {
            return Range.OPEN;
        }
        // It writes no formula when counting edges already says no.
        if (Files.size(formula) == 0) {
            return Range.NO;
        }
        OptionalInt code = run(List.of(solver, formula.toString()), List.of(SATISFIABLE, UNSATISFIABLE));
        return code.isEmpty() ? Range.OPEN : code.getAsInt() == SATISFIABLE ? Range.YES : Range.NO;
    }

    /** The exit code, or nothing if the cap is reached. */
    private OptionalInt run(List<String> program, List<Integer> expected) throws IOException, InterruptedException {
        if (cpu >= cap) {
            return OptionalInt.empty();
        }
        List<String> command =
                new ArrayList<>(List.of("bash", "-c", TIMED, "bash", Long.toString((long) Math.ceil(cap - cpu))));
        command.addAll(program);
        ProcessBuilder builder = new ProcessBuilder(command).redirectError(errors.toFile());
        builder.environment().put("LC_ALL", "C");
        long start = System.nanoTime();
        Process process = builder.start();
        Thread reaper = new Thread(() -> process.descendants().forEach(ProcessHandle::destroyForcibly));
        Runtime.getRuntime().addShutdownHook(reaper);
        int code = process.waitFor();
        wall += (System.nanoTime() - start) / 1e9;
        Runtime.getRuntime().removeShutdownHook(reaper);
        // The first two times are the shell's own.
        cpu += TIME.matcher(new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
                .results()
                .skip(2)
                .mapToDouble(time -> 60 * Double.parseDouble(time.group(1)) + Double.parseDouble(time.group(2)))
                .sum();
        if (expected.contains(code)) {
            return OptionalInt.of(code);
        }
        if (cpu >= cap - SLACK_SECONDS) {
            return OptionalInt.empty();
        }
        throw new IOException(program.get(0) + " ended with exit code " + code + ". "
                + new String(Files.readAllBytes(errors), StandardCharsets.UTF_8).strip());
    }

    /** Writes the simple graph in the file's order, and says whether it has edges. */
    private boolean write(Graph<String, String> graph) throws IOException {
        StringBuilder text = new StringBuilder("graph [\n");
        Map<String, Integer> numbers = new HashMap<>();
        for (String node : graph.vertexSet()) {
            text.append("node [\nid ").append(numbers.size()).append("\n]\n");
            numbers.put(node, numbers.size());
        }
        int nodesEnd = text.length();
        graph.edgeSet().stream()
                .map(edge -> new int[] {
                    numbers.getOrDefault(graph.getEdgeSource(edge), 0),
                    numbers.getOrDefault(graph.getEdgeTarget(edge), 0)
                })
                .filter(ends -> ends[0] != ends[1])
                .map(ends -> "edge [\nsource " + Math.min(ends[0], ends[1]) + "\ntarget " + Math.max(ends[0], ends[1])
                        + "\n]\n")
                .distinct()
                .forEach(text::append);
        Files.writeString(input, text + "]\n");
        return text.length() > nodesEnd;
    }
}
