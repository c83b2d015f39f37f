package org.arcbook.formats.rna;

import java.util.ArrayList;
import java.util.List;
import org.arcbook.formats.intake.Intake;
import org.arcbook.solver.api.Rule;
import org.gephi.io.importer.api.NodeDraft;

/**
 * A structure as a graph. The bases are the nodes, from 1, and a rule keeps them in the order of the sequence. The edges
 * are the pairs and the backbone, which runs from source to target as the sequence does.
 */
final class Molecule {
    /** The edge column, and its two values. */
    static final String BOND = "bond";

    static final String BACKBONE = "backbone";
    static final String PAIR = "pair";
    /** The node column that marks the bases of a quadruplex. */
    static final String QUADRUPLEX = "quadruplex";

    private final Intake intake;
    private final List<String> bases = new ArrayList<>();

    Molecule(Intake intake) {
        this.intake = intake;
    }

    /** Without a name, a base is labelled with its number. */
    NodeDraft addBase(String name, boolean startsStrand) {
        String id = Integer.toString(size() + 1);
        NodeDraft base = intake.node(id);
        base.setLabel(name.isEmpty() ? id : name);
        bases.add(id);
        if (!startsStrand) {
            bond(size() - 1, size(), BACKBONE);
        }
        return base;
    }

    /** Also the number of the latest base. */
    int size() {
        return bases.size();
    }

    void bond(int from, int to, String kind) {
        intake.setValue(intake.edge("", bases.get(from - 1), bases.get(to - 1), false), BOND, kind);
    }

    /** Pairs the latest base, if its partner has come already. */
    void pairBack(int partner) {
        if (partner > 0 && partner < size()) {
            bond(partner, size(), PAIR);
        }
    }

    void keepOrder() {
        if (size() > 1) {
            intake.setRules(List.of(), graph -> List.of(Rule.requireOrder(bases)));
        }
    }
}
