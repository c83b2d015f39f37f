package org.arcbook.gephi.preview;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.awt.Color;
import java.awt.Font;
import java.awt.geom.Rectangle2D;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.arcbook.drawing.geometry.Placement;
import org.arcbook.drawing.scene.EdgeMark;
import org.arcbook.drawing.scene.NodeMark;
import org.arcbook.drawing.scene.Scene;
import org.arcbook.gephi.Bench;
import org.arcbook.gephi.workspace.Snapshot;
import org.arcbook.gephi.workspace.SnapshotEdge;
import org.arcbook.gephi.workspace.SnapshotNode;
import org.arcbook.gephi.workspace.WriteBack;
import org.arcbook.solver.api.Layout;
import org.arcbook.solver.api.Page;
import org.gephi.io.exporter.preview.PDFExporter;
import org.gephi.preview.api.Item;
import org.gephi.preview.api.ManagedRenderer;
import org.gephi.preview.api.PreviewController;
import org.gephi.preview.api.PreviewModel;
import org.gephi.preview.api.PreviewProperty;
import org.gephi.preview.plugin.items.NodeItem;
import org.gephi.preview.spi.Renderer;
import org.gephi.preview.types.DependantOriginalColor;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.openide.util.Lookup;

class ArcRendererTest {
    private final Bench bench = new Bench().complete(5);
    private final PreviewModel preview =
            Lookup.getDefault().lookup(PreviewController.class).getModel(bench.workspace);

    @BeforeEach
    void addLabels() {
        bench.edge(1, 1, true);
        bench.edge(0, 5, true).setLabel("likes");
        bench.node(0).setLabel("<b>Ann");
        preview.getProperties().putValue(PreviewProperty.SHOW_NODE_LABELS, true);
        preview.getProperties().putValue(PreviewProperty.SHOW_EDGE_LABELS, true);
    }

    /** Edges go on page 1 or 2 by their source. */
    private void layOut(Placement placement) {
        Snapshot snapshot = Snapshot.of(bench.model);
        Layout<SnapshotNode, SnapshotEdge> layout = Layout.of(
                snapshot.graph(),
                List.of(Page.stack(), Page.queue()),
                snapshot.nodes(),
                edge -> edge.source().id().equals("0") ? 1 : 2);
        new WriteBack(snapshot, layout).place(placement, 60).apply();
    }

    private String svgByGephiAlone() {
        preview.setManagedRenderers(Lookup.getDefault().lookupAll(Renderer.class).stream()
                .map(renderer -> new ManagedRenderer(
                        renderer, renderer.getClass().getName().startsWith("org.gephi")))
                .toArray(ManagedRenderer[]::new));
        return bench.previewAsSvg();
    }

    @ParameterizedTest
    @EnumSource
    void pagesBecomeLayersAndNothingIsDrawnTwice(Placement placement) {
        layOut(placement);
        assertThat(bench.previewAsSvg())
                .contains("id=\"page-1\"", "Page 2 (queue)", "Stack 1: 5 edges", "id=\"nodes\"")
                .containsOnlyOnce("&lt;b&gt;Ann")
                .containsOnlyOnce("likes")
                .doesNotContain("id=\"edges\"", "id=\"arrows\"");
    }

    @Test
    void aFaultInBuildingTheSceneDoesNotReachGephisRefresh() {
        layOut(Placement.LINE);
        bench.previewAsSvg();
        preview.getItems(Item.NODE)[0].setData(NodeItem.COLOR, "no colour");
        assertThatThrownBy(() -> PreviewScene.attach(preview)).isInstanceOf(ClassCastException.class);
        assertThatCode(() -> new ArcRenderer().preProcess(preview)).doesNotThrowAnyException();
    }

    @Test
    void theCanvasHoldsTheArcs() {
        layOut(Placement.LINE);
        bench.previewAsSvg();
        Rectangle2D scene = PreviewScene.of(preview).orElseThrow().bounds();
        assertThat(scene.getMinY()).isLessThan(-50);
        assertThat((double) preview.getGraphicsCanvasSize().getY()).isLessThan(scene.getMinY() + 1);
        assertThat((double) preview.getGraphicsCanvasSize().getMaxY()).isGreaterThan(scene.getMaxY() - 1);
    }

    @Test
    void aGraphWithoutPagesDrawsAsBefore() {
        assertThat(bench.previewAsSvg()).contains("id=\"edges\"").isEqualTo(svgByGephiAlone());
    }

    @Test
    void afterAnotherLayoutTheGraphDrawsAsBefore() {
        layOut(Placement.LINE);
        IntStream.range(0, 6).forEach(v -> bench.node(v).setY(17f * v * v));
        assertThat(bench.previewAsSvg()).isEqualTo(svgByGephiAlone());
    }

    private Scene scene() {
        bench.previewAsSvg();
        return PreviewScene.of(preview).orElseThrow();
    }

    @Test
    void nodesThatGrewAfterTheLayoutDoNotOverlap() {
        layOut(Placement.LINE);
        bench.node(0).setSize(200);
        bench.node(1).setSize(150);
        bench.previewAsSvg();
        Item one = preview.getItem(Item.NODE, bench.node(0));
        Item next = preview.getItem(Item.NODE, bench.node(1));
        float size = one.getData(NodeItem.SIZE);
        assertThat(size).isGreaterThan(next.<Float>getData(NodeItem.SIZE));
        assertThat(SpineFinder.centre(one).distance(SpineFinder.centre(next)))
                .isGreaterThan((size + next.<Float>getData(NodeItem.SIZE)) / 2);
    }

