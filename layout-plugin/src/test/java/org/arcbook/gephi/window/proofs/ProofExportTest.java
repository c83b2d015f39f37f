package org.arcbook.gephi.window.proofs;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.arcbook.formats.reading.GraphFile;
import org.arcbook.gephi.Bench;
import org.arcbook.gephi.notices.Notices;
import org.arcbook.gephi.solving.FinishedRun;
import org.arcbook.gephi.solving.RunRequest;
import org.arcbook.gephi.solving.Runs;
import org.arcbook.gephi.workspace.project.Workspaces;
import org.arcbook.solver.api.Goal;
import org.arcbook.verifier.Verifier;
import org.jgrapht.Graph;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProofExportTest {
    private final Bench bench = new Bench();

    @Test
    void theProofHoldsForTheGraphBesideIt(@TempDir Path folder) throws Exception {
        bench.complete(6);
        bench.hide(0);
        FinishedRun run = Runs.start(Workspaces.current().orElseThrow(), RunRequest.of(Goal.FEWEST_STACKS))
                .get()
                .get(0);
        assertThat(run.hasProof()).isTrue();
        ProofExport.export(run, folder.resolve("k5.zip"), Notices.desktop());

        Graph<String, String> graph =
                GraphFile.read(folder.resolve("k5-graph.graphml")).graph();
        List<List<String>> edges = graph.edgeSet().stream()
                .map(edge -> List.of(graph.getEdgeSource(edge), graph.getEdgeTarget(edge)))
                .collect(Collectors.toList());
        assertThat(Verifier.verify(graph.vertexSet(), edges, folder.resolve("k5.zip")))
                .contains("Graph: 5 nodes and 10 edges", "Proved: the least number of stacks is exactly 3.");
    }
}
