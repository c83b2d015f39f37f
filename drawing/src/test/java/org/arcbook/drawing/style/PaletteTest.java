package org.arcbook.drawing.style;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class PaletteTest {
    @Test
    void thirtyPagesStayApartForColourBlindReaders() {
        for (int page = 2; page <= 30; page++) {
            for (int other = 1; other < page; other++) {
                assertThat(Palette.distance(Palette.ofPage(page), Palette.ofPage(other)))
                        .as("%d and %d", other, page)
                        .isGreaterThan(0.035);
            }
        }
    }
}