    @Test
    void theStoredLookTurnsTheSpineAndGroupsTheNodes() {
        bench.model.getNodeTable().addColumn("team", String.class);
        IntStream.range(0, 6).forEach(v -> bench.node(v).setAttribute("team", v < 3 ? "Reds" : "Blues"));
        layOut(Placement.LINE);
        preview.getProperties().putValue("arcbook.look", "v1 arc_diagram=true group=team vertical=true");
        assertThat(bench.previewAsSvg())
                .contains("id=\"groups\"", "Blues", " crossing")
                .doesNotContain("Stack 1");
        assertThat(preview.getItems(Item.NODE))
                .allMatch(node -> SpineFinder.centre(node).getX() == 0);
        assertThat(Arrays.stream(preview.getItems(Item.NODE))
                        .map(node -> node.<Color>getData(NodeItem.COLOR))
                        .distinct())
                .hasSize(2);
    }

    @Test
    void labelsFollowPreviewsFontColourAndProportion() {
        bench.node(0).setSize(200);
        IntStream.range(0, 40).forEach(v -> bench.edge(10 + v, 11 + v, false));
        layOut(Placement.LINE);
        List<NodeMark> before = scene().nodes();
        assertThat(before.get(0).label().size())
                .isGreaterThan(before.get(3).label().size());
        preview.getProperties().putValue(PreviewProperty.NODE_LABEL_PROPORTIONAL_SIZE, false);
        preview.getProperties().putValue(PreviewProperty.NODE_LABEL_FONT, new Font(Font.SERIF, Font.BOLD, 6));
        preview.getProperties()
                .putValue(PreviewProperty.NODE_LABEL_COLOR, new DependantOriginalColor(new Color(0x123456)));
        assertThat(scene().nodes())
                .allMatch(node -> node.label().size() == before.get(3).label().size() / 2);
        assertThat(bench.previewAsSvg()).contains("Serif&apos;", "font-weight=\"bold\"", "#123456");
    }

    @Test
    void rescaledWeightsSpanPreviewsRange() {
        bench.edge(0, 6, false).setWeight(3);
        layOut(Placement.LINE);
        preview.getProperties().putValue(PreviewProperty.EDGE_RESCALE_WEIGHT, true);
        preview.getProperties().putValue(PreviewProperty.EDGE_RESCALE_WEIGHT_MIN, 0.25f);
        preview.getProperties().putValue(PreviewProperty.EDGE_RESCALE_WEIGHT_MAX, 2f);
        DoubleSummaryStatistics widths =
                scene().edges().stream().mapToDouble(EdgeMark::width).summaryStatistics();
        assertThat(widths.getMax() / widths.getMin()).isCloseTo(8, within(1e-6));
    }

    @Test
    void aNewEdgeIsLeftToGephi() {
        layOut(Placement.LINE);
        bench.edge(0, 9, false);
        assertThat(bench.previewAsSvg()).contains("id=\"page-1\"", "id=\"edges\"");
    }

    @Test
    void aFilterKeepsTheRemainingArcs() {
        layOut(Placement.CIRCLE);
        bench.hide(4);
        assertThat(bench.previewAsSvg()).contains("Stack 1: 4 edges");
    }

    @Test
    void pdfExportHasTheLegend() throws IOException {
        layOut(Placement.LINE);
        PDFExporter exporter = new PDFExporter();
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        exporter.setWorkspace(bench.workspace);
        exporter.setOutputStream(out);
        exporter.execute();
        try (PDDocument pdf = PDDocument.load(out.toByteArray())) {
            assertThat(new PDFTextStripper().getText(pdf)).contains("Queue 2: 7 edges", "likes");
        }
    }

    @ParameterizedTest
    @EnumSource
    void aLongSpineStaysInsideOverviewsWorldAndItsDiscsApart(Placement placement) {
        IntStream.range(0, 1000).forEach(v -> bench.node(v).setSize(100));
        layOut(placement);
        assertThat(bench.graph.getNodes().toArray()).allMatch(node -> Math.hypot(node.x(), node.y()) < 25_000);
        assertThat(bench.previewAsSvg()).contains("id=\"page-1\"");
        Item one = preview.getItem(Item.NODE, bench.node(0));
        Item next = preview.getItem(Item.NODE, bench.node(1));
        assertThat(SpineFinder.centre(one).distance(SpineFinder.centre(next)))
                .isGreaterThan(one.<Float>getData(NodeItem.SIZE));
    }

    @Test
    void aSavedProjectNamesOnlyGephisRenderersAndReopensWithOurs(@TempDir Path folder) throws IOException {
        bench.reopen(folder);
        try (ZipFile zip = new ZipFile(folder.resolve("saved.gephi").toFile())) {
            ZipEntry entry = zip.stream()
                    .filter(each -> each.getName().contains("previewmodel"))
                    .findFirst()
                    .orElseThrow();
            assertThat(new String(zip.getInputStream(entry).readAllBytes(), StandardCharsets.UTF_8))
                    .contains("renderers.EdgeRenderer\" enabled=\"true", "renderers.NodeLabelRenderer\" enabled=\"true")
                    .doesNotContain("org.arcbook");
        }
        PreviewModel reopened =
                Lookup.getDefault().lookup(PreviewController.class).getModel();
        for (PreviewModel model : List.of(preview, reopened)) {
            assertThat(model.getManagedEnabledRenderers())
                    .hasSize(5)
                    .hasAtLeastOneElementOfType(ArcRenderer.class)
                    .hasAtLeastOneElementOfType(SpineLabelRenderer.class);
        }
    }
}
