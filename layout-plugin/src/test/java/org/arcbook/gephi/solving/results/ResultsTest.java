package org.arcbook.gephi.solving.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.arcbook.gephi.Bench;
import org.arcbook.gephi.solving.Heard;
import org.arcbook.gephi.solving.RunRequest;
import org.arcbook.gephi.workspace.Snapshot;
import org.arcbook.gephi.workspace.SnapshotEdge;
import org.arcbook.gephi.workspace.SnapshotNode;
import org.arcbook.gephi.workspace.fingerprint.GraphStructure;
import org.arcbook.gephi.workspace.project.Workspaces;
import org.arcbook.solver.api.Goal;
import org.arcbook.solver.api.Layout;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.Node;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ResultsTest {
    private static final RunRequest STACKS = RunRequest.of(Goal.FEWEST_STACKS).threads(1);

    private final Bench bench = new Bench().complete(5);
    private final Results results = Results.of(bench.workspace);

    private KeptResult run(RunRequest request) {
        new Heard().run(bench.workspace, request);
        return results.all().get(results.all().size() - 1);
    }

    private static String proof(KeptResult result) {
        return result.proofFor(GraphStructure.of(Snapshot.of(Bench.currentModel())));
    }

    @Test
    void resultsSurviveASaveWithTheirFigures(@TempDir Path folder) throws IOException {
        bench.edge(2, 2, true);
        KeptResult stacks = run(STACKS);
        run(RunRequest.of(Goal.FEWEST_QUEUES));
        results.keep(stacks.drawing());
        results.rename("Stack layout", " <html>für \"Paper\" ");
        bench.reopen(folder);

        List<KeptResult> read = Results.of(Workspaces.current().orElseThrow()).all();
        assertThat(read)
                .extracting(KeptResult::name)
                .containsExactly("<html>für \"Paper\"", "Queue layout", "My drawing");
        assertThat(read)
                .extracting(ResultsTest::proof)
                .containsExactly("Proved: fewest stacks", "Proved: fewest queues", "No: kept from the drawing");
        assertThat(read.get(0).drawing().isSameAs(stacks.drawing())).isTrue();
        assertThat(read.get(0).time()).isEqualTo(stacks.time());
        assertThat(read.get(0).drawing().totalLength()).isEqualTo(4 + 3 * 2 + 2 * 3 + 4);
    }

    @Test
    void aProofHoldsOnlyForItsOwnGraph() {
        KeptResult result = run(STACKS);
        Edge edge = bench.graph.getEdge(bench.node(0), bench.node(1));
        bench.graph.removeEdge(edge);
        Edge other = bench.edge(3, 3, false);
        assertThat(proof(result)).isEqualTo("Unknown: the graph has changed");
        bench.graph.removeEdge(other);
        bench.edge(1, 0, false);
        bench.node(1).setLabel("renamed");
        assertThat(proof(result)).isEqualTo("Proved: fewest stacks");
        bench.hide(4);
        assertThat(proof(result)).isEqualTo("Unknown: the graph has changed");
    }

    @Test
    void aProofNamesItsConditions() {
        assertThat(proof(run(STACKS.pages(0, 1).order(model -> Comparator.comparing(Node::x)))))
                .isEqualTo("Proved: fewest stacks, given 1 queue, for this order");
        assertThat(proof(run(RunRequest.of(Goal.DECIDE).pages(3, 0)))).startsWith("Not asked");
    }

    @Test
    void namesDifferAndOnlyUnnamedResultsMakeRoom() {
        run(STACKS);
        run(STACKS);
        assertThat(results.all()).hasSize(1);
        results.rename("Stack layout", "Mine");
        for (int i = 0; i < Results.MOST_UNNAMED + 2; i++) {
            bench.edge(0, 10 + i, false);
            run(STACKS);
        }
        assertThat(results.all())
                .extracting(KeptResult::name)
                .hasSize(Results.MOST_UNNAMED + 1)
                .doesNotHaveDuplicates()
                .contains("Mine");
        assertThatIllegalArgumentException().isThrownBy(() -> results.rename("Mine", "Stack layout 5"));
        assertThatIllegalArgumentException().isThrownBy(() -> results.rename("Mine", " "));
        results.delete("Mine");
        assertThat(results.all()).extracting(KeptResult::name).doesNotContain("Mine");
    }

    @Test
    void aResultFitsAGraphThatHasChanged() {
        KeptLayout kept = run(STACKS).drawing();
        bench.graph.removeNode(bench.node(2));
        for (int old : List.of(0, 1, 3, 4)) {
            bench.edge(old, 7, false);
            bench.edge(old, 8, false);
        }
        Snapshot now = Snapshot.of(bench.model);
        Layout<SnapshotNode, SnapshotEdge> layout = Refit.onto(now, kept);
        assertThat(layout.conflicts()).isZero();
        assertThat(layout.order().subList(0, 4))
                .extracting(SnapshotNode::id)
                .isEqualTo(kept.ids().stream().filter(id -> !id.equals("2")).collect(Collectors.toList()));
        Moves moves = new Moves(kept, KeptLayout.of(now, layout), true);
        assertThat(moves.sharedArcs()).isEqualTo(6);
        assertThat(moves.movedArcs().cardinality()).isZero();
    }
}
