package org.arcbook.drawing.scene;

import java.util.List;
import org.arcbook.drawing.diagram.Arc;
import org.arcbook.drawing.geometry.Dot;
import org.arcbook.drawing.geometry.Spine;

/** The line weight and opacity that suit a picture: many edges and long edges both call for finer, paler lines. */
final class Pen {
    /** About a pixel. */
    final double unit;

    final double weight;
    final double opacity;
    final double arrow;

    /** The arcs are spread over so many strips. */
    Pen(List<Dot> dots, List<Arc> arcs, int strips, Spine spine, double zoom, double thickness, double arrowSize) {
        double closer = Math.max(1, zoom);
        double length = arcs.stream()
                .mapToDouble(arc -> dots.get(arc.from()).distanceTo(dots.get(arc.to())))
                .sum();
        double crowd = Math.max(1, Math.sqrt(arcs.size() * length / spine.extent() / 100) / closer / strips);
        unit = spine.extent() / 1000 / zoom;
        double plain = unit * Math.max(0.22, (closer > 2 ? 2 : 3) * Math.pow(crowd, -0.36));
        weight = plain * thickness;
        opacity = Math.max(0.3, Math.min(1, 1.18 * Math.pow(crowd, -0.14)));
        arrow = arrowSize * plain * 5.5 * Math.sqrt(Math.max(1, thickness));
    }
}
