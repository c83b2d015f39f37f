package org.arcbook.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.arcbook.cli.terminal.Interruption;
import org.arcbook.cli.terminal.Terminal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class VerifyTest {
    private static final String SEARCHED = "../test-graphs/samples/goldner-harary.gexf";
    private static final String K6 = "../test-graphs/samples/k6.gml";

    @TempDir
    Path folder;

    private String run(int exit, Object... args) {
        StringWriter said = new StringWriter();
        PrintWriter both = new PrintWriter(said, true);
        int code = Main.run(
                Stream.of(args).map(String::valueOf).toArray(String[]::new),
                new Terminal(both, both, false),
                new Interruption());
        assertThat(code).as(said.toString()).isEqualTo(exit);
        return said.toString();
    }

    @Test
    void aProofHoldsForItsGraphAndNoOther() {
        Path proof = folder.resolve("proof");
        assertThat(run(0, "solve", SEARCHED, "--proof", proof, "--json")).contains("\"evidence\":\"complete\"");
        assertThat(run(0, "verify", SEARCHED, proof))
                .contains("Not on 2 stacks: a formula", "the least number of stacks is exactly 3.");
        assertThat(run(1, "verify", K6, proof)).contains("is not verified", "another graph");
        assertThat(run(1, "verify", K6, K6)).contains("no Arcbook proof");
        assertThat(run(1, "verify", K6, folder.resolve("none"))).contains("no such file");
    }

    @Test
    void theGraphIsReadAsItWasForSolving() throws IOException {
        Path table = Files.writeString(folder.resolve("g.csv"), "a,b\nb,c\nc,a\nc,d\n");
        Path jobs = Files.writeString(folder.resolve("jobs.jsonl"), "{\"graph\": \"g.csv\", \"header\": true}\n");
        run(0, "batch", jobs, "--proofs", folder);

        assertThat(run(0, "verify", jobs, folder)).contains("3 edges");
        assertThat(run(0, "verify", table, folder.resolve("line-1.zip"), "--header"))
                .contains("3 edges");
        assertThat(run(1, "verify", table, folder.resolve("line-1.zip"))).contains("another graph");
    }

    @Test
    void aProofOfVersionOneStaysValid() {
        assertThat(run(0, "verify", SEARCHED, "src/test/resources/goldner-harary-version-1.zip"))
                .contains("exactly 3");
    }

    @Test
    void aNoIsPrintedWithItsRules() throws IOException {
        Path graph = Files.writeString(folder.resolve("ring.txt"), "a b\nb é\né d\nd a\n");
        Path problem = Files.writeString(
                folder.resolve("problem.json"),
                "{'graph': 'ring.txt', 'pages': [{'kind': 'stack'}], 'constraints': [{'type': 'consecutive', 'nodes': ['b', 'd']}]}"
                        .replace('\'', '"'));
        run(3, "solve", problem, "--proof", folder.resolve("no.zip"));
        assertThat(run(0, "verify", graph, folder.resolve("no.zip")))
                .contains(
                        "Rule consecutive, nodes b, d",
                        "Proved: there is no layout on 1 stack, under the conditions above.");
    }

    @Test
    void theResultSaysWhatHasNoEvidence() {
        Path proof = folder.resolve("k6.zip");
        assertThat(run(5, "solve", K6, "--stacks", 2, "--minimize", "conflicts", "--proof", proof))
                .contains("The lower bound of 3 conflicts has no evidence");
        assertThat(run(0, "verify", K6, proof)).contains("is at most 3.");
    }

    @Test
    void manyGraphsAndABatch() throws IOException {
        Path several = Files.writeString(folder.resolve("small.g6"), "C~\nD~{\n");
        String pattern = folder + File.separator + "{name}.zip";
        run(0, "solve", several, K6, "--proof", pattern);
        assertThat(run(0, "verify", several, K6, pattern)).contains("Verified 3 of 3 proofs.");
        Files.delete(folder.resolve("small-1.zip"));
        assertThat(run(1, "verify", several, K6, pattern)).contains("Verified 2 of 3 proofs.");

        Path jobs = Files.writeString(
                folder.resolve("jobs.jsonl"),
                "{\"graph\": \"small.g6#1\"}\n\n{\"graph\": \"small.g6#2\", \"pages\": [{\"kind\": \"queue\"}]}\n");
        run(0, "batch", jobs, "--proofs", folder);
        assertThat(run(0, "verify", jobs, folder))
                .contains("line-3.zip holds", "no layout on 1 queue", "Verified 2 of 2 proofs.");
    }

    @Test
    void aProofReplacesNeitherAnInputNorAnotherProof() throws IOException {
        Path graph = Files.writeString(folder.resolve("edge.txt"), "a b\n");
        assertThat(run(1, "solve", graph, "--proof", graph)).contains("This is an input file");
        assertThat(run(1, "solve", graph, K6, "--proof", folder.resolve("one.zip")))
                .contains("put {name} in --proof");
    }
}
