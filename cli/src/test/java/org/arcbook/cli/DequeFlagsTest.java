package org.arcbook.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import org.arcbook.cli.terminal.Interruption;
import org.arcbook.cli.terminal.Terminal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DequeFlagsTest {
    private static final String K6 = "../test-graphs/samples/k6.gml";

    @TempDir
    Path folder;

    private static String run(String... args) {
        StringWriter said = new StringWriter();
        PrintWriter both = new PrintWriter(said, true);
        Main.run(args, new Terminal(both, both, false), new Interruption());
        return said.toString();
    }

    @Test
    void theSummaryNamesTheKinds() {
        assertThat(run("solve", K6, "--minimize", "deques")).contains("Deque number: 2 (proved)");
        assertThat(run("solve", K6, "--minimize", "riques")).contains("Rique number: 2 (proved)");
        assertThat(run("solve", K6, "--deques", "1")).contains("Does not fit on 1 deque (proved)");
        assertThat(run("solve", K6, "--deques", "1", "--riques", "1", "--stacks", "1"))
                .contains("Page 1 (stack)", "Page 2 (rique)", "Page 3 (deque)");
    }

    @Test
    void aWrittenLayoutIsExtendedAndContinued() throws IOException {
        String graph = folder.resolve("k6.gexf").toString();
        String said = run("solve", K6, "--minimize", "riques", "--json", "-o", graph)
                .lines()
                .filter(line -> line.startsWith("{"))
                .findFirst()
                .orElseThrow();
        String result = Files.writeString(folder.resolve("k6.json"), said).toString();
        assertThat(run("solve", K6, "--extend", graph)).contains("Fits on 2 riques around the earlier layout");
        assertThat(run("solve", K6, "--extend", result, "--riques", "1")).contains("--riques must be 2 or more");
        assertThat(run("solve", K6, "--minimize", "riques", "--continue", result))
                .contains("Rique number: 2 (proved)");

        Files.writeString(Path.of(result), said.replace("\"head\"", "\"top\""));
        assertThat(run("solve", K6, "--extend", result)).contains("head or tail, not top");
    }
}
