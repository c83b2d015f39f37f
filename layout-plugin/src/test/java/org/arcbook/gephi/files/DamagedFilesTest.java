package org.arcbook.gephi.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import org.arcbook.formats.reading.GraphFile;
import org.arcbook.gephi.workspace.project.Workspaces;
import org.gephi.project.api.ProjectController;
import org.gephi.project.api.Workspace;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openide.util.Lookup;

/** Whatever has happened to a file, it is refused in words or opens with all that was read. */
class DamagedFilesTest {
    private static final int TRIES = Integer.getInteger("arcbook.damages", 60);
    private static final String STRAYS = "\n\n \t\"',;:#%*-<>[]{}()=&/\\.019ae\u00e9";

    @TempDir
    Path folder;

    @ParameterizedTest(name = "{0}")
    @CsvSource(
            delimiter = '@',
            quoteCharacter = '`',
            value = {
                "csv@Source,Target,Type,Id,Weight,Note~a,b,Undirected,1,2,x~b,\"c d\",Directed,2,1.5,7~b,a,,3,0,",
                "tsv@,a,b,c~a,0,1,1~b,1,0,0~c,1,0,1",
                "txt@1 2 {'weight': 1}~2 3 {}~3 1 {}",
                "edges@1: 2 3~2: 1~3: 1",
                "gml@graph [ directed 1 node [ id 1 label \"&#65;\" graphics [ x 1 w 2 fill \"#ff0000\" ] ] node [ id 2 age 3 ] edge [ source 1 target 2 value 2 ] ]",
                "dot@strict digraph g { a [label=<<b>a</b>>]; a -> {b \"c\"} [weight=2]; subgraph s { b -- c:n } }",
                "net@*Network n~*Vertices 3 1~1 \"a\" 0.1 0.2 ic Red~*Arcs~1 2 1~*Edgeslist~3 1 2~*Matrix~0 1",
                "graphml@<graphml><key id='k' for='node' attr.name='n' attr.type='int'/><graph edgedefault='undirected'><edge source='a' target='b'/><node id='a'><data key='k'>1</data><graph><node id='b'/></graph></node></graph></graphml>",
                "gexf@<gexf version='1.2'><graph mode='dynamic'><nodes><node id='1' start='1' end='2'/><node id='2'/></nodes><edges><edge id='0' source='1' target='2' weight='2'/></edges></graph></gexf>",
                "json@{\"nodes\":[{\"id\":1,\"Label\":2,\"x\":1},{\"id\":[0,1]}],\"links\":[{\"source\":1,\"target\":[0,1],\"weight\":\"x\"}]}",
                "cyjs@{\"elements\":[{\"data\":{\"id\":\"a\"}},{\"data\":{\"id\":\"e\",\"source\":\"a\",\"target\":\"a\"}}]}",
                "sif@a pp b~b pd a c~d",
                "lgl@# a~b 2~# b~c",
                "mtx@%%MatrixMarket matrix coordinate real general~3 3 2~1 2 1.5~3 1 2",
                "metis@3 2 11~1 2 5~2 1 5 3 1~3 2 1",
                "gw@LEDA.GRAPH~string~int~-1~2~|{a}|~|{b}|~1~1 2 0 |{3}|",
                "s6@:Fa?x^",
                "d6@&DI?AO?",
                "dbn@>r~GGAAUCC~([...)] (-1.2)",
                "col@c x~p edge 3 2~e 1 2~e 2 3",
                "dl@dl n=3 format=fullmatrix~labels:~a,b,c~data:~0 1 0~1 0 1~0 1 0",
                "gdf@nodedef>name VARCHAR,x DOUBLE~a,1~b,2~edgedef>node1 VARCHAR,node2 VARCHAR,directed BOOLEAN~a,b,true",
                "tgf@1 one~2 two~#~1 2 e",
                "tlp@(tlp \"2.0\"~(nodes 0..2)~(edge 0 0 1)~)",
                "vna@*node data~ID x~a 1~b 2~*tie data~from to s~a b 1",
            })
    void isRefusedInWordsOrOpensWhole(String extension, String whole) throws IOException {
        SplittableRandom random = new SplittableRandom(extension.hashCode());
        Path file = folder.resolve("g." + extension);
        int refused = 0;
        for (int i = 0; i < TRIES; i++) {
            String text = i == 0 ? whole.replace('~', '\n') : damaged(whole.replace('~', '\n'), random);
            try {
                GraphFile read = GraphFile.read(Files.writeString(file, text));
                assertThat(sizeInWorkspace(read))
                        .as(text)
                        .containsExactly(
                                read.graph().vertexSet().size(),
                                read.graph().edgeSet().size());
            } catch (IOException e) {
                refused++;
                assertThat(e.getMessage()).as(text).startsWith(file.toString()).doesNotContain("Exception", "null");
            } catch (RuntimeException e) {
                throw new AssertionError(text, e);
            }
        }
        assertThat(refused).isBetween(1, TRIES - 1);
    }

    private static String damaged(String text, SplittableRandom random) {
        StringBuilder damaged = new StringBuilder(text);
        for (int left = random.nextInt(1, 3); left > 0 && damaged.length() > 0; left--) {
            int at = random.nextInt(damaged.length());
            int end = Math.min(damaged.length(), at + 1 + random.nextInt(6));
            switch (random.nextInt(6)) {
                case 0:
                    damaged.setLength(at);
                    break;
                case 1:
                    damaged.delete(at, end);
                    break;
                case 2:
                    damaged.insert(at, damaged.substring(at, end));
                    break;
                default:
                    damaged.replace(
                            at, at + random.nextInt(2), String.valueOf(STRAYS.charAt(random.nextInt(STRAYS.length()))));
            }
        }
        return damaged.toString();
    }

    private static List<Integer> sizeInWorkspace(GraphFile file) {
        ProjectController projects = Lookup.getDefault().lookup(ProjectController.class);
        projects.newProject();
        try {
            Workspace workspace = FileWorkspace.open(file);
            org.gephi.graph.api.Graph graph = Workspaces.graphOf(workspace).getGraph();
            return List.of(graph.getNodeCount(), graph.getEdgeCount());
        } finally {
            projects.removeProject(projects.getCurrentProject());
        }
    }
}
