package org.arcbook.gephi.solving.results;

import java.time.Duration;
import java.util.Optional;
import org.arcbook.drawing.style.Look;
import org.arcbook.gephi.solving.FinishedRun;
import org.arcbook.gephi.solving.Wording;
import org.arcbook.gephi.workspace.fingerprint.GraphStructure;
import org.arcbook.gephi.workspace.stored.StoredStyle;
import org.arcbook.solver.api.Goal;
import org.jspecify.annotations.Nullable;
import org.openide.util.NbBundle;

/** A drawing under a name, with what its run showed. Immutable. */
public final class KeptResult {
    final boolean namedByUser;
    final @Nullable ProofTerms terms;
    private final String name;
    private final KeptLayout drawing;
    private final Look look;

    KeptResult(String name, boolean namedByUser, KeptLayout drawing, Look made, @Nullable ProofTerms terms) {
        look = StoredStyle.combine(Look.DEFAULT, made);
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

    /** How the drawing was made: as an arc diagram or not, and with which groups, order and sides. */
    public Look look() {
        return look;
    }

    public boolean isArcDiagram() {
        return look.has(Look.Option.ARC_DIAGRAM);
    }

    /** The time spent solving. A drawing that was kept by hand has none. */
    public Optional<Duration> time() {
        return Optional.ofNullable(terms).map(run -> run.time);
    }

    /** The algorithm that the run asked for. A drawing that was kept by hand has none. */
    public Optional<String> algorithm() {
        return Optional.ofNullable(terms).map(run -> run.algorithm);
    }

    /** The run whose proof can be exported. A result that was read from a project has none until it is found again. */
    public Optional<FinishedRun> provedRun() {
        return Optional.ofNullable(terms).map(run -> run.proved.get());
    }

    /** Whether the pages, or the conflicts, are proved to be the fewest for this very graph, and on what conditions. */
    public String proofFor(GraphStructure graph) {
        if (terms == null) {
            return text("proof.byHand");
        }
        if (isArcDiagram()) {
            return proofOfCrossings(terms, graph);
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
        proof = Wording.shaped(terms.addedShape, terms.givenPages > 0, proof);
        if (!terms.columns.isEmpty()) {
            proof = text("proof.together", terms.columns, proof);
        }
        if (!terms.rules.isEmpty()) {
            // In front, so that a narrow column cannot cut it off.
            proof = text("proof.under", terms.inForce, proof);
        }
        return terms.fixedOrder ? text("proof.inThisOrder", proof) : proof;
    }

    private String proofOfCrossings(ProofTerms run, GraphStructure graph) {
        if (!drawing.structure().isSameAs(graph)) {
            return text("proof.otherGraph");
        }
        String count = Wording.crossings(drawing.conflicts(), run.columns);
        return text(run.lowerBound == drawing.conflicts() ? "proof.crossings" : "proof.crossingsOpen", count);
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
