package org.arcbook.cli.bench;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.arcbook.formats.problem.Json;
import org.arcbook.formats.problem.PageJson;
import org.arcbook.formats.problem.ProblemJson;
import org.arcbook.formats.reading.GraphFile;
import org.arcbook.formats.text.TextFile;
import org.arcbook.solver.api.Goal;
import org.arcbook.solver.api.Page;
import org.arcbook.solver.api.PageShape;
import org.arcbook.solver.api.Problem;
import org.jgrapht.Graph;

/** A line of a jobs file that the peer can answer too: given pages, or the stack or queue number. */
final class Case {
    private static final Set<String> FIELDS =
            Set.of("id", "graph", "pages", "minimize", "seed", "timeLimit", "threads");

    final String id;
    final Graph<String, String> graph;
    final List<Page> pages;
    final Goal goal;
    private final Path path;
    private final long seed;

    private Case(JsonObject fields, Path jobs) throws IOException {
        if (!fields.has("graph") || !FIELDS.containsAll(fields.keySet())) {
            throw new IllegalArgumentException(
                    "A case needs a \"graph\", and may also have id, pages, minimize, seed, timeLimit and threads.");
        }
        String file = Json.text("graph", fields.get("graph"));
        id = fields.has("id") ? Json.text("id", fields.get("id")) : file;
        pages = fields.has("pages") ? PageJson.read(fields.get("pages")) : List.of();
        Goal implied = fields.has("pages") ? Goal.DECIDE : Goal.FEWEST_STACKS;
        goal = fields.has("minimize") ? ProblemJson.goal(fields.get("minimize")) : implied;
        seed = fields.has("seed") ? Json.whole("seed", fields.get("seed")) : 1;
        boolean shared = pages.isEmpty()
                ? goal == Goal.FEWEST_STACKS || goal == Goal.FEWEST_QUEUES
                : goal == Goal.DECIDE && (allHave(PageShape.ANY) || allHave(PageShape.MATCHING));
        if (!shared) {
            throw new IllegalArgumentException(
                    "A case either gives pages, all matchings or without shapes, or minimizes stacks or queues.");
        }
        path = jobs.resolveSibling(file);
        graph = GraphFile.read(path).graph();
    }

    boolean allHave(PageShape shape) {
        return !pages.isEmpty() && pages.stream().allMatch(page -> page.shape() == shape);
    }

    /** Reads every graph, so that a bad line shows before hours are spent. */
    static List<Case> readAll(Path jobs) throws IOException {
        List<Case> cases = new ArrayList<>();
        String where = "";
        try {
            String[] lines = TextFile.read(jobs).text().split("\n", -1);
            for (int line = 0; line < lines.length; line++) {
                where = ", line " + (line + 1);
                if (!lines[line].isBlank()) {
                    cases.add(new Case(Json.parseObject(lines[line]), jobs));
                }
            }
        } catch (IOException | IllegalArgumentException e) {
            throw new IOException(jobs + where + ": " + e.getMessage(), e);
        }
        return cases;
    }

    /** Reads the file again, since the peer's time includes that too. */
    Problem<String, String> problem(int threads, Duration limit) {
        Graph<String, String> fresh;
        try {
            fresh = GraphFile.read(path).graph();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return Problem.of(fresh)
                .pages(pages)
                .goal(goal)
                .seed(seed)
                .threads(threads)
                .timeLimit(limit)
                .build();
    }
}
