package org.arcbook.gephi.workspace.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import com.google.gson.JsonObject;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.arcbook.formats.problem.GraphNames;
import org.arcbook.formats.problem.Json;
import org.arcbook.formats.reading.GraphFile;
import org.arcbook.gephi.Bench;
import org.arcbook.gephi.solving.FinishedRun;
import org.arcbook.gephi.solving.Heard;
import org.arcbook.gephi.solving.RunRequest;
import org.arcbook.gephi.solving.results.KeptResult;
import org.arcbook.gephi.solving.results.Results;
import org.arcbook.gephi.statistics.BookThickness;
import org.arcbook.gephi.workspace.Columns;
import org.arcbook.gephi.workspace.Snapshot;
import org.arcbook.gephi.workspace.fingerprint.GraphStructure;
import org.arcbook.gephi.workspace.project.Workspaces;
import org.arcbook.solver.api.Goal;
import org.arcbook.solver.api.Page;
import org.arcbook.solver.api.PageShape;
import org.arcbook.solver.api.Rule;
import org.gephi.graph.api.GraphModel;
import org.gephi.io.exporter.api.ExportController;
import org.gephi.io.exporter.spi.GraphExporter;
import org.gephi.io.importer.api.ImportController;
import org.gephi.io.processor.spi.Processor;
import org.gephi.project.api.Workspace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openide.util.Lookup;

class RuleStoreTest {
    private final Bench bench = new Bench().complete(4);
    private final Heard heard = new Heard();

    @TempDir
    Path folder;

    private String edge(int u, int v) {
        return bench.graph.getEdge(bench.node(u), bench.node(v)).getId().toString();
    }

    private RuleSheet add(List<Rule<String, String>> rules) {
        return RuleStore.change(bench.workspace, sheet -> sheet.with(rules));
    }

    private RuleSheet varied() {
        bench.node(1).setLabel("<html>\"a\" & ü\n");
        add(List.of(Rule.first("0"), Rule.last("1"), Rule.onPages(List.of(edge(1, 2)), List.of(2))));
        return RuleStore.change(
                bench.workspace,
                sheet -> sheet.toggled(List.of(Rule.last("1")))
                        .withPages(List.of(Page.stack(), Page.queue().withShape(PageShape.TREE))));
    }

    private static AppliedRules applied(Workspace workspace) {
        GraphModel model = Workspaces.graphOf(workspace);
        return new AppliedRules(RuleStore.read(workspace), Snapshot.of(model), model);
    }

    private FinishedRun run(RunRequest request) {
        return heard.run(bench.workspace, request).get(0);
    }

    @Test
    void rulesSurviveSavingEvenWhenTheirNodeIsGone() throws IOException {
        RuleSheet sheet = varied();
        bench.graph.removeNode(bench.node(0));
        bench.reopen(folder);
        AppliedRules back = applied(bench.projects.getCurrentWorkspace());
        assertThat(back.sheet().text()).isEqualTo(sheet.text());
        assertThat(back.causeOf(Rule.first("0"))).contains("node 0 is not in the graph");
    }

    @Test
    void rulesSurviveGephisGraphMlOfAFilteredGraph() throws IOException {
        RuleSheet sheet = varied();
        bench.hide(0);
        RuleStore.read(bench.workspace);
        File file = folder.resolve("out.graphml").toFile();
        ExportController exports = Lookup.getDefault().lookup(ExportController.class);
        GraphExporter exporter = (GraphExporter) exports.getExporter("graphml");
        exporter.setExportVisible(true);
        exports.exportFile(file, exporter);
        ImportController imports = Lookup.getDefault().lookup(ImportController.class);
        Workspace fresh = new Bench().workspace;
        imports.process(imports.importFile(file), Lookup.getDefault().lookup(Processor.class), fresh);
        AppliedRules back = applied(fresh);
        assertThat(back.snapshot().nodes()).hasSize(3);
        assertThat(back.sheet().text()).isEqualTo(sheet.text());
        assertThat(back.active().keySet()).containsExactly(sheet.rules().get(2));
    }

    @Test
    void anInactiveRuleIsReportedAndComesBack() {
        add(List.of(Rule.last("0")));
        bench.hide(0);
        assertThat(applied(bench.workspace).causeOf(Rule.last("0"))).contains("node 0 is filtered out");
        assertThat(run(RunRequest.of(Goal.FEWEST_STACKS)).headline())
                .isEqualTo("1 inactive rule was left out. 1 stack, proved to be the fewest.");
        bench.model.setVisibleView(null);
        assertThat(run(RunRequest.of(Goal.FEWEST_STACKS)).headline()).startsWith("Under 1 rule: 2 stacks");
        assertThat(bench.node(0).getAttribute(Columns.DRAWING.position())).isEqualTo(4);
    }

