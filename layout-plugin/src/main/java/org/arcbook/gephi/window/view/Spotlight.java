package org.arcbook.gephi.window.view;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Area;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.arcbook.drawing.canvas.Text;
import org.arcbook.drawing.diagram.Arc;
import org.arcbook.drawing.diagram.Diagram;
import org.arcbook.drawing.scene.EdgeMark;
import org.arcbook.drawing.scene.NodeMark;
import org.arcbook.drawing.style.Palette;

/** Dims a sheet and paints over it what is hovered, highlighted or selected. */
final class Spotlight {
    private static final int MOST_LABELS = 300;

    private final Sheet sheet;
    private final FrameRequest request;
    private final Set<String> nodes = new HashSet<>();
    private final Set<String> edges = new HashSet<>();
    private final Set<String> ringed = new HashSet<>();
    private final Color ink;
    private final double pixel;

    Spotlight(Sheet sheet, FrameRequest request) {
        this.sheet = sheet;
        this.request = request;
        ink = Palette.inkOn(sheet.scene.background());
        pixel = request.density / sheet.transform.getScaleX();
    }

    BufferedImage paint() {
        gather();
        if (nodes.isEmpty() && edges.isEmpty()) {
            return sheet.image;
        }
        BufferedImage image =
                new BufferedImage(sheet.image.getWidth(), sheet.image.getHeight(), BufferedImage.TYPE_INT_RGB);
        int[] from = ImageCanvas.pixelsOf(sheet.image);
        int[] to = ImageCanvas.pixelsOf(image);
        int ground = sheet.scene.background().getRGB();
        // A selection lasts while the user works on, so it dims less.
        int veil = request.hovered.isEmpty() && request.highlighted.isEmpty() ? 110 : 185;
        for (int i = 0; i < to.length; i++) {
            to[i] = Tracer.mix(from[i], ground, veil);
        }
        try (ImageCanvas canvas = new ImageCanvas(image, sheet.transform, edges.size())) {
            paintEdges(canvas);
            paintNodes(canvas);
        }
        return image;
    }

    private void gather() {
        Diagram diagram = request.diagram;
        for (Elements chosen : List.of(request.hovered, request.highlighted, request.selection)) {
            chosen.nodes().stream()
                    .filter(id -> diagram.figures().indexOf(id) >= 0)
                    .forEach(ringed::add);
            chosen.edges().stream()
                    .filter(id -> diagram.figures().edge(id) != null)
                    .forEach(edges::add);
        }
        nodes.addAll(ringed);
        for (String id : request.hovered.edges()) {
            Arc edge = diagram.figures().edge(id);
            if (edge != null && diagram.figures().conflictsOf(edge) > 0) {
                diagram.figures().rivals(edge, edge.page()).forEach(rival -> edges.add(rival.id()));
            }
        }
        if (nodes.isEmpty() && edges.isEmpty()) {
            return;
        }
        for (Arc edge : diagram.edges()) {
            boolean near = isCentre(edge.source()) || isCentre(edge.target());
            if (edges.contains(edge.id()) || (near && request.style.isShown(edge.page()))) {
                edges.add(edge.id());
                nodes.add(edge.source());
                nodes.add(edge.target());
            }
        }
    }

    private boolean isCentre(String node) {
        return request.hovered.nodes().contains(node)
                || request.selection.nodes().contains(node);
    }

    private void paintEdges(ImageCanvas canvas) {
        for (EdgeMark edge : sheet.scene.edges()) {
            if (edges.contains(edge.id())) {
                double weight = Math.max(edge.width(), (edges.size() > 100 ? 1 : 1.8) * pixel);
                if (request.selection.edges().contains(edge.id())
                        || request.hovered.edges().contains(edge.id())) {
                    canvas.stroke(edge.path(), Palette.faded(ink, 0.25), weight + 6 * pixel);
                }
                edge.paint(canvas, weight);
            }
        }
    }

    private void paintNodes(ImageCanvas canvas) {
        List<NodeMark> lit = sheet.scene.nodes().stream()
                .filter(node -> nodes.contains(node.id()))
                .sorted(Comparator.comparing(node -> !ringed.contains(node.id())))
                .collect(Collectors.toList());
        List<Shape> taken = new ArrayList<>();
        for (NodeMark node : lit) {
            canvas.fill(disc(node.foot(), 2 * pixel), ink);
            node.paint(canvas);
            if (ringed.contains(node.id())) {
                canvas.stroke(new Line2D.Double(node.centre(), node.foot()), Palette.faded(ink, 0.3), pixel);
                canvas.stroke(disc(node.centre(), node.radius() + 3 * pixel), ink, 2 * pixel);
            }
            Text label = node.label();
            Shape box = label.box();
            if (node.holdsLabel()) {
                canvas.text(label);
            } else if (taken.size() < MOST_LABELS
                    && canvas.shows(box)
                    && taken.stream().noneMatch(other -> touch(other, box))) {
                taken.add(box);
                canvas.fill(box, sheet.scene.background());
                canvas.text(label);
            }
        }
    }

    private static boolean touch(Shape a, Shape b) {
        if (!a.getBounds2D().intersects(b.getBounds2D())) {
            return false;
        }
        Area common = new Area(a);
        common.intersect(new Area(b));
        return !common.isEmpty();
    }

    private static Shape disc(Point2D centre, double radius) {
        return new Ellipse2D.Double(centre.getX() - radius, centre.getY() - radius, 2 * radius, 2 * radius);
    }
}
