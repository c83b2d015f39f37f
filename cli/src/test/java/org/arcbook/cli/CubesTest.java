package org.arcbook.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.arcbook.cli.terminal.Interruption;
import org.arcbook.cli.terminal.Terminal;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CubesTest {
    @TempDir
    Path folder;

    private String printed = "";

    /** A planar graph that needs 3 stacks. */
    @BeforeEach
    void copyGraph() throws IOException {
        Files.copy(Path.of("../test-graphs/samples/goldner-harary.gexf"), folder.resolve("g.gexf"));
    }

    /** A word that starts with @ is a file in the folder. */
    private int run(String line) {
        StringWriter text = new StringWriter();
        String[] args = Arrays.stream(line.split(" ", -1))
                .map(word ->
                        word.startsWith("@") ? folder.resolve(word.substring(1)).toString() : word)
                .toArray(String[]::new);
        int code =
                Main.run(args, new Terminal(new PrintWriter(text), new PrintWriter(text), false), new Interruption());
        printed = text.toString();
        return code;
    }

    @Test
    void aNoNeedsEveryShard() throws IOException {
        assertThat(run("split @g.gexf --stacks 2 --cubes 12 --icnf --into @c")).isZero();
        List<String> jobs = Files.readAllLines(folder.resolve("c/jobs.jsonl"));
        assertThat(jobs).hasSizeBetween(2, 12);
        assertThat(Files.readAllLines(folder.resolve("c/cubes.icnf")))
                .startsWith("p inccnf")
                .filteredOn(line -> line.startsWith("a "))
                .hasSameSizeAs(jobs);
        run("batch @c/jobs.jsonl --shard 1/2 --resume @1.jsonl");

        assertThat(run("join @c @1.jsonl @1.jsonl")).isEqualTo(4);
        assertThat(Files.readAllLines(folder.resolve("c/open.jsonl"))).hasSize(jobs.size() / 2);

        run("batch @c/open.jsonl --resume @2.jsonl");
        assertThat(run("join @c @2.jsonl @1.jsonl")).isEqualTo(3);
        assertThat(printed).contains("all " + jobs.size() + " cubes are refuted");
    }

    @Test
    void aLayoutInOneCubeIsTheAnswerAndOtherResultsAreRefused() {
        run("split @g.gexf --stacks 3 --cubes 3 --into @yes");
        run("split @g.gexf --stacks 2 --cubes 3 --into @no");
        run("batch @yes/jobs.jsonl --resume @yes.jsonl");
        run("batch @no/jobs.jsonl --resume @no.jsonl");

        assertThat(run("join @yes @yes.jsonl --json")).isZero();
        assertThat(printed).contains("\"status\":\"feasible\"", "\"order\":[");
        assertThat(run("join @yes @no.jsonl")).isEqualTo(1);
        assertThat(printed).contains("no.jsonl, line 1: This is no result of the folder's jobs");
        assertThat(run("split @g.gexf --stacks 3 --into @yes")).isEqualTo(1);
        assertThat(run("split @g.gexf --minimize stacks --into @new")).isEqualTo(1);
        assertThat(folder.resolve("new")).doesNotExist();
    }

    @Test
    void aCubeThatIsSplitAgainAnswersForItself() throws IOException {
        run("split @g.gexf --stacks 2 --cubes 1 --into @outer");
        Files.copy(folder.resolve("outer/jobs.jsonl"), folder.resolve("outer/hard.json"));
        assertThat(run("split --problem @outer/hard.json --cubes 30 --into @inner"))
                .isZero();
        run("batch @inner/jobs.jsonl --resume @inner.jsonl");
        run("join @inner @inner.jsonl --json");
        Files.writeString(folder.resolve("outer.jsonl"), printed);

        assertThat(run("join @outer @outer.jsonl")).isEqualTo(3);
    }

    @Test
    void theJobsKeepTheOrderTheRulesAndTheAssignedPages() throws IOException {
        Files.writeString(folder.resolve("p.txt"), "a b\nb c\nc d\nd e\n");
        Files.writeString(
                folder.resolve("p.json"),
                ("{'graph': 'p.txt', 'pages': [{'kind': 'stack'}, {'kind': 'queue'}], 'order': ['d', 'a'],"
                                + " 'assigned': [{'edge': ['a', 'b'], 'page': 2}], 'constraints': [{'type': 'first', 'nodes': ['e']}]}")
                        .replace('\'', '"'));
        assertThat(run("split @p.json --cubes 3 --into @c")).as(printed).isZero();

        assertThat(Files.readAllLines(folder.resolve("c/jobs.jsonl")))
                .hasSize(3)
                .allSatisfy(job -> assertThat(job)
                        .contains("\"page\":2", "\"first\"")
                        .containsPattern("\"order\":[^]]*\"d\"[^]]*\"a\""));
    }
}
