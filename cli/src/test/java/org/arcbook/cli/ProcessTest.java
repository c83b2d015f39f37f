package org.arcbook.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** What only a process of its own can show: a small heap, and signals. */
@Timeout(180)
class ProcessTest {
    @TempDir
    Path folder;

    private Process batch(List<String> jobs, String... flags) throws IOException {
        Files.writeString(folder.resolve("jobs.jsonl"), String.join("\n", jobs).replace('\'', '"'));
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx48m",
                "-Djava.io.tmpdir=" + Files.createDirectory(folder.resolve("temporary")),
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "batch",
                "jobs.jsonl"));
        command.addAll(List.of(flags));
        return new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectOutput(folder.resolve("out").toFile())
                .redirectError(folder.resolve("err").toFile())
                .start();
    }

    /** Joins each node to the next few. */
    private void writeBand(String name, int nodes, int width) throws IOException {
        Files.write(
                folder.resolve(name),
                IntStream.range(0, nodes * width)
                        .mapToObj(i -> i / width + " " + (i / width + 1 + i % width))
                        .collect(Collectors.toList()));
    }

    @Test
    void aBatchGoesOnAfterRunningOutOfMemory() throws Exception {
        writeBand("large.txt", 400_000, 1);
        writeBand("small.txt", 3000, 1);
        String rules = "{'type': 'first', 'nodes': ['0']},".repeat(2000) + "{'type': 'upward'}";
        Process process = batch(List.of(
                "{'graph': 'large.txt'}",
                "{'graph': 'small.txt', 'constraints': [" + rules + "]}",
                "{'graph': 'small.txt'}"));
        assertThat(process.waitFor()).isEqualTo(70);
        List<String> results = Files.readAllLines(folder.resolve("out"));
        assertThat(results).hasSize(3);
        assertThat(results.get(0)).contains("\"error\"", "memory", "ARCBOOK_OPTS=-Xmx");
        assertThat(results.get(1)).contains("Applying these rules", "ARCBOOK_OPTS=-Xmx");
        assertThat(results.get(2)).contains("\"optimal\"");
        assertThat(folder.resolve("err")).content().doesNotContain("\tat ");
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "It sends SIGTERM and runs a shell script.")
    void aSignalGivesTheBestSoFarAndLeavesNoSatSolverOrFileBehind() throws Exception {
        writeBand("g.txt", 12, 4);
        Path solver = Files.writeString(folder.resolve("slow"), "#!/bin/sh\nsleep 100 &\ntouch started\nwait\n");
        assertThat(solver.toFile().setExecutable(true)).isTrue();
        Process process = batch(
                List.of("{'graph': 'g.txt', 'algorithm': 'sat', 'timeLimit': 600}", "{'graph': 'g.txt'}"),
                "--sat-solver",
                solver.toString());
        try {
            while (process.isAlive() && !Files.exists(folder.resolve("started"))) {
                Thread.sleep(20);
            }
            List<ProcessHandle> children = process.descendants().collect(Collectors.toList());
            process.destroy();
            assertThat(process.waitFor()).isEqualTo(130);
            assertThat(Files.readAllLines(folder.resolve("out")))
                    .singleElement()
                    .asString()
                    .contains("\"feasible\"", "\"order\"");
            // One that has ended has no command, even before its exit code is collected.
            assertThat(children)
                    .isNotEmpty()
                    .allMatch(child -> child.info().command().isEmpty());
            assertThat(folder.resolve("temporary")).isEmptyDirectory();
        } finally {
            process.destroyForcibly();
        }
    }
}
