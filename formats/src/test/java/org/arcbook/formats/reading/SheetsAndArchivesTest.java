package org.arcbook.formats.reading;

import static org.arcbook.formats.reading.Workbooks.row;
import static org.arcbook.formats.reading.Workbooks.workbook;
import static org.arcbook.formats.reading.Workbooks.zip;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.arcbook.formats.api.GraphFiles;
import org.arcbook.network.internal.NetworkNode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SheetsAndArchivesTest {
    private static final String EDGES = row("Source", "Target") + row("1", "2");
    private static final String NODES = row("Id", "Label") + row("3", "Cy") + row("1", "Ann") + row("2", "Bo");

    @TempDir
    Path folder;

    private GraphFile read(byte[] bytes) throws IOException {
        return GraphFile.read(Files.write(folder.resolve("g"), bytes));
    }

    @Test
    void cellsAreReadAsTheyAreShown() throws IOException {
        GraphFile file = read(workbook(
                "S",
                row("Source", "Target", "Met", "Weight")
                        + "<row r='5'><c t='s'><v>0</v></c><c><f>1+1</f><v>1.0E5</v></c><c s='1'><v>43831</v></c>"
                        + "<c r='D5'><v>0.30000000000000004</v></c></row>"));
        assertThat(file.graph().vertexSet()).containsExactly("Ann Lee", "100000");
        assertThat(file.network().edgeAttributes().get(0).valueAt(0)).isEqualTo("2020-01-01");
        assertThat(file.network().edges().get(0).weight()).isEqualTo(0.3);
    }

    @Test
    void aTableOfNodesIsJoinedToTheEdgesBesideIt() throws IOException {
        for (byte[] both : List.of(
                workbook("Sheet1", NODES, "Sheet2", EDGES, "Sheet3", ""),
                zip(Map.of("d/links.txt", "from to\n1 2", "d/vertices.csv", "who,label\n3,Cy\n1,Ann\n2,Bo")))) {
            GraphFile file = read(both);
            assertThat(file.network().nodes()).extracting(NetworkNode::label).containsExactly("Cy", "Ann", "Bo");
            assertThat(file.edgeCount()).isOne();
            assertThat(file.warnings()).isEmpty();
        }
    }

    @Test
    void aWorkbookCanBeTheTableOfNodes() throws IOException {
        GraphFiles.Options options =
                new GraphFiles.Options().nodes(Files.write(folder.resolve("n.xlsx"), workbook("S", NODES)));
        assertThat(GraphFiles.read(Files.writeString(folder.resolve("e.csv"), "1,2"), options, warning -> {})
                        .nodes())
                .extracting(NetworkNode::label)
                .containsExactly("Cy", "Ann", "Bo");
    }

    @Test
    void aFaultNamesTheSheetAndTheRow() {
        Map.of(
                        "<row r='7'><c r='A7'><v>1</v></c></row>",
                        "In S: Line 7: The target is missing",
                        "<row r='7'><c r='A7'><f>1+1</f><v/></c></row>",
                        "In S: Line 7: The formula in A7 has no value",
                        "<row><c t='s'><v>9</v></c></row>",
                        "damaged",
                        "<a>".repeat(1001) + "</a>".repeat(1001),
                        "1,000 levels")
                .forEach((rows, expected) -> assertThatIOException()
                        .isThrownBy(() -> read(workbook("S", EDGES + rows)))
                        .withMessageContaining(expected));
        assertThatIOException()
                .isThrownBy(() -> read(workbook("A", EDGES, "B", EDGES)))
                .withMessageContaining("several graphs");
    }

    @Test
    void aPartThatWouldUnpackBeyondTheLimitIsRefused() throws IOException {
        byte[] bytes = workbook("S", EDGES);
        int entry = new String(bytes, StandardCharsets.ISO_8859_1).lastIndexOf("xl/0.xml") - 46;
        ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).putInt(entry + 24, Integer.MAX_VALUE);
        assertThatIOException().isThrownBy(() -> read(bytes)).withMessageContaining("1 GB");
    }
}
