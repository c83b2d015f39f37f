package org.arcbook.cli.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.arcbook.solver.api.Goal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;

class BenchTest {
    private static final String K4 = "a b\na c\na d\nb c\nb d\nc d\n";

    private final StringWriter said = new StringWriter();

    private int run(String... args) {
        PrintWriter writer = new PrintWriter(said, true);
        return new CommandLine(new BenchCommand()).setOut(writer).setErr(writer).execute(args);
    }

    private static String script(Path file, String body) throws IOException {
        assertThat(Files.writeString(file, "#!/bin/sh\n" + body + "\n").toFile().setExecutable(true))
                .isTrue();
        return file.toString();
    }

    /** The stand-in for bob refutes one stack by writing no formula. */
    private int duel(Path folder, String solver) throws IOException {
        Files.writeString(folder.resolve("k4.txt"), K4);
        Path jobs = Files.writeString(folder.resolve("jobs.jsonl"), "{\"id\": \"k4\", \"graph\": \"k4.txt\"}");
        String bob = script(folder.resolve("bob"), "[ \"$3\" = -stacks=1 ] || echo \"$3\" >\"${2#-o=}\"");
        return run("peer", jobs.toString(), bob, script(folder.resolve("sat"), solver), "--cap=1", "--warm-up=0");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aCappedPeerCountsAsTheCap(@TempDir Path folder) throws IOException {
        assertThat(duel(folder, "while :; do :; done")).isZero();
        assertThat(said.toString()).contains("| k4 | 2 or more / 2 / 2 | 1.00 |", "| minimising | 1 | 1 |");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void contradictingAnswersEndTheRun(@TempDir Path folder) throws IOException {
        assertThat(duel(folder, "grep -q =3 \"$1\" && exit 10; exit 20")).isNotZero();
        assertThat(said.toString()).contains("| 3 / 2 / 2 |", "contradict each other");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aCrashOfThePeerIsNoAnswer(@TempDir Path folder) throws IOException {
        assertThat(duel(folder, "echo broken >&2; exit 1")).isNotZero();
        assertThat(said.toString()).contains("exit code 1. broken");
    }

    @Test
    void anUnsettledCaseIsALossHoweverShortItsTime() {
        TimedRange peer = new TimedRange(Range.YES, 8, 8);
        TimedRange quick = new TimedRange(Range.YES, 1, 1);
        Duel won = new Duel("won", Goal.DECIDE, peer, quick, quick);
        Duel lost = new Duel("lost", Goal.DECIDE, peer, new TimedRange(Range.OPEN, 4, 4), quick);
        assertThat(List.of(won, lost)).filteredOn(Duel::isLoss).containsExactly(lost);
        assertThat(Duel.geometricMean(List.of(won, lost), duel -> duel.cpuRatio(duel.one)))
                .isCloseTo(4, within(1e-9));
    }

    @Test
    void countsTheGraphsOfAFolderByTheirNumber(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("k4.txt"), K4);
        Files.writeString(folder.resolve("path.txt"), "a b\nb c\n");
        Files.writeString(folder.resolve("star.txt"), "a b\na c\na d\n");
        assertThat(run("folder", folder.toString(), "--minimize", "stacks")).isZero();
        assertThat(said.toString()).contains("| 1 | 2 |", "| 2 | 1 |", "3 of 3 graphs");
    }

    @Test
    void everyScalingFamilyGetsItsKnownAnswer() {
        assertThat(run("scaling", "--nodes=16", "--runs=1")).isZero();
        assertThat(said.toString().lines().filter(row -> row.contains("| 16 | yes |")))
                .hasSize(6);
        assertThat(said.toString()).contains("| Non-planar grid, 2 stacks | 16 | no |");
    }
}
