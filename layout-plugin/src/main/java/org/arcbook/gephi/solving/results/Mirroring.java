package org.arcbook.gephi.solving.results;

import java.io.IOException;
import java.util.Optional;
import java.util.Set;
import org.arcbook.drawing.style.Look;
import org.arcbook.gephi.workspace.PageKinds;
import org.arcbook.gephi.workspace.rules.RuleSheet;
import org.arcbook.gephi.workspace.rules.RuleText;
import org.arcbook.solver.api.PageKind;
import org.arcbook.solver.api.Rule;

/** Tells whether a result read from right to left would still be an answer to its question. */
public final class Mirroring {
    /** A rule that is not listed counts as having a direction. */
    private static final Set<String> WITHOUT_DIRECTION = Set.of(
            "consecutive",
            "not-consecutive",
            "together",
            "not-ends",
            "hamiltonian-path",
            "hamiltonian-cycle",
            "same-page",
            "different-pages",
            "not-same-page",
            "on-pages",
            "incident-on-pages",
            "incident-same-page",
            "incident-different-pages",
            "pages-per-node");

    private Mirroring() {}

    /** A drawing that was kept by hand has no rules of its own, and answers to the workspace's. */
    public static boolean isAllowed(KeptResult result, RuleSheet ofWorkspace) {
        if (PageKinds.of(result.drawing().pages()).contains(PageKind.RIQUE)) {
            // Read backwards, its edges would enter at both ends.
            return false;
        }
        ProofTerms terms = result.terms;
        if (terms == null) {
            return allows(ofWorkspace);
        }
        // Of what columns ask, only groups read the same both ways.
        boolean onlyGroups = result.look().column(Look.Role.GROUP).isPresent()
                && result.look().column(Look.Role.ORDER).isEmpty();
        try {
            return !terms.fixedOrder
                    && (terms.columns.isEmpty() || onlyGroups)
                    && !terms.extension
                    && (terms.rules.isEmpty() || allows(RuleText.read(terms.rules)));
        } catch (IOException unknownRules) {
            return false;
        }
    }

    private static boolean allows(RuleSheet sheet) {
        return sheet.rules().stream()
                .filter(sheet::isOn)
                .allMatch(rule -> WITHOUT_DIRECTION.contains(rule.type())
                        && !rule.side().equals(Optional.of(Rule.Side.BETWEEN_IN_ORDER)));
    }
}
