package org.arcbook.verifier;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ClauseSetTest {
    private final ClauseSet clauses = new ClauseSet(variable -> true);

    @Test
    void aDeletedClauseImpliesNothing() {
        clauses.add(1, 2);
        int[] other = clauses.add(1, -2);
        assertThat(clauses.implies(1)).isTrue();
        clauses.delete(other);
        assertThat(clauses.implies(1)).isFalse();
    }

    /** Whatever is accepted as a step, in any sequence, the clauses keep a model. */
    @Test
    void noStepTakesTheLastModelAway() {
        SplittableRandom random = new SplittableRandom(1);
        Supplier<int[]> clause = () -> random.ints(1 + random.nextInt(3), 1, 7)
                .map(v -> random.nextBoolean() ? v : -v)
                .toArray();
        int ratSteps = 0;
        for (int round = 0; round < 3000; round++) {
            ClauseSet set = new ClauseSet(variable -> true);
            List<int[]> all = Stream.generate(clause).limit(8).collect(Collectors.toCollection(ArrayList::new));
            all.forEach(set::add);
            boolean hadModel = hasModel(all);
            for (int step = 0; step < 30; step++) {
                int[] lemma = clause.get();
                if (set.implies(lemma) || set.isRedundant(lemma, lemma[0])) {
                    ratSteps += set.implies(lemma) ? 0 : 1;
                    set.add(lemma);
                    all.add(lemma);
                }
            }
            assertThat(hasModel(all)).isEqualTo(hadModel);
            assertThat(hadModel && set.isContradictory()).isFalse();
        }
        assertThat(ratSteps).isGreaterThan(1000);
    }

    private static boolean hasModel(List<int[]> clauses) {
        return IntStream.range(0, 128)
                .anyMatch(bits -> clauses.stream()
                        .allMatch(clause -> Arrays.stream(clause)
                                .anyMatch(literal -> ((bits >> Math.abs(literal)) & 1) == 1 == literal > 0)));
    }
}
