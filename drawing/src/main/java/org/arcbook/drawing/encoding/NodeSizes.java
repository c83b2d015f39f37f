package org.arcbook.drawing.encoding;

import java.awt.Color;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import java.util.stream.IntStream;
import org.arcbook.drawing.columns.NodeColumn;
import org.arcbook.drawing.diagram.Diagram;
import org.arcbook.drawing.geometry.Discs;
import org.arcbook.drawing.style.Look;
import org.jspecify.annotations.Nullable;

/** Sizes nodes by the chosen column, or else as the network does, or else, in an arc diagram, by their degrees. */
final class NodeSizes {
    /** What Gephi gives a node that has no size in its file. */
    private static final double DEFAULT_SIZE = 10;

    /** In spine order. */
    final double[] radii;

    private final Diagram diagram;
    private final double usual;
    private final double largest;
    private @Nullable NodeColumn column;

    /** Nodes that are {@code numbered} need room for their labels. */
    NodeSizes(Diagram diagram, Look look, boolean numbered) {
        this.diagram = diagram;
        int count = diagram.nodes().size();
        usual = Discs.SPACING * (count > 150 ? 2.4 : count > 16 ? 1.5 : 1) * (numbered ? 0.25 : 0.14);
        // On a long spine the hubs take room from the rest, or they could not be seen.
        largest = Math.min(3 * usual, 0.7 * Discs.SPACING) * Math.pow(Math.max(1, count / 80.0), 0.6);
        radii = new double[count];
        Arrays.fill(radii, usual);
        if (Encoding.isOff(look, Look.Role.SIZE)) {
            return;
        }
        Optional<NodeColumn> chosen = Encoding.column(diagram, look, Look.Role.SIZE)
                .filter(each -> each.content() != NodeColumn.Content.TEXT);
        double[] own = diagram.nodes().stream()
                .mapToDouble(node -> node.size() > 0 ? node.size() : DEFAULT_SIZE)
                .toArray();
        if (chosen.isPresent()) {
            sizeBy(chosen.get());
        } else if (Encoding.vary(own)) {
            keep(own);
        } else if (look.has(Look.Option.ARC_DIAGRAM) && !numbered) {
            NodeColumn.find(diagram.network(), NodeColumn.DEGREE).ifPresent(this::sizeBy);
        }
    }

    /** Areas follow the values, from zero where that is a natural start. */
    private void sizeBy(NodeColumn chosen) {
        double[] values = Encoding.values(diagram, chosen);
        if (Encoding.vary(values)) {
            DoubleSummaryStatistics range = Encoding.range(values);
            boolean fromZero = range.getMin() >= 0
                    && chosen.content() == NodeColumn.Content.NUMBERS
                    && 2 * range.getMin() <= range.getMax();
            double[] shares = fromZero
                    ? Arrays.stream(values).map(value -> value / range.getMax()).toArray()
                    : Encoding.shares(values);
            double least = Math.pow(0.5 * usual, 2);
            Arrays.setAll(
                    radii,
                    i -> Math.sqrt(least + (Double.isNaN(shares[i]) ? 0 : shares[i]) * (largest * largest - least)));
            column = chosen;
        }
    }

    /** An average node gets about the usual radius, unless a hub would then dwarf the arcs. None gets too small to see. */
    private void keep(double[] own) {
        DoubleSummaryStatistics range = Encoding.range(own);
        double scale = Math.min(1.25 * usual / range.getAverage(), largest / range.getMax());
        Arrays.setAll(radii, i -> Math.max(0.5 * usual, scale * own[i]));
        column = NodeColumn.all(diagram.network()).stream()
                .filter(each -> !Encoding.isName(each) && explains(Encoding.values(diagram, each), own))
                .findFirst()
                .orElse(null);
    }

    /** Whether the sizes rise just when the values do. */
    private static boolean explains(double[] values, double[] sizes) {
        if (Arrays.stream(values).anyMatch(Double::isNaN)) {
            return false;
        }
        int[] rising = IntStream.range(0, values.length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> values[i]))
                .mapToInt(Integer::intValue)
                .toArray();
        return IntStream.range(1, rising.length)
                        .allMatch(k -> values[rising[k - 1]] == values[rising[k]]
                                ? sizes[rising[k - 1]] == sizes[rising[k]]
                                : sizes[rising[k - 1]] <= sizes[rising[k]])
                && Arrays.stream(sizes).distinct().count() > 2;
    }

    Optional<LegendKey> key(Color colour) {
        return Optional.ofNullable(column).map(shown -> {
            double[] values = Encoding.values(diagram, shown);
            double[] roots =
                    Arrays.stream(Encoding.shares(values)).map(Math::sqrt).toArray();
            LegendKey key = new LegendKey(shown.title());
            for (int i : LegendKey.samples(roots, node -> !Double.isNaN(roots[node]))) {
                key.add(
                        LegendKey.Sample.DISC,
                        LegendKey.textOf(shown, diagram.nodes().get(i).id()),
                        colour,
                        radii[i]);
            }
            return key;
        });
    }
}
