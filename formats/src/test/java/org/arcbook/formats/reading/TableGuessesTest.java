package org.arcbook.formats.reading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.arcbook.formats.api.GraphFiles;
import org.arcbook.formats.tables.Doubt;
import org.arcbook.network.Network;
import org.arcbook.network.internal.Attribute;
import org.arcbook.network.internal.NetworkEdge;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A tilde stands for a line break. An arc is written with >, and an undirected edge with =. */
class TableGuessesTest {
    @TempDir
    Path folder;

    private final List<String> warnings = new ArrayList<>();

    private Network read(String text, String said) throws IOException {
        GraphFiles.Options options = new GraphFiles.Options();
        for (String word : said.split(" ")) {
            if (word.endsWith("header")) {
                options.header(word.equals("header"));
            } else if (word.contains(",")) {
                options.columns(word.split(",")[0], word.split(",")[1]);
            } else if (!word.isEmpty()) {
                options.format(word);
            }
        }
        return GraphFiles.read(
                Files.writeString(folder.resolve("g.unknown"), text.replace('~', '\n')), options, warnings::add);
    }

    private static String edges(Network network) {
        return network.edges().stream()
                .map(edge -> edge.source() + (edge.isDirected() ? ">" : "=") + edge.target())
                .collect(Collectors.joining(" "));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '@',
            quoteCharacter = '`',
            value = {
                "V1,V2~a,b~b,c@a=b b=c",
                "V1,V2,V3~a,b,1.5~b,c,2@a=b b=c",
                "V2,V1~a,b@a=b",
                "Quelle;Ziel;Gewicht~a;b;1,5~b;c;2@a>b b>c",
                ":START_ID,role,:END_ID~a,x,b@a>b",
                "subject,predicate,object~a,knows,b@a>b",
                "| from | to |~|:---|---|~| a | b |@a>b",
                "Name,a,b,c~a,,1,~b,,,1~c,1,,@a>b b>c c>a",
                ",a,b,c~a,NA,TRUE,FALSE~b,0,-,1~c,0,0,0@a>b b>c",
                "u,v~a,b~b,c@a=b b=c",
                "protein1 protein2 combined_score~p q 900~q r 150@p=q q=r",
                "gene_a,gene_b~TP53,MDM2@TP53=MDM2",
                "from_user,to_user~Ann,Bo@Ann>Bo",
                "hero,friend,weight~Ann,Bo,2@Ann=Bo",
                "n1 n2~n3 n4@n1=n2 n3=n4",
                "a b~c d@a=b c=d",
                "0,1~Ann,Bo~Bo,Cy@Ann=Bo Bo=Cy",
                ",0,1~0,5,6~1,6,7~2,7,5@5=6 6=7 7=5",
                "id,a,b~1,2,3~2,3,4@2=3 3=4",
                "\"from\" \"to\"~\"1\" 2 3~\"2\" 3 4@2>3 3>4",
                "V1 V2~1 a b~4 b c@a=b b=c",
                "\"\",\"V1\",\"V2\"~\"1\",\"a\",\"b\"~\"2\",\"b\",\"c\"@a=b b=c",
                "from,to~1e+05,7~7,100000@100000>7 7>100000",
                "Source;Target;Type~a;b;Non orient\u00e9~b;c;Orient\u00e9@a=b b>c",
                "x,y,z~0,1,0~0,0,1~0,0,0@x>y y>z",
                "0,1,2~0,1,0~0,0,1~0,0,0@0>1 1>2",
                ",source,a,target~source,0,1,0~a,0,0,1~target,0,0,0@source>a a>target",
                "(0, 0) (0, 1) {}~(0, 1) a {}@(0, 0)=(0, 1) (0, 1)=a",
                "(0, 0),(0, 1)~(0, 1),(1, 1)@(0, 0)=(0, 1) (0, 1)=(1, 1)",
                "[(0, 1), (1, 2)]@0=1 1=2",
                "edges = [('a b', \"c's\", {'weight': 2}),~]@a b=c's",
                "[[0, 1], [1, 2]]@0=1 1=2",
                "[[0, 1, 0], [0, 0, 1], [0, 0, 0]]@1>2 2>3",
                "[((0, 0), (0, 1))]@(0, 0)=(0, 1)",
                "{0: [1, 2], 1: [0], 2: set()}@0=1 0=2",
                "{\"a\": [\"b\"], \"b\": []}@a=b",
                "{0: {1: {0: {}, 1: {}}}, 1: {0: {0: {}, 1: {}}}}@0=1 0=1",
                "{(0, 1): 5}@0=1",
                "G = DiGraph({0: [1], 1: [0]}, loops=True)@0>1 1>0",
                "Graph([[0, 1, 2], [(0, 1, None)]])@0=1",
                "Graph[{1, 2, 3}, {UndirectedEdge[1, 2], 2 \\[DirectedEdge] 3}, VertexLabels -> \"Name\"]@1=2 2>3",
                "{1 <-> 2, 2 -> 3} (* two *)@1=2 2>3",
                "a->b~b->c@a>b b>c",
                "#x~# GMT Mon Jan  1~# ~a b c~b a~c@a>b a>c b>a",
                "#x.py a~# GMT Mon Jan  1~a,b,c~b~c~d@a=b a=c",
                "#x.py~a 2~b {}~c {'weight': 2}~b 0~c 0@a=b a=c",
            })
    void readsOnEvidence(String text, String expected) throws IOException {
        assertThat(edges(read(text, ""))).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '@',
            quoteCharacter = '`',
            value = {
                "hero friend~Ann Bo@1@--header@header@Ann=Bo",
                "Cy Dee~Ann Bo@1@--no-header@no-header@Cy=Dee Ann=Bo",
                "V1,V2@1@--no-header@no-header@V1=V2",
                "u v~w x@1@--no-header@no-header@u=v w=x",
                "R1 R2~C1 L1@1@--no-header@no-header@R1=R2 C1=L1",
                "4 2~1 2~2 3~0 0@1@--header@header@1=2 2=3 0=0",
                "# time source target~20 1 2~40 2 3@2@--source@2,3@1=2 2=3",
                "(0, 1) 1~(1, 2) 1@1@sparse matrix@edgelist@(0, 1)=1 (1, 2)=1",
                "3 2~1 2~2 3@1@--header@header@1=2 2=3",
                "source,target~source,a~a,target@1@--no-header@no-header@source=target source=a a=target",
                "who,when,whom~a,1999,b~b,2000,c@1@--source@who,whom@a>b b>c",
                "x,k,u,v~x,k,a,b~y,l,b,c@1@--source@3,4@a>b b>c",
                "name,age~Ann,31~Bo,27@1@--source@name,age@Ann>31 Bo>27",
                "1 pp 2~2 pp 3@1@--source@1,3@1=2 2=3",
                "0,5,6~1,6,7~2,7,8~3,8,5@1@--source@2,3@5=6 6=7 7=8 8=5",
                "from,to~1,2,7~2,3,8@2@--source@1,2@1=2 2=3",
                "from to~1 2 7~2 3 8@2@--source@2,3@2>7 3>8",
                "0 1 3~1 0 2~2 1 3~3 0 2@1@--format adjlist@adjlist@0=1 0=3 1=2 2=3",
                "a;b;c~b;c@1@--format@adjlist@a=b a=c b=c",
                "0 2 3~2 0 0~3 0 0@1@--format@matrix@1>2 1>3 2>1 3>1",
                ",x,y~a,1,0~b,0,1~c,0,1@1@--format matrix@matrix@a>x b>y c>y",
                "a b~b :)@2@--format@edgelist@a=b b=:)",
                "[[1, 3], [0, 2], [1, 3], [0, 2]]@1@--format literal@literal@1=3 0=2 1=3 0=2",
                "[[0, 1, 2], [0, 2, 3]]@1@--format literal@literal@0=1 0=2",
                "{'from': ['a'], 'to': ['b']}@1@--format literal@literal@from=a to=b",
            })
    void refusesADoubtUntilItIsSettled(String text, int line, String wayOut, String said, String expected)
            throws IOException {
        assertThatIOException()
                .isThrownBy(() -> read(text, ""))
                .withMessageContainingAll("Line " + line + ":", wayOut)
                .matches(fault -> Doubt.behind(fault).isPresent());
        assertThat(edges(read(text, said))).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '@',
            quoteCharacter = '`',
            value = {
                "[(0, 1),~(1, 2@``@Line 1",
                "{0: [1],~1: [0@``@Line 1",
                "[(0, 1),~(1, 2@literal@Line 2: A comma or ) must come here, not the end",
                "[(0, 1), 7]@``@An edge must come here",
                "Graph('DQc')@``@must be given the edges",
                "Graph([[0, 1]], format='incidence_matrix')@``@The setting \"format\"",
                "a 2~b {}~b 0@``@Line 1: This node has 2 neighbors",
                "#x~# GMT Mon Jan  1~Ann Lee Bo~Bo@``@\"Lee\" has no row",
                "a,b~1,2@x,y@No header has the columns",
                "a b@1,1@the same column",
                "a b@excel@The format \"excel\" is unknown",
            })
    void refusesWhatIsBroken(String text, String said, String expected) {
        assertThatIOException().isThrownBy(() -> read(text, said)).withMessageContaining(expected);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '@',
            quoteCharacter = '`',
            value = {
                "from,to,Freq~a,b,1~a,c,0~b,c,0@Line 3@value is 0",
                "from,to~a,b;c~b,c@Line 2@like a list",
                "from,to~a,\"['b', 'c']\"~b,c@Line 2@like a list",
                "from,to~a,b~b,c~~Name,Age~a,30@Line 5@below the table",
                "from,to~1,2~2,3~Total,2@Line 4@below the table",
                ",a,b,c~a,0,2,-1~b,2,0,3~c,4,3,0@Line 2@-1 was read as an edge",
            })
    void warnsOfAnEdgeThatMayBeNone(String text, String line, String expected) throws IOException {
        read(text, "");
        assertThat(warnings).singleElement().asString().contains(line, expected);
    }

