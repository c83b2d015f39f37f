package org.arcbook.gephi.solving.results;

import java.time.Duration;
import java.util.Optional;
import org.arcbook.gephi.solving.Wording;
import org.arcbook.gephi.workspace.fingerprint.GraphStructure;
import org.arcbook.solver.api.Goal;
import org.jspecify.annotations.Nullable;
import org.openide.util.NbBundle;

/** A drawing under a name, with what its run showed. Immutable. */
public final class KeptResult {
    final boolean namedByUser;
    final @Nullable ProofTerms terms;
    private final String name;
    private final KeptLayout drawing;

    KeptResult(String name, boolean namedByUser, KeptLayout drawing, @Nullable ProofTerms terms) {
        this.name = name;
        this.namedByUser = namedByUser;
        this.drawing = drawing;
        this.terms = terms;
    }

    static String text(String key, Object... arguments) {
        return NbBundle.getMessage(KeptResult.class, key, arguments);
    }

    public String name() {
        return name;
    }

    public KeptLayout drawing() {
        return drawing;
    }

    /** The time spent solving. A drawing that was kept by hand has none. */
    public Optional<Duration> time() {
        return Optional.ofNullable(terms).map(run -> run.time);
    }

    /** The algorithm that the run asked for. A drawing that was kept by hand has none. */
    public Optional<String> algorithm() {
        return Optional.ofNullable(terms).map(run -> run.algorithm);
    }

    /** Whether the pages, or the conflicts, are proved to be the fewest for this very graph, and on what conditions. */
    public String proofFor(GraphStructure graph) {
        if (terms == null) {
            return text("proof.byHand");
        }
        boolean valid = drawing.conflicts() == 0;
        if (!valid && terms.extension) {
            return text("proof.conflicts");
        }
        if (valid && (terms.goal == Goal.DECIDE || terms.goal == Goal.FEWEST_CONFLICTS)) {
            return text("proof.notAsked");
        }
        if (!drawing.structure().isSameAs(graph)) {
            return text("proof.otherGraph");
        }
        String proof = valid
                ? proofOfPages(terms)
                : text(
                        terms.lowerBound == drawing.conflicts() ? "proof.fewest-conflicts" : "proof.conflictsOpen",
                        terms.lowerBound);
        if (!terms.rules.isEmpty()) {
            // In front, so that a narrow column cannot cut it off.
            proof = text("proof.under", terms.inForce, proof);
        }
        return terms.fixedOrder ? text("proof.inThisOrder", proof) : proof;
    }

    private String proofOfPages(ProofTerms run) {
        String proof = run.lowerBound == drawing.pages().size()
                ? text(run.extension ? "proof.extension" : "proof." + ProofTerms.key(run.goal))
                : text(run.extension ? "proof.extensionOpen" : "proof.open", run.lowerBound);
        return run.givenPages > 0 && !run.extension
                ? text("proof.given", proof, Wording.pages(drawing.pages().subList(0, run.givenPages)))
                : proof;
    }
}
