package org.arcbook.gephi.preview;

import java.awt.Color;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.arcbook.drawing.scene.Dot;
import org.arcbook.drawing.scene.Link;
import org.arcbook.drawing.scene.PageStyle;
import org.arcbook.drawing.scene.Palette;
import org.arcbook.drawing.scene.Placement;
import org.arcbook.drawing.scene.Scene;
import org.arcbook.drawing.scene.SceneBuilder;
import org.arcbook.gephi.workspace.Columns;
import org.arcbook.gephi.workspace.SnapshotNode;
import org.arcbook.gephi.workspace.stored.StoredDiagram;
import org.arcbook.gephi.workspace.stored.StoredStyle;
import org.arcbook.solver.api.PageKind;
import org.gephi.graph.api.Column;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.Element;
import org.gephi.graph.api.Node;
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
 * Builds the scene from Preview's items, and hangs it on those that it draws. Renderers are shared by all workspaces, so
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
    private final Map<Object, Integer> dotOfNode = new HashMap<>();
    private final Map<Integer, PageKind> kinds = new HashMap<>();
    private final List<Item> arcs = new ArrayList<>();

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
        SpineFinder spine = new SpineFinder(Arrays.stream(preview.getItems(Item.NODE))
                .filter(item -> cell(item, Columns.DRAWING.position()) instanceof Number)
                .collect(Collectors.toList()));
        spine.shrinkCrowdedDiscs();
        List<Dot> dots = dots(spine.nodes());
        List<Link> links = links();
        if (links.isEmpty()) {
            return;
        }
        SceneBuilder builder = new SceneBuilder(dots, links, kinds)
                .style(style)
                .conflicts(conflicted())
                .background(background)
                .legend(isOn(properties, SHOW_LEGEND) && isOn(properties, PAGE_COLOURS))
                .thickness(properties.getFloatValue(PreviewProperty.EDGE_THICKNESS))
                .arrowSize(properties.getFloatValue(PreviewProperty.ARROW_SIZE) / GEPHI_ARROW_SIZE);
        Scene scene =
                (spine.placement() == Placement.CIRCLE ? builder.onCircle(new Point2D.Double()) : builder).build();
        Set<Object> drawnEdges = new HashSet<>();
        for (Item arc : arcs) {
            arc.setData(SCENE, scene);
            // Gephi's arrow and edge label renderers skip these, so neither needs replacing.
            arc.setData(EdgeItem.DIRECTED, false);
            drawnEdges.add(arc.getSource());
        }
        Arrays.stream(preview.getItems(Item.EDGE_LABEL))
                .filter(label -> drawnEdges.contains(label.getSource()))
                .forEach(label -> label.setData(EdgeLabelItem.LABEL, ""));
        Arrays.stream(preview.getItems(Item.NODE_LABEL))
                .filter(label -> dotOfNode.containsKey(label.getSource()))
                .forEach(label -> label.setData(SCENE, scene));
    }

    private Set<String> conflicted() {
        Table table = ((Edge) arcs.get(0).getSource()).getTable();
        return table == null || !style.marksConflicts()
                ? Set.of()
                : StoredDiagram.read(table.getGraph().getModel()).figures().conflicted();
    }

    private List<Dot> dots(List<Item> nodes) {
        // With Gephi's labels on, the user has chosen their text and which nodes have one.
        boolean gephiLabels = isOn(properties, PreviewProperty.SHOW_NODE_LABELS);
        Map<Object, String> labels = labels(Item.NODE_LABEL, NodeLabelItem.LABEL);
        List<Dot> dots = new ArrayList<>();
        for (Item item : nodes) {
            Node node = (Node) item.getSource();
            String own = isOn(properties, SHOW_LABELS) ? SnapshotNode.labelOf(node) : "";
            dotOfNode.put(node, dots.size());
            dots.add(new Dot(
                    gephiLabels ? labels.getOrDefault(node, "") : own,
                    SpineFinder.centre(item),
                    item.<Float>getData(NodeItem.SIZE) / 2,
                    item.getData(NodeItem.COLOR)));
        }
        return dots;
    }

    private List<Link> links() {
        Map<Object, String> labels = labels(Item.EDGE_LABEL, EdgeLabelItem.LABEL);
        double opacity = properties.getFloatValue(PreviewProperty.EDGE_OPACITY) / 100;
        List<Link> links = new ArrayList<>();
        for (Item item : preview.getItems(Item.EDGE)) {
            Edge edge = (Edge) item.getSource();
            Integer source = dotOfNode.get(edge.getSource());
            Integer target = dotOfNode.get(edge.getTarget());
            Object cell = source == null || target == null ? null : cell(item, Columns.DRAWING.page());
            int page = cell instanceof Number ? ((Number) cell).intValue() : 0;
            if (source != null && target != null && page > 0) {
                kinds.putIfAbsent(
                        page, "queue".equals(cell(item, Columns.DRAWING.pageKind())) ? PageKind.QUEUE : PageKind.STACK);
                Color colour = isOn(properties, PAGE_COLOURS)
                        ? Palette.faded(style.colourOf(page, background), opacity)
                        : EdgeRenderer.getColor(item, properties);
                links.add(new Link(source, target, edge.isDirected(), page, labels.getOrDefault(edge, ""), colour)
                        .named(StoredDiagram.idOf(edge)));
                arcs.add(item);
            }
        }
        return links;
    }

    private Map<Object, String> labels(String type, String key) {
        Map<Object, String> labels = new HashMap<>();
        for (Item item : preview.getItems(type)) {
            labels.put(item.getSource(), Objects.toString(item.getData(key), ""));
        }
        return labels;
    }

    private static @Nullable Object cell(Item item, String id) {
        Element element = (Element) item.getSource();
        // An element that was deleted since the items were built has no table.
        Table table = element.getTable();
        Column column = table == null ? null : table.getColumn(id);
        return column == null ? null : element.getAttribute(column);
    }
}
