package org.arcbook.verifier;

import static org.arcbook.verifier.Rejection.require;

import java.io.BufferedReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringTokenizer;

/**
 * A refutation by SAT, in two steps. Each clause of the file's formula follows from the verifier's own, so a layout would give
 * it a model. And the DRAT proof shows that it has none.
 */
final class ClausalProof {
    private static final int MOST_VARIABLES = 1 << 27;

    private final ClauseSet clauses;
    private final Map<Long, List<int[]>> deletable = new HashMap<>();
    private long steps;

    /** RAT steps are rare and need an index, so the first attempt does without. */
    private ClausalProof(boolean allowsRat) {
        clauses = new ClauseSet(variable -> allowsRat);
    }

    /** Opens an entry of the file. */
    interface Entries {
        BufferedReader open(String name) throws IOException;
    }

    static String check(Statement part, Item refutation, Entries entries) throws IOException {
        ReferenceFormula reference = new ReferenceFormula(part);
        if (refutation.has("symmetry")) {
            new SymmetryClauses(reference).add(refutation.item("symmetry"));
        }
        long count = 0;
        Map<Integer, Integer> meanings = new HashMap<>();
        try (BufferedReader formula = entries.open(refutation.text("formula"))) {
            for (String line = formula.readLine(); line != null; line = formula.readLine()) {
                if (line.startsWith("c ") && line.matches("c \\d+ [a-z-]+( \\d+)*") && count == 0) {
                    String[] words = line.split(" ", -1);
                    meanings.put(
                            Integer.valueOf(words[1]),
                            reference.literal(
                                    words[2],
                                    Arrays.stream(words)
                                            .skip(3)
                                            .mapToInt(Integer::parseInt)
                                            .toArray()));
                } else if (isClause(line)) {
                    int[] clause = literals(line);
                    Arrays.setAll(
                            clause,
                            i -> Integer.signum(clause[i])
                                    * meanings.computeIfAbsent(
                                            Math.abs(clause[i]), unused -> reference.foreignVariable()));
                    count++;
                    if (!reference.admits(clause)) {
                        throw new Rejection("Clause " + count + " of the formula does not follow from the problem.");
                    }
                }
            }
        }
        ClausalProof proof = new ClausalProof(false);
        if (proof.getsStuck(refutation, entries)) {
            proof = new ClausalProof(true);
            require(!proof.getsStuck(refutation, entries), "Step " + proof.steps + " of the proof does not follow.");
        }
        require(proof.clauses.isContradictory(), "The proof ends without a contradiction.");
        return "a formula of " + Verifier.count(count, "clause") + " for " + Verifier.count(part.nodes.length, "node")
                + " and " + Verifier.count(part.edges.length, "edge") + " is refuted in "
                + Verifier.count(proof.steps, "step");
    }

    /** Follows the proof until there is a contradiction. True if it stops at a step that does not follow. */
    private boolean getsStuck(Item refutation, Entries entries) throws IOException {
        try (BufferedReader formula = entries.open(refutation.text("formula"));
                BufferedReader proof = entries.open(refutation.text("proof"))) {
            formula.lines().filter(ClausalProof::isClause).forEach(line -> add(literals(line)));
            for (String line = proof.readLine(); line != null && !clauses.isContradictory(); line = proof.readLine()) {
                if (line.startsWith("d ")) {
                    delete(literals(line.substring(2)));
                } else if (isClause(line)) {
                    int[] clause = literals(line);
                    steps++;
                    if (!clauses.implies(clause) && (clause.length == 0 || !clauses.isRedundant(clause, clause[0]))) {
                        return true;
                    }
                    add(clause);
                }
            }
            return false;
        }
    }

    private void add(int[] clause) {
        deletable.computeIfAbsent(key(clause), unused -> new ArrayList<>(1)).add(clauses.add(clause));
    }

    private void delete(int[] clause) {
        deletable.computeIfPresent(key(clause), (unused, alike) -> {
            clauses.delete(alike.remove(alike.size() - 1));
            return alike.isEmpty() ? null : alike;
        });
    }

    /** A hash that ignores the order. Deleting the wrong clause could only make a proof fail. */
    private static long key(int[] clause) {
        long sum = 0;
        for (int literal : clause) {
            long mixed = literal * 0x9E3779B97F4A7C15L;
            sum += (mixed ^ (mixed >>> 29)) * mixed;
        }
        return sum;
    }

    private static boolean isClause(String line) {
        return !line.isBlank() && !line.startsWith("c") && !line.startsWith("p");
    }

    private static int[] literals(String line) {
        StringTokenizer words = new StringTokenizer(line);
        int[] literals = new int[Math.max(0, words.countTokens() - 1)];
        for (int i = 0; i < literals.length; i++) {
            literals[i] = Integer.parseInt(words.nextToken());
            require(
                    literals[i] != 0 && Math.abs((long) literals[i]) <= MOST_VARIABLES,
                    "A clause has a literal out of range.");
        }
        require(words.hasMoreTokens() && words.nextToken().equals("0"), "A clause does not end in 0.");
        return literals;
    }
}
