package org.arcbook.gephi.window.extending;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.arcbook.drawing.diagram.Diagram;
import org.arcbook.drawing.style.Palette;
import org.arcbook.gephi.Bench;
import org.arcbook.gephi.solving.FinishedRun;
import org.arcbook.gephi.solving.Heard;
import org.arcbook.gephi.solving.RunRequest;
import org.arcbook.gephi.solving.Runs;
import org.arcbook.gephi.solving.results.KeptResult;
import org.arcbook.gephi.solving.results.Results;
import org.arcbook.gephi.workspace.Columns;
import org.arcbook.gephi.workspace.Snapshot;
import org.arcbook.gephi.workspace.WorkspaceNetwork;
import org.arcbook.gephi.workspace.fingerprint.GraphStructure;
import org.arcbook.gephi.workspace.rules.RuleStore;
import org.arcbook.gephi.workspace.stored.Change;
import org.arcbook.gephi.workspace.stored.Edits;
import org.arcbook.gephi.workspace.stored.StoredDiagram;
import org.arcbook.network.internal.NetworkNode;
import org.arcbook.solver.api.Goal;
import org.arcbook.solver.api.PageKind;
import org.arcbook.solver.api.Rule;
import org.gephi.graph.api.Edge;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Starts from the path 0, 1, 2, 3, 4 in this order, and the chord from 1 to 3, all on one stack. */
@Timeout(60)
class ExtendingTest {
    private final Bench bench = new Bench();
    private final Heard heard = new Heard();
    private final Edge chord = bench.edge(1, 3, false);

    @BeforeEach
    void layOut() {
        IntStream.range(0, 4).forEach(node -> bench.edge(node, node + 1, false));
        heard.run(
                bench.workspace,
                RunRequest.of(Goal.FEWEST_STACKS).order(model -> Comparator.comparing(WorkspaceNetwork::idOf)));
    }

    private FinishedRun run(RunRequest request) {
        List<FinishedRun> runs = heard.run(bench.workspace, request);
        assertThat(heard.refusals).isEmpty();
        return runs.get(0);
    }

    private Diagram drawn() {
        return StoredDiagram.read(bench.model);
    }

    private List<String> order() {
        return drawn().nodes().stream().map(NetworkNode::id).collect(Collectors.toList());
    }

    private BannerAdvice advice() {
        return BannerAdvice.on(bench.workspace, drawn(), false).orElseThrow();
    }

    @Test
    void slotsInWhatIsNewAndTellsItFromTheOld() {
        chord.setColor(Color.MAGENTA);
        Edge added = bench.edge(2, 5, false);
        assertThat(advice().words).isEqualTo("Not in the layout yet: 1 new node and 1 new edge.");

        assertThat(run(RunRequest.extension()).headline())
                .isEqualTo("Extended by 1 new node and 1 new edge, on 1 stack.");

        assertThat(order()).containsSubsequence("0", "1", "2", "3", "4").containsSubsequence("1", "5", "3");
        assertThat(chord.getColor()).isEqualTo(Color.MAGENTA);
        assertThat(added.getColor()).isEqualTo(Palette.ofPage(1));
        assertThat(advice().marked.nodes()).containsExactly("5");
        assertThat(advice().marked.edges()).containsExactly(WorkspaceNetwork.idOf(added));
    }

    @Test
    void namesWhatCannotGoInAndLeavesTheGraphAlone() {
        bench.edge(4, 6, false);
        bench.edge(0, 5, false);
        bench.edge(2, 5, false);
        Diagram before = drawn();

        run(RunRequest.extension());

        assertThat(drawn().hasLayoutOf(before)).isTrue();
        assertThat(advice().words)
                .contains("cannot be extended on 1 stack", "0 -- 5", "2 -- 5")
                .doesNotContain("6");
        assertThat(advice().marked.nodes()).containsExactly("5");
        assertThat(advice().offers).containsOnlyKeys("morePages", "fewestConflicts");
    }

    @Test
    void extraPagesAreProvedOnlyForTheExtension(@TempDir Path folder) throws IOException {
        bench.edge(0, 2, false);
        assertThat(run(RunRequest.extension().aimingAt(Goal.FEWEST_STACKS)).headline())
                .contains("2 stacks: the fewest for this extension");
        GraphStructure graph = GraphStructure.of(Snapshot.of(bench.model));

        bench.reopen(folder);

        List<KeptResult> kept = Results.of(bench.projects.getCurrentWorkspace()).all();
        assertThat(kept.get(kept.size() - 1).proofFor(graph)).startsWith("Only as an extension");
    }

    @Test
    void conflictsAreNotCalledValidAndReleasingMendsThem() {
        Edge crossing = bench.edge(0, 2, false);
        assertThat(run(RunRequest.extension().aimingAt(Goal.FEWEST_CONFLICTS)).headline())
                .startsWith("1 conflict on 1 stack, so not a valid layout.");

        run(RunRequest.extension());
        assertThat(advice().marked.edges())
                .containsExactlyInAnyOrder(WorkspaceNetwork.idOf(chord), WorkspaceNetwork.idOf(crossing));
        assertThat(advice().offers).containsKey("releaseThese").doesNotContainKey("morePages");

        Edits.release(bench.model, Set.of("0", "3", "4"), Set.of());
        assertThat(advice().offers).containsOnlyKeys("extend");
        assertThat(run(RunRequest.extension()).result().layout()).isPresent();
        assertThat(drawn().figures().conflicts()).isZero();
    }

