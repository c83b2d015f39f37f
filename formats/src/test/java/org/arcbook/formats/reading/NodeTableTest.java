package org.arcbook.formats.reading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.arcbook.network.internal.Attribute;
import org.arcbook.network.internal.NetworkNode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NodeTableTest {
    @TempDir
    Path folder;

    /** A slash stands for a line break. */
    private GraphFile join(String nodes) throws IOException {
        Path edges = Files.writeString(folder.resolve("edges.csv"), "Source,Target\na,b\nb,\u00e9\n");
        try (GraphsInFile graphs = GraphsInFile.open(edges)) {
            return graphs.only("")
                    .withNodeTable(Files.writeString(folder.resolve("nodes.csv"), nodes.replace('/', '\n')))
                    .read();
        }
    }

    private static List<Object> cells(GraphFile file, int column) {
        Attribute attribute = file.network().nodeAttributes().get(column);
        return IntStream.range(0, file.nodeCount()).mapToObj(attribute::valueAt).collect(Collectors.toList());
    }

    @Test
    void keepsIsolatedNodesLabelsColoursAndColumnsInTheTablesOrder() throws IOException {
        GraphFile file = join("Id;Label;Home Region;Score;Color/z;Zed;NA;1,5;#102030/e\u0301;;EU;NA/b;Bo;EU;2/a;Al");
        assertThat(file.graph().vertexSet()).containsExactly("z", "\u00e9", "b", "a");
        assertThat(file.edgeCount()).isEqualTo(2);
        assertThat(file.network().nodes()).extracting(NetworkNode::label).containsExactly("Zed", "\u00e9", "Bo", "Al");
        assertThat(file.network().nodes().get(0).colour()).isEqualTo(0xFF102030);
        assertThat(file.network().nodeAttributes())
                .extracting(Attribute::title)
                .containsExactly("Home Region", "Score");
        assertThat(cells(file, 0)).containsExactly("NA", "EU", "EU", null);
        assertThat(cells(file, 1)).containsExactly(1.5, null, 2.0, null);
        assertThat(file.warnings()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"person,k/a,x/b,y", ",name,k/1,a,x/2,b,y", "Staff/k,ID/x,a/y,b/x,a"})
    void findsTheKeyAndWarnsOfNodesWithoutARow(String nodes) throws IOException {
        GraphFile file = join(nodes);
        assertThat(cells(file, 0)).containsExactly("x", "y", null);
        assertThat(file.warnings()).contains("The table of nodes has no row for 1 node: \"\u00e9\".");
    }

    @Test
    void aSpreadsheetsErrorIsAnEmptyCellAndItsTotalGetsAWarning() throws IOException {
        GraphFile file = join("Id,n/a,1/b,#VALUE!/\u00e9,2/Total,3");
        assertThat(cells(file, 0)).containsExactly(1L, null, 2L, 3L);
        assertThat(file.warnings()).containsExactly("Line 5: \"Total\" may be no node, but was read as one.");
    }

    @Test
    void aCommaThatMayMarkThousandsIsNotGuessed() throws IOException {
        GraphFile file = join("Id;n/a;1,234/b;56/\u00e9;7");
        assertThat(cells(file, 0)).containsExactly("1,234", "56", "7");
        assertThat(file.warnings()).singleElement().asString().contains("decimals or thousands");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '@',
            value = {
                "Id,k/a,1/a,2@Line 3: The node \"a\" has another row on line 2",
                "Id,k/a,1/,2@Line 3: The node's id is missing",
                "Id,k/a,1,2@Line 2: The row has more fields",
                "Id,k,K/a,1,2@Two columns are called \"K\"",
                "Id,Label/1,a/2,b@\"Id\" has none of the graph's nodes",
                "a,1/b,2@The first row must name the columns",
                "Source,Target/a,b@This is a table of edges",
                "Source,Target,Id/a,b,a@This is a table of edges",
                "/@no rows"
            })
    void refusesWithTheTableAndTheCause(String nodes, String cause) {
        assertThatIOException().isThrownBy(() -> join(nodes)).withMessageContainingAll("nodes.csv", cause);
    }
}
