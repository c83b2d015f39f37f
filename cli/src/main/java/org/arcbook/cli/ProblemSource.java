package org.arcbook.cli;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.arcbook.gephi.problem.Json;
import org.arcbook.gephi.reading.BekosRequest;
import org.arcbook.gephi.reading.TextFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The files and flags from which a command takes its problems. */
final class ProblemSource {
    @Parameters(
            paramLabel = "FILE",
            description = "GEXF, GraphML, GML, DOT, Pajek, CSV, an edge list and more, or a problem in JSON.")
    private List<Path> files = new ArrayList<>();

    @Mixin
    private ProblemOptions options = new ProblemOptions();

    @Option(
            names = "--problem",
            paramLabel = "FILE",
            description = "A problem in JSON. Flags and FILE replace its fields.")
    private @Nullable Path problemFile;

    private @Nullable String id;

    boolean isEmpty() {
        return files.isEmpty() && problemFile == null;
    }

    int count() {
        return files.isEmpty() && problemFile != null ? 1 : files.size();
    }

    /** Every file that the arguments name. */
    List<Path> named() {
        List<Path> named = new ArrayList<>(files);
        Optional.ofNullable(problemFile).ifPresent(named::add);
        return named;
    }

    ProblemOptions options() {
        return options;
    }

    /** The id of the problem that was read last, for an error result. */
    @Nullable
    String id() {
        return id;
    }

    List<Job> jobs() throws IOException {
        if (files.isEmpty() && problemFile != null) {
            return List.of(job(read(problemFile), Job.folderOf(problemFile)));
        }
        JsonObject shared = problemFile == null ? new JsonObject() : read(problemFile);
        if (problemFile != null && shared.has("extend") && !shared.get("extend").isJsonNull()) {
            // These jobs start from the working folder, and this path does not.
            Path earlier = Job.folderOf(problemFile).resolve(Json.text("extend", shared.get("extend")));
            shared.addProperty("extend", earlier.toString());
        }
        List<Job> jobs = new ArrayList<>();
        for (Path file : files) {
            boolean isProblem =
                    problemFile == null && TextFile.extension(file.toString()).equals("json");
            JsonObject fields = isProblem ? read(file) : shared.deepCopy();
            if (!isProblem) {
                fields.addProperty("graph", file.toString());
            }
            if (!fields.has("id") || (!isProblem && files.size() > 1)) {
                fields.addProperty("id", file.toString());
            }
            jobs.add(job(fields, isProblem ? Job.folderOf(file) : Path.of("")));
        }
        return jobs;
    }

    private Job job(JsonObject fields, Path folder) {
        options.applyTo(fields);
        return new Job(fields, folder, options);
    }

    /** A request of the system of Bekos et al. holds its own graph, and so is a graph file. */
    private JsonObject read(Path file) throws IOException {
        id = null;
        try {
            JsonObject fields = Json.parseObject(TextFile.read(file).text());
            if (BekosRequest.isRequest(fields)) {
                fields = new JsonObject();
                fields.addProperty("graph", String.valueOf(file.getFileName()));
            }
            id = Job.idOf(fields);
            return fields;
        } catch (IOException | IllegalArgumentException e) {
            throw new IOException(file + ": " + e.getMessage(), e);
        }
    }
}
