package org.arcbook.cli.jobs;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.arcbook.cli.terminal.StandardInput;
import org.arcbook.formats.bekos.BekosRequest;
import org.arcbook.formats.problem.Json;
import org.arcbook.formats.problem.StatedProblem;
import org.arcbook.formats.reading.GraphsInFile;
import org.arcbook.formats.reading.StoredGraph;
import org.arcbook.formats.text.TextFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The files and flags from which a command takes its problems. */
public final class ProblemSource {
    @Parameters(
            paramLabel = "FILE",
            description =
                    "GEXF, GraphML, GML, DOT, Pajek, CSV, graph6, a Gephi project and more, or a problem in JSON. FILE#3 is the third graph of a file, and - is standard input.")
    private List<Path> files = new ArrayList<>();

    @Mixin
    private ProblemOptions options = new ProblemOptions();

    @Option(
            names = "--problem",
            paramLabel = "FILE",
            description = "A problem in JSON. Flags and FILE replace its fields.")
    private @Nullable Path problemFile;

    private final StandardInput stdin = new StandardInput();
    private @Nullable String id;
    private @Nullable String whyOneGraph;

    public ProblemSource() {}

    /** For a command that has flags of its own. */
    public ProblemSource(List<Path> files, ProblemOptions options) {
        this.files = files;
        this.options = options;
    }

    public boolean isEmpty() {
        return files.isEmpty() && problemFile == null;
    }

    public int count() {
        return files.isEmpty() && problemFile != null ? 1 : files.size();
    }

    /** Every file that the arguments name. */
    public List<Path> named() {
        List<Path> named = new ArrayList<>(files);
        Optional.ofNullable(problemFile).ifPresent(named::add);
        options.columns().nodeTable().ifPresent(named::add);
        return named;
    }

    public ProblemOptions options() {
        return options;
    }

    /** The id of the problem that was read last, for an error result. */
    @Nullable
    String id() {
        return id;
    }

    /** From now on a file of several graphs is refused. The advice may be empty. */
    public void requireOneGraph(String advice) {
        whyOneGraph = advice;
    }

    @Nullable
    StoredGraph first(GraphsInFile graphs) throws IOException {
        return whyOneGraph == null ? graphs.next() : graphs.only(whyOneGraph);
    }

    List<Job> jobs() throws IOException {
        if (named().stream().filter(StandardInput::isNamedBy).count() > 1) {
            throw new IllegalArgumentException("Standard input can be read only once, but - is given twice.");
        }
        if (files.isEmpty() && problemFile != null) {
            return List.of(problem(read(problemFile), problemFile));
        }
        JsonObject shared = problemFile == null ? new JsonObject() : read(problemFile);
        if (BekosRequest.isRequest(shared)) {
            shared = new JsonObject();
        }
        for (String field : List.of("extend", "continue")) {
            if (problemFile != null && shared.has(field) && !shared.get(field).isJsonNull()) {
                // These jobs start from the working folder, and this path does not.
                Path earlier = StatedProblem.folderOf(problemFile).resolve(Json.text(field, shared.get(field)));
                shared.addProperty(field, earlier.toString());
            }
        }
        List<Job> jobs = new ArrayList<>();
        for (Path file : files) {
            try {
                Optional<JsonObject> stated = problemFile == null ? problemIn(file) : Optional.empty();
                jobs.add(
                        stated.isPresent()
                                ? problem(stated.get(), file)
                                : job(about(file, shared), Path.of(""), graphsIn(file)));
            } catch (IOException | IllegalArgumentException e) {
                if (files.size() == 1) {
                    throw e;
                }
                // It is reported in its turn. A fault of the flags comes again here, and stops the command.
                jobs.add(job(about(file, shared), Path.of(""), (graph, reading) -> {
                    throw e;
                }));
            }
        }
        return jobs;
    }

    private JsonObject about(Path graph, JsonObject shared) {
        JsonObject fields = shared.deepCopy();
        fields.addProperty("graph", StandardInput.nameOf(graph));
        if (!fields.has("id") || files.size() > 1) {
            fields.addProperty("id", StandardInput.nameOf(graph));
        }
        return fields;
    }

    /** Empty if the file is a graph, as JSON can be too. */
    private Optional<JsonObject> problemIn(Path file) throws IOException {
        if (!(StandardInput.isNamedBy(file) ? stdin.holdsJson() : TextFile.isJson(file))) {
            return Optional.empty();
        }
        String text = text(file);
        if (!StatedProblem.isIn(text)) {
            return Optional.empty();
        }
        JsonObject fields = parse(file, text);
        if (!fields.has("id")) {
            fields.addProperty("id", StandardInput.nameOf(file));
        }
        return BekosRequest.isRequest(fields) ? Optional.empty() : Optional.of(fields);
    }

    /** A request of the system of Bekos et al. holds its own graph, and so is a graph file. */
    private Job problem(JsonObject fields, Path file) {
        if (BekosRequest.isRequest(fields)) {
            JsonObject own = new JsonObject();
            own.addProperty("graph", StandardInput.nameOf(file));
            return job(own, Path.of(""), graphsIn(file));
        }
        try {
            return job(fields, StatedProblem.folderOf(file), GraphsInFile::open);
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(StandardInput.nameOf(file) + ": " + e.getMessage(), e);
        }
    }

    private Job.Source graphsIn(Path file) {
        return StandardInput.isNamedBy(file) ? (unused, reading) -> stdin.graphs(reading) : GraphsInFile::open;
    }

    private Job job(JsonObject fields, Path folder, Job.Source graphs) {
        options.applyTo(fields);
        return new Job(fields, folder, options, graphs);
    }

    private JsonObject read(Path file) throws IOException {
        return parse(file, text(file));
    }

    private String text(Path file) throws IOException {
        id = null;
        try {
            return StandardInput.isNamedBy(file)
                    ? stdin.text()
                    : TextFile.read(file).text();
        } catch (IOException e) {
            throw new IOException(StandardInput.nameOf(file) + ": " + e.getMessage(), e);
        }
    }

    private JsonObject parse(Path file, String text) throws IOException {
        try {
            JsonObject fields = Json.parseObject(text);
            id = StatedProblem.idOf(fields);
            return fields;
        } catch (IllegalArgumentException e) {
            throw new IOException(StandardInput.nameOf(file) + ": " + e.getMessage(), e);
        }
    }
}
