package org.arcbook.gephi.window.ruleeditor;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import javax.swing.plaf.basic.BasicHTML;
import org.arcbook.gephi.workspace.rules.RuleWords;
import org.arcbook.solver.api.Rule;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RuleOfferTest {
    @Test
    void threeNodesCanBeKeptTogether() {
        List<String> nodes = List.of("a", "b", "c");
        RuleOffer first = RuleOffer.fitting(nodes, List.of(), new RuleWords(id -> id + id, id -> null))
                .get(0);
        assertThat(first.name).isEqualTo("aa, bb, cc together");
        assertThat(first.maker.apply(null)).contains(Rule.together(nodes));
    }

    @ParameterizedTest
    @ValueSource(strings = {"<html><b>x", "<HTML><i>x", "profile: x"})
    void noMenuItemTakesALabelForMarkup(String label) {
        RuleWords words = new RuleWords(id -> label + id, id -> List.of("1", "2"));
        for (List<String> chosen : List.of(List.of("1"), List.of("1", "2"), List.of("1", "2", "3"))) {
            assertThat(RuleOffer.fitting(chosen, chosen, words))
                    .anyMatch(offer -> offer.name.contains(label))
                    .noneMatch(offer -> BasicHTML.isHTMLString(offer.name));
        }
    }
}