    @Test
    void aReleaseCanBeUndone() {
        Diagram before = drawn();
        Change change = Edits.release(bench.model, Set.of("0"), Set.of(WorkspaceNetwork.idOf(chord)));
        assertThat(advice().words).contains("1 new node and 2 new edges");
        assertThat(change.undo()).isTrue();
        assertThat(drawn().hasLayoutOf(before)).isTrue();
    }

    @Test
    void whatAFilterHidesIsKeptAndNotCrossed() {
        bench.edge(2, 5, false);
        bench.hide(3);
        assertThat(run(RunRequest.extension()).headline()).contains("hidden part");

        bench.model.setVisibleView(null);

        assertThat(order()).containsSubsequence("0", "1", "2", "3", "4").containsSubsequence("1", "5", "3");
        assertThat(drawn().placed()).isEqualTo(6);
        assertThat(drawn().figures().edgesOn(Diagram.NO_PAGE)).isZero();
        assertThat(drawn().figures().conflicts()).isZero();
    }

    @Test
    void pagesKeepTheirNumbersAndKinds() {
        Edits.moveEdges(bench.model, Set.of(WorkspaceNetwork.idOf(chord)), 3, PageKind.QUEUE);
        bench.edge(0, 5, false);
        run(RunRequest.extension());
        assertThat(chord.getAttribute(Columns.DRAWING.page())).isEqualTo(3);
        assertThat(chord.getAttribute(Columns.DRAWING.pageKind())).isEqualTo("queue");
    }

    @Test
    void settledNodesAndRulesHold() {
        bench.node(2).setFixed(true);
        bench.node(5).setFixed(true);
        bench.node(6).setFixed(true);
        bench.node(5).setX(-100);
        bench.node(6).setX(-200);
        bench.node(7);
        RuleStore.change(bench.workspace, sheet -> sheet.with(List.of(Rule.requireOrder(List.of("0", "7", "1")))));
        run(RunRequest.extension());
        assertThat(order()).containsSubsequence("6", "5", "2").containsSubsequence("0", "7", "1");
    }

    @Test
    void anObstructionShowsAfterANoAndOnRequestAfterAMinimum() {
        bench.edge(0, 2, false);
        bench.edge(0, 3, false);

        heard.run(bench.workspace, RunRequest.of(Goal.DECIDE).pages(1, 0));
        assertThat(advice().lit).isTrue();
        assertThat(advice().words).contains("does not fit on 1 stack", "4 nodes and 6 edges");
        assertThat(advice().marked.nodes()).containsExactlyInAnyOrder("0", "1", "2", "3");

        heard.run(bench.workspace, RunRequest.of(Goal.FEWEST_STACKS));
        assertThat(advice().lit).isFalse();
        assertThat(advice().words).startsWith("Why at least 2: ").endsWith("4 nodes and 6 edges.");
        assertThat(advice().marked.edges()).hasSize(6);
    }

    @Test
    void aGraphThatDoesNotFitIsOneClickFromTheFewestConflicts() throws InterruptedException {
        bench.edge(0, 2, false);
        bench.edge(0, 3, false);
        heard.run(bench.workspace, RunRequest.of(Goal.DECIDE).pages(1, 0));
        advice().offers.get("fewestConflicts").accept(bench.workspace);
        while (Runs.isRunning(bench.workspace)) {
            Thread.sleep(10);
        }
        assertThat(drawn().kinds()).hasSize(1);
        assertThat(drawn().figures().conflicts()).isPositive();
    }

    @Test
    void runningOutOfTimeOffersTheFewestConflictsAndIsNoNo() {
        Bench hard = new Bench().hard();
        heard.run(hard.workspace, RunRequest.of(Goal.DECIDE).pages(8, 0).timeLimit(Duration.ofMillis(50)));
        BannerAdvice advice = BannerAdvice.on(hard.workspace, StoredDiagram.read(hard.model), false)
                .orElseThrow();
        assertThat(advice.words).contains("neither a layout on 8 stacks nor a proof");
        assertThat(advice.offers).containsOnlyKeys("fewestConflicts");
        assertThat(heard.refusals).isEmpty();
    }

    @Test
    void theBannerAloneTellsOfRulesThatClash() {
        heard.news.clear();
        RuleStore.change(bench.workspace, sheet -> sheet.with(List.of(Rule.first("0"), Rule.first("1"))));
        FinishedRun run = run(RunRequest.of(Goal.FEWEST_STACKS));
        assertThat(advice().words).contains("however many stacks", run.result().reason(), "switch one off");
        assertThat(heard.news).isEmpty();
    }
}
