package org.arcbook.formats.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.JsonPrimitive;
import org.arcbook.solver.api.PageShape;
import org.jgrapht.Graph;
import org.jgrapht.graph.DirectedPseudograph;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JsonTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '@',
            quoteCharacter = '`',
            value = {
                "{~\"a\": [1,],~}@line 2@No comma may follow",
                "{~// why~\"a\": 1}@line 2@no comments",
                "{'a': 1}@column@straight double quotes",
                "{~\u201ca\u201d: 1}@line 2@straight double quotes",
                "{\"a\": 1~\"b\": \"it's # 1\"}@line 2@A comma or a colon is missing",
                "{\"a\": 1,5}@column@decimal point",
                "{a: 1}@column@need double quotes",
                "{\"a\":\u00a01}@column@no-break space",
                "{\"graph\": \"data\\g.gml\"}@column@backslash",
                "{\"graph\": \"c:\\users\\me\"}@escape@backslash",
                "{\"a\": [1@column@ends before",
                "{}~{}@line 2@arcbook batch",
            })
    void namesTheSlipAndItsPlace(String text, String place, String slip) {
        assertThatThrownBy(() -> Json.parseObject(text.replace('~', '\n'))).hasMessageContainingAll(place, slip);
    }

    @Test
    void keywordsIgnoreCaseButNamesOnlyGetAHint() {
        assertThat(Json.constant("shape", new JsonPrimitive("TREE "), PageShape.class))
                .isEqualTo(PageShape.TREE);
        Graph<String, String> graph = new DirectedPseudograph<>(String.class);
        graph.addVertex("K\u00f6ln");
        GraphNames names = new GraphNames(graph, 0);
        assertThat(names.node("Ko\u0308ln")).isEqualTo("K\u00f6ln");
        assertThatThrownBy(() -> names.node("koln")).hasMessageEndingWith("Did you mean \"K\u00f6ln\"?");
        assertThatThrownBy(() -> names.node("Bonn")).hasMessage("The graph has no node Bonn.");
    }
}
