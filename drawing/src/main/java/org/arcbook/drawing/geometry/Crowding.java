package org.arcbook.drawing.geometry;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;

/** Measures on a coarse grid how many layers of ink lie where each curve runs. */
public final class Crowding {
    private static final int MOST_SAMPLES = 48;
    private static final int MOST_CELLS = 400;

    private final Rectangle2D area;
    private final double cell;
    private final int columns;
    private final double[] layers;

    /** The area holds all curves, and {@code grain} is the side of a cell. */
    public Crowding(Rectangle2D area, double grain) {
        this.area = area;
        cell = Math.max(grain, Math.max(area.getWidth(), area.getHeight()) / MOST_CELLS);
        columns = (int) (area.getWidth() / cell) + 1;
        layers = new double[columns * ((int) (area.getHeight() / cell) + 1)];
    }

    public void add(Curve curve, double width) {
        int samples = samplesOf(curve);
        double ink = curve.length() * width / samples / (cell * cell);
        for (int i = 0; i < samples; i++) {
            layers[cellAt(curve.at((i + 0.5) / samples))] += ink;
        }
    }

    /** The mean along a curve that was added. */
    public double along(Curve curve) {
        int samples = samplesOf(curve);
        double sum = 0;
        for (int i = 0; i < samples; i++) {
            sum += Math.sqrt(layers[cellAt(curve.at((i + 0.5) / samples))]);
        }
        // By roots, so that the knot at a hub does not pale a whole arc.
        return Math.pow(sum / samples, 2);
    }

    private int samplesOf(Curve curve) {
        return (int) Math.min(MOST_SAMPLES, 2 + curve.length() / cell);
    }

    private int cellAt(Point2D point) {
        int row = (int) ((point.getY() - area.getY()) / cell);
        int index = row * columns + (int) ((point.getX() - area.getX()) / cell);
        return Math.max(0, Math.min(layers.length - 1, index));
    }
}
