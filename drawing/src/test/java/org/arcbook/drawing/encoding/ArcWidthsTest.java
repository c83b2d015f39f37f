package org.arcbook.drawing.encoding;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArcWidthsTest {
    @ParameterizedTest
    @CsvSource({"3, 2, false", "3, 5, true", "100, 2, true"})
    void aFewMergedTwinsAreNoWeights(int heavy, double weight, boolean shown) {
        double[] weights = IntStream.range(0, 1000)
                .mapToDouble(i -> i < heavy ? weight : 1)
                .toArray();
        assertThat(ArcWidths.key(weights, ArcWidths.SUITED.scaleFor(weights), Color.GRAY)
                        .isPresent())
                .isEqualTo(shown);
    }
}
