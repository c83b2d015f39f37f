package org.arcbook.drawing.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import org.junit.jupiter.api.Test;

class SvgCanvasTest {
    @Test
    void writesNumbersToTwoDecimalsWithoutTrailingZeros() {
        for (int hundredths = -1100; hundredths <= 1100; hundredths++) {
            assertThat(SvgCanvas.number(hundredths / 100.0 - 0.001))
                    .isEqualTo(BigDecimal.valueOf(hundredths, 2)
                            .stripTrailingZeros()
                            .toPlainString());
        }
    }
}
