package org.arcbook.drawing.scene;

import java.awt.Color;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.stream.Collectors;
import org.arcbook.drawing.canvas.Canvas;
import org.arcbook.drawing.geometry.Dot;

/** A finished picture of a linear layout: layers of curves, discs and text. Immutable. */
public final class Scene {
    private final List<Layer> layers;
    private final Rectangle2D bounds;
    private final Color background;
    private final List<NodeMark> nodes;
    private final List<EdgeMark> edges;
    private final List<Dot> dots;
    private final double extent;

    Scene(List<Layer> layers, Rectangle2D bounds, Color background, Sketch sketch, List<Dot> dots, double extent) {
        this.dots = dots;
        this.extent = extent;
        nodes = List.copyOf(sketch.nodes);
        edges = List.copyOf(sketch.edges);
        this.layers = List.copyOf(layers);
        this.bounds = bounds;
        this.background = background;
    }

    /** From back to front. */
    public List<Layer> layers() {
        return layers;
    }

    /** Holds everything, with a margin. */
    public Rectangle2D bounds() {
        return bounds.getBounds2D();
    }

    public Color background() {
        return background;
    }

    public List<NodeMark> nodes() {
        return nodes;
    }

    /** The places on the spine, in its order. Each strip is a shifted copy of them. */
    public List<Point2D> places() {
        return dots.stream().map(Dot::centre).collect(Collectors.toList());
    }

    /** The edges of the pages that show. */
    public List<EdgeMark> edges() {
        return edges;
    }

    /** The length that the weights and font sizes are made for: they suit a screen on which it is 1,200 pixels. */
    public double extent() {
        return extent;
    }

    /** Paints every layer, but not the background. */
    public void paint(Canvas canvas) {
        layers.forEach(layer -> layer.paint(canvas));
    }
}
