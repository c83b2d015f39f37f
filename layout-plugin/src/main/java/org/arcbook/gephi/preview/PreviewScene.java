package org.arcbook.gephi.preview;

import java.awt.Color;
import java.awt.Font;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.arcbook.drawing.diagram.Arc;
import org.arcbook.drawing.diagram.Diagram;
import org.arcbook.drawing.encoding.ArcWidths;
import org.arcbook.drawing.geometry.Dot;
import org.arcbook.drawing.scene.Scene;
import org.arcbook.drawing.scene.SceneBuilder;
import org.arcbook.drawing.style.Lettering;
import org.arcbook.drawing.style.Look;
import org.arcbook.drawing.style.Palette;
import org.arcbook.gephi.workspace.Columns;
import org.arcbook.gephi.workspace.WorkspaceNetwork;
import org.arcbook.gephi.workspace.stored.StoredDiagram;
import org.arcbook.gephi.workspace.stored.StoredStyle;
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
import org.gephi.preview.types.DependantOriginalColor;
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
    private static final int GEPHI_NODE_FONT = 12;
    private static final int GEPHI_EDGE_FONT = 10;

    /** The multiple of the usual line width that a rescaled weight of 1 gets. */
    private static final double RESCALED_WIDTH = 5;

    private final PreviewModel preview;
    private final PreviewProperties properties;

    private final Color background;

    private PreviewScene(PreviewModel preview) {
        this.preview = preview;
        properties = preview.getProperties();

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
        SceneBuilder builder = new SceneBuilder(diagram)
                .projection(spine.placement().projection())
                .style(StoredStyle.of(properties))
                .look(look())
                .background(background)
                .nodeLabels(
                        node -> isOn(properties, PreviewProperty.SHOW_NODE_LABELS)
                                ? text(nodeLabels.get(node.id()), NodeLabelItem.LABEL)
                                : node.label(),
                        lettering(
                                PreviewProperty.NODE_LABEL_FONT,
                                GEPHI_NODE_FONT,
                                id -> labelColour(PreviewProperty.NODE_LABEL_COLOR, nodes.get(id), nodeLabels.get(id))))
                .arcWidths(widths())
                .legend(isOn(properties, SHOW_LEGEND))
                .thickness(properties.getFloatValue(PreviewProperty.EDGE_THICKNESS))
                .arrowSize(properties.getFloatValue(PreviewProperty.ARROW_SIZE) / GEPHI_ARROW_SIZE);
        if (isOn(properties, PreviewProperty.SHOW_EDGE_LABELS)) {
            builder.arcLabels(
                    arc -> text(edgeLabels.get(arc.id()), EdgeLabelItem.LABEL),
                    lettering(
                            PreviewProperty.EDGE_LABEL_FONT,
                            GEPHI_EDGE_FONT,
                            id -> labelColour(PreviewProperty.EDGE_LABEL_COLOR, edges.get(id), edgeLabels.get(id))));
        }
        if (isOn(properties, PAGE_COLOURS)) {
            builder.opacity(properties.getFloatValue(PreviewProperty.EDGE_OPACITY) / 100);
        } else {
            builder.arcColours(arc -> EdgeRenderer.getColor(Objects.requireNonNull(edges.get(arc.id())), properties));
        }
        // Labels and arcs may take their colours from the nodes, so those come first.
        moveNodes(builder.nodes(), nodes);
        Scene scene = builder.build();
        for (Arc arc : diagram.edges()) {
            set(edges.get(arc.id()), SCENE, scene);
            // Gephi's arrow and edge label renderers skip these, so neither needs replacing.
            set(edges.get(arc.id()), EdgeItem.DIRECTED, false);
            set(edgeLabels.get(arc.id()), EdgeLabelItem.LABEL, "");
        }
        diagram.nodes().forEach(node -> set(nodeLabels.get(node.id()), SCENE, scene));
    }

    private Look look() {
        Look stored = StoredStyle.lookOf(properties);
        return isOn(properties, SHOW_LABELS) || isOn(properties, PreviewProperty.SHOW_NODE_LABELS)
                ? stored
                : stored.with(Look.Role.LABEL, Look.NONE);
    }

    private ArcWidths widths() {
        return isOn(properties, PreviewProperty.EDGE_RESCALE_WEIGHT)
                ? ArcWidths.between(
                        RESCALED_WIDTH * properties.getFloatValue(PreviewProperty.EDGE_RESCALE_WEIGHT_MIN),
                        RESCALED_WIDTH * properties.getFloatValue(PreviewProperty.EDGE_RESCALE_WEIGHT_MAX))
                : ArcWidths.SUITED;
    }

    /** The font that Gephi starts with stands for the picture's own, at the size that suits the picture. */
    private Lettering lettering(String setting, int usualSize, Function<String, Optional<Color>> colours) {
        Font font =
                Objects.requireNonNullElse(properties.getFontValue(setting), new Font("Arial", Font.PLAIN, usualSize));
        return new Lettering(
                font.isPlain() && font.getName().equals("Arial") ? null : font,
                Math.max(1, font.getSize2D()) / usualSize,
                isOn(properties, PreviewProperty.NODE_LABEL_PROPORTIONAL_SIZE),
                colours);
    }

    /** Black is what Gephi starts with, and stands for whatever reads well on the background or the disc. */
    private Optional<Color> labelColour(String setting, @Nullable Item owner, @Nullable Item label) {
        DependantOriginalColor rule = properties.getValue(setting);
        if (rule == null || owner == null) {
            return Optional.empty();
        }
        Color parent =
                owner instanceof EdgeItem ? EdgeRenderer.getColor(owner, properties) : owner.getData(NodeItem.COLOR);
        Color own = label == null ? null : label.getData(NodeLabelItem.COLOR);
        return Optional.ofNullable(rule.getColor(parent, own))
                .filter(colour -> colour.getAlpha() > 0 && !colour.equals(Color.BLACK));
    }

    /**
     * Gephi draws the discs, with its borders and opacity, so its items get the scene's places, sizes and colours. Nodes
     * off the spine are scaled along.
     */
    private void moveNodes(List<Dot> dots, Map<String, Item> onSpine) {
        double before = onSpine.values().stream()
                .mapToDouble(item -> SpineFinder.centre(item).distance(0, 0))
                .max()
                .orElse(0);
        double after = dots.stream()
                .mapToDouble(dot -> dot.centre().distance(0, 0))
                .max()
                .orElse(0);
        double scale = before > 0 && after > 0 ? after / before : 1;
        for (Item item : preview.getItems(Item.NODE)) {
            for (String key : List.of(NodeItem.X, NodeItem.Y, NodeItem.SIZE)) {
                item.setData(key, (float) (scale * item.<Float>getData(key)));
            }
        }
        for (Dot dot : dots) {
            Item item = Objects.requireNonNull(onSpine.get(dot.id));
            int alpha = item.<Color>getData(NodeItem.COLOR).getAlpha();
            item.setData(NodeItem.X, (float) dot.x);
            item.setData(NodeItem.Y, (float) dot.y);
            item.setData(NodeItem.SIZE, (float) (2 * dot.radius));
            item.setData(NodeItem.COLOR, Palette.faded(dot.colour, alpha / 255.0));
        }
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
