package org.arcbook.gephi.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.arcbook.formats.reading.GraphFile;
import org.arcbook.gephi.workspace.Snapshot;
import org.arcbook.gephi.workspace.project.Workspaces;
import org.arcbook.gephi.workspace.rules.AppliedRules;
import org.arcbook.gephi.workspace.rules.RuleStore;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.GraphController;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.Node;
import org.gephi.project.api.Workspace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openide.util.Lookup;

class FileWorkspaceTest {
    @TempDir
    Path folder;

    private GraphFile read(String name, String text) throws IOException {
        return GraphFile.read(Files.writeString(folder.resolve(name), text));
    }

    private Workspace open(String name, String text) throws IOException {
        return FileWorkspace.open(read(name, text));
    }

    @Test
    void aGmlColumnTakesTheTypeThatSuitsAllItsValues() throws IOException {
        Workspace workspace = open(
                "g.gml",
                "graph [ node [ id 1 label \"A b\" age 3 rate 1 code 7 graphics [ x 4 fill \"#ff0000\" ] ]"
                        + " node [ id 2 age 4 rate 0.5 code \"007\" ] edge [ source 1 target 2 value 2.5 ] directed 1 ]");
        GraphModel model = Lookup.getDefault().lookup(GraphController.class).getGraphModel(workspace);
        Node node = model.getGraph().getNode("1");
        assertThat(Stream.of("label", "age", "rate", "code").map(node::getAttribute))
                .containsExactly("A b", 3L, 1.0, "7");
        assertThat(List.of(node.x(), node.r(), node.g())).containsExactly(4f, 1f, 0f);
        assertThat(model.getGraph().getEdges().toArray())
                .singleElement()
                .matches(edge -> edge.isDirected() && edge.getWeight() == 2.5);
    }

    @Test
    void theWorkspaceKeepsTheOrderTheSizesAndParallelEdges() throws IOException {
        Workspace workspace = open(
                "g.gml",
                "graph [ node [ id 9 w 1 ] node [ id 2 w 5 ]"
                        + " edge [ source 9 target 2 ] edge [ source 2 target 9 ] edge [ source 9 target 2 ] ]");
        GraphModel model = Lookup.getDefault().lookup(GraphController.class).getGraphModel(workspace);
        assertThat(model.getGraph().getNodes().toArray())
                .extracting(node -> node.getId() + ":" + node.size())
                .containsExactly("9:1.0", "2:5.0");
        assertThat(model.getGraph().getEdges().toArray()).hasSize(3).noneMatch(Edge::isDirected);
    }

    @Test
    void aWorkspaceKeepsThePagesAndRules() throws IOException {
        GraphFile file = read(
                "saved.graphml",
                "<graphml><graph><node id='a'/><node id='b'/><node id='c'/>"
                        + "<edge id='e' source='a' target='b'/><edge source='b' target='c'/></graph>"
                        + "<pages><page><id>P1</id><type>QUEUE</type><layout>TREE</layout></page></pages>"
                        + "<constraints><constraint><type>EDGES_SAME_PAGES</type><objects>e,b-c</objects></constraint>"
                        + "</constraints></graphml>");
        Workspace workspace = FileWorkspace.open(file);
        GraphModel model = Workspaces.graphOf(workspace);
        AppliedRules rules = new AppliedRules(RuleStore.read(workspace), Snapshot.of(model), model);
        assertThat(rules.sheet().pages()).hasSize(1).isEqualTo(file.pages());
        assertThat(rules.activeOnIds()).hasSize(1).isEqualTo(file.rules());
    }
}
