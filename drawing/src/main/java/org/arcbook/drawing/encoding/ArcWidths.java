package org.arcbook.drawing.encoding;

import java.awt.Color;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;

/** Turns weights into multiples of the usual line width. */
public final class ArcWidths {
    /** Keeps an average arc about as wide as without weights. */
    public static final ArcWidths SUITED = new ArcWidths(Double.NaN, Double.NaN);

    private static final double WIDEST = 40;

    private final double thinnest;
    private final double thickest;

    private ArcWidths(double thinnest, double thickest) {
        this.thinnest = thinnest;
        this.thickest = thickest;
    }

    /** Linear between these multiples, from the lightest edge to the heaviest. */
    public static ArcWidths between(double thinnest, double thickest) {
        double most = Math.max(0, Math.min(WIDEST, thickest));
        return new ArcWidths(Math.max(0, Math.min(most, thinnest)), most);
    }

    DoubleUnaryOperator scaleFor(double[] weights) {
        if (!Encoding.vary(weights)) {
            return weight -> 1;
        }
        DoubleSummaryStatistics range = Encoding.range(weights);
        double least = range.getMin();
        double spread = range.getMax() - least;
        DoubleUnaryOperator share = weight -> Double.isFinite(weight) ? (weight - least) / spread : 0;
        if (!Double.isNaN(thinnest)) {
            return weight -> thinnest + (thickest - thinnest) * share.applyAsDouble(weight);
        }
        // Gephi adds up parallel edges, so a few doubles in an unweighted file are no weights to show.
        if (spread == least
                && 100
                                * Arrays.stream(weights)
                                        .filter(weight -> weight != least)
                                        .count()
                        < weights.length) {
            return weight -> 1;
        }
        // Widths differ no more than the weights do, and the power keeps a few heavy edges from flattening the rest.
        double reach = least > 0 ? Math.min(9, spread / least) : 9;
        DoubleUnaryOperator raw = weight -> 1 + reach * Math.pow(share.applyAsDouble(weight), 0.75);
        double usual = Math.max(Arrays.stream(weights).map(raw).average().orElse(1) / 1.15, (1 + reach) / 6);
        return weight -> raw.applyAsDouble(weight) / usual;
    }

    static Optional<LegendKey> key(double[] weights, DoubleUnaryOperator scale, Color colour) {
        double[] widths = Arrays.stream(weights).map(scale).toArray();
        if (!Encoding.vary(widths)) {
            return Optional.empty();
        }
        LegendKey key = new LegendKey("Weight");
        for (int i : LegendKey.samples(widths, edge -> Double.isFinite(weights[edge]))) {
            key.add(LegendKey.Sample.LINE, LegendKey.brief(weights[i]), colour, widths[i]);
        }
        return Optional.of(key);
    }
}
