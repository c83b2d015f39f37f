package org.arcbook.formats.dialects;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import org.arcbook.formats.problem.GraphNames;
import org.arcbook.formats.reading.GraphFile;
import org.arcbook.network.internal.Attribute;
import org.arcbook.network.internal.NetworkEdge;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What other programs write, case by case. */
class DialectsTest {
    private static final String BANNER = "%%MatrixMarket matrix ";

    @TempDir
    Path folder;

    private GraphFile read(String name, String text) throws IOException {
        return Samples.read(folder, name, text);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '@',
            quoteCharacter = '`',
            value = {
                "g.json@{'directed':true,'multigraph':true,'graph':{},'nodes':[{'id':1},{'id':0}],'edges':[{'source':1,'target':0,'key':0},{'source':1,'target':0,'key':1,'w':NaN}]}@1 0: 1>0 1>0",
                "g.json@{'nodes':[{'id':[0,1]},{'id':[2]}],'links':[{'source':[0,1],'target':[2]}]}@(0, 1) (2,): (0, 1)-(2,)",
                "g.json@{'directed':false,'multigraph':false,'nodes':[{'n':'a'},{'n':'NaN'}],'links':[{'source':'a','target':'NaN'}]}@a NaN: a-NaN",
                "g.txt@{'nodes':[{'name':'a'},{'name':'b'},{'name':'c'}],'links':[{'source':2,'target':0}]}@a b c: c-a",
                "g.json@{'nodes':[{'name':'a'},{'name':'a'}],'links':[{'source':1,'target':0}]}@0 1: 1-0",
                "g.json@{'nodes':[{'id':'a'},{'id':'b'}],'links':[{'source':{'id':'b','index':1},'target':{'id':'a','index':0}}]}@a b: b-a",
                "g.json@{'nodes':['a','b','c'],'edges':[['a','c']]}@a b c: a-c",
                "g.json@{'edges':[{'from':1,'to':2}]}@1 2: 1-2",
                "g.json@[{'source':'a','target':'b'}]@a b: a>b",
                "g.json@{'graph':{'directed':true,'nodes':{'a':{},'b':{}},'edges':[{'source':'b','target':'a'}]}}@a b: b>a",
                "g.json@{'directed':false,'multigraph':false,'nodes':[{'id':'a'},{'id':'b'}],'adjacency':[[{'id':'a'},{'id':'b'}],[{'id':'a'}]]}@a b: a-a a-b",
                "g.cyjs@{'elements':{'nodes':[{'data':{'id':'7'}},{'data':{'id':'8'}}],'edges':[{'data':{'id':'9','source':'8','target':'7'}}]}}@7 8: 8>7",
                "g.cyjs@{'elements':[{'data':{'source':'a','target':'a'}},{'data':{'id':'a'}}]}@a: a>a",
                "g.json@{'nodes':[{'id':1},{'id':2}],'links':[{'source':1.0,'target':2.0}]}@1 2: 1-2",
                "g.sif@a pp Zo\u00eb~Zoe\u0308 pp a@a Zo\u00eb: a>Zo\u00eb Zo\u00eb>a",
                "g.sif@a pp b c~~d~c pd a@a b c d: a>b a>c c>a",
                "g.sif@Ann Lee\tknows\tBo\t~Cy D@Ann Lee Bo Cy D: Ann Lee>Bo",
                "g.txt@" + BANNER + "coordinate real general~% note~3 3 2~1 2 1.5D+00~2 2 -1@1 2 3: 1>2 2>2",
                "g.mtx@%MatrixMarket matrix coordinate complex hermitian~2 2 1~2 1 0 1@1 2: 2-1",
                "g.mtx@" + BANNER + "array integer general~2 2~0~5~0~0@1 2: 2>1",
                "g.mtx@" + BANNER + "array real skew-symmetric~3 3~0~1~1@1 2 3: 3-1 3-2",
                "g.graph@% note~4 1~~3~2@1 2 3 4: 2-3",
                "g.txt@4 4~2 4~1 3~2 4~1 3@1 2 3 4: 1-2 1-4 2-3 3-4",
                "g.metis@2 1 111 2~1 5 6 2 9~1 7 8 1 9@1 2: 1-2",
                "g.txt@# a~b~c~# b~c~# c~d~# e@a b c d e: a-b a-c b-c c-d",
                "g.txt@# title~# more~1 2~2 3@1 2 3: 1-2 2-3",
                "g.txt@LEDA.GRAPH~string~void~-2~# nodes~2~|{a}|~|{}|~1~2 1 0 |{}|@1 2: 2-1",
                "g.gexf@<gexf><graph defaultedgetype='undirected'><nodes><node id='t'><nodes><node id='a'/></nodes><edges><edge source='a' target='e'/></edges></node><node id='e'/></nodes></graph></gexf>@t a e: a-e",
                "g.graphml@<graphml><graph edgedefault='directed'><node id='a'><graph edgedefault='undirected'><node id='b'/><edge source='a' target='b'/></graph></node><edge source='b' target='a'><graph><node id='c'/><edge source='c' target='a' directed='0'/></graph></edge></graph></graphml>@a b c: a-b b>a c-a",
                "g.graphml@<graphml><graph><data key='k'><node id='x'/></data><node id='a'><data key='k'><data/><edge source='a' target='a'/></data></node></graph></graphml>@a:",
                "g.gml@graph [ node [ id 0 label 'a' ] node [ id 1 label 'b' ] edge [ source 0 target 1 ] ]@0 1: 0-1",
                "g.gml@Creator 'x' graph [ node [ id 0 label '1' ] node [ id 1 label '2' ] ]@0 1:",
            })
    void isReadAsMeant(String name, String text, String shape) throws IOException {
        GraphFile file = read(name, text);
        assertThat(Samples.shape(file)).isEqualTo(shape);
        assertThat(file.warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '@',
            quoteCharacter = '`',
            value = {
                "g.json@{'nodes':[{'id':1},{'id':0}],'links':[{'source':1,'target':1}]}@1 0: 1-1@could also be places",
                "g.json@{'nodes':[{'id':'1'},{'id':'2'}],'links':[{'source':0,'target':1}]}@1 2: 1-2@by their places",
                "g.json@{'links':[{'source':'a','target':'b','weight':'n/a'}]}@a b: a-b@is no number",
                "g.sif@Source Interaction Target~a pp b@a b: a>b@header",
                "g.mtx@" + BANNER + "coordinate pattern general~1 2 1~1 1@R1 C1 C2: R1>C1@not square",
                "g.mtx@" + BANNER + "coordinate real symmetric~2 2 1~2 1 0@1 2: 2-1@value 0",
                "g.mtx@" + BANNER + "coordinate pattern symmetric~2 2 2~2 1~1 2@1 2: 2-1 1-2@both sides",
                "g.gexf@<gexf><graph><nodes>~<node id='a'><color r='red'/><size/></node></nodes></graph></gexf>@a:@color on line 2",
            })
    void aGuessIsTold(String name, String text, String shape, String warning) throws IOException {
        GraphFile file = read(name, text);
        assertThat(Samples.shape(file)).isEqualTo(shape);
        assertThat(file.warnings()).singleElement().asString().contains(warning);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '@',
            quoteCharacter = '`',
            value = {
                "g.json@{'nodes':[{'id':'a'}],'arcs':[['a','a']]}@neither a problem",
                "g.json@{'elements':{'nodes':[],'arcs':[]}}@neither a problem",
                "g.json@{'graph':'g.gml','pages':[]}@neither a problem",
                "g.json@{'status':'x','order':[],'pages':[],'edges':[]}@a result",
                "g.json@{'nodes':[],'links':[],'edges':[]}@both",
                "g.json@{'nodes':[{'id':1},{'id':'1'}],'links':[]}@nodes[1]: An earlier node",
                "g.json@{'nodes':[{'id':'a'}],'links':[{'source':'a','target':'b'}]}@ends at \"b\"",
                "g.json@{'nodes':[{},{}],'links':[{'source':1,'target':2}]}@ends at \"2\"",
                "g.json@{'nodes':[{'id':'a'}],'links':[{'source':'a'}]}@links[0]: An edge needs",
                "g.json@{'nodes':[{'id':0},{'id':1}],'adjacency':[[{'id':1}],[]]}@Node 0 lists an edge to 1",
                "g.json@{'nodes':[{'id':0}],'links':[~{'source':0,@line 2",
                "g.json@{'nodes':[[[[[[[[[[[[[[[[[[[[[[0]]]]]]]]]]]]]]]]]]]]]],'links':[]}@20 levels",
                "g.sif@a pp b~a b@Line 2",
                "g.sif@a\tpp\tb~b pp c@Line 2",
                "g.sif@a,pp,b@Line 1",
                "g.sif@A\tINTERACTION_TYPE\tB\tSOURCE~a\tpp\tb\tx@header",
                "g.mtx@3 3 1~1 2@Line 1",
                "g.mtx@" + BANNER + "coordinate pattern general~3 3 2~1 2@1 of its 2",
                "g.mtx@" + BANNER + "coordinate pattern general~3 3 1~1 2~2 3@Line 4",
                "g.mtx@" + BANNER + "coordinate pattern general~3 3 1~0 2@Line 3",
                "g.mtx@" + BANNER + "array real general~2 2~1~0@end of the file",
                "g.mtx@" + BANNER + "coordinate pattern general~9999999999 9999999999 0@limit",
                "g.graph@3 1~2~~1@lists an edge",
                "g.graph@3 2~2~1@lists 2 neighbors",
                "g.graph@2 1~2~1~1@Line 4",
                "g.graph@2 1 1~2~1@Line 2",
                "g.graph@9999999999 0@limit",
                "g.gw@LEDA.GRAPH~void~void~-1~9999999999@limit",
                "g.gw@LEDA.GRAPH~void~void~-1~1~|{}|~2~1 1 0 |{}|@edge 2",
                "g.lgl@a b@Line 1",
                "g.txt@# a~b 2~c 1~# b~c 3@--format lgl",
                "g.txt@# (0, 0)~(0, 1)~(1, 0)~# (0, 1)~(1, 1)~# (1, 0)~(1, 1)@Line 1",
                "g.graphml@<graphml><graph><node id='a'>~<locator href='b.graphml'/></node></graph></graphml>@Line 2: A part",
            })
    void isRefusedWithItsCause(String name, String text, String cause) {
        assertThatThrownBy(() -> read(name, text))
                .isInstanceOf(IOException.class)
                .hasMessageContaining(cause);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '@',
            quoteCharacter = '`',
            value = {
                "g.graphml@<graphml><key id='v_name' for='node' attr.name='name' attr.type='string'/><graph><node id='n0'><data key='v_name'>Ann</data></node><node id='n1'/></graph></graphml>@Ann|n1",
                "g.graphml@<graphml><key id='s' for='node' attr.name='shared name'/><key id='l' for='node' attr.name='label'/><graph><node id='7'><data key='s'>Ann</data></node><node id='8'><data key='s'>x</data><data key='l'>Bo</data></node></graph></graphml>@Ann|Bo",
                "g.graphml@<graphml xmlns:y='y'><key id='d' for='node' yfiles.type='nodegraphics'/><graph><node id='n'><data key='d'><y:Group><y:NodeLabel>A &amp;~B<y:Model/></y:NodeLabel><y:NodeLabel>closed</y:NodeLabel></y:Group></data><graph><node id='m'><data key='d'><y:NodeLabel><![CDATA[<C>]]></y:NodeLabel></data></node></graph></node></graph></graphml>@A & B|<C>",
                "g.gml@Creator 'igraph' graph [ node [ id 0 name 'Ann' ] ]@Ann",
                "g.dot@graph { 0 [name=Ann]; 1 [label=Bo]; 1 [name=x] }@Ann|Bo",
                "g.cyjs@{'elements':{'nodes':[{'data':{'id':'7','name':'Ann'}}]}}@Ann",
            })
    void namesBecomeLabels(String name, String text, String labels) throws IOException {
        assertThat(Samples.labels(read(name, text))).isEqualTo(labels);
    }

    @ParameterizedTest
    @CsvSource({
        "r='200' a='None', ffc80000",
        "hex='#0000ff' a='0.5', 7f0000ff",
        "r='1.0' g=' 255' a='9', ff01ff00",
        "hex='123456', ff123456",
        "r='256', 0"
    })
    void anUnusualColourIsReadOrCostsOnlyItself(String colour, String argb) throws IOException {
        GraphFile file = read(
                "g.gexf",
                "<gexf><graph><node id='a'><color " + colour + "/></node><edge source='a' target='a'><color " + colour
                        + "/></edge></graph></gexf>");
        assertThat(Integer.toHexString(file.network().nodes().get(0).colour())).isEqualTo(argb);
        assertThat(Integer.toHexString(file.network().edges().get(0).colour())).isEqualTo(argb);
    }

    @Test
    void jsonKeepsWeightsAndAttributes() throws IOException {
        GraphFile file = read(
                "g.json",
                "{'nodes':[{'id':'a','club':3,'color':'red'}],'links':[{'source':'a','target':'a','value':'2.5','kind':'x'}]}");
        assertThat(file.network().nodes().get(0).colour()).isEqualTo(0xffff0000);
        assertThat(file.network().edges()).extracting(NetworkEdge::weight).containsExactly(2.5);
        assertThat(file.network().nodeAttributes()).extracting(Attribute::title).containsExactly("club");
        assertThat(file.network().edgeAttributes()).extracting(Attribute::title).containsExactly("kind");
    }

    @Test
    void aLabelNamesANodeUnlessItCouldMeanTwo() throws IOException {
        String nodes = "Creator 'x' graph [ node [ id 0 label 'a' ] node [ id 1 label 'b' ] node [ id 2 label '%s' ] ]";
        GraphNames names =
                new GraphNames(read("g.gml", String.format(nodes, "b")).network(), 0);
        assertThat(names.node("a")).isEqualTo("0");
        assertThat(names.node("1")).isEqualTo("1");
        assertThatThrownBy(() -> names.node("b")).hasMessageContaining("Name one by its id: 1, 2");
        assertThatThrownBy(() -> names.node("A")).hasMessageContaining("Did you mean \"a\"");
        GraphNames mixed =
                new GraphNames(read("g.gml", String.format(nodes, "0")).network(), 0);
        assertThatThrownBy(() -> mixed.node("a")).hasMessageContaining("Name all nodes by their ids");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '@',
            quoteCharacter = '`',
            value = {
                "g.gml@graph [ node [ id 0 label '1' ] node [ id 1 label '2' ] edge [ source 0 target 1 ] ]@1 2: 1-2",
                "g.net@*vertices 2~1 0 0.0 0.0 ellipse~2 1 0.0 0.0 ellipse~*edges~1 2 1.0@0 1: 0-1"
            })
    void labelsThatReplaceTheFilesNumbersSaySo(String name, String text, String shape) throws IOException {
        GraphFile file = read(name, text);
        assertThat(Samples.shape(file)).isEqualTo(shape);
        assertThat(file.warnings()).singleElement().asString().contains("name each node by its label");
    }
}
