package org.arcbook.formats.tables;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FormulasTest {
    @ParameterizedTest
    @ValueSource(strings = {"=1+1", "=A1", "=5", "+1+1", "-2+3", "@SUM(A1)", "-a|b!c", "\t=1", " =1", "'=1", "-"})
    void guardsWhatASpreadsheetWouldRun(String cell) {
        assertThat(Formulas.guarded(cell)).isEqualTo("'" + cell);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "a=b", "-1", "+1,5", "-1e-5", "@alice", "@zoë.k", "-x", "'", "'tis", "'-1'", "'@bob'"})
    void leavesNumbersAndNamesAlone(String cell) {
        assertThat(Formulas.guarded(cell)).isEqualTo(cell);
        assertThat(Formulas.unguarded(cell)).isEqualTo(cell);
    }

    @Property(seed = "1")
    void everyCellComesBack(
            @ForAll @Chars({'\'', '=', '-', '@', ' ', '1', 'a', '('}) @StringLength(max = 5) String cell) {
        assertThat(Formulas.unguarded(Formulas.guarded(cell))).isEqualTo(cell);
    }

    @Test
    void aTableIsReadWithoutItsGuards() throws IOException {
        assertThat(new TableRows("'=1+1,''=1,=2,'tis,\"'@f(a,b)\"\n").rows.get(0).cells)
                .containsExactly("=1+1", "'=1", "=2", "'tis", "@f(a,b)");
    }
}
