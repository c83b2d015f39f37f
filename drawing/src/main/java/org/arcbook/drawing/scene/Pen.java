package org.arcbook.drawing.scene;

import java.util.List;

/** The line weight and opacity that suit a picture: many edges and long edges both call for finer, paler lines. */
final class Pen {
    /** About a pixel. */
    final double unit;

    final double weight;
    final double opacity;
    final double arrow;

    /** The links are spread over so many strips. */
    Pen(List<Dot> dots, List<Link> links, int strips, Spine spine, double zoom, double thickness, double arrowSize) {
        double closer = Math.max(1, zoom);
        double length = links.stream()
                .mapToDouble(link -> dots.get(link.source).distanceTo(dots.get(link.target)))
                .sum();
        double crowd = Math.max(1, Math.sqrt(links.size() * length / spine.extent() / 100) / closer / strips);
        unit = spine.extent() / 1000 / zoom;
        double plain = unit * Math.max(0.22, (closer > 2 ? 2 : 3) * Math.pow(crowd, -0.36));
        weight = plain * thickness;
        opacity = Math.max(0.3, Math.min(1, 1.18 * Math.pow(crowd, -0.14)));
        arrow = arrowSize * plain * 5.5 * Math.sqrt(Math.max(1, thickness));
    }
}
