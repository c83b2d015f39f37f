package org.arcbook.gephi;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.arcbook.drawing.style.PageStyle;
import org.arcbook.formats.reading.GraphFile;
import org.arcbook.gephi.files.FileWorkspace;
import org.arcbook.gephi.preview.ArcRenderer;
import org.arcbook.gephi.settings.RunSettings;
import org.arcbook.gephi.settings.Setting;
import org.arcbook.gephi.solving.Heard;
import org.arcbook.gephi.solving.RunRequest;
import org.arcbook.gephi.solving.results.KeptLayout;
import org.arcbook.gephi.solving.results.KeptResult;
import org.arcbook.gephi.solving.results.Results;
import org.arcbook.gephi.statistics.BookThickness;
import org.arcbook.gephi.workspace.Columns;
import org.arcbook.gephi.workspace.ConflictColumn;
import org.arcbook.gephi.workspace.Originals;
import org.arcbook.gephi.workspace.Snapshot;
import org.arcbook.gephi.workspace.project.Workspaces;
import org.arcbook.gephi.workspace.rules.AppliedRules;
import org.arcbook.gephi.workspace.rules.RuleSheet;
import org.arcbook.gephi.workspace.rules.RuleStore;
import org.arcbook.gephi.workspace.stored.StoredStyle;
import org.arcbook.network.internal.NetworkNode;
import org.arcbook.solver.api.Goal;
import org.arcbook.solver.api.Page;
import org.arcbook.solver.api.PageShape;
import org.arcbook.solver.api.Rule;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.Element;
import org.gephi.graph.api.Graph;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.Node;
import org.gephi.io.importer.api.ImportController;
import org.gephi.io.processor.spi.Processor;
import org.gephi.layout.api.LayoutController;
import org.gephi.layout.api.LayoutModel;
import org.gephi.layout.spi.LayoutProperty;
import org.gephi.preview.api.PreviewController;
import org.gephi.preview.api.PreviewModel;
import org.gephi.project.api.Workspace;
import org.gephi.statistics.api.StatisticsController;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openide.util.Lookup;

/** Opens what the first release stored. The files never change: see docs/stored-formats.md. */
class Version1Test {
    private static final List<Rule<String, String>> RULES = List.of(
            Rule.first("a"),
            Rule.last("b"),
            Rule.before(List.of("c"), List.of("d", "f")),
            Rule.onPages(List.of("ab"), List.of(1)),
            Rule.differentPages(List.of("ac", "de")),
            Rule.incidentOnPages("a", "e", Rule.Side.BETWEEN, List.of(1, 3)),
            Rule.notFirst("g"));

    private final Bench bench = new Bench();

    @TempDir
    Path folder;

    /** How the project gets to where it is looked at. */
    enum Journey {
        OPENED,
        SAVED_AGAIN,
        DUPLICATED
    }

    private Path copyOf(String extension) throws IOException {
        Path file = folder.resolve("version-1." + extension);
        try (InputStream in = getClass().getResourceAsStream("version-1." + extension)) {
            Files.copy(in, file);
        }
        return file;
    }

    private Workspace open(String name, Journey journey) throws IOException {
        bench.projects.openProject(copyOf("gephi").toFile());
        if (journey == Journey.SAVED_AGAIN) {
            // Only what has been read is written anew.
            for (Workspace each : bench.projects.getCurrentProject().getWorkspaces()) {
                assertThat(Results.of(each).hasUnreadable()).isFalse();
                assertThat(Originals.exist(each)).isTrue();
                RuleStore.read(each);
            }
            bench.reopen(folder);
        }
        List<Workspace> all = List.copyOf(bench.projects.getCurrentProject().getWorkspaces());
        assertThat(all).extracting(Workspace::getName).containsExactly("Rules", "Extension");
        Workspace found = all.get(name.equals("Rules") ? 0 : 1);
        bench.projects.openWorkspace(found);
        return journey == Journey.DUPLICATED ? bench.projects.duplicateWorkspace(found) : found;
    }

    /** Each id with its value, in the order of the ids. */
    private static String cells(Element[] rows, String column) {
        return Arrays.stream(rows)
                .map(row -> row.getId() + "=" + row.getAttribute(column))
                .sorted()
                .collect(Collectors.joining(" "));
    }

    private static List<String> results(Workspace workspace) {
        return Results.of(workspace).all().stream()
                .map(result -> {
                    KeptLayout drawing = result.drawing();
                    return String.join(
                            " | ",
                            result.name(),
                            result.algorithm().orElse("") + " "
                                    + result.time().map(Duration::toMillis).orElse(0L),
                            String.join("", drawing.ids()) + " " + drawing.pages(),
                            drawing.arcs().stream()
                                    .map(arc -> arc.id() + (arc.isDirected() ? ">" : "-") + arc.page())
                                    .collect(Collectors.joining(" ")),
                            result.proofFor(drawing.structure()));
                })
                .collect(Collectors.toList());
    }

