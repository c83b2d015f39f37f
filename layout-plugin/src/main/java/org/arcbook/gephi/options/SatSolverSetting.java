package org.arcbook.gephi.options;

import static org.arcbook.gephi.Bundles.OPTIONS;

import java.util.ArrayList;
import java.util.List;
import java.util.prefs.Preferences;
import org.arcbook.solver.api.Problem;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.Pseudograph;
import org.openide.util.BaseUtilities;
import org.openide.util.NbPreferences;

/** The installed SAT solver that the user has named, if any. */
public final class SatSolverSetting {
    private static final String PROGRAM = "satSolver";
    private static final String ARGUMENTS = "satSolverArguments";

    final String program;
    final String arguments;

    SatSolverSetting(String program, String arguments) {
        this.program = program.strip();
        this.arguments = arguments.strip();
    }

    public static SatSolverSetting stored() {
        return new SatSolverSetting(
                preferences().get(PROGRAM, ""), preferences().get(ARGUMENTS, ""));
    }

    void store() {
        preferences().put(PROGRAM, program);
        preferences().put(ARGUMENTS, arguments);
    }

    private static Preferences preferences() {
        return NbPreferences.forModule(SatSolverSetting.class);
    }

    /** Throws, and says where the setting is, if the program has gone. */
    public void applyTo(Problem.Builder<?, ?> problem) {
        try {
            problem.satSolver(command());
        } catch (IllegalArgumentException missing) {
            throw new IllegalArgumentException(OPTIONS.text("missing", String.valueOf(missing.getMessage())), missing);
        }
    }

    List<String> command() {
        List<String> command = new ArrayList<>();
        if (!program.isEmpty()) {
            command.add(program);
            command.addAll(List.of(BaseUtilities.parseParameters(arguments)));
        }
        return command;
    }

    /** Why the program cannot be used; empty if it can. Nothing is started. */
    String objection() {
        try {
            Problem.of(new Pseudograph<>(DefaultEdge.class)).satSolver(command());
            return "";
        } catch (IllegalArgumentException missing) {
            return String.valueOf(missing.getMessage());
        }
    }
}
