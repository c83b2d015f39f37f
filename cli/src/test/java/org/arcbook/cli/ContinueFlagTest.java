package org.arcbook.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.arcbook.cli.terminal.Interruption;
import org.arcbook.cli.terminal.Terminal;
import org.arcbook.formats.problem.Json;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ContinueFlagTest {
    private static final String CUBE = "0 1\n1 2\n2 3\n3 0\n4 5\n5 6\n6 7\n7 4\n0 4\n1 5\n2 6\n3 7\n";
    private static final String PROVED_BY_SEARCH = "../test-graphs/samples/goldner-harary.gexf";

    @TempDir
    Path folder;

    private int exit;

    private String run(String... args) {
        StringWriter said = new StringWriter();
        PrintWriter both = new PrintWriter(said, true);
        exit = Main.run(args, new Terminal(both, both, false), new Interruption());
        return said.toString();
    }

    private JsonObject json(String... args) {
        List<String> all = new ArrayList<>(List.of(args));
        all.add("--json");
        String said = run(all.toArray(new String[0]));
        return Json.parseObject(
                said.lines().filter(line -> line.startsWith("{")).findFirst().orElse(said));
    }

    private String file(String name, Object text) throws IOException {
        return Files.writeString(folder.resolve(name), text.toString()).toString();
    }

    private String hard() throws IOException {
        Random random = new Random(1);
        StringBuilder edges = new StringBuilder();
        for (int i = 0; i < 1500; i++) {
            edges.append("n" + random.nextInt(300) + " n" + random.nextInt(300) + "\n");
        }
        return file("hard.txt", edges);
    }

    @Test
    void aRangeHasAnOutlookAndGoesOnNoWorse() throws IOException {
        String graph = hard();
        assertThat(run("solve", graph, "-t", "1")).contains("more time", "--continue");
        JsonObject first = json("solve", graph, "-t", "1");
        assertThat(first.get("outlook").getAsString()).contains("more time");
        JsonObject second = json("solve", graph, "-t", "0.001", "--continue", file("r.json", first));
        assertThat(second.get("upperBound").getAsLong())
                .isLessThanOrEqualTo(first.get("upperBound").getAsLong());
        assertThat(second.get("lowerBound").getAsLong())
                .isGreaterThanOrEqualTo(first.get("lowerBound").getAsLong());
    }

    @Test
    void drawGoesOnToo() throws IOException {
        String graph = hard();
        JsonObject first = json("draw", graph, "-t", "1");
        JsonObject second = json("draw", graph, "-t", "0.001", "--continue", file("r.json", first));
        assertThat(second.get("conflicts").getAsLong())
                .isLessThanOrEqualTo(first.get("conflicts").getAsLong());
    }

    @Test
    void aProofSurvivesJsonAndBatchReadsIt() throws IOException {
        JsonObject first = json("solve", PROVED_BY_SEARCH);
        assertThat(first.has("outlook")).isFalse();
        file("r.json", first);
        JsonObject job = new JsonObject();
        job.addProperty("graph", Path.of(PROVED_BY_SEARCH).toAbsolutePath().toString());
        job.addProperty("continue", "r.json");
        assertThat(run("batch", file("jobs.jsonl", job)))
                .contains("\"status\":\"optimal\",\"lowerBound\":3", "earlier-run");
    }

    @Test
    void aBoundDoesNotSurviveAChangedGraph() throws IOException {
        JsonObject result = json("solve", file("cycle.txt", "a b\nb c\nc d\nd a\na c\nb d\n"));
        assertThat(result.get("lowerBound").getAsLong()).isEqualTo(2);
        // The layout is made to fit the smaller graph, so that only the token can tell.
        result.getAsJsonArray("edges").remove(5);
        JsonObject next =
                json("solve", file("less.txt", "a b\nb c\nc d\nd a\na c\n"), "--continue", file("r.json", result));
        assertThat(next.get("lowerBound").getAsLong()).isEqualTo(1);
        assertThat(next.get("upperBound").getAsLong()).isEqualTo(1);
    }

    @Test
    void aResultOfAnotherGraphOrGoalIsRefused() throws IOException {
        String cube = file("cube.txt", CUBE);
        String result = file("r.json", json("solve", cube));
        for (String other : List.of(CUBE + "0 6\n", CUBE.replace("3 7\n", ""), CUBE.replace("3 7", "3 5"))) {
            assertThat(run("solve", file("other.txt", other), "--continue", result))
                    .contains("for another graph");
            assertThat(exit).isEqualTo(1);
        }
        assertThat(run("solve", cube, "--minimize", "queues", "--continue", result))
                .contains("for the fewest stacks", "asks for the fewest queues");
        assertThat(run("solve", cube, "--stacks", "2", "--continue", result)).contains("can be continued");
        assertThat(exit).isEqualTo(1);
    }
}