    private static void assertColumnsAndRules(Workspace workspace) {
        GraphModel model = Workspaces.graphOf(workspace);
        Node[] nodes = model.getGraph().getNodes().toArray();
        Edge[] edges = model.getGraph().getEdges().toArray();
        assertThat(cells(nodes, "label")).isEqualTo("a=Ada b=Bö <b>&\" c=Cy d=Di e=Ed f=שלום");
        assertThat(cells(nodes, Columns.BOOK_THICKNESS.position())).isEqualTo("a=1 b=2 c=3 d=4 e=5 f=6");
        assertThat(cells(edges, Columns.BOOK_THICKNESS.page()))
                .isEqualTo("ab=1 ac=1 ad=1 ae=1 bc=1 bd=2 be=2 cd=1 ce=3 de=1 ef=1");
        assertThat(cells(edges, Columns.DRAWING.page()))
                .isEqualTo("ab=1 ac=3 ad=2 ae=1 bc=4 bd=4 be=4 cd=1 ce=2 de=1 ef=1");
        KeptLayout drawn = KeptLayout.drawnIn(model);
        assertThat(drawn.ids()).containsExactly("a", "c", "d", "f", "e", "b");
        assertThat(drawn.pages()).containsExactly(Page.stack(), Page.queue(), Page.stack(), Page.stack());
        assertThat(drawn.conflicts()).isZero();

        RuleSheet sheet = RuleStore.read(workspace);
        assertThat(sheet.rules()).isEqualTo(RULES);
        assertThat(RULES).filteredOn(rule -> !sheet.isOn(rule)).containsExactly(RULES.get(1), RULES.get(5));
        assertThat(sheet.pages())
                .containsExactly(
                        Page.stack().withShape(PageShape.TREE),
                        Page.queue().withShape(PageShape.MATCHING),
                        Page.stack().withShape(PageShape.FOREST));
        AppliedRules applied = new AppliedRules(sheet, Snapshot.of(model), model);
        assertThat(applied.inForce()).isEqualTo("4 rules and 3 page shapes");
        assertThat(applied.words().node("g")).isEqualTo("gone");
        assertThat(applied.words().edge("de")).isEqualTo("Di–Ed");
    }

    @ParameterizedTest
    @EnumSource
    void theDrawingTheRulesAndTheResultsAreThere(Journey journey) throws IOException {
        Workspace workspace = open("Rules", journey);
        assertThat(RuleStore.peek(workspace).rules()).isEqualTo(RULES);
        assertColumnsAndRules(workspace);
        String queues = "abcdef [queue, queue] | ab-1 ac-1 ad-1 ae-1 bc-2 bd-2 be-1 cd-2 ce-1 de-1 ef-1";
        assertThat(results(workspace))
                .containsExactly(
                        "Best <i>book</i> é | auto 144 | abcdef [stack, stack, stack] | "
                                + "ab-1 ac-1 ad-1 ae-1 bc-1 bd-2 be-2 cd-1 ce-3 de-1 ef-1 | Proved: fewest stacks",
                        "Conflict search | auto 73 | abcdef [stack, stack] | "
                                + "ab-1 ac-1 ad-1 ae-1 bc-1 bd-2 be-2 cd-1 ce-1 de-1 ef-1 | "
                                + "Not valid. Proved: fewest conflicts",
                        "fixed-queues on 2 queues | fixed-queues 14 | " + queues
                                + " | Proved: fewest queues, for this order",
                        "My drawing |  0 | " + queues + " | No: kept from the drawing",
                        "Mixed layout with rules | auto 399 | acdfeb [stack, queue, stack, stack] | "
                                + "ab-1 ac-3 ad-2 ae-1 bc-4 bd-4 be-4 cd-1 ce-2 de-1 ef-1 | Only under 4 rules and "
                                + "3 page shapes. Proved: fewest mixed pages, given 3 stacks and 1 queue");
        assertThat(Results.of(workspace).all().get(0).drawing().diagram().nodes())
                .extracting(NetworkNode::label)
                .containsExactly("Ada", "Bö <b>&\"", "Cy", "Di", "Ed", "שלום");
    }

    @Test
    void resultsThatTheUserNamedOutliveTheOthers() throws IOException {
        Workspace workspace = open("Rules", Journey.OPENED);
        Graph graph = Workspaces.graphOf(workspace).getGraph();
        graph.clear();
        for (int run = 0; run < 20; run++) {
            graph.addNode(graph.getModel().factory().newNode("new " + run));
            new Heard().run(workspace, RunRequest.of(Goal.FEWEST_QUEUES).threads(1));
        }
        assertThat(Results.of(workspace).all())
                .extracting(KeptResult::name)
                .startsWith("Best <i>book</i> é", "My drawing")
                .hasSize(22);
    }