    @Test
    void groupsOfRowsAndCommasInNamesAreNotOdd() throws IOException {
        read("from,to,weight~a,b,1~b,\"Lee, Ann\",2~~c,d,1~d,e,1", "");
        assertThat(warnings).isEmpty();
    }

    @Test
    void aLiteralIsNotNestedWithoutEnd() {
        for (String text : List.of("[".repeat(100_000), "[1" + "->1".repeat(100_000), "f(".repeat(100_000))) {
            assertThatIOException().isThrownBy(() -> read(text, "")).withMessageContaining("20 levels");
        }
    }

    @Test
    void theHeaderOfPandasAmongNumbersIsAnEdgeWithAWarning() throws IOException {
        assertThat(edges(read("0,1~1,2", ""))).isEqualTo("0=1 1=2");
        assertThat(warnings).singleElement().asString().contains("--header");
        assertThat(edges(read("0,1~1,2", "header"))).isEqualTo("1=2");
        assertThat(warnings).hasSize(1);
    }

    @Test
    void keepsTheDataOfEdgesUnderItsTitles() throws IOException {
        assertThat(read("Source,Target,Type,First Met~a,b,friend,2020", "").edgeAttributes())
                .extracting(Attribute::title)
                .containsExactly("Type", "First Met");
        Network network = read("a b {'color': 'red, dark', 'weight': np.float64(2.5)}~b c {}", "");
        assertThat(network.edges()).extracting(NetworkEdge::weight).containsExactly(2.5, 1.0);
        assertThat(network.edgeAttributes().get(0).valueAt(0)).isEqualTo("red, dark");
    }
}
