package org.arcbook.drawing.encoding;

import java.awt.Color;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.arcbook.drawing.columns.NodeColumn;
import org.arcbook.drawing.diagram.Arc;
import org.arcbook.drawing.diagram.Diagram;
import org.arcbook.drawing.geometry.Discs;
import org.arcbook.drawing.geometry.Dot;
import org.arcbook.drawing.geometry.Placement;
import org.arcbook.drawing.style.Look;
import org.arcbook.drawing.style.Palette;
import org.arcbook.drawing.style.Projection;
import org.arcbook.network.internal.NetworkNode;
import org.jspecify.annotations.Nullable;

/** All that a look makes of a diagram's data, whatever the view and the zoom. Immutable. */
public final class Encoding {
    private final Diagram diagram;
    private final Look look;
    private final Color background;
    private final List<String> labels;
    private final @Nullable NamedGroups groups;
    private final @Nullable ValueAxis axis;
    private final NodeSizes sizes;
    private final NodeColours colours;
    private final Map<String, Color> groupColours;
    private final double[] weights;
    private final DoubleUnaryOperator widths;

    /** The labels are those that count unless the look names a column for them. */
    public Encoding(
            Diagram diagram, Look look, Color background, Function<NetworkNode, String> ownLabels, ArcWidths scale) {
        this.diagram = diagram;
        this.look = look;
        this.background = background;
        Optional<NodeColumn> labelled = column(diagram, look, Look.Role.LABEL);
        labels = diagram.nodes().stream()
                .map(node -> isOff(look, Look.Role.LABEL)
                        ? ""
                        : labelled.map(column -> column.textOf(node.id())).orElseGet(() -> ownLabels.apply(node)))
                .collect(Collectors.toList());
        groups = column(diagram, look, Look.Role.GROUP)
                .map(column -> new NamedGroups(diagram, column))
                .orElse(null);
        axis = column(diagram, look, Look.Role.SPACE)
                .filter(column -> column.content() != NodeColumn.Content.TEXT)
                .map(column -> new ValueAxis(diagram, column))
                .orElse(null);
        boolean numbered =
                labels.size() <= 60 && labels.stream().allMatch(label -> !label.isEmpty() && label.length() <= 3);
        sizes = new NodeSizes(diagram, look, numbered);
        colours = new NodeColours(diagram, look, groups, numbered ? background : shade(0.2), background);
        groupColours = groups == null
                        || !vary(Arrays.stream(colours.colours)
                                .mapToDouble(Color::getRGB)
                                .toArray())
                ? Map.of()
                : groups.coloursIn(colours.colours);
        weights =
                diagram.edges().stream().mapToDouble(arc -> arc.edge().weight()).toArray();
        widths = look.has(Look.Option.WEIGHTS) ? scale.scaleFor(weights) : weight -> 1;
    }

    /** In spine order, around the origin. Only a line can be vertical or have an axis. */
    public List<Dot> dots(Placement placement, boolean vertical) {
        List<Point2D> centres = axis != null && placement == Placement.LINE
                ? Discs.near(axis.shares(), sizes.radii)
                : placement.centres(sizes.radii, Discs.SPACING);
        List<Dot> dots = new ArrayList<>();
        for (NetworkNode node : diagram.nodes()) {
            int i = dots.size();
            Point2D centre = vertical ? new Point2D.Double(0, centres.get(i).getX()) : centres.get(i);
            dots.add(new Dot(
                    node.id(),
                    labels.get(i),
                    centre,
                    sizes.radii[i],
                    i < diagram.placed() ? colours.colours[i] : shade(0.8)));
        }
        return dots;
    }

    /** Who keeps a label where not all fit, in spine order: each group's hub, and then the nodes with the most edges. */
    public int[] importance() {
        int[] ranks = diagram.degrees();
        if (groups != null) {
            for (Map.Entry<String, Integer> hub : groups.hubs.entrySet()) {
                ranks[hub.getValue()] +=
                        groups.isMinor(hub.getKey()) ? 0 : 2 * diagram.edges().size();
            }
        }
        return ranks;
    }

    public Optional<NamedGroups> groups() {
        return Optional.ofNullable(groups);
    }

    /** The colour that all nodes of a group share, if those of every group do. */
    public Optional<Color> colourOfGroup(String value) {
        return Optional.ofNullable(groupColours.get(value));
    }

    public Optional<ValueAxis> axis() {
        return Optional.ofNullable(axis);
    }

    /** A multiple of the usual width. */
    public double widthOf(Arc arc) {
        return widths.applyAsDouble(arc.edge().weight());
    }

    /** The map has the colours of the pages that show. */
    public ArcPaints arcPaints(Map<Integer, Color> ofPages) {
        return new ArcPaints(diagram, look, colours, ofPages, background);
    }

    /** The keys to all but the pages. Those to the arcs' colours and the nodes' sizes can be left out. */
    public List<LegendKey> keys(Projection view, @Nullable ArcPaints paints, boolean withSizes) {
        List<LegendKey> keys = new ArrayList<>();
        colours.key().ifPresent(keys::add);
        if (groups != null
                && view != Projection.STRIPS
                && !colours.areOfGroups()
                && !groups.stretches().isEmpty()) {
            keys.add(groups.key());
        }
        axis().filter(shown -> view == Projection.SPINE).flatMap(ValueAxis::key).ifPresent(keys::add);
        sizes.key(shade(0.55)).filter(key -> withSizes).ifPresent(keys::add);
        ArcWidths.key(weights, widths, shade(0.4)).ifPresent(keys::add);
        Optional.ofNullable(paints).flatMap(ArcPaints::key).ifPresent(keys::add);
        return keys;
    }

    private Color shade(double paleness) {
        return Palette.blend(Palette.inkOn(background), background, paleness);
    }

    static boolean isOff(Look look, Look.Role role) {
        return look.column(role).filter(Look.NONE::equals).isPresent();
    }

    /** A column that the network no longer has counts as not chosen. */
    static Optional<NodeColumn> column(Diagram diagram, Look look, Look.Role role) {
        return look.column(role).flatMap(name -> NodeColumn.find(diagram.network(), name));
    }

    static boolean isName(NodeColumn column) {
        return column.id().equals("id") || column.id().equals("label");
    }

    /** In spine order, with NaN for an empty cell. */
    static double[] values(Diagram diagram, NodeColumn column) {
        return diagram.nodes().stream()
                .mapToDouble(node -> column.valueOf(node.id()))
                .toArray();
    }

    static DoubleSummaryStatistics range(double[] values) {
        return Arrays.stream(values).filter(Double::isFinite).summaryStatistics();
    }

    static boolean vary(double[] values) {
        DoubleSummaryStatistics range = range(values);
        return range.getMin() < range.getMax() && Double.isFinite(range.getMax() - range.getMin());
    }

    /** From 0 for the least to 1 for the greatest. NaN stays. */
    static double[] shares(double[] values) {
        DoubleSummaryStatistics range = range(values);
        double spread = vary(values) ? range.getMax() - range.getMin() : Double.POSITIVE_INFINITY;
        return Arrays.stream(values)
                .map(value -> value / spread - range.getMin() / spread)
                .toArray();
    }
}
