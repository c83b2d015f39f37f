package org.arcbook.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.arcbook.cli.batch.OrderedResults;
import org.arcbook.cli.terminal.Interruption;
import org.arcbook.cli.terminal.Terminal;
import org.arcbook.formats.problem.Json;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class ClustersTest {
    @TempDir
    Path folder;

    private String out = "";
    private String err = "";
    private String graph = "";
    private String jobs = "";

    @BeforeEach
    void writeProblems() throws IOException {
        graph = write("g.txt", "a b\nb c\nc d\nd a\na c");
        jobs = write(
                "jobs.jsonl",
                IntStream.range(0, 6)
                        .mapToObj(id -> "{\"id\": \"é" + id + "\", \"graph\": \"g.txt\"}\n\n")
                        .collect(Collectors.joining()));
    }

    private String write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text).toString();
    }

    private int run(String... args) {
        StringWriter printed = new StringWriter();
        StringWriter noted = new StringWriter();
        int code = Main.run(
                args, new Terminal(new PrintWriter(printed), new PrintWriter(noted), false), new Interruption());
        out = printed.toString();
        err = noted.toString();
        return code;
    }

    private static List<String> field(String name, String results) {
        return results.lines()
                .map(line -> Json.parseObject(line).get(name).getAsString())
                .collect(Collectors.toList());
    }

    @Test
    void resultsWaitForEarlierOnes() {
        StringBuilder written = new StringBuilder();
        OrderedResults results = new OrderedResults(written::append, 3);
        results.put(5, "c");
        results.put(4, "b");
        assertThat(written.toString()).isEmpty();
        results.put(3, "a");
        assertThat(written.toString()).isEqualTo("abc");
    }

    @Test
    void shardsDealTheProblemsInTurn() {
        assertThat(run("batch", jobs, "--jobs", "3")).isZero();
        assertThat(field("id", out)).containsExactly("é0", "é1", "é2", "é3", "é4", "é5");
        assertThat(run("batch", jobs, "--shard", "2/4", "--jobs", "2")).isZero();
        assertThat(field("id", out)).containsExactly("é1", "é5");
        assertThat(field("line", out)).containsExactly("3", "11");
        assertThat(run("batch", jobs, "--shard", "0/4")).isEqualTo(2);
        assertThat(err).contains("I from 1 to N");
    }

    @Test
    void resumesWhereverTheFileWasCut() throws IOException {
        Path results = folder.resolve("results.jsonl");
        assertThat(run("batch", jobs, "--resume", results.toString())).isZero();
        String whole = Files.readString(results);
        int firstEnd = whole.indexOf('\n');
        for (int cut : new int[] {0, 3, 30, firstEnd, firstEnd + 1, firstEnd + 40, whole.length()}) {
            Files.writeString(results, whole.substring(0, cut));
            assertThat(run("batch", jobs, "--resume", results.toString())).isZero();
            assertThat(Files.readString(results)).startsWith(whole.substring(0, whole.lastIndexOf('\n', cut - 1) + 1));
            assertThat(field("line", Files.readString(results))).containsExactly("1", "3", "5", "7", "9", "11");
        }
        assertThat(run("batch", jobs, "--shard", "1/2", "--resume", results.toString()))
                .isEqualTo(1);
        assertThat(err).contains("line 2", "Nothing was changed");
        assertThat(Files.readString(results)).isEqualTo(whole);
    }

    @Test
    void resumingLeavesAnotherFileAlone() throws IOException {
        String other = write("notes.txt", "one line without an end");
        assertThat(run("batch", jobs, "--resume", other)).isEqualTo(1);
        assertThat(Path.of(other)).hasContent("one line without an end");
    }

    @Test
    void exportsAFormulaAndChecksItsModel() throws IOException {
        assertThat(run("export-cnf", graph, "--stacks", "1", "--file-order")).isZero();
        assertThat(out).contains("4 nodes and 5 edges", "Symmetry breaking is included", "\np cnf 5 ");
        String model = write("model", "s SATISFIABLE\nv 1 2 3 4 5 0\n");
        assertThat(run("solve", graph, "--stacks", "1", "--file-order", "--model", model))
                .isZero();
        assertThat(out).contains("Fits on 1 stack");
        assertThat(run("solve", graph, "--queues", "1", "--file-order", "--model", model))
                .isEqualTo(1);
        assertThat(err).contains("does not satisfy");
        assertThat(run("solve", graph, "--stacks", "1", "--model", write("no", "s UNSATISFIABLE\n")))
                .isEqualTo(4);
        assertThat(run("export-cnf", graph)).isEqualTo(1);
        assertThat(err).contains("Give the pages");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void onlyAFlagNamesASolver() throws IOException {
        String script = write("solver", "echo broken >&2; exit 7");
        String k6 = "../test-graphs/samples/k6.gml";
        assertThat(run("solve", k6, "--stacks=2", "--algorithm=sat", "--sat-solver=sh", "--sat-option=" + script))
                .isEqualTo(1);
        assertThat(err).contains("exit code 7. It said: broken");
        assertThat(run("batch", jobs, "--sat-solver", "no-such-solver")).isEqualTo(1);
        assertThat(out).isEmpty();
        assertThat(run("solve", write("p.json", "{\"graph\": \"g.txt\", \"satSolver\": \"sh\"}")))
                .isEqualTo(1);
        assertThat(err).contains("\"satSolver\" is unknown");
    }
}
