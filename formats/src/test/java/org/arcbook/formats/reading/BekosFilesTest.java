package org.arcbook.formats.reading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import org.arcbook.solver.api.Page;
import org.arcbook.solver.api.PageShape;
import org.arcbook.solver.api.Rule;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BekosFilesTest {
    private static final String GRAPH = "<graphml xmlns='http://graphml.graphdrawing.org/xmlns' xmlns:y='urn:y'>"
            + "<key id='t' for='all' attr.name='UserTags'/><graph edgedefault='directed'>"
            + "<node id='n0'><data key='t'><y:Double>7</y:Double></data><port name='p0'/></node>"
            + "<node id='n1'><data key='t'><y:Json>\"b\"</y:Json></data></node><node id='n2'/>"
            + "<edge id='e0' source='n0' target='n1'><data key='t'><y:String><![CDATA[7-(0)-b]]></y:String></data></edge>"
            + "<edge id='e1' source='n1' target='n2'/><edge source='n2' target='n1'/></graph>";
    private static final String PAGES = "<pages><page><id>P1</id><type>STACK</type><layout>DISPERSIBLE</layout></page>"
            + "<page><id>P3</id><type>QUEUE</type><layout>NONE</layout></page></pages>";

    @TempDir
    Path folder;

    private GraphFile saved(String pages, String... constraints) throws IOException {
        return GraphFile.read(Files.writeString(
                folder.resolve("saved.graphml"),
                GRAPH + pages + "<constraints>" + String.join("\r\n", constraints) + "</constraints></graphml>"));
    }

    private static String constraint(String type, String objects) {
        String[] parts = objects.split("\\|", -1);
        return "<constraint><type>" + type + "</type><objects>"
                + (parts.length == 1
                        ? objects
                        : "\n<objectsA>" + parts[0] + "</objectsA><objectsB>" + parts[1] + "</objectsB>")
                + "</objects></constraint>";
    }

    @Test
    void idsComeFromTagsThenFromTheXmlThenFromTheEnds() throws IOException {
        GraphFile file = saved(PAGES);
        assertThat(file.graph().vertexSet()).containsExactly("7", "b", "n2");
        assertThat(file.graph().edgeSet()).containsExactly("7-(0)-b", "e1", "n2-n1");
        assertThat(file.pages()).containsExactly(Page.stack().withShape(PageShape.MATCHING), Page.queue());
        assertThat(saved("<pages>2</pages>").pages()).containsExactly(Page.stack(), Page.stack());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '@',
            value = {
                "NODES_ABSOLUTE_ORDER@b,7@contiguous",
                "NODES_REQUIRE_ABSOLUTE_ORDER@b,7@contiguous",
                "NODES_REQUIRE_PARTIAL_ORDER@b,7@require-order",
                "NODES_FORBID_PARTIAL_ORDER@b,7@forbid-order",
                "NODES_CONSECUTIVE@b,7@consecutive",
                "NODES_NON_CONSECUTIVE@b,7@not-consecutive",
                "NODES_NON_EXTREMES@b,7@not-ends",
                "NODES_SET_FIRST@b@first",
                "NODES_SET_LAST@b@last",
                "NODES_SET_NOT_FIRST@b@not-first",
                "NODES_SET_NOT_LAST@b@not-last",
                "TREAT_GRAPH_DIRECTED@,@upward",
                "HAMILTONIAN_PATH@,@hamiltonian-path",
                "HAMILTONIAN_CYCLE@,@hamiltonian-cycle",
                "EDGES_SAME_PAGES@e1,n2-n1@same-page",
                "EDGES_DIFFERENT_PAGES@e1,n2-n1@different-pages",
                "NOT_ALL_IN_SAME_PAGE@e1,n2-n1@not-same-page",
                "EDGES_FROM_NODES_ON_PAGES@b,7|P1@incident-on-pages",
                "EDGES_ON_PAGES_INCIDENT_NODE@b|P1@incident-on-pages",
                "EDGES_SAME_PAGES_INCIDENT_NODE@b@incident-same-page",
                "EDGES_DIFFERENT_PAGES_INCIDENT_NODE@7@incident-different-pages"
            })
    void eachConstraintHasItsRule(String type, String objects, String rule) throws IOException {
        assertThat(saved(PAGES, constraint(type, objects)).rules())
                .extracting(Rule::type)
                .containsExactly(rule);
    }

    @Test
    void rulesKeepThatSystemsMeaning() throws IOException {
        assertThat(saved(
                                PAGES,
                                constraint("NODES_PREDECESSOR", "b,7"),
                                constraint("EDGES_ON_PAGES", "7-(0)-b|P3"),
                                constraint("EDGES_TO_SUB_ARC_ON_PAGES", "b,7|P3,P1"),
                                constraint("EDGES_DIFFERENT_PAGES_INCIDENT_NODE", "n2"))
                        .rules())
                .containsExactly(
                        Rule.before(List.of("b"), List.of("7")),
                        Rule.onPages(List.of("7-(0)-b"), List.of(2)),
                        Rule.incidentOnPages("b", "7", Rule.Side.BETWEEN_IN_ORDER, List.of(2, 1)),
                        Rule.differentPages(List.of("e1", "n2-n1")));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '@',
            value = {
                "EDGES_SET_BIARC@e1|@no such rule",
                "NODES_SET_FIRST@n0@no node n0",
                "EDGES_ON_PAGES@e1|P2@no page P2",
                "NODES_CONSECUTIVE@b@two nodes",
                "EDGES_ON_PAGES_INCIDENT_NODE@,@without its node"
            })
    void aBadConstraintIsRefusedByName(String type, String objects, String cause) {
        assertThatIOException()
                .isThrownBy(() -> saved(PAGES, constraint(type, objects)))
                .withMessageContainingAll("saved.graphml", type, cause);
    }

    @Test
    void aPageTypeThatArcbookLacksIsRefusedByName() {
        assertThatIOException()
                .isThrownBy(() -> saved(PAGES.replace("QUEUE", "BIARC")))
                .withMessageContainingAll("P3", "BIARC");
    }

    @Test
    void readsRiquesAndDeques() throws IOException {
        assertThat(saved(PAGES.replace("STACK", "DEQUE").replace("QUEUE", "RIQUE"))
                        .pages())
                .containsExactly(Page.deque().withShape(PageShape.MATCHING), Page.rique());
    }

    @Test
    void readsARequest() throws IOException {
        String graph = Base64.getEncoder().encodeToString((GRAPH + "</graphml>").getBytes(StandardCharsets.UTF_8));
        String request = "{'graph': '" + graph + "', 'pages': [{'id': 'x', 'type': 'QUEUE', 'constraint': 'TREE'}],"
                + " 'constraints': [{'type': 'NODES_PREDECESSOR', 'arguments': ['7', 'b'], 'modifier': ['n2']}],"
                + " 'constrains': []}";
        GraphFile file = GraphFile.read(Files.writeString(folder.resolve("request.json"), request.replace('\'', '"')));
        assertThat(file.graph().edgeSet()).hasSize(3);
        assertThat(file.warnings()).singleElement().asString().contains("constrains");
        assertThat(file.pages()).containsExactly(Page.queue().withShape(PageShape.TREE));
        assertThat(file.rules()).containsExactly(Rule.before(List.of("7", "b"), List.of("n2")));
    }
}
