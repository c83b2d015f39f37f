package org.arcbook.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.arcbook.cli.terminal.Interruption;
import org.arcbook.cli.terminal.Terminal;
import org.arcbook.formats.problem.Json;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** On K5 with a loop and a parallel edge, and an isolated node f in the table of nodes. */
class DrawTest {
    @TempDir
    Path folder;

    private final StringWriter out = new StringWriter();
    private final StringWriter notes = new StringWriter();

    @BeforeEach
    void writeTheTables() throws IOException {
        write("e.csv", "Source,Target\na,b\na,c\na,d\na,e\nb,c\nb,d\nb,e\nc,d\nc,e\nd,e\na,a\nb,a\n");
        write("n.csv", "Id,Team,Age,Nick\na,x,30,Ace\nb,y,9,Bee\nc,x,20,\nd,y,100,\ne,x,10,\nf,y,50,\n");
    }

    private void write(String name, String text) throws IOException {
        Files.writeString(folder.resolve(name), text);
    }

    /** A word with a dot is a path in the folder. */
    private int run(String line) {
        out.getBuffer().setLength(0);
        String[] args = Arrays.stream(line.split(" "))
                .map(word -> word.contains(".") ? folder.resolve(word).toString() : word)
                .toArray(String[]::new);
        return Main.run(
                args,
                new Terminal(new PrintWriter(out, true), new PrintWriter(notes, true), false),
                new Interruption());
    }

    private String order(String line) {
        assertThat(run(line + " --json")).as("%s", notes).isZero();
        return String.join(
                "", Json.texts("order", Json.parseObject(out.toString()).get("order")));
    }

    @Test
    void crossingsAreNoFailureForDrawButStillAreForSolve() {
        assertThat(run("draw e.csv -o p.svg")).isZero();
        assertThat(out.toString())
                .contains("1 crossing, the fewest possible", "--communities")
                .doesNotContain("valid", "conflict", "stack");
        assertThat(folder.resolve("p.svg")).content().contains("1 crossing").doesNotContain("valid");
        assertThat(run("draw e.csv --one-side -o p.svg")).isZero();
        assertThat(out.toString()).contains("5 crossings");
        assertThat(run("solve e.csv --stacks 2 --minimize conflicts")).isEqualTo(5);
    }

    @ParameterizedTest
    @CsvSource({
        "draw, --order-by age, becafd",
        "draw, --space-by Age, becafd",
        "draw, --group-by team --order-by age, ecabfd|bfdeca",
        "draw, --color-by team, [ace]{3}[bdf]{3}|[bdf]{3}[ace]{3}",
        "solve, --group-by team --order-by team, [ace]{3}[bdf]{3}",
        "solve, --order-by age, becafd"
    })
    void columnsDecideTheOrder(String command, String flags, String expected) {
        assertThat(order(command + " e.csv --nodes n.csv " + flags)).matches(expected);
    }

    @ParameterizedTest
    @CsvSource({"draw", "solve"})
    void theLooksReachThePicture(String command) {
        assertThat(run(command + " e.csv --nodes n.csv --label-by nick --size-by age --vertical --arc-colors ends"
                        + " -o p.svg"))
                .isZero();
        assertThat(folder.resolve("p.svg")).content().contains(">Ace<", ">Bee<");
    }

    @Test
    void saysWhenNumbersAreSortedAsText() throws IOException {
        write("n.csv", "Id,Age\na,9\nb,10\nc,old\nd,11\ne,12\n");
        assertThat(order("draw e.csv --nodes n.csv --order-by age")).isEqualTo("bdeac");
        assertThat(notes.toString()).contains("sorted as text", "\"old\"");
    }

    @Test
    void findsCommunities() throws IOException {
        write("two.csv", "a x\na b\nx y\nb c\ny z\nc a\nz x\n");
        assertThat(order("draw two.csv --communities --order-by id -o two.gexf -o two.gephi"))
                .matches("abcxyz|xyzabc");
        for (String written : new String[] {"two.gexf", "two.gephi"}) {
            assertThat(run("draw " + written + " -o p.svg")).isZero();
            assertThat(out.toString()).contains("Grouped by Community: 2 groups");
        }
    }

    @Test
    void aDefaultValueAndNumbersInTextCount() throws IOException {
        write(
                "g.gexf",
                "<gexf version='1.2'><graph><attributes class='node'><attribute id='0' title='Year' type='string'>"
                        + "<default>10</default></attribute></attributes><nodes>"
                        + "<node id='a'><attvalues><attvalue for='0' value='100'/></attvalues></node><node id='b'/>"
                        + "<node id='c'><attvalues><attvalue for='0' value='9'/></attvalues></node>"
                        + "</nodes><edges><edge source='a' target='c'/></edges></graph></gexf>");
        write(
                "g.graphml",
                "<graphml><key id='d0' for='node' attr.name='Year' attr.type='int'><default>10</default></key>"
                        + "<graph edgedefault='undirected'><node id='a'><data key='d0'>100</data></node><node id='b'/>"
                        + "<node id='c'><data key='d0'>9</data></node><edge source='a' target='c'/></graph></graphml>");
        write("g.gml", "graph [ node [ id 1 year \"100\" ] node [ id 2 year \"10\" ] node [ id 3 year \"9\" ] ]");
        assertThat(order("draw g.gexf --space-by Year")).isEqualTo("cba");
        assertThat(order("draw g.gexf --order-by 0")).isEqualTo("cba");
        assertThat(order("draw g.graphml --space-by Year")).isEqualTo("cba");
        assertThat(order("draw g.gml --order-by year --size-by year")).isEqualTo("321");
    }

    @Test
    void aFilesOrderHoldsUnlessAColumnDecidesIt() throws IOException {
        write("r.dbn", "GGAAACC\n((...))\n");
        assertThat(order("draw r.dbn")).isEqualTo("1234567");
        assertThat(order("draw r.dbn --order-by degree")).matches("[13457]{5}[26]{2}");
        assertThat(notes.toString()).contains("Left out 1 rule");
    }

    @ParameterizedTest
    @CsvSource({"graph [ ]", "graph [ node [ id 1 ] ]", "graph [ node [ id 1 ] edge [ source 1 target 1 ] ]"})
    void drawsTheSmallestGraphs(String gml) throws IOException {
        write("g.gml", gml);
        assertThat(run("draw g.gml --communities --size-by degree -o p.svg -o p.png"))
                .as("%s", notes)
                .isZero();
        assertThat(out.toString()).contains("No crossings");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '@',
            value = {
                "draw e.csv --nodes n.csv --group-by club -o p.svg@1@no column \"club\". They have \"Team\", \"Age\"",
                "draw e.csv --nodes n.csv --size-by team -o p.svg@1@must hold only numbers",
                "draw e.csv --nodes n.csv --space-by age --group-by team -o p.svg@1@takes no --group-by",
                "draw e.csv --nodes gone.csv -o p.svg@1@gone.csv",
                "solve e.csv --file-order --order-by id -o p.svg@1@The order is given already",
                "draw e.csv@2@Name the picture"
            })
    void refusesWithTheCause(String line, int code, String cause) {
        assertThat(run(line)).isEqualTo(code);
        assertThat(notes.toString()).contains(cause);
        assertThat(folder.resolve("p.svg")).doesNotExist();
    }
}
