package org.arcbook.cli.cubes;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import org.arcbook.cli.jobs.Job;
import org.arcbook.cli.jobs.ProblemOptions;
import org.arcbook.cli.jobs.Question;
import org.arcbook.cli.jobs.Runner;
import org.arcbook.cli.terminal.Exit;
import org.arcbook.cli.terminal.Terminal;
import org.arcbook.formats.problem.FileEdge;
import org.arcbook.formats.problem.Json;
import org.arcbook.formats.problem.ProblemJson;
import org.arcbook.formats.text.TextFile;
import org.arcbook.solver.api.Cnf;
import org.arcbook.solver.api.Goal;
import org.arcbook.solver.api.Problem;

/** The folder of a split problem. Its jobs are always derived from the problem, so that no cube can go missing. */
final class CubeFolder {
    private static final int VERSION = 1;

    private final Path folder;

    CubeFolder(Path folder) {
        this.folder = folder;
    }

    Path jobsFile() {
        return folder.resolve("jobs.jsonl");
    }

    Path openJobsFile() {
        return folder.resolve("open.jsonl");
    }

    Path formulaFile() {
        return folder.resolve("cubes.icnf");
    }

    private Path splitFile() {
        return folder.resolve("split.json");
    }

    /** Stores the question whole, whichever flags and files it came from. */
    void store(Question question, int most) throws IOException {
        if (Files.exists(splitFile()) || Files.exists(jobsFile())) {
            throw new IOException(folder + " already holds jobs. Name a new folder.");
        }
        Files.createDirectories(folder);
        Problem<String, FileEdge> asked = question.problem;
        Path graph = question.job.graph().toAbsolutePath();
        JsonObject problem = Json.parseObject(ProblemJson.write(
                folder.toRealPath()
                        .relativize(graph.resolveSibling("").toRealPath().resolve(graph.getFileName()))
                        .toString(),
                asked.pages(),
                Goal.DECIDE,
                List.of(),
                asked.rules().stream()
                        .map(rule -> rule.<String, String>map(node -> node, FileEdge::id))
                        .collect(Collectors.toList())));
        problem.addProperty("id", question.job.id());
        question.job.stated.copyReadingTo(problem);
        problem.add("order", Json.array(Cnf.of(asked).cubes(0).get(0)));
        JsonArray assigned = new JsonArray();
        for (Map.Entry<String, Integer> kept : question.keptPages()) {
            JsonObject entry = new JsonObject();
            entry.addProperty("edge", kept.getKey());
            entry.addProperty("page", kept.getValue());
            assigned.add(entry);
        }
        problem.add("assigned", assigned);
        // Without this the graph file's own rules would come back.
        problem.asMap().putIfAbsent("constraints", new JsonArray());
        problem.addProperty("timeLimit", asked.timeLimit().toMillis() / 1000.0);
        problem.addProperty("threads", 1);
        JsonObject split = new JsonObject();
        split.addProperty("version", VERSION);
        split.addProperty("cubes", most);
        split.add("problem", problem);
        Files.writeString(splitFile(), split + "\n");
    }

    /** Reads the stored problem, hands it to the work with its jobs, and reports what goes wrong. */
    Exit open(Runner runner, Terminal terminal, Work work) throws IOException {
        JsonObject split = Json.parseObject(TextFile.read(splitFile()).text(), "split");
        if (!split.has("version")
                || !split.has("cubes")
                || !(split.get("problem") instanceof JsonObject)
                || Json.whole("version", split.get("version")) != VERSION) {
            throw new IOException(splitFile() + ": This is not what 'arcbook split' writes in this version.");
        }
        JsonObject problem = split.getAsJsonObject("problem");
        int most = (int) Math.min(Json.whole("cubes", split.get("cubes")), Integer.MAX_VALUE);
        return runner.run(
                () -> new Job(problem, folder, new ProblemOptions()),
                question -> work.on(question, jobs(question, problem, most)),
                failure -> terminal.note(failure.message()));
    }

    /** A job's id holds a digest of the graph and of what it asks, so that a result of another problem counts for nothing. */
    private static List<JsonObject> jobs(Question question, JsonObject problem, int most) {
        JsonArray graph = Json.array(List.copyOf(question.file.graph().vertexSet()));
        for (String id : question.file.graph().edgeSet()) {
            FileEdge edge = new FileEdge(question.file.graph(), id);
            graph.add(Json.array(List.of(id, edge.source(), edge.target())));
        }
        String asked = digest(List.of("pages", "constraints", "assigned").stream()
                        .map(problem::get)
                        .map(String::valueOf)
                        .collect(Collectors.joining())
                + graph);
        List<JsonObject> jobs = new ArrayList<>();
        for (List<String> order : Cnf.of(question.problem).cubes(most)) {
            JsonObject job = problem.deepCopy();
            job.add("order", Json.array(order));
            job.addProperty("id", "cube-" + (jobs.size() + 1) + "-" + digest(asked + job.get("order")));
            jobs.add(job);
        }
        return jobs;
    }

    private static String digest(String text) {
        return Long.toHexString(
                UUID.nameUUIDFromBytes(text.getBytes(StandardCharsets.UTF_8)).getLeastSignificantBits());
    }

    static void write(List<JsonObject> jobs, Path file) throws IOException {
        Files.writeString(file, jobs.stream().map(job -> job + "\n").collect(Collectors.joining()));
    }

    /** What a command does with a split problem. */
    interface Work {
        Exit on(Question question, List<JsonObject> jobs) throws IOException;
    }
}
