package org.arcbook.drawing.scene;

import java.util.List;
import org.arcbook.drawing.diagram.Arc;
import org.arcbook.drawing.geometry.Dot;
import org.arcbook.drawing.geometry.Spine;

/** The line weight and opacity that suit a picture: many and long edges call for finer lines, crowded ones for paler. */
final class Pen {
    /** Arrowheads of fewer pixels would only be grit. */
    private static final double LEAST_ARROW = 3.6;

    /** About a pixel. */
    final double unit;

    /** The weight before the user's factor. */
    final double plain;

    final double weight;
    private final double arrowSize;

    /** The arcs are spread over so many strips. */
    Pen(List<Dot> dots, List<Arc> arcs, int strips, Spine spine, double zoom, double thickness, double arrowSize) {
        double closer = Math.max(1, zoom);
        double length = arcs.stream()
                .mapToDouble(arc -> dots.get(arc.from()).distanceTo(dots.get(arc.to())))
                .sum();
        double crowd = Math.max(1, Math.sqrt(arcs.size() * length / spine.extent() / 100) / closer / strips);
        unit = spine.extent() / 1000 / zoom;
        plain = unit * Math.max(0.4, (closer > 2 ? 2 : 3) * Math.pow(crowd, -0.36));
        weight = plain * thickness;
        this.arrowSize = arrowSize * Math.sqrt(Math.max(1, thickness));
    }

    /** The length of the arrowhead on a line of so many times the usual width. */
    double arrow(double times) {
        double length = arrowSize * plain * 5.5;
        return length < LEAST_ARROW * unit ? 0 : length * Math.max(1, 0.6 * times);
    }

    /**
     * Under so many layers of ink. It falls slower than they rise, so denser still looks darker, and in steps, so that
     * files need few styles.
     */
    static double opacity(double layers) {
        double exact = Math.max(0.05, Math.min(1, Math.pow(0.36 / layers, 0.6)));
        return Math.pow(0.85, Math.rint(Math.log(exact) / Math.log(0.85)));
    }
}