    @ParameterizedTest
    @EnumSource
    void theSettingsAndTheReportAreThere(Journey journey) throws Exception {
        Workspace workspace = open("Rules", journey);
        List<String> settings = new ArrayList<>();
        assertThat(RunSettings.of(Workspaces.current().orElseThrow()).get(Setting.TIME_LIMIT))
                .isEqualTo(2.5);
        LayoutModel layouts = Lookup.getDefault().lookup(LayoutController.class).getModel();
        for (LayoutProperty property : layouts.getSelectedLayout().getProperties()) {
            settings.add(
                    property.getCanonicalName() + "=" + property.getProperty().getValue());
        }
        assertThat(settings)
                .contains(
                        "arcbook.goal=fewest-pages",
                        "arcbook.stacks=3",
                        "arcbook.queues=1",
                        "arcbook.order=column",
                        "arcbook.orderColumn=label",
                        "arcbook.placement=circle",
                        "arcbook.spacing=45.0",
                        "arcbook.colorByPage=false",
                        "arcbook.algorithm=local-search",
                        "arcbook.timeLimit=2.5",
                        "arcbook.seed=7",
                        "arcbook.threads=1");
        assertThat(StoredStyle.of(workspace))
                .isEqualTo(PageStyle.DEFAULT
                        .withColour(1, new Color(0x123456))
                        .withShown(2, false)
                        .withAbove(3, false)
                        .withConflictsMarked(false));
        PreviewModel preview =
                Lookup.getDefault().lookup(PreviewController.class).getModel(workspace);
        assertThat(preview.getManagedEnabledRenderers()).hasAtLeastOneElementOfType(ArcRenderer.class);
        assertThat(List.of("showPages", "pageColors", "showLabels", "showLegend"))
                .allMatch(name -> preview.getProperties().getBooleanValue("arcbook." + name));
        assertThat(Lookup.getDefault()
                        .lookup(StatisticsController.class)
                        .getModel()
                        .getReport(BookThickness.class))
                .contains("Book Thickness: 3", "<IMG");
        // Only the desktop reads the value beside the statistic, which it finds by this name.
        assertThat(BookThickness.Entry.class.getName()).isEqualTo("org.arcbook.gephi.statistics.BookThickness$Entry");
    }

    @ParameterizedTest
    @EnumSource
    void theExtensionIsThere(Journey journey) throws IOException {
        Workspace workspace = open("Extension", journey);
        String old = "pq>1 qp>1 pr>1 ps>1 qr>1 qs>2 rs>1 ss>1";
        assertThat(results(workspace))
                .containsExactly(
                        "Stack layout | auto 24 | pqrs [stack, stack] | " + old + " | Proved: fewest stacks",
                        "Extension on 2 stacks | auto 28 | tpqrs [stack, stack] | " + old
                                + " tp>1 tq>2 | Not asked: the pages were given");
        GraphModel model = Workspaces.graphOf(workspace);
        assertThat(KeptLayout.drawnIn(model).arcs())
                .containsExactlyInAnyOrderElementsOf(
                        Results.of(workspace).all().get(1).drawing().arcs());
        assertThat(model.getGraph().getEdges().toArray())
                .extracting(edge -> edge.getAttribute(ConflictColumn.ID))
                .containsOnly(0);
        assertThat(RuleStore.read(workspace).isEmpty()).isTrue();
    }

    @ParameterizedTest
    @CsvSource({"Rules,OPENED,a", "Rules,SAVED_AGAIN,a", "Extension,OPENED,p", "Extension,DUPLICATED,p"})
    void theOriginalsComeBack(String name, Journey journey, char firstId) throws IOException {
        Workspace workspace = open(name, journey);
        Originals.restore(workspace);
        Graph graph = Workspaces.graphOf(workspace).getGraph();
        assertThat(graph.getNodes().toArray()).isNotEmpty().allSatisfy(node -> {
            float index = node.getId().toString().charAt(0) - firstId;
            assertThat(List.of(node.x(), node.y())).containsExactly(20 * index, 10 * index * index);
        });
        assertThat(graph.getEdges().toArray()).extracting(Edge::getColor).containsOnly(new Color(0x336699));
    }

    @ParameterizedTest
    @ValueSource(strings = {"gexf", "graphml"})
    void anExportOpensWholeThroughGephisImporterAndThroughOurs(String extension) throws IOException {
        Path file = copyOf(extension);
        ImportController imports = Lookup.getDefault().lookup(ImportController.class);
        imports.process(
                imports.importFile(file.toFile()), Lookup.getDefault().lookup(Processor.class), bench.workspace);
        assertColumnsAndRules(bench.workspace);
        assertColumnsAndRules(FileWorkspace.open(GraphFile.read(file)));
    }
}
