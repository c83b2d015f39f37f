package org.arcbook.solver.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.util.SplittableRandom;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.StatisticsReport;
import org.arcbook.graphs.Families;
import org.arcbook.solver.reference.Samples;
import org.arcbook.solver.reference.Seeded;
import org.junit.jupiter.api.Test;

@StatisticsReport(onFailureOnly = true)
class CnfTest {
    private static String text(Cnf<?, ?> cnf, boolean breakSymmetry) throws IOException {
        StringWriter out = new StringWriter();
        cnf.write(out, breakSymmetry);
        return out.toString();
    }

    @Property(tries = 400, seed = "1")
    void isSatisfiableExactlyIfThereIsALayout(@Seeded SplittableRandom random) throws IOException {
        RuledCase sample = new RuledCase(random, 5, 8, 2, random.nextInt(4) == 0);
        if (random.nextInt(4) == 0) {
            sample.addShapes();
        }
        if (random.nextInt(3) == 0) {
            sample.addPartialLayout();
        }
        random.ints(random.nextInt(3), 0, RuledCase.RULE_KINDS).boxed().forEachOrdered(sample::addRule);
        boolean fits = sample.fits(sample.rules);
        Samples.coverBothAnswers(fits, 25);
        Cnf<Integer, Integer> cnf;
        try {
            cnf = Cnf.of(sample.problem().build());
        } catch (IllegalArgumentException atSight) {
            assertThat(fits).as(atSight.getMessage()).isFalse();
            return;
        }
        for (boolean breakSymmetry : new boolean[] {true, false}) {
            String answer = FakeSolver.answer(text(cnf, breakSymmetry));
            assertThat(cnf.read(new StringReader(answer)).status()).isEqualTo(fits ? Status.FEASIBLE : Status.UNKNOWN);
        }
    }

    @Test
    void theHeaderSaysWhatIsEncoded() throws IOException {
        Cnf<?, ?> cnf = Cnf.of(Problem.of(Families.complete(6)).stacks(3).build());
        String text = text(cnf, true);
        long clauses = text.lines().filter(line -> line.endsWith(" 0")).count();
        assertThat(text)
                .contains("6 nodes and 15 edges", "3 stack", "Symmetry breaking is included")
                .containsPattern("\np cnf \\d+ " + clauses + "\n");
        assertThat(text(cnf, false)).contains("Symmetry breaking is left out").hasSizeLessThan(text.length());
    }

    @Test
    void readsOnlyWholeModelsOfItsOwnFormula() throws IOException {
        Cnf<?, ?> cnf = Cnf.of(Problem.of(Families.complete(6)).stacks(3).build());
        String answer = FakeSolver.answer(text(cnf, true));
        String miniSat = answer.replace("c a comment\ns SATISFIABLE", "SAT").replace("v ", "");
        assertThat(cnf.read(new StringReader(miniSat)).status()).isEqualTo(Status.FEASIBLE);
        assertThatThrownBy(() -> cnf.read(new StringReader(answer.replace("v 0\n", ""))))
                .hasMessageContaining("cut short");
        Cnf<?, ?> other = Cnf.of(Problem.of(Families.complete(6)).stacks(2).build());
        assertThatThrownBy(() -> other.read(new StringReader(answer))).hasMessageContaining("does not satisfy");
    }
}
