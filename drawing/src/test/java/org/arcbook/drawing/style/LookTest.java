package org.arcbook.drawing.style;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class LookTest {
    @Test
    void versionOneReadsAsItWasWritten() {
        Look look = Look.DEFAULT
                .with(Look.Role.GROUP, "a b=ç")
                .with(Look.Role.LABEL, Look.NONE)
                .with(Look.Option.VERTICAL, true)
                .with(Look.Option.WEIGHTS, false)
                .with(Look.ArcColours.OWN);
        String stored = "v1 arcs=own group=a+b%3D%C3%A7 label= vertical=true weights=false";
        assertThat(look).hasToString(stored).isEqualTo(Look.parse(stored));
    }

    @Test
    void whatIsNotUnderstoodLosesOnlyItself() {
        Look look = Look.parse("v1 group=%zz size=age arcs=plaid weights=maybe");
        assertThat(look.column(Look.Role.GROUP)).isEmpty();
        assertThat(look.column(Look.Role.SIZE)).contains("age");
        assertThat(look.arcColours()).isEqualTo(Look.ArcColours.PAGE);
        assertThat(look.has(Look.Option.WEIGHTS)).isTrue();
        assertThat(Look.parse("v2 size=age")).isEqualTo(Look.DEFAULT);
    }
}
