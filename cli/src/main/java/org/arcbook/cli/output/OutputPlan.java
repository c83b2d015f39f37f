package org.arcbook.cli.output;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.arcbook.cli.jobs.Job;
import org.arcbook.cli.terminal.StandardInput;
import org.arcbook.drawing.export.WholeFile;
import org.arcbook.formats.reading.GraphsInFile;
import org.arcbook.formats.text.TextFile;
import org.jspecify.annotations.Nullable;

/** The files to write for each graph, checked before any time is spent on solving. */
public final class OutputPlan {
    private static final List<String> FORMATS = List.of("svg", "pdf", "png", "tex", "gexf", "graphml", "gephi", "dbn");

    private final List<String> patterns;
    private final @Nullable String proof;
    private final Set<Object> inputs;
    private final Map<Path, Job> writers = new HashMap<>();

    /** {@code otherInputs} are the files that the command reads besides those that the jobs name. */
    public OutputPlan(List<String> patterns, List<Job> jobs, List<Path> otherInputs) throws IOException {
        this(patterns, null, jobs, otherInputs);
    }

    OutputPlan(List<String> patterns, @Nullable String proof, List<Job> jobs, List<Path> otherInputs)
            throws IOException {
        this.proof = proof;
        this.patterns = List.copyOf(patterns);
        inputs = patterns.isEmpty() && proof == null ? Set.of() : identitiesOfInputs(jobs, otherInputs);
        for (Job job : jobs) {
            claim(job);
        }
    }

    /** The graphs of a file with several are known only as they come, and are checked then. */
    public List<Path> targetsOf(Job job) throws IOException {
        if (job.isOneOfSeveral()) {
            claim(job);
        }
        return targetsOf(job.graph());
    }

    Optional<Path> proofOf(Job job) {
        return Optional.ofNullable(proof).map(pattern -> named(pattern, job.graph()));
    }

    private void claim(Job job) throws IOException {
        List<Path> targets = new ArrayList<>(targetsOf(job.graph()));
        for (Path target : targets) {
            if (!FORMATS.contains(TextFile.extension(target.toString()))) {
                throw new IOException(target + ": An output must end in ." + String.join(", .", FORMATS) + ".");
            }
        }
        proofOf(job).ifPresent(targets::add);
        for (Path target : targets) {
            Path file = destination(target);
            if (Files.exists(file) && inputs.contains(identity(file))) {
                throw new IOException(target + ": This is an input file. Choose another name for the output.");
            }
            Job other = writers.put(file, job);
            if (other != null) {
                throw new IOException(target + " would be written twice. "
                        + (other.equals(job)
                                ? "Two outputs name this file."
                                : "With several graphs, put {name} in "
                                        + (proofOf(job).equals(Optional.of(target)) ? "--proof" : "--output")
                                        + " and give the graphs different names."));
            }
        }
    }

    private List<Path> targetsOf(Path graph) {
        return patterns.stream().map(pattern -> named(pattern, graph)).collect(Collectors.toList());
    }

    /** The pattern with the graph's name in place of {name}. */
    public static Path named(String pattern, Path graph) {
        return Path.of(pattern.replace("{name}", nameOf(graph)));
    }

    static String nameOf(Path graph) {
        Path file = GraphsInFile.fileOf(graph);
        return String.valueOf(file.getFileName()).replaceFirst("(?i)\\.[^.]*(\\.gz|\\.zip)?$", "")
                + graph.toString().substring(file.toString().length()).replace('#', '-');
    }

    private static Path destination(Path target) throws IOException {
        try {
            return WholeFile.destination(target);
        } catch (IOException e) {
            throw new IOException(target + ": " + e.getMessage(), e);
        }
    }

    private static Set<Object> identitiesOfInputs(List<Job> jobs, List<Path> others) throws IOException {
        List<Path> inputs = new ArrayList<>(others);
        for (Job job : jobs) {
            inputs.add(job.graph());
            job.earlier().ifPresent(inputs::add);
            job.stated.continued().ifPresent(inputs::add);
        }
        Set<Object> identities = new HashSet<>();
        for (Path named : inputs) {
            // Standard input may come from a file too.
            Path input = StandardInput.isNamedBy(named) ? Path.of("/dev/stdin") : GraphsInFile.fileOf(named);
            if (Files.exists(input)) {
                identities.add(identity(input));
            }
        }
        return identities;
    }

    /** Equal for all paths and links to one file. */
    private static Object identity(Path file) throws IOException {
        Object key = Files.readAttributes(file, BasicFileAttributes.class).fileKey();
        return key != null ? key : file.toRealPath();
    }
}
