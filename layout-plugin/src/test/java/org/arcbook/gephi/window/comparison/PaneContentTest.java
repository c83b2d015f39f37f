package org.arcbook.gephi.window.comparison;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.arcbook.drawing.diagram.Diagram;
import org.arcbook.drawing.scene.SceneBuilder;
import org.arcbook.drawing.style.Look;
import org.arcbook.gephi.Bench;
import org.arcbook.gephi.solving.Heard;
import org.arcbook.gephi.solving.RunRequest;
import org.arcbook.gephi.solving.results.KeptLayout;
import org.arcbook.gephi.solving.results.KeptResult;
import org.arcbook.gephi.solving.results.Results;
import org.arcbook.gephi.workspace.Snapshot;
import org.arcbook.gephi.workspace.rules.RuleSheet;
import org.arcbook.gephi.workspace.rules.RuleStore;
import org.arcbook.network.Network;
import org.arcbook.solver.api.Goal;
import org.arcbook.solver.api.PageKind;
import org.arcbook.solver.api.Rule;
import org.gephi.graph.api.Node;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PaneContentTest {
    private static final RunRequest STACKS = RunRequest.of(Goal.FEWEST_STACKS);

    private final Bench bench = new Bench().complete(6);
    private final Results results = Results.of(bench.workspace);

    private KeptResult solve(RunRequest request, List<Rule<String, String>> rules) {
        RuleStore.change(bench.workspace, sheet -> RuleSheet.EMPTY.with(rules));
        return results.keep(new Heard().run(bench.workspace, request).get(0)).orElseThrow();
    }

    /** The result's pane, lined up with its own mirror image. */
    private PaneContent besideItsMirror(KeptResult result) {
        Diagram mirror = result.drawing().diagram();
        for (int to = 0; to < 5; to++) {
            mirror = mirror.withNodeMoved(5, to);
        }
        KeptResult first = results.keep(KeptLayout.of(mirror));
        return PaneContent.of(List.of(first, result), network(), RuleStore.peek(bench.workspace), true, true)
                .get(1);
    }

    private Network network() {
        return Snapshot.of(bench.model).network();
    }

    @Test
    void anArcDiagramShowsItsGroupsWhileTheirColumnLasts() {
        bench.model.getNodeTable().addColumn("party", String.class);
        for (Node node : bench.graph.getNodes().toArray()) {
            node.setAttribute("party", node.getStoreId() < 3 ? "left" : "right");
        }
        List<KeptResult> shown =
                List.of(solve(RunRequest.arcDiagram(Look.DEFAULT.with(Look.Role.GROUP, "party")), List.of()));
        PaneContent pane =
                PaneContent.of(shown, network(), RuleSheet.EMPTY, true, true).get(0);
        assertThat(new SceneBuilder(pane.diagram)
                        .look(pane.look).nodes().stream().map(dot -> dot.colour).distinct())
                .hasSize(2);

        bench.model.getNodeTable().removeColumn("party");
        assertThat(PaneContent.of(shown, network(), RuleSheet.EMPTY, true, true).get(0).look)
                .isEqualTo(Look.DEFAULT);
    }

    @Test
    void whatTellsLeftFromRightIsNeverMirrored() {
        KeptResult ruled = solve(STACKS, List.of(Rule.before(List.of("1"), List.of("3"))));
        PaneContent pane = besideItsMirror(ruled);
        assertThat(pane.diagram.order()).containsSubsequence("1", "3");
        assertThat(pane.caption.get(0)).isEqualTo("5 of 6 nodes moved");
        assertThat(besideItsMirror(results.keep(ruled.drawing())).mirrored).isFalse();

        assertThat(besideItsMirror(solve(STACKS.inSnapshotOrder(), List.of())).mirrored)
                .isFalse();
        assertThat(besideItsMirror(solve(RunRequest.extension(), List.of())).mirrored)
                .isFalse();
        assertThat(besideItsMirror(ruled).mirrored).isFalse();
    }

    @Test
    void groupsAndNeighboursHoldInAMirror() {
        PaneContent pane = besideItsMirror(
                solve(STACKS, List.of(Rule.together(List.of("0", "2", "4")), Rule.consecutive("1", "5"))));
        assertThat(pane.mirrored).isTrue();
        assertThat(pane.marksNodes()).isFalse();
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aColourMeansOneKindOfPageInAllPanes(boolean lineUp) {
        List<KeptResult> shown = new ArrayList<>();
        List.of(Goal.FEWEST_STACKS, Goal.FEWEST_QUEUES, Goal.FEWEST_PAGES)
                .forEach(goal -> shown.add(solve(RunRequest.of(goal), List.of())));
        for (int turn = 0; turn < shown.size(); turn++) {
            Map<Color, PageKind> meanings = new HashMap<>();
            for (PaneContent pane : PaneContent.of(shown, network(), RuleSheet.EMPTY, lineUp, false)) {
                Map<Integer, PageKind> kinds = pane.diagram.kinds();
                Color[] colours = IntStream.rangeClosed(1, kinds.size())
                        .mapToObj(page -> pane.style.apply(Color.WHITE).colourOf(page, Color.WHITE))
                        .toArray(Color[]::new);
                assertThat(colours).doesNotHaveDuplicates();
                kinds.forEach((page, kind) -> assertThat(meanings.computeIfAbsent(colours[page - 1], unused -> kind))
                        .isEqualTo(kind));
            }
            shown.add(shown.remove(0));
        }
    }
}