    @Test
    void aRuleFollowsTheEndsOfItsEdgeAndNotAReusedId() {
        String id = edge(0, 1);
        Rule<String, String> rule = Rule.samePage(List.of(id, edge(2, 3)));
        add(List.of(rule));
        bench.graph.removeEdge(bench.graph.getEdge(id));
        bench.graph.addEdge(bench.model.factory().newEdge(id, bench.node(0), bench.node(9), 0, 1, false));
        assertThat(applied(bench.workspace).causeOf(rule)).contains("edge 0–1 is not in the graph");
        String again = bench.edge(1, 0, false).getId().toString();
        assertThat(applied(bench.workspace).activeOnIds()).containsExactly(Rule.samePage(List.of(again, edge(2, 3))));
    }

    @Test
    void upwardNeverRestsOnTheChanceDirectionOfAnUndirectedEdge() {
        add(List.of(Rule.upward()));
        assertThat(applied(bench.workspace).causeOf(Rule.upward())).contains("the graph has undirected edges");
    }

    @Test
    void aProofUnderRulesIsNotOneAboutTheGraph() throws IOException {
        add(List.of(Rule.incidentDifferentPages("0")));
        GraphStructure graph =
                GraphStructure.of(run(RunRequest.of(Goal.FEWEST_STACKS)).snapshot());
        BookThickness statistic = new BookThickness();
        statistic.execute(bench.model);
        assertThat(Arrays.stream(bench.graph.getEdges().toArray())
                        .map(edge -> edge.getAttribute(Columns.BOOK_THICKNESS.page())))
                .containsOnly(1, 2);
        bench.reopen(folder);
        KeptResult kept = Results.of(bench.projects.getCurrentWorkspace()).all().get(0);
        assertThat(kept.drawing().pages()).hasSize(3);
        assertThat(kept.proofFor(graph)).startsWith("Only under 1 rule");
    }

    @Test
    void listedPagesComeFirstAndCountTowardsTheRequest() {
        RuleSheet sheet = varied();
        assertThat(run(RunRequest.of(Goal.DECIDE)).givenPages()).isEqualTo(sheet.pages());
        FinishedRun run = run(RunRequest.of(Goal.DECIDE).pages(2, 0));
        assertThat(run.givenPages()).containsExactly(Page.stack(), sheet.pages().get(1), Page.stack());
        assertThat(run.headline()).startsWith("Under 2 rules and 1 page shape:");
    }

    @Test
    void aDamagedCellStopsARunAndIsKept() {
        RuleSheet sheet = varied();
        bench.node(2).setAttribute(RuleStore.COLUMN, "{\"version\":");
        assertThat(heard.run(bench.workspace, RunRequest.of(Goal.FEWEST_STACKS)))
                .isEmpty();
        assertThat(heard.refusals).singleElement().asString().contains("cell of node 2");
        assertThatIllegalArgumentException().isThrownBy(() -> add(List.of(Rule.upward())));
        assertThat(bench.node(2).removeAttribute(RuleStore.COLUMN)).isEqualTo("{\"version\":");
        assertThat(RuleStore.read(bench.workspace).text()).isEqualTo(sheet.text());
    }

    @Test
    void removingTheLastRuleRemovesTheColumn() {
        RuleSheet sheet = add(List.of(Rule.first("0")));
        RuleStore.change(bench.workspace, all -> all.without(sheet.rules()));
        assertThat(RuleStore.read(bench.workspace).isEmpty()).isTrue();
        assertThat(bench.model.getNodeTable().hasColumn(RuleStore.COLUMN)).isFalse();
    }

    @Test
    void aProblemFileNamesTheEdgesOfItsGraph() throws IOException {
        RuleSheet sheet = varied();
        Path problem = folder.resolve("k4.json");
        ProblemFile.write(problem, applied(bench.workspace), Goal.DECIDE);
        JsonObject written = Json.parseObject(Files.readString(problem));
        GraphFile graph = GraphFile.read(folder.resolve(written.get("graph").getAsString()));
        assertThat(graph.graph().getEdgeTarget(edge(1, 2))).isEqualTo("2");
        assertThat(new GraphNames(graph.graph(), 2).constraints(written.get("constraints")))
                .containsExactly(sheet.rules().get(0), sheet.rules().get(2));
    }
}
