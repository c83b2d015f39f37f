package org.arcbook.cli.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.arcbook.graphs.Families;
import org.arcbook.solver.api.Goal;
import org.arcbook.solver.api.Problem;
import org.arcbook.solver.api.Solver;
import org.jgrapht.Graph;
import org.jgrapht.graph.DefaultEdge;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "peer", sortOptions = false, description = "Times bob with a SAT solver and Arcbook, side by side.")
final class PeerBenchmark extends Benchmark {
    /** Far from the small seeds that cases are made with. */
    private static final long WARM_UP_SEED = 1L << 40;

    @Parameters(index = "0", paramLabel = "JOBS.jsonl", description = "The cases, as for 'batch'.")
    private Path jobs = Path.of("");

    @Parameters(index = "1", paramLabel = "BOB", description = "The program bob.")
    private String bob = "";

    @Parameters(index = "2", paramLabel = "SOLVER", description = "A DIMACS solver, such as cadical.")
    private String solver = "";

    @Option(
            names = "--cap",
            paramLabel = "SECONDS",
            description = "For each case: the peer's CPU time, and Arcbook's time limit. Default: 30.")
    private int cap = 30;

    @Option(
            names = "--warm-up",
            paramLabel = "SECONDS",
            description = "The time spent first on other graphs. Default: 20.")
    private double warmUp = 20;

    @Override
    void measure() throws IOException, InterruptedException {
        require(cap >= 1 && warmUp >= 0, "--cap must be 1 or more, and --warm-up 0 or more.");
        List<Case> cases = Case.readAll(jobs);
        Peer peer = new Peer(bob, solver, cap);
        warmUp();
        out().printf(
                        "Times are in seconds. The cap is %d s. The JVM was warmed up for %.0f s on random graphs that are not the cases.%n",
                        cap, warmUp);
        List<Duel> duels = new ArrayList<>();
        caseHeader();
        for (Case asked : cases) {
            Duel duel = new Duel(
                    asked.id,
                    asked.goal,
                    peer.solve(asked),
                    TimedRange.toReadAndSolve(() -> asked.problem(1, seconds(cap))),
                    TimedRange.toReadAndSolve(() -> asked.problem(2, seconds(cap))));
            caseRow(duel);
            if (duel.known.isContradictory()) {
                throw new IllegalStateException("The answers to " + asked.id + " contradict each other.");
            }
            duels.add(duel);
        }
        summarize(duels);
    }

    private void warmUp() {
        long end = System.nanoTime() + seconds(warmUp).toNanos();
        for (int round = 0; System.nanoTime() - end < 0; round++) {
            int nodes = 23 + round * 13 % 70;
            long seed = WARM_UP_SEED + round;
            Graph<Integer, DefaultEdge> graph = round % 5 == 0
                    ? Families.planarThreeTree(nodes, seed)
                    : round % 5 == 1
                            ? Families.delaunay(nodes, seed)
                            : Families.randomConnected(nodes, nodes * (9 + round % 5 * 2) / 10, seed);
            Problem.Builder<Integer, DefaultEdge> problem =
                    Problem.of(graph).threads(1 + round % 2).timeLimit(Duration.ofMillis(250));
            if (round % 3 == 0) {
                problem.goal(Goal.DECIDE).stacks(round % 4).queues(round % 4 == 0 ? 2 : round % 4 == 1 ? 1 : 0);
            } else {
                problem.goal(round % 3 == 1 ? Goal.FEWEST_STACKS : Goal.FEWEST_QUEUES);
            }
            Solver.solve(problem.build());
        }
    }

    private void caseHeader() {
        header(
                "Case",
                "Answers: peer / 1 thread / 2 threads",
                "Peer CPU",
                "Peer wall",
                "1 thread CPU",
                "1 thread wall",
                "2 threads CPU",
                "2 threads wall",
                "CPU ratio");
    }

    private void caseRow(Duel duel) {
        String bound = !duel.peer.answer.isSettled() ? "over " : duel.one.answer.isSettled() ? "" : "under ";
        row(
                duel.id,
                List.of(duel.peer, duel.one, duel.two).stream()
                        .map(side -> side.answer.words(duel.goal))
                        .collect(Collectors.joining(" / ")),
                time(duel.peer.cpu),
                time(duel.peer.wall),
                time(duel.one.cpu),
                time(duel.one.wall),
                time(duel.two.cpu),
                time(duel.two.wall),
                duel.hasRatio() ? bound + ratio(duel.cpuRatio(duel.one)) : "none");
    }

    private void summarize(List<Duel> duels) {
        List<Duel> slow = those(duels, duel -> duel.peer.cpu >= 1 && duel.hasRatio());
        out().printf(
                        "%nOf %d cases, the peer settled %d, and Arcbook %d on one thread and %d on two. No answers contradict.%n",
                        duels.size(),
                        those(duels, duel -> duel.peer.answer.isSettled()).size(),
                        those(duels, duel -> duel.one.answer.isSettled()).size(),
                        those(duels, duel -> duel.two.answer.isSettled()).size());
        out().println(
                        "The peer's time over Arcbook's, as geometric means, where the peer takes a second of CPU or more:");
        header(
                "Kind",
                "Cases",
                "Peer capped",
                "1 thread CPU",
                "1 thread wall",
                "2 threads CPU",
                "2 threads wall",
                "Smallest, 1 thread CPU");
        for (String kind : List.of("yes", "no", "minimising")) {
            means(kind, those(slow, duel -> duel.kind().equals(kind)));
        }
        means("all", slow);
        list("Losses where the peer takes a second or more", those(slow, Duel::isLoss));
        list("Losses where the peer takes less", those(duels, duel -> duel.peer.cpu < 1 && duel.isLoss()));
        list(
                "Left out of the means, as neither the peer nor one thread settled them",
                those(duels, duel -> !duel.hasRatio()));
    }

    private void means(String kind, List<Duel> duels) {
        duels.stream()
                .min((a, b) -> Double.compare(a.cpuRatio(a.one), b.cpuRatio(b.one)))
                .ifPresent(worst -> row(
                        kind,
                        duels.size(),
                        those(duels, duel -> !duel.peer.answer.isSettled()).size(),
                        ratio(Duel.geometricMean(duels, duel -> duel.cpuRatio(duel.one))),
                        ratio(Duel.geometricMean(duels, duel -> duel.wallRatio(duel.one))),
                        ratio(Duel.geometricMean(duels, duel -> duel.cpuRatio(duel.two))),
                        ratio(Duel.geometricMean(duels, duel -> duel.wallRatio(duel.two))),
                        ratio(worst.cpuRatio(worst.one)) + " (" + worst.id + ")"));
    }

    private void list(String title, List<Duel> duels) {
        out().printf("%n%s: %d.%n", title, duels.size());
        if (!duels.isEmpty()) {
            caseHeader();
            duels.forEach(this::caseRow);
        }
    }

    private static List<Duel> those(List<Duel> duels, Predicate<Duel> wanted) {
        return duels.stream().filter(wanted).collect(Collectors.toList());
    }

    private static String time(double seconds) {
        return String.format(seconds < 0.1 ? "%.4f" : "%.2f", seconds);
    }

    private static String ratio(double ratio) {
        return String.format(ratio < 10 ? "%.2f" : "%,.0f", ratio);
    }
}
