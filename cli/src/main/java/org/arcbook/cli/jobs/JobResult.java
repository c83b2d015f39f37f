package org.arcbook.cli.jobs;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.arcbook.drawing.export.WholeFile;
import org.arcbook.formats.problem.FileEdge;
import org.arcbook.solver.api.Evidence;
import org.arcbook.solver.api.Result;

/** A result, with what was asked. */
public final class JobResult {
    public final Question question;
    public final Result<String, FileEdge> result;
    /** False if the result was read from a solver's output, where more time would change nothing. */
    public final boolean searched;

    public JobResult(Question question, Result<String, FileEdge> result, boolean searched) {
        this.searched = searched;
        this.question = question;
        this.result = result;
    }

    public String json() throws IOException {
        return question.json().of(question.problem, result);
    }

    /** Writes the evidence, whole or not at all. False if there is none. */
    public boolean writeProof(Path target) throws IOException {
        Optional<Evidence<String>> evidence = result.evidence().filter(found -> !found.isEmpty());
        try {
            if (evidence.isPresent()) {
                WholeFile.write(target, part -> {
                    try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(part))) {
                        evidence.get().write(out, id -> id);
                    }
                });
            }
            return evidence.isPresent();
        } catch (IOException e) {
            throw new IOException(target + " could not be written: " + e.getMessage(), e);
        }
    }
}
