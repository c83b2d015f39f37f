package org.arcbook.cli.jobs;

import java.io.IOException;
import org.arcbook.formats.problem.FileEdge;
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
}
