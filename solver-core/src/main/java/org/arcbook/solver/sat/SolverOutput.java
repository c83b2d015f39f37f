package org.arcbook.solver.sat;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.util.BitSet;
import java.util.Map;
import java.util.StringTokenizer;
import org.arcbook.solver.cdcl.Satisfiability;
import org.jspecify.annotations.Nullable;

/** What a solver printed: "s" and "v" lines as in the SAT competitions, or MiniSat's result file. */
public final class SolverOutput {
    private static final Map<String, Satisfiability> VERDICTS = Map.of(
            "s SATISFIABLE", Satisfiability.YES,
            "SAT", Satisfiability.YES,
            "s UNSATISFIABLE", Satisfiability.NO,
            "UNSAT", Satisfiability.NO,
            "s UNKNOWN", Satisfiability.UNKNOWN,
            "c UNKNOWN", Satisfiability.UNKNOWN,
            "INDET", Satisfiability.UNKNOWN);

    private final BitSet trueVariables = new BitSet();
    private final Satisfiability answer;
    private boolean modelEnded;

    /** Throws unless there is one answer, and a whole model with a yes. */
    public SolverOutput(Reader output) throws IOException {
        BufferedReader lines = new BufferedReader(output);
        @Nullable Satisfiability found = null;
        boolean bareValues = false;
        for (String raw = lines.readLine(); raw != null; raw = lines.readLine()) {
            String line = raw.strip();
            Satisfiability decision = VERDICTS.get(line);
            if (decision != null) {
                if (found != null && found != decision) {
                    throw new IOException("The output has two different answers.");
                }
                found = decision;
                bareValues = line.equals("SAT");
            } else if (line.startsWith("v ") || bareValues) {
                readValues(bareValues ? line : line.substring(2));
            }
        }
        if (found == null) {
            throw new IOException("The output has no line \"s SATISFIABLE\" or \"s UNSATISFIABLE\".");
        }
        if (found == Satisfiability.YES && !modelEnded) {
            throw new IOException("The model is missing or cut short: its \"v\" lines must end in 0.");
        }
        if (found == Satisfiability.NO && modelEnded) {
            throw new IOException("The output says \"unsatisfiable\" and has a model.");
        }
        answer = found;
    }

    private void readValues(String line) throws IOException {
        StringTokenizer words = new StringTokenizer(line);
        while (words.hasMoreTokens()) {
            try {
                int literal = Integer.parseInt(words.nextToken());
                modelEnded = literal == 0;
                if (literal > 0) {
                    trueVariables.set(literal);
                }
            } catch (NumberFormatException e) {
                throw new IOException("The model has a value that is not a literal.", e);
            }
        }
    }

    public Satisfiability answer() {
        return answer;
    }

    /** A variable that the model leaves out is false. */
    public boolean holds(int literal) {
        return literal == Formula.TRUE
                || (literal != Formula.FALSE && trueVariables.get(Math.abs(literal)) == literal > 0);
    }
}
