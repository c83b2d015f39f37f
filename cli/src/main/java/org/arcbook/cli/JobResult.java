package org.arcbook.cli;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.arcbook.solver.api.Result;
import org.arcbook.solver.api.Rule;

/** A result, with what was asked. */
final class JobResult {
    final Question question;
    final Result<String, Edge> result;
    /** False if the result was read from a solver's output, where more time would change nothing. */
    final boolean searched;

    JobResult(Question question, Result<String, Edge> result, boolean searched) {
        this.searched = searched;
        this.question = question;
        this.result = result;
    }

    /** The places of the clashing rules among the problem's, from 0. Of two equal rules only one may clash. */
    List<Integer> clash() {
        Set<Rule<String, Edge>> clashing = Collections.newSetFromMap(new IdentityHashMap<>());
        clashing.addAll(result.clashingRules());
        List<Rule<String, Edge>> rules = question.problem.rules();
        List<Integer> places = new ArrayList<>();
        for (int place = 0; place < rules.size(); place++) {
            if (clashing.remove(rules.get(place))) {
                places.add(place);
            }
        }
        return places;
    }
}
