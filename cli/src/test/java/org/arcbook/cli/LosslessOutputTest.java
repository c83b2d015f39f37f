package org.arcbook.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.arcbook.cli.terminal.Interruption;
import org.arcbook.cli.terminal.Terminal;
import org.arcbook.formats.reading.GraphFile;
import org.arcbook.network.Network;
import org.arcbook.network.internal.Attribute;
import org.arcbook.network.internal.NetworkEdge;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A graph file that is written holds what the input held. */
class LosslessOutputTest {
    @TempDir
    Path folder;

    private final StringWriter notes = new StringWriter();

    private Path solved(String name, String text, String format) throws IOException {
        Path input = Files.writeString(folder.resolve(name), text);
        Path output = folder.resolve("out-" + name + "." + format);
        Terminal terminal = new Terminal(new PrintWriter(new StringWriter()), new PrintWriter(notes, true), false);
        String[] args = {"solve", input.toString(), "-o", output.toString()};
        assertThat(Main.run(args, terminal, new Interruption())).as("%s", notes).isZero();
        return output;
    }

    private static List<String> cells(List<Attribute> columns) {
        return columns.stream()
                .map(column -> column.title() + "=" + column.valueAt(0) + "," + column.valueAt(1))
                .collect(Collectors.toList());
    }

    @ParameterizedTest
    @ValueSource(strings = {"gexf", "graphml"})
    void aTableKeepsItsTitlesAndValues(String format) throws IOException {
        String table = "Source,Target,Weight,Type,First Met,Zip Code\n"
                + "a,b,0.123456789012,friend,INFO day,01234\nb,c,3,enemy,x,00501\n";
        Network network = GraphFile.read(solved("g.csv", table, format)).network();
        assertThat(cells(network.edgeAttributes()))
                .contains("Type=friend,enemy", "First Met=INFO day,x", "Zip Code=01234,00501");
        assertThat(network.edges()).extracting(NetworkEdge::weight).containsExactly(0.123456789012, 3.0);
        assertThat(network.edges()).extracting(NetworkEdge::colour).containsOnly(0xff0072b2);
    }

    @ParameterizedTest
    @ValueSource(strings = {"gexf", "graphml"})
    void defaultsAndKeysForAllAreKept(String format) throws IOException {
        String graphml =
                "<graphml><key id='k' for='all' attr.name='note' attr.type='string'><default>none</default></key>"
                        + "<key id='w' for='edge' attr.name='weight' attr.type='double'><default>2.5</default></key>"
                        + "<key id='l' attr.name='label' attr.type='string'><default>?</default></key>"
                        + "<graph edgedefault='undirected'><node id='a'><data key='k'>hi</data><data key='l'>Ann</data></node>"
                        + "<node id='b'/><edge source='a' target='b'><data key='k'>ho</data></edge>"
                        + "<edge source='b' target='b'><data key='w'>7</data></edge></graph></graphml>";
        Network network = GraphFile.read(solved("g.graphml", graphml, format)).network();
        assertThat(cells(network.nodeAttributes())).contains("note=hi,none");
        assertThat(cells(network.edgeAttributes())).contains("note=ho,none");
        assertThat(network.edges()).extracting(NetworkEdge::weight).containsExactly(2.5, 7.0);
        assertThat(network.nodes()).extracting(node -> node.label()).containsExactly("Ann", "?");
    }

    @Test
    void gexfIsWhatNetworkxReadsAndPlacesEveryNode() throws IOException {
        String gexf = "<gexf><graph><attributes class='node'><attribute id='s' title='size' type='short'/></attributes>"
                + "<node id='a'><attvalue for='s' value='3'/></node><node id='b'/><node id='c'/>"
                + "<edge source='a' target='b'/><edge source='b' target='c'/></graph></gexf>";
        String written = Files.readString(solved("g.gexf", gexf, "gexf"));
        assertThat(written).contains("xmlns=\"http://www.gexf.net/1.2draft\"", "title=\"size\" type=\"integer\"");
        assertThat(written.lines().filter(line -> line.contains("<viz:position")))
                .hasSize(3);
        assertThat(cells(GraphFile.read(solved("g.gexf", gexf, "graphml"))
                        .network()
                        .nodeAttributes()))
                .contains("size (column)=3,null");
        assertThat(notes.toString()).contains("\"size\" is written as \"size (column)\"");
    }

    @Test
    void gexfKeepsTimes() throws IOException {
        String gexf = "<gexf><graph mode='dynamic' timeformat='double' timerepresentation='%s'>"
                + "<attributes class='edge' mode='dynamic'><attribute id='weight' title='Weight' type='double'/></attributes>"
                + "<node id='a' %s/><node id='b'/><edge source='a' target='b'><attvalue for='weight' value='4' %<s/></edge>"
                + "</graph></gexf>";
        String once = Files.readString(solved("g.gexf", String.format(gexf, "interval", "start='2'"), "gexf"));
        assertThat(once).contains("1.2draft", "<spell start=\"2.0\" end=\"INF\"/>", "value=\"4.0\" start=\"2.0\"");
        assertThat(solved("again.gexf", once, "gexf")).content().contains("<spell start=\"2.0\" end=\"INF\"/>");
        assertThat(solved("t.gexf", String.format(gexf, "timestamp", "timestamp='2'"), "gexf"))
                .content()
                .contains("version=\"1.3\"", "<spell timestamp=\"2.0\"/>");
        assertThat(notes.toString()).containsOnlyOnce("need GEXF 1.3");
    }

    @Test
    void theLargerHelixGetsTheRoundBrackets() throws IOException {
        assertThat(solved("knot.dbn", "GAAACCCU\n(.[[.)]]\n", "dbn")).hasContent(">knot\nGAAACCCU\n[.((.]))\n");
    }

    @Test
    void aFontThatLacksAScriptIsWarnedOf() throws IOException {
        solved("g.csv", "Source,Target\nZoë,Łukasz\n", "tex");
        solved("g.csv", "Source,Target\nZoë,Иван\n", "png");
        solved("g.csv", "Source,Target\nZoë,x\u0378\n", "svg");
        assertThat(notes.toString()).doesNotContain("font");
        solved("g.csv", "Source,Target\nZoë,Иван\n", "tex");
        solved("g.csv", "Source,Target\nZoë,x\u0378\n", "pdf");
        assertThat(notes.toString()).contains("lacks Cyrillic characters, as in \"Иван\"", "No font on this computer");
    }
}
