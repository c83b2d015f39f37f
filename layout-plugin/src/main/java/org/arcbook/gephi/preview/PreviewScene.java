package org.arcbook.gephi.preview;

import java.awt.Color;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.arcbook.drawing.diagram.Arc;
import org.arcbook.drawing.diagram.Diagram;
import org.arcbook.drawing.geometry.Dot;
import org.arcbook.drawing.scene.Scene;
import org.arcbook.drawing.scene.SceneBuilder;
import org.arcbook.drawing.style.PageStyle;
import org.arcbook.drawing.style.Palette;
import org.arcbook.gephi.workspace.Columns;
import org.arcbook.gephi.workspace.WorkspaceNetwork;
import org.arcbook.gephi.workspace.stored.StoredDiagram;
import org.arcbook.gephi.workspace.stored.StoredStyle;
import org.arcbook.network.internal.NetworkNode;
import org.gephi.graph.api.Column;
import org.gephi.graph.api.Element;
import org.gephi.graph.api.Table;
import org.gephi.preview.api.Item;
import org.gephi.preview.api.PreviewModel;
import org.gephi.preview.api.PreviewProperties;
import org.gephi.preview.api.PreviewProperty;
import org.gephi.preview.plugin.items.EdgeItem;
import org.gephi.preview.plugin.items.EdgeLabelItem;
import org.gephi.preview.plugin.items.NodeItem;
import org.gephi.preview.plugin.items.NodeLabelItem;
import org.gephi.preview.plugin.renderers.EdgeRenderer;
import org.jspecify.annotations.Nullable;

/**
 * Builds the scene with Preview's settings, and hangs it on the items it draws. Renderers are shared by all workspaces, so
 * they cannot hold it.
 */
final class PreviewScene {
    static final String SHOW_PAGES = "arcbook.showPages";
    static final String PAGE_COLOURS = "arcbook.pageColors";
    static final String SHOW_LABELS = "arcbook.showLabels";
    static final String SHOW_LEGEND = "arcbook.showLegend";

    private static final String SCENE = "arcbook.scene";
    private static final double GEPHI_ARROW_SIZE = 3;

    private final PreviewModel preview;
    private final PreviewProperties properties;
    private final PageStyle style;
    private final Color background;

    private PreviewScene(PreviewModel preview) {
        this.preview = preview;
        properties = preview.getProperties();
        style = StoredStyle.of(properties);
        background =
                Objects.requireNonNullElse(properties.getColorValue(PreviewProperty.BACKGROUND_COLOR), Color.WHITE);
    }

    static void attach(PreviewModel preview) {
        if (isOn(preview.getProperties(), SHOW_PAGES) && isOn(preview.getProperties(), PreviewProperty.SHOW_EDGES)) {
            new PreviewScene(preview).build();
        }
    }

    /** The scene that draws this edge or label in Gephi's stead, if any does. */
    static @Nullable Scene of(Item item) {
        return item.getData(SCENE);
    }

    static Optional<Scene> of(PreviewModel preview) {
        return Arrays.stream(preview.getItems(Item.EDGE))
                .map(PreviewScene::of)
                .filter(Objects::nonNull)
                .findFirst();
    }

    private static boolean isOn(PreviewProperties properties, String name) {
        return Boolean.TRUE.equals(properties.getValue(name));
    }

    private void build() {
        Map<String, Item> edges = byId(Arrays.stream(preview.getItems(Item.EDGE)));
        SpineFinder spine = new SpineFinder(Arrays.stream(preview.getItems(Item.NODE))
                .filter(item -> cell(item, Columns.DRAWING.position()) instanceof Number)
                .collect(Collectors.toList()));
        spine.shrinkCrowdedDiscs();
        Map<String, Item> nodes = byId(spine.nodes().stream());
        Table table = nodes.isEmpty() ? null : ((Element) spine.nodes().get(0).getSource()).getTable();
        if (table == null) {
            return;
        }
        Diagram diagram = StoredDiagram.read(table.getGraph().getModel())
                .part(
                        node -> nodes.containsKey(node.id()),
                        arc -> arc.page() != Diagram.NO_PAGE && edges.containsKey(arc.id()))
                .withoutEmptyPages();
        if (diagram.edges().isEmpty()) {
            return;
        }
        Map<String, Item> nodeLabels = byId(Arrays.stream(preview.getItems(Item.NODE_LABEL)));
        Map<String, Item> edgeLabels = byId(Arrays.stream(preview.getItems(Item.EDGE_LABEL)));
        Scene scene = new SceneBuilder(diagram)
                .projection(spine.placement().projection())
                .style(style)
                .background(background)
                .dots(node -> dot(node, Objects.requireNonNull(nodes.get(node.id())), nodeLabels.get(node.id())))
                .arcColours(arc -> colour(arc, Objects.requireNonNull(edges.get(arc.id()))))
                .arcLabels(arc -> text(edgeLabels.get(arc.id()), EdgeLabelItem.LABEL))
                .legend(isOn(properties, SHOW_LEGEND) && isOn(properties, PAGE_COLOURS))
                .thickness(properties.getFloatValue(PreviewProperty.EDGE_THICKNESS))
                .arrowSize(properties.getFloatValue(PreviewProperty.ARROW_SIZE) / GEPHI_ARROW_SIZE)
                .build();
        for (Arc arc : diagram.edges()) {
            set(edges.get(arc.id()), SCENE, scene);
            // Gephi's arrow and edge label renderers skip these, so neither needs replacing.
            set(edges.get(arc.id()), EdgeItem.DIRECTED, false);
            set(edgeLabels.get(arc.id()), EdgeLabelItem.LABEL, "");
        }
        diagram.nodes().forEach(node -> set(nodeLabels.get(node.id()), SCENE, scene));
    }

    /** Gephi draws the discs itself, so the scene must have them where Gephi does. */
    private Dot dot(NetworkNode node, Item item, @Nullable Item label) {
        String own = isOn(properties, SHOW_LABELS) ? node.label() : "";
        // With Gephi's labels on, the user has chosen their text and which nodes have one.
        String shown = isOn(properties, PreviewProperty.SHOW_NODE_LABELS) ? text(label, NodeLabelItem.LABEL) : own;
        return new Dot(
                node.id(),
                shown,
                SpineFinder.centre(item),
                item.<Float>getData(NodeItem.SIZE) / 2,
                item.getData(NodeItem.COLOR));
    }

    private Color colour(Arc arc, Item item) {
        double opacity = properties.getFloatValue(PreviewProperty.EDGE_OPACITY) / 100;
        return isOn(properties, PAGE_COLOURS)
                ? Palette.faded(style.colourOf(arc.page(), background), opacity)
                : EdgeRenderer.getColor(item, properties);
    }

    private static Map<String, Item> byId(Stream<Item> items) {
        Map<String, Item> found = new HashMap<>();
        items.forEach(item -> found.put(WorkspaceNetwork.idOf((Element) item.getSource()), item));
        return found;
    }

    private static String text(@Nullable Item label, String key) {
        return label == null ? "" : Objects.toString(label.getData(key), "");
    }

    private static void set(@Nullable Item item, String key, Object value) {
        if (item != null) {
            item.setData(key, value);
        }
    }

    private static @Nullable Object cell(Item item, String id) {
        Element element = (Element) item.getSource();
        // An element that was deleted since the items were built has no table.
        Table table = element.getTable();
        Column column = table == null ? null : table.getColumn(id);
        return column == null ? null : element.getAttribute(column);
    }
}
