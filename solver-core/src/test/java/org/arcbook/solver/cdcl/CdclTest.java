package org.arcbook.solver.cdcl;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.arcbook.solver.model.IntList;
import org.arcbook.solver.model.work.Effort;
import org.junit.jupiter.api.Test;

class CdclTest {
    private static final int ALWAYS = Integer.MAX_VALUE;

    private static Effort ticks(long ticks) {
        return new Effort(ticks, () -> false);
    }

    private static Cdcl solverOf(int variables, List<int[]> clauses, ProofLog log) {
        Cdcl solver = new Cdcl(log);
        IntStream.range(0, variables).forEach(unused -> solver.newVariable(true));
        clauses.forEach(clause -> add(solver, clause));
        return solver;
    }

    private static void add(Cdcl solver, int[] clause) {
        IntList list = new IntList();
        Arrays.stream(clause).forEach(list::add);
        solver.add(list);
    }

    /** Literals may repeat or contradict each other. */
    private static List<int[]> randomClauses(int variables, int count, SplittableRandom random) {
        return Stream.generate(() -> random.ints(random.nextInt(20) == 0 ? 1 + random.nextInt(5) : 3, 1, variables + 1)
                        .map(variable -> random.nextBoolean() ? variable : -variable)
                        .toArray())
                .limit(count)
                .collect(Collectors.toList());
    }

    private static boolean satisfies(List<int[]> clauses, IntPredicate holds) {
        return clauses.stream().allMatch(clause -> Arrays.stream(clause).anyMatch(holds));
    }

    private static IntPredicate assignment(int bits) {
        return literal -> ((bits >> (Math.abs(literal) - 1)) & 1) == (literal > 0 ? 1 : 0);
    }

    @Test
    void itListsEveryModelWhenStoppedAndGivenClausesInBetween() {
        SplittableRandom random = new SplittableRandom(1);
        int refuted = 0;
        for (int round = 0; round < 400; round++) {
            int variables = 1 + random.nextInt(10);
            List<int[]> clauses = randomClauses(variables, variables * (3 + random.nextInt(3)), random);
            Cdcl solver = solverOf(variables, clauses, null);
            long models = 0;
            for (Satisfiability answer = solver.solve(ticks(50));
                    answer != Satisfiability.NO;
                    answer = solver.solve(ticks(50))) {
                if (answer == Satisfiability.YES) {
                    assertThat(satisfies(clauses, solver::holds)).isTrue();
                    models++;
                    add(
                            solver,
                            IntStream.rangeClosed(1, variables)
                                    .map(v -> solver.holds(v) ? -v : v)
                                    .toArray());
                }
            }
            assertThat(models)
                    .isEqualTo(IntStream.range(0, 1 << variables)
                            .filter(bits -> satisfies(clauses, assignment(bits)))
                            .count());
            refuted += models == 0 ? 1 : 0;
        }
        assertThat(refuted).isBetween(60, 340);
    }

    @Test
    void loweringALimitEndsAtTheFewestTrueLiterals() {
        SplittableRandom random = new SplittableRandom(2);
        for (int round = 0; round < 200; round++) {
            List<int[]> clauses = randomClauses(10, 5 + random.nextInt(25), random);
            Cdcl solver = solverOf(10, clauses, null);
            IntConsumer limit = solver.count(IntStream.rangeClosed(1, 8).toArray());
            int fewest = 9;
            while (solver.solve(ticks(Long.MAX_VALUE)) == Satisfiability.YES) {
                int count =
                        (int) IntStream.rangeClosed(1, 8).filter(solver::holds).count();
                assertThat(count).isLessThan(fewest);
                fewest = count;
                limit.accept(count - 1);
            }
            assertThat(fewest)
                    .isEqualTo(IntStream.range(0, 1024)
                            .filter(bits -> satisfies(clauses, assignment(bits)))
                            .map(bits -> Integer.bitCount(bits & 255))
                            .min()
                            .orElse(9));
        }
    }

    @Test
    void transitiveModelsAreThePermutations() {
        int[][] before = new int[6][6];
        int variables = 0;
        for (int u = 0; u < 6; u++) {
            before[u][u] = -ALWAYS;
            for (int v = 0; v < u; v++) {
                before[u][v] = u == 1 ? ALWAYS : ++variables;
                before[v][u] = -before[u][v];
            }
        }
        Cdcl solver = solverOf(variables, List.of(), null);
        solver.keepTransitive(6, (u, v) -> before[u][v], ALWAYS);
        int models = 0;
        for (; solver.solve(ticks(Long.MAX_VALUE)) == Satisfiability.YES; models++) {
            add(
                    solver,
                    IntStream.rangeClosed(1, variables)
                            .map(v -> solver.holds(v) ? -v : v)
                            .toArray());
        }
        assertThat(models).isEqualTo(720 / 2);
    }

    /** Large enough for restarts and for clauses to be dropped. */
    @Test
    void aPlantedModelSurvivesALongSearchAndPigeonsDoNotFit() {
        SplittableRandom random = new SplittableRandom(3);
        for (int round = 0; round < 12; round++) {
            List<int[]> clauses = Stream.generate(() -> random.ints(3, 1, 251)
                            .map(v -> random.nextBoolean() ? v : -v)
                            .toArray())
                    .filter(clause -> Arrays.stream(clause).anyMatch(l -> l > 0)
                            && Arrays.stream(clause).anyMatch(l -> l < 0))
                    .limit(1150)
                    .collect(Collectors.toList());
            Cdcl solver = solverOf(250, clauses, null);
            assertThat(solver.solve(ticks(Long.MAX_VALUE))).isEqualTo(Satisfiability.YES);
            assertThat(satisfies(clauses, solver::holds)).isTrue();
        }
        List<int[]> pigeons = new ArrayList<>();
        for (int pigeon = 0; pigeon < 9; pigeon++) {
            pigeons.add(IntStream.rangeClosed(8 * pigeon + 1, 8 * pigeon + 8).toArray());
            for (int other = 1; other <= 8 * pigeon; other++) {
                pigeons.add(new int[] {-other, -(8 * pigeon + 1 + (other - 1) % 8)});
            }
        }
        Tally tally = new Tally();
        assertThat(solverOf(72, pigeons, tally).solve(ticks(Long.MAX_VALUE))).isEqualTo(Satisfiability.NO);
        assertThat(tally.given).isEqualTo(pigeons.size());
        assertThat(tally.deleted).isPositive();
        assertThat(tally.last).isEmpty();
    }

    private static final class Tally implements ProofLog {
        int given;
        int deleted;
        int[] last;

        @Override
        public void given(int[] clause) {
            given++;
        }

        @Override
        public void learned(int[] clause) {
            last = clause;
        }

        @Override
        public void deleted(int[] clause) {
            deleted++;
        }
    }
}
