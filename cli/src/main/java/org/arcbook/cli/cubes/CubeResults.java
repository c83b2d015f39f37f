package org.arcbook.cli.cubes;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.arcbook.cli.jobs.Question;
import org.arcbook.cli.terminal.Exit;
import org.arcbook.formats.problem.Json;
import org.arcbook.formats.problem.StatedProblem;
import org.arcbook.formats.text.Phrases;
import org.arcbook.formats.text.TextFile;
import org.jspecify.annotations.Nullable;

/** What the results so far say of each job of a split problem. */
final class CubeResults {
    private final Question question;
    private final Map<String, JsonObject> jobs = new LinkedHashMap<>();
    private final Set<String> refuted = new HashSet<>();
    private final Set<String> tried = new HashSet<>();
    private @Nullable JsonObject layout;
    private double seconds;

    CubeResults(Question question, List<JsonObject> jobs) {
        this.question = question;
        jobs.forEach(job -> this.jobs.put(job.get("id").getAsString(), job));
    }

    /** A last line without its break is still being written, and is left out. */
    void read(Path file) throws IOException {
        long number = 0;
        try {
            String[] lines = TextFile.read(file).text().split("\n", -1);
            for (String line : Arrays.copyOf(lines, lines.length - 1)) {
                number++;
                if (!line.isBlank()) {
                    take(Json.parseObject(line, "result"));
                }
            }
        } catch (IOException | IllegalArgumentException e) {
            throw new IOException(file + (number == 0 ? "" : ", line " + number) + ": " + e.getMessage(), e);
        }
    }

    private void take(JsonObject result) {
        String id = StatedProblem.idOf(result);
        if (id == null || !jobs.containsKey(id) || !result.has("status")) {
            throw new IllegalArgumentException(
                    "This is no result of the folder's jobs, or the graph has changed since.");
        }
        String status = Json.keyword("status", result.get("status"));
        if (!status.equals("error")
                && !(counts(result, "nodeCount", question.file.nodeCount())
                        && counts(result, "edgeCount", question.file.edgeCount()))) {
            throw new IllegalArgumentException("This job was run on another graph.");
        }
        tried.add(id);
        seconds += result.has("seconds")
                ? Json.number("seconds", result.get("seconds")).doubleValue()
                : 0;
        if (status.equals("infeasible")) {
            refuted.add(id);
        } else if (status.equals("feasible")) {
            layout = result;
        }
    }

    private static boolean counts(JsonObject result, String field, long expected) {
        return result.has(field) && Json.whole(field, result.get(field)) == expected;
    }

    List<JsonObject> openJobs() {
        return jobs.entrySet().stream()
                .filter(job -> !refuted.contains(job.getKey()))
                .map(Map.Entry::getValue)
                .collect(Collectors.toList());
    }

    Exit exit() {
        return layout != null ? Exit.LAYOUT : refuted.size() == jobs.size() ? Exit.INFEASIBLE : Exit.UNKNOWN;
    }

    String reason() {
        if (layout != null) {
            return "There is a layout, in " + StatedProblem.idOf(layout) + ".";
        }
        String counts = exit() == Exit.INFEASIBLE
                ? "There is no layout: " + (jobs.size() == 1 ? "the one cube is" : "all " + jobs.size() + " cubes are")
                        + " refuted"
                : "Open: of " + Phrases.count(jobs.size(), "cube") + ", " + refuted.size() + " refuted, "
                        + (tried.size() - refuted.size()) + " tried without an answer and "
                        + (jobs.size() - tried.size()) + " not tried";
        return counts + String.format(Locale.ROOT, ", after %,.1f s of solving.", seconds);
    }

    /** A result under the problem's own id, so that a cube that was split again can be joined in turn. */
    JsonObject json() {
        JsonObject result = layout == null ? new JsonObject() : layout.deepCopy();
        result.remove("line");
        result.addProperty("id", question.job.id());
        result.addProperty(
                "status", layout != null ? "feasible" : exit() == Exit.INFEASIBLE ? "infeasible" : "unknown");
        result.addProperty("algorithm", "cubes");
        result.addProperty("reason", reason());
        result.addProperty("seconds", Math.round(1000 * seconds) / 1000.0);
        result.addProperty("nodeCount", question.file.nodeCount());
        result.addProperty("edgeCount", question.file.edgeCount());
        return result;
    }
}
