package org.arcbook.formats.reading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.arcbook.network.Network;
import org.jgrapht.Graph;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GraphFileTest {
    @TempDir
    Path folder;

    private GraphFile read(String name, String text, Charset charset) throws IOException {
        return GraphFile.read(
                Files.write(folder.resolve(name), text.replace("~", "\r\n").getBytes(charset)));
    }

    private GraphFile read(String name, String text) throws IOException {
        return read(name, text, StandardCharsets.UTF_8);
    }

    private static String edges(GraphFile file) {
        Graph<String, String> graph = file.graph();
        return graph.edgeSet().stream()
                .map(e -> graph.getEdgeSource(e) + "-" + graph.getEdgeTarget(e))
                .collect(Collectors.joining(" "));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '@',
            quoteCharacter = '`',
            value = {
                "g.gml@# note~graph [~node [id 1]~node [id 2]edge [source 1 target 2] edge [source 2 target 1 value 0] edge [source 2 target 2]]@1-2 2-1 2-2",
                "g.dot@graph { rankdir=LR; a--{b c} /* d -- e */ b:n -- \"x y\" -- -1 [label=<<b>x</b>>] }@a-b a-c b-x y x y--1",
                "g.gv@strict graph G { a -- b; b -- a }@a-b",
                "g.net@% note~*Vertices 3~*Arcs~1 2~*Edges~2 3 0.5~*Edgeslist~3 1 2@1-2 2-3 3-1 3-2",
                "g.CSV@Title~~To;From;Note~a;b;\"x;y\"~;;~b;c@b-a c-b",
                "g.csv@,a,b~a,0,2~b,0,1@a-b b-b",
                "g.csv@sep=|~Source|Target~a;1|b,2@a;1-b,2",
                "g.csv@Friends; 2024~#Source,Target~a,b~\ufeffSource,Target~b,c\u001a@a-b b-c",
                "g.csv@Sender,Recipient,Date~a,b,today@a-b",
                "g.csv@parent,child~child,toy@parent-child child-toy",
                "g.csv@u,v~1,2~2,3@1-2 2-3",
                "g.csv@u,v,Weight~1,2,7~2,3,8@1-2 2-3",
                "g.tsv@My friends~a\tb~b\tc@a-b b-c",
                "g.txt@a b 0,5~b c 1@a-b b-c",
                "g.txt@1 2 {}~2 3 {'weight': 4}@1-2 2-3",
                "g.txt@1 2 # first~2 3@1-2 2-3",
                "g.txt@1 - 2~2 -> 3@1-2 2-3",
                "g.txt@1: 2 3~2: 1 3~3: 1 2 3@1-2 1-3 2-3 3-3",
                "g.txt@0 1 0~0 0 1~1 0 0@1-2 2-3 3-1",
                "g.txt@a b c~a 0 1 0~b 0 0 1~c 0 0 0@a-b b-c",
                "g.txt@0 1 2~1 2 5~2 0 3@0-1 1-2 2-0",
                "g.txt@Graphs~~a b@a-b",
                "g.csv@Source,Target~Zo\u00eb,a~a,Zoe\u0308@Zo\u00eb-a a-Zo\u00eb",
                "g.net@*Vertices 2~*Matrix~0 1~0 1@1-2 2-2",
                "g.net@*Vertices 3 1~*Matrix~1 1@1-2 1-3",
                "g.paj@*Network n~*VERTICES 2~*Arcs :1 \"likes\"~1 2~*Partition p~*Vertices 2~1~7@1-2",
                "g.dot@graph { a\u00a0--\u00a0\u041a }@a-\u041a",
                "g.gml.txt@Creator \"x\" graph [ node [ id 1 ] edge [ source 1 target 1 ] ]@1-1",
                "g.gml@~<?xml version='1.0'?><graphml><graph><node id='a'/><edge source='a' target='a'/></graph></graphml>@a-a",
                "g@/* c */ digraph { a -> b }@a-b",
                "g.g6@>>graph6<<DQc@0-2 1-3 0-4 3-4",
                "g.d6@&AW@0-1 1-0",
                "g.dbn@>r~GA.UC~([.)] ( -1.20)@1-2 2-3 3-4 1-4 4-5 2-5",
                "g.dl@dl n=3 format=edgelist1~data:~1 2~2 3@1-2 2-3",
                "g.gdf@nodedef>name VARCHAR~a~b~edgedef>node1 VARCHAR,node2 VARCHAR~a,b@a-b",
                "g.tgf@1 one~2 two~#~1 2@1-2",
                "g.tlp@(tlp \"2.0\"~(nodes 0 1)~(edge 0 0 1)~)@0-1",
                "g.vna@*node data~ID~a~b~*tie data~from to~a b@a-b",
                "g.csv@\"\",V1,V2~1,0,1~2,0,0@1-2",
                "g.csv@,Ann.Lee,Bo~Ann Lee,0,1~Bo,0,0@Ann Lee-Bo",
                "g.txt@0 1 5~1 0 2~2 1 0@0-1 1-0 2-1",
                "g.txt@1: 2, 3~2: 1, 3~3: 1, 2@1-2 1-3 2-3",
                "g.txt@1:2 3~2:1@1-2 1-3",
                "g.txt@Graph 1, order 2.~  0 : 1;~  1 : 0;@0-1",
                "g.txt@Ann Lee: Bo, Cy~Bo: Ann Lee@Ann Lee-Bo Ann Lee-Cy",
                "g.csv@Alien: Covenant,Scott~Blade: Runner,Scott@Alien: Covenant-Scott Blade: Runner-Scott",
                "g.txt@GO:1 GO:2~GO:2 GO:3@GO:1-GO:2 GO:2-GO:3",
                "g.txt@1:1 1:2~1:2 2:2@1:1-1:2 1:2-2:2",
                "g.txt@1 2~#3 1~//x~2 3@1-2 2-3",
                "g.txt@('a', 'b'),~('b', 'c')@a-b b-c",
                "g.txt@1 -- 2;~2 -- 3;@1-2 2-3",
                "out.g@% bip unweighted~1 1~1 2@L1-R1 L1-R2",
                "out.g@% asym positive~1 2 1 1234567@1-2",
                "g.col@c note~p edge 3 1~e 1 3@1-3",
                "g.txt@p tw 3 2~1 2~2 3@1-2 2-3",
                "g.tlp@(tlp \"2.3\"~(nodes 0..2)~(edge 0 0 2)~)@0-2",
                "g.vna@*node data~ID~a~b~*tie data~from to~a b~*tie properties~FROM TO size~a b 1@a-b",
                "g.txt@# note~1  2~2\t3~3 1~4 1~@1-2 2-3 3-1 4-1",
                "g.graphml@<graphml><graph><node id='a'><graph><node id='b'/><edge source='a' target='b'/></graph></node></graph></graphml>@a-b",
                "g.gexf@<gexf><graph defaultedgetype='undirected'><nodes><node id='a'/><node id='b'/></nodes><edges><edge id='e' source='a' target='b' type='directed'/><edge id='e' source='b' target='a'/></edges></graph></gexf>@a-b b-a",
            })
    void keepsEveryEdge(String name, String text, String expected) throws IOException {
        assertThat(edges(read(name, text))).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '@',
            quoteCharacter = '`',
            value = {
                "g.gml@graph [~node [ id 1 ]@Line 2",
                "g.gml@graph [ edge [ source 1 ] ]@Line 1: The target is missing",
                "g.csv@Target,Weight~a,1@both Source and Target",
                "g.dot@graph {~a -- }@Line 2",
                "g.net@*Vertices 2~*Edges~1 3@Line 3",
                "g.csv@Source,Target~a,b~b,@Line 3: The target is missing",
                "g.csv@a,b,c~d,e,f@--source and --target",
                "g.graphml@<graphml>~<graph><node id='a'@Line 2",
                "g.graphml@<graphml><graph><hyperedge/></graph></graphml>@Hyperedges",
                "g.gexf@<html/>@<html>",
                "g.gml@~@empty",
                "g.txt@1 2 3 4~2 1 3 4~3 1 2 4~4 1 2 3@Line 1: A row needs two nodes",
                "g.txt@0 1 2 3~1 0 2 3~2 0 1 3~3 0 1 2@Line 1: A row needs two nodes",
                "g.csv@,a,b,weight~0,1,2,1~1,2,3,1~2,3,1,1@Line 1: The table may be a small matrix",
                "g.csv@Source,Target~a,b~Id,Label~a,A@Line 3: A table of nodes",
                "g.col@p edge 2 1~e 1 3@Line 2",
                "g.dl@dl n=2~format=fullmatrix diagonal absent~data:~1~1@Line 2: Of DL, only",
                "g.csv@Id,Label~1,a@Line 1: This is a table of nodes",
                "g.csv@Source,Target,source~a,b,c@Line 1: Two columns",
                "g.txt@a b~c~c a@Line 2: The target is missing",
                "g.txt@1: 2~2: 1~1: 3@Line 3",
                "g.dot@graph {~node-1 -- b }@Line 2: The name node-1 has a hyphen",
                "g.dot@graph {~\u201ca b\u201d -- c }@Line 2: A quote is curly",
                "g.dot@graph { a -- b@the end of the file",
                "g.net@*Vertices 2~*Matrix~0 1~0@ends after 3 of its 4",
                "g.gexf@<gexf><graph><edges>~<edge source='a'/></edges></graph></gexf>@Line 2: An edge has no target",
                "g.graphml@<graphml><graph/>~<graph/></graphml>@Line 2: A second graph",
                "g.g6@~DQcc@Line 2: A graph of 5 nodes takes 3 characters",
                "g.s6@;AB@Incremental",
                "g.dbn@>r~GGAC~((.)@Line 3: The bracket at base 1",
                "g.dbn@>r~GGAC~(.)@Line 3: The structure has 3",
                "g.csv@%PDF-1.4@PDF",
                "g.gephi@text@not a Gephi project",
                "g.g6@A_~A_@several graphs",
            })
    void namesTheFileAndTheFault(String name, String text, String expected) {
        assertThatThrownBy(() -> read(name, text))
                .isInstanceOf(IOException.class)
                .hasMessageContainingAll(name, expected);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "windows-1252"})
    void decodesAndSaysWhenItGuesses(String charset) throws IOException {
        GraphFile file = read("g.csv", "Source,Target~Köln,Genève", Charset.forName(charset));
        assertThat(edges(file)).isEqualTo("Köln-Genève");
        assertThat(file.warnings()).hasSize(charset.startsWith("UTF") ? 0 : 1);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '@',
            quoteCharacter = '`',
            value = {
                "g.csv@Source,Target~Bob,Al~BOB,Al@Line 3: \"BOB\" looks like \"Bob\"",
                "g.csv@Source,Target~1,2~2,1.0@Line 3: \"1.0\" looks like \"1\"",
                "g.csv@Source,Target~a,NA@Line 2: \"NA\" may stand for a missing value",
                "g.csv@Source,Target~a,1.23E+17@rounded",
                "g.csv@Source,Target~# 1,a~b,c@Skipped line 2 as a comment",
                "g.csv@Source,Target,Weight~a,b,heavy@Line 2: Skipped the weight",
                "g.csv@,x,y~a,1,0~b,0,1@Line 1: No column is called \"a\"",
                "g.csv@node1,node2,from,to~a,b,2001,2003@Two pairs of columns",
                "g.txt@1 2~2 3~Graph 2~3 4@Line 3 was read as an edge from \"Graph\"",
                "g.txt@from to~c d~d, a@Line 3: \"d,\" has punctuation",
                "g.col@p edge 2 2~e 1 2@says that it has 2 edges",
                "g.dl@dl n=4 format=edgelist1~data:~1 2@says that it has 4 nodes",
                "g.dbn@GAAAC~(...) (-1.0)~{...} [-1.2]@Skipped line 3",
                "g.gml@graph [ node [ id 1 ]~edge [ source 1 target 2 ] ]@Line 2: An edge ends at \"2\"",
                "g.graphml@<graphml><graph><node id='a'/>~<node id='a'/></graph></graphml>@Line 2: Several nodes",
                "g.gexf@<gexf><graph><nodes><node id='a'/></nodes><edges>~<edge source='a' target='A'/></edges></graph></gexf>@Line 2: An edge ends at \"A\"",
                "g.graphml@<?xml version='1.0' encoding='ISO-8859-1'?><graphml><graph><node id='\u00e9'/></graph></graphml>@but it is in UTF-8",
            })
    void saysWhatItSkippedOrGuessed(String name, String text, String expected) throws IOException {
        assertThat(read(name, text).warnings()).singleElement().asString().contains(expected);
    }

    @Test
    void aFrequentWarningHidesNoOther() throws IOException {
        assertThat(read("g.csv", "Source,Target,Weight" + "~a,b,x".repeat(30) + "~A,b,1")
                        .warnings())
                .hasSize(3)
                .anyMatch(line -> line.endsWith("(28 more like this.)"))
                .anyMatch(line -> line.contains("looks like"));
    }

    @Test
    void aStrayByteGarblesNothingElse() throws IOException {
        String utf8 = new String("K\u00f6ln".getBytes(StandardCharsets.UTF_8), StandardCharsets.ISO_8859_1);
        GraphFile file = read("g.csv", "Source,Target~" + utf8 + ",a~a,K\u00f6ln", StandardCharsets.ISO_8859_1);
        assertThat(file.graph().vertexSet()).containsExactly("K\u00f6ln", "a");
        assertThat(file.warnings()).singleElement().asString().contains("Line 3", "K\u00f6ln");
    }

    @Test
    void namesInAnUnknownCodePageStayApart() throws IOException {
        assertThat(read("g.csv", "Source,Target~\u0081,\u008d", StandardCharsets.ISO_8859_1)
                        .graph()
                        .vertexSet())
                .hasSize(2);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '@',
            quoteCharacter = '`',
            value = {
                "g.gml@graph [ edge [ source a target b ] node [ id b label \"&#66;&amp;\" ] node [ id a ] ]",
                "g.graphml@<graphml><key id='label' for='node' attr.name='label' attr.type='string'/><graph><edge source='a' target='b'/><node id='b'><data key='label'>B&amp;</data></node><node id='a'/></graph></graphml>",
                "g.gexf@<gexf><graph><edges><edge source='a' target='b'/></edges><nodes><node id='b' label='B&amp;'/><node id='a'/></nodes></graph></gexf>",
                "g.dot@graph { b [label=<<i>B&amp;</i>>]; a -- b }",
            })
    void nodesKeepTheOrderInWhichTheyAreDeclared(String name, String text) throws IOException {
        GraphFile file = read(name, text);
        assertThat(file.graph().vertexSet()).containsExactly("b", "a");
        assertThat(edges(file)).isEqualTo("a-b");
        assertThat(file.network().nodes().get(0).label()).isEqualTo("B&");
        assertThat(file.warnings()).isEmpty();
    }

    @Test
    void neverLoadsADtd() throws IOException {
        Path dtd = Files.writeString(folder.resolve("g.dtd"), "<!ENTITY name 'loaded'>");
        String doctype = "<!-- <a> --><!DOCTYPE graphml SYSTEM '" + dtd.toUri() + "' [<!ENTITY x '>]'>]>";
        String graph = "<graphml><graph><node id='%s'/></graph></graphml>";
        assertThat(read("g.graphml", doctype + String.format(graph, "a"))
                        .graph()
                        .vertexSet())
                .containsExactly("a");
        assertThatThrownBy(() -> read("g.graphml", doctype + String.format(graph, "&name;")))
                .hasMessageContaining("name");
    }

    @Test
    void theFilesEdgeIdsWinOverMadeUpOnes() throws IOException {
        assertThat(read("g.csv", "Id,Source,Target~,a,b~0,b,c").graph().edgeSet())
                .containsExactly("1", "0");
    }

    @Test
    void theNetworkHasTheFilesLooksAndData() throws IOException {
        Network network = read(
                        "g.gexf",
                        "<gexf xmlns:viz='http://gexf.net/1.3/viz' version='1.3'><graph defaultedgetype='undirected'>"
                                + "<attributes class='node'><attribute id='0' title='Age' type='integer'><default>7</default></attribute></attributes>"
                                + "<nodes><node id='a' label='Ann'><attvalues><attvalue for='0' value='3'/></attvalues>"
                                + "<viz:color r='255' g='0' b='0'/><viz:size value='4'/></node><node id='b'/></nodes>"
                                + "<edges><edge source='a' target='b' label='knows' weight='2.5'/></edges></graph></gexf>")
                .network();
        assertThat(network.nodes())
                .extracting(node -> List.of(node.label(), node.colour(), node.size()))
                .containsExactly(List.of("Ann", 0xffff0000, 4f), List.of("b", 0, 0f));
        assertThat(network.edges())
                .extracting(edge -> List.of(edge.label(), edge.weight(), edge.isDirected()))
                .containsExactly(List.of("knows", 2.5, false));
        assertThat(network.nodeAttributes())
                .extracting(age -> List.of(age.title(), age.valueAt(0), age.valueAt(1)))
                .containsExactly(List.of("Age", 3, 7));
    }
}
